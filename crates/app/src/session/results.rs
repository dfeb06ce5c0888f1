//! What the worker has made of pieces of Haskell.

use std::rc::Rc;

use sublists_problems::Fault;
use sublists_problems::protocol::{Ask, Reply};

/// More than a view needs at once, so that going back seldom waits.
const KEPT: usize = 16;

/// The latest questions with their replies, the newest last.
#[derive(Clone, Debug, Default)]
pub struct Results(Vec<Rc<(Ask, Result<Reply, Fault>)>>);

impl Results {
    pub fn get(&self, ask: &Ask) -> Option<&Result<Reply, Fault>> {
        self.0.iter().find(|entry| entry.0 == *ask).map(|entry| &entry.1)
    }

    /// Makes room by forgetting the oldest that is not `needed`.
    pub fn keep(&mut self, ask: Ask, reply: Result<Reply, Fault>, needed: &[Ask]) {
        let oldest = self.0.iter().position(|entry| !needed.contains(&entry.0));
        if let Some(oldest) = oldest.filter(|_| self.0.len() >= KEPT) {
            self.0.remove(oldest);
        }
        self.0.push(Rc::new((ask, reply)));
    }

    /// A fault is the worker's, and not the Haskell's, so it may pass.
    pub fn forget_faults(&mut self) {
        self.0.retain(|entry| entry.1.is_ok());
    }
}
