//! The long computations that the user starts with a button, and may cancel.

use std::rc::Rc;

use sublists_problems::output::{Progress, Raced, Solved};
use sublists_problems::{Fault, FullInput};
use sublists_worker::question::{Check, Race, Solve};
use sublists_worker::{Reply, Request, WorkerQuestion};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Computation {
    Solve,
    Race,
    Check,
}

impl Computation {
    fn request(self, input: FullInput) -> Request {
        match self {
            Self::Solve => Solve { input }.into(),
            Self::Race => Race { input }.into(),
            Self::Check => Check { input }.into(),
        }
    }

    /// The state that this computation's reply leads to.
    fn ending(self, reply: Reply) -> Result<Solving, Fault> {
        Ok(match self {
            Self::Solve => Solving::Solved(Rc::new(Solve::unpack(reply)?)),
            Self::Race => Solving::Raced(Race::unpack(reply)?),
            Self::Check => Solving::Checked(Check::unpack(reply)?),
        })
    }
}

/// How the latest [`Computation`] is going, or how it ended.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Solving {
    #[default]
    Idle,
    Running {
        computation: Computation,
        request: Rc<Request>,
        progress: Progress,
    },
    Solved(Rc<Solved>),
    Raced(Raced),
    /// Sentences that say whether `td` and `bu` agree.
    Checked(String),
    Failed(Fault),
    Cancelled,
}

impl Solving {
    pub fn start(computation: Computation, input: FullInput) -> Self {
        Self::Running {
            computation,
            request: Rc::new(computation.request(input)),
            progress: Progress::default(),
        }
    }

    /// The request that a worker should be busy with.
    pub fn request(&self) -> Option<&Rc<Request>> {
        match self {
            Self::Running { request, .. } => Some(request),
            _ => None,
        }
    }

    /// Whether this very request is running. An equal one that was cancelled does not count.
    pub fn is_waiting_for(&self, request: &Rc<Request>) -> bool {
        self.request().is_some_and(|running| Rc::ptr_eq(running, request))
    }

    pub fn set_progress(&mut self, latest: Progress) {
        if let Self::Running { progress, .. } = self {
            *progress = latest;
        }
    }

    /// Ends the running computation with the worker's reply to it.
    pub fn finish(&mut self, reply: Result<Reply, Fault>) {
        if let Self::Running { computation, .. } = *self {
            let ending = reply.and_then(|reply| computation.ending(reply));
            *self = ending.unwrap_or_else(Self::Failed);
        }
    }
}
