use std::rc::Rc;

use serde::{Deserialize, Serialize};
use sublists_problems::Fault;
use sublists_problems::protocol::{Progress, Reply, Request};

/// A computation that the user started: a solve, a race or a check.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Solving {
    #[serde(skip)]
    pub running: Option<Rc<Request>>,
    pub progress: Progress,
    pub outcome: Option<Rc<Result<Reply, Fault>>>,
    pub cancelled: bool,
}

impl Solving {
    pub(crate) fn start(&mut self, request: Request) {
        *self = Self { running: Some(Rc::new(request)), ..Self::default() };
    }

    pub fn is_waiting_for(&self, request: &Rc<Request>) -> bool {
        self.running.as_ref().is_some_and(|running| Rc::ptr_eq(running, request))
    }

    pub(crate) fn finish(&mut self, outcome: Result<Reply, Fault>) {
        *self = Self { outcome: Some(Rc::new(outcome)), ..Self::default() };
    }

    pub(crate) fn cancel(&mut self) {
        *self = Self { cancelled: true, ..Self::default() };
    }
}
