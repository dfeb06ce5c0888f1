//! An input that has been read, ready to be computed in any of the ways that can be asked for.

use std::cell::OnceCell;
use std::rc::Rc;

use sublists::Sublist;

use super::check::check;
use super::fast_solver::{FastSolver, timed};
use super::recurrence::{Recurrence, Report};
use super::table::{AllLevels, ValueTable};
use crate::Fault;
use crate::limits::{MAX_DRAWN, MAX_MEMORY, MAX_TABLE, check_memory};
use crate::output::{Raced, Reading, Solution, Solved};
use crate::words::size;

/// An input that has been read. Nothing is computed until it is asked for.
pub struct Problem {
    pub reading: Reading,
    /// This is a fault if the list is longer than a `Sublist` can hold.
    recurrence: Result<Rc<dyn Runnable>, Fault>,
    fast_solver: Option<FastSolver>,
    /// The bytes that solving it takes.
    memory: u64,
    table: OnceCell<Result<Box<dyn ValueTable>, Fault>>,
}

impl Problem {
    /// `reading` says what was read. What solving it takes is filled in here.
    pub(crate) fn new(reading: Reading, recurrence: impl Recurrence) -> Self {
        let memory = recurrence.memory(reading.elements.len());
        let mut problem = Self {
            reading,
            recurrence: Ok(Rc::new(recurrence)),
            fast_solver: None,
            memory,
            table: OnceCell::new(),
        };
        problem.state_memory();
        problem
    }

    /// An input that was understood, but has too many elements for anything to be computed.
    pub(crate) fn too_long(reading: Reading, refusal: Fault) -> Self {
        let memory = format!("over {}", size(MAX_MEMORY));
        let reading = Reading { memory, refusal: Some(refusal.clone()), ..reading };
        Self {
            reading,
            recurrence: Err(refusal),
            fast_solver: None,
            memory: u64::MAX,
            table: OnceCell::new(),
        }
    }

    /// Lets `fast_solver` answer in place of the recurrence when no table is wanted.
    pub(crate) fn with_fast_solver(mut self, fast_solver: Option<FastSolver>) -> Self {
        if let Some(fast_solver) = fast_solver {
            self.reading.can_race = fast_solver.check_race().is_ok();
            self.memory = fast_solver.memory();
            self.fast_solver = Some(fast_solver);
            self.state_memory();
        }
        self
    }

    /// Says in the reading how much memory solving takes, and whether that is too much.
    fn state_memory(&mut self) {
        self.reading.memory = size(self.memory);
        self.reading.refusal = check_memory("Solving this", self.memory, MAX_MEMORY).err();
    }

    /// The value of every sublist. Only the first call computes them, even if that fails.
    pub fn table(&self, report: Report) -> Result<&dyn ValueTable, Fault> {
        let table = self.table.get_or_init(|| self.compute_table(report));
        table.as_deref().map_err(Fault::clone)
    }

    fn compute_table(&self, report: Report) -> Result<Box<dyn ValueTable>, Fault> {
        let n = self.reading.elements.len();
        // This comes first, because the Solve view is no help for what cannot be solved either.
        self.check_size()?;
        if n > MAX_DRAWN {
            return Err(Fault::new(format!(
                "There are {n} elements, and the limit for pictures is {MAX_DRAWN}. \
                The Solve view takes more."
            )));
        }
        self.recurrence.clone()?.table(n, report)
    }

    /// Finds the answer in as little memory as possible. `now_ms` is a clock, in milliseconds.
    pub fn solve(&self, now_ms: fn() -> f64, report: Report) -> Result<Solved, Fault> {
        self.check_size()?;
        let (solution, effort) = timed(now_ms, self.memory, || match &self.fast_solver {
            Some(fast_solver) => fast_solver.solve(report),
            None => self.recurrence.clone()?.solve(self.reading.elements.len(), report),
        })?;
        Ok(Solved { solution, effort })
    }

    /// Solves it by flat levels and by a bitmask table, and times both.
    pub fn race(&self, now_ms: fn() -> f64, report: Report) -> Result<Raced, Fault> {
        self.check_size()?;
        let Some(fast_solver) = &self.fast_solver else {
            let rules = "Only assignments and tours race, and only with costs that fit 32 bits.";
            return Err(Fault::new(rules));
        };
        fast_solver.race(now_ms, report)
    }

    /// Says in sentences whether `td` and `bu` agree on it.
    pub fn check(&self) -> Result<String, Fault> {
        self.recurrence.clone()?.check(self.reading.elements.len())
    }

    fn check_size(&self) -> Result<(), Fault> {
        match &self.reading.refusal {
            Some(refusal) => Err(refusal.clone()),
            None => Ok(()),
        }
    }
}

/// A [`Recurrence`] on `n` elements, whatever the type of its values.
trait Runnable {
    fn table(self: Rc<Self>, n: usize, report: Report) -> Result<Box<dyn ValueTable>, Fault>;
    fn solve(&self, n: usize, report: Report) -> Result<Solution, Fault>;
    fn check(&self, n: usize) -> Result<String, Fault>;
}

impl<R: Recurrence> Runnable for R {
    fn table(self: Rc<Self>, n: usize, report: Report) -> Result<Box<dyn ValueTable>, Fault> {
        let bytes = self.bytes() * (1 << n);
        check_memory("Keeping every value for the pictures", bytes, MAX_TABLE)?;
        Ok(Box::new(AllLevels::new(self, n, report)?))
    }

    fn solve(&self, n: usize, report: Report) -> Result<Solution, Fault> {
        Recurrence::solve(self, Sublist::whole(n), report)
    }

    fn check(&self, n: usize) -> Result<String, Fault> {
        check(self, n)
    }
}
