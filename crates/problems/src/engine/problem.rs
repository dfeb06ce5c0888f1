//! An input that has been read, ready to be computed in any of the ways that can be asked for.

use std::rc::Rc;

use sublists::{Sublist, cost};

use super::check::check;
use super::levels::climb;
use super::shortcut::timed;
use super::table::Kept;
use super::{Chips, Recurrence, Report, Shortcut};
use crate::Fault;
use crate::limits::{MAX_MEMORY, MAX_TABLE, check_memory};
use crate::protocol::{Effort, MAX_DRAWN, Reading, Reply, Solution};
use crate::words::size;

pub(crate) struct Problem {
    pub reading: Reading,
    /// `Err` for an input that is too long to have sublists at all.
    recurrence: Result<Rc<dyn Runnable>, Fault>,
    shortcut: Option<Shortcut>,
    memory: u64,
}

impl Problem {
    /// `reading` says what was read; what solving it takes is filled in here.
    pub fn new(reading: Reading, recurrence: impl Recurrence) -> Self {
        let values = cost::two_level_values(reading.elements.len()).unwrap_or_default() as u64;
        let memory = values.saturating_mul(recurrence.bytes());
        Self { reading, recurrence: Ok(Rc::new(recurrence)), shortcut: None, memory }
            .needing(memory)
    }

    pub fn too_long(reading: Reading, refusal: Fault) -> Self {
        let memory = format!("over {}", size(MAX_MEMORY));
        let reading = Reading { memory, refusal: Some(refusal.clone()), ..reading };
        Self { reading, recurrence: Err(refusal), shortcut: None, memory: u64::MAX }
    }

    /// Lets `shortcut` answer in place of the recurrence when no table is wanted.
    pub fn with_shortcut(mut self, shortcut: Option<Shortcut>) -> Self {
        let Some(shortcut) = shortcut else { return self };
        self.reading.can_race = shortcut.check_race().is_ok();
        let memory = shortcut.memory();
        Self { shortcut: Some(shortcut), ..self }.needing(memory)
    }

    fn needing(mut self, memory: u64) -> Self {
        self.reading.memory = size(memory);
        self.reading.refusal = check_memory("Solving this", memory, MAX_MEMORY).err();
        Self { memory, ..self }
    }

    pub fn table(&self, report: Report) -> Result<Box<dyn Chips>, Fault> {
        let n = self.reading.elements.len();
        if n > MAX_DRAWN && self.reading.refusal.is_none() {
            return Err(Fault::new(format!(
                "There are {n} elements, and the limit for pictures is {MAX_DRAWN}. \
                The Solve view takes more."
            )));
        }
        self.check_size()?;
        self.recurrence.clone()?.table(n, report)
    }

    pub fn solve(&self, now_ms: fn() -> f64, report: Report) -> Result<(Solution, Effort), Fault> {
        self.check_size()?;
        timed(now_ms, self.memory, || match &self.shortcut {
            Some(shortcut) => shortcut.solve(report),
            None => self.recurrence.clone()?.solve(self.reading.elements.len(), report),
        })
    }

    pub fn race(&self, now_ms: fn() -> f64, report: Report) -> Result<Reply, Fault> {
        self.check_size()?;
        let rules = "Only assignments and tours race, and only with costs that fit 32 bits.";
        self.shortcut.as_ref().ok_or_else(|| Fault::new(rules))?.race(now_ms, report)
    }

    pub fn check(&self) -> Result<Reply, Fault> {
        self.recurrence.clone()?.check(self.reading.elements.len())
    }

    fn check_size(&self) -> Result<(), Fault> {
        self.reading.refusal.clone().map_or(Ok(()), Err)
    }
}

/// A [`Recurrence`] on `n` elements, whatever the type of its values.
trait Runnable {
    fn table(self: Rc<Self>, n: usize, report: Report) -> Result<Box<dyn Chips>, Fault>;
    fn solve(&self, n: usize, report: Report) -> Result<Solution, Fault>;
    fn check(&self, n: usize) -> Result<Reply, Fault>;
}

impl<R: Recurrence> Runnable for R {
    fn table(self: Rc<Self>, n: usize, report: Report) -> Result<Box<dyn Chips>, Fault> {
        check_memory("Keeping every value for the pictures", self.bytes() << n, MAX_TABLE)?;
        Ok(Box::new(Kept::new(self, n, report)?))
    }

    fn solve(&self, n: usize, report: Report) -> Result<Solution, Fault> {
        let whole = Sublist::whole(n);
        let mut h = |xs| match xs == whole {
            true => climb(self, xs, report, drop),
            false => climb(self, xs, &mut |_| {}, drop),
        };
        Ok(self.conclude(whole, &mut h)?.solution)
    }

    fn check(&self, n: usize) -> Result<Reply, Fault> {
        check(self, n)
    }
}
