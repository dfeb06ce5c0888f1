//! Solving an assignment or a tour by [`fast`], and racing that against the textbook.

use num_bigint::BigInt;

use super::recurrence::Report;
use crate::Fault;
use crate::fast::{self, Costs, Optimum, SolveResult, TooLarge};
use crate::limits::{MAX_ALLOCATION, NO_MEMORY, check_memory};
use crate::output::{Effort, Progress, Raced, Solution};
use crate::words::size;

#[derive(Clone, Copy)]
pub(crate) struct Method {
    pub solve: fn(&Costs, fast::OnProgress) -> SolveResult,
    pub memory: fn(&Costs) -> u64,
}

/// The least total and the choices that make it, in the problem's own terms.
pub(crate) type Describe = Box<dyn Fn(Option<(BigInt, Vec<usize>)>) -> Solution>;

pub(crate) struct FastSolver {
    pub costs: Costs,
    pub flat: Method,
    pub bitmask: Method,
    pub describe: Describe,
    /// What to offer if the memory cannot be had; see [`Fault::offer_first`].
    pub fewer: Option<usize>,
}

impl FastSolver {
    pub(super) fn memory(&self) -> u64 {
        (self.flat.memory)(&self.costs)
    }

    pub(super) fn solve(&self, report: Report) -> Result<Solution, Fault> {
        Ok(self.solution(self.run(self.flat, report)?))
    }

    pub(super) fn check_race(&self) -> Result<(), Fault> {
        let what = "There is no race at this size: the bitmask table";
        check_memory(what, (self.bitmask.memory)(&self.costs), MAX_ALLOCATION)
    }

    pub(super) fn race(&self, now_ms: fn() -> f64, report: Report) -> Result<Raced, Fault> {
        self.check_race()?;
        // Each runner gets one half of the progress bar.
        let mut lap = |method: Method, half: usize| {
            let mut report = |Progress { done, total }| {
                report(Progress { done: half * total + done, total: 2 * total });
            };
            let memory = (method.memory)(&self.costs);
            let (optimum, effort) = timed(now_ms, memory, || self.run(method, &mut report))?;
            Ok::<_, Fault>((self.solution(optimum).value, effort))
        };
        let (textbook, bitmask) = lap(self.bitmask, 0)?;
        let (value, flat) = lap(self.flat, 1)?;
        if value != textbook {
            return Err(Fault::new(format!("Flat levels give {value}, but the table {textbook}.")));
        }
        Ok(Raced { value, flat, bitmask })
    }

    fn run(&self, method: Method, report: Report) -> Result<Option<Optimum>, Fault> {
        (method.solve)(&self.costs, &mut |done, total| report(Progress { done, total })).map_err(
            |cause| match cause {
                TooLarge::Memory => Fault { offer_first: self.fewer, ..Fault::new(NO_MEMORY) },
                TooLarge::Costs => Fault::new(format!("This cannot be run: {cause}.")),
            },
        )
    }

    fn solution(&self, optimum: Option<Optimum>) -> Solution {
        (self.describe)(optimum.map(|Optimum { cost, choices }| (cost.into(), choices)))
    }
}

pub(super) fn timed<T>(
    now_ms: fn() -> f64,
    memory: u64,
    work: impl FnOnce() -> Result<T, Fault>,
) -> Result<(T, Effort), Fault> {
    let start = now_ms();
    let result = work()?;
    Ok((
        result,
        Effort {
            micros: ((now_ms() - start) * 1000.0) as u32,
            memory: size(memory),
        },
    ))
}
