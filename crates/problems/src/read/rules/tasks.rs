//! Tasks and what must come before what.

use sublists::{MAX_LEN, Sublist};

use crate::Fault;
use crate::read::fault::{in_text, on_line};
use crate::words::{joined, quote};

/// A line, and tasks of which each comes before the next.
pub(super) type Chain = (usize, Vec<String>);

pub(crate) struct Tasks {
    /// In the order of first mention.
    pub names: Vec<String>,
    /// For each task, those that must come after it, directly or through others.
    pub later: Vec<Sublist>,
    /// The same, as the lines say it.
    pub direct: Vec<Sublist>,
}

impl Tasks {
    pub(super) fn new(chains: &[Chain]) -> Result<Self, Fault> {
        let mut tasks = Self {
            names: Vec::new(),
            later: Vec::new(),
            direct: Vec::new(),
        };
        for (line, names) in chains {
            let mut previous = None;
            for name in names {
                let task = tasks.find_or_add(name).map_err(|cause| on_line(*line, cause))?;
                if let Some(previous) = previous.replace(task) {
                    tasks.require(previous, task).map_err(|cause| on_line(*line, cause))?;
                }
            }
        }
        if tasks.names.is_empty() {
            return Err(in_text("There are no tasks yet. Write lines such as socks < shoes."));
        }
        Ok(tasks)
    }

    fn find_or_add(&mut self, name: &str) -> Result<usize, String> {
        if let Some(task) = self.names.iter().position(|known| known == name) {
            return Ok(task);
        }
        if self.names.len() == MAX_LEN {
            return Err(format!(
                "{} is task {}; the limit is {MAX_LEN}.",
                quote(name),
                MAX_LEN + 1
            ));
        }
        self.names.push(name.into());
        self.later.push(Sublist::EMPTY);
        self.direct.push(Sublist::EMPTY);
        Ok(self.names.len() - 1)
    }

    fn leads_to(&self, from: usize, to: usize) -> bool {
        from == to || self.later[from].contains(to)
    }

    fn require(&mut self, before: usize, after: usize) -> Result<(), String> {
        if self.leads_to(after, before) {
            let next =
                |&task: &usize| self.direct[task].positions().find(|&t| self.leads_to(t, before));
            let cycle = std::iter::successors(Some(after), next).chain([after]);
            let cycle = joined(cycle.map(|task| &self.names[task]), " < ");
            return Err(format!("this closes a cycle, so there is no order: {cycle}."));
        }
        self.direct[before] = self.direct[before].with(after);
        let gained = self.later[after].with(after).bits();
        for task in 0..self.names.len() {
            if self.leads_to(task, before) {
                self.later[task] = Sublist::from_bits(self.later[task].bits() | gained);
            }
        }
        Ok(())
    }
}
