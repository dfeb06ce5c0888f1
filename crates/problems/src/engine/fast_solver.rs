//! Solving an assignment or a tour by [`fast`], and racing that against the textbook.

use num_bigint::BigInt;

use super::recurrence::Report;
use crate::Fault;
use crate::fast::{self, Costs, Optimum, SolveResult, TooLarge};
use crate::limits::{MAX_ALLOCATION, NO_MEMORY, check_memory};
use crate::output::{Effort, Progress, Raced, Solution};
use crate::words::size;

/// One way to solve a table of costs, and the bytes that it takes.
#[derive(Clone, Copy)]
pub(crate) struct Method {
    pub solve: fn(&Costs, fast::OnProgress) -> SolveResult,
    pub memory: fn(&Costs) -> u64,
}

/// Puts the least total and the choices that make it into the problem's own terms. It is given
/// `None` if no choices are allowed.
pub(crate) type Describe = Box<dyn Fn(Option<(BigInt, Vec<usize>)>) -> Solution>;

pub(crate) struct FastSolver {
    pub costs: Costs,
    pub flat: Method,
    pub bitmask: Method,
    pub describe: Describe,
    /// How many items to offer instead, if the memory cannot be had. See [`Fault::offer_first`].
    pub fewer: Option<usize>,
}

impl FastSolver {
    pub(super) fn memory(&self) -> u64 {
        (self.flat.memory)(&self.costs)
    }

    pub(super) fn solve(&self, report: Report) -> Result<Solution, Fault> {
        Ok(self.solution(self.run(self.flat, report)?))
    }

    /// Refuses a race if the bitmask table would be too large.
    pub(super) fn check_race(&self) -> Result<(), Fault> {
        let what = "There is no race at this size: the bitmask table";
        check_memory(what, (self.bitmask.memory)(&self.costs), MAX_ALLOCATION)
    }

    pub(super) fn race(&self, now_ms: fn() -> f64, report: Report) -> Result<Raced, Fault> {
        self.check_race()?;
        // Each method gets one half of the progress bar.
        let (by_bitmask, bitmask) = self.time(self.bitmask, now_ms, &mut |progress| {
            report(Progress { done: progress.done, total: 2 * progress.total });
        })?;
        let (value, flat) = self.time(self.flat, now_ms, &mut |progress| {
            report(Progress {
                done: progress.total + progress.done,
                total: 2 * progress.total,
            });
        })?;

        if value != by_bitmask {
            let message = format!("Flat levels give {value}, but the table {by_bitmask}.");
            return Err(Fault::new(message));
        }
        Ok(Raced { value, flat, bitmask })
    }

    /// The value that one method finds, and what it takes to find it.
    fn time(
        &self,
        method: Method,
        now_ms: fn() -> f64,
        report: Report,
    ) -> Result<(String, Effort), Fault> {
        let memory = (method.memory)(&self.costs);
        let (optimum, effort) = timed(now_ms, memory, || self.run(method, report))?;
        Ok((self.solution(optimum).value, effort))
    }

    fn run(&self, method: Method, report: Report) -> Result<Option<Optimum>, Fault> {
        let result =
            (method.solve)(&self.costs, &mut |done, total| report(Progress { done, total }));
        result.map_err(|cause| match cause {
            TooLarge::Memory => Fault { offer_first: self.fewer, ..Fault::new(NO_MEMORY) },
            TooLarge::Costs => Fault::new(format!("This cannot be run: {cause}.")),
        })
    }

    fn solution(&self, optimum: Option<Optimum>) -> Solution {
        (self.describe)(optimum.map(|Optimum { cost, choices }| (cost.into(), choices)))
    }
}

/// Does some `work` that is known to take `memory` bytes, and measures its time.
pub(super) fn timed<T>(
    now_ms: fn() -> f64,
    memory: u64,
    work: impl FnOnce() -> Result<T, Fault>,
) -> Result<(T, Effort), Fault> {
    let start = now_ms();
    let result = work()?;
    let micros = ((now_ms() - start) * 1000.0) as u32;
    Ok((result, Effort { micros, memory: size(memory) }))
}
