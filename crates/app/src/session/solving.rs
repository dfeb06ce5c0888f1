use std::rc::Rc;

use sublists_problems::Fault;
use sublists_problems::protocol::{Progress, Reply, Request};

/// A computation that the user starts: a solve, a race or a check.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Solving {
    #[default]
    Idle,
    Running(Rc<Request>, Progress),
    Done(Rc<Reply>),
    Failed(Fault),
    Cancelled,
}

impl Solving {
    pub fn request(&self) -> Option<&Rc<Request>> {
        if let Self::Running(request, _) = self {
            Some(request)
        } else {
            None
        }
    }

    /// An equal request that was cancelled does not count.
    pub fn is_waiting_for(&self, request: &Rc<Request>) -> bool {
        self.request().is_some_and(|running| Rc::ptr_eq(running, request))
    }

    pub fn reply(&self) -> Option<&Reply> {
        if let Self::Done(reply) = self {
            Some(reply)
        } else {
            None
        }
    }
}
