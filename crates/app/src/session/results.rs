//! What the worker has made of pieces of Haskell.

use std::rc::Rc;

use sublists_problems::Fault;
use sublists_worker::{Reply, Request, WorkerQuestion};

/// How many replies are kept. It is more than a view needs at once, so going back seldom waits.
const KEPT: usize = 16;

/// The latest requests with their replies, the newest last.
#[derive(Clone, Debug, Default)]
pub struct Results(Vec<Rc<Entry>>);

#[derive(Debug)]
struct Entry {
    request: Request,
    reply: Result<Reply, Fault>,
}

impl Results {
    /// The reply to `question`, if it has arrived.
    pub fn get<Q: WorkerQuestion>(&self, question: Q) -> Option<Result<&Q::Reply, &Fault>> {
        match &self.find(&question.into())?.reply {
            Ok(reply) => Q::peek(reply).map(Ok),
            Err(fault) => Some(Err(fault)),
        }
    }

    pub fn first_unanswered(&self, requests: Vec<Request>) -> Option<Request> {
        requests.into_iter().find(|request| self.find(request).is_none())
    }

    /// Keeps a reply. If room is short, the oldest one that is not `needed` is forgotten.
    pub fn keep(&mut self, request: Request, reply: Result<Reply, Fault>, needed: &[Request]) {
        if self.0.len() >= KEPT
            && let Some(oldest) = self.0.iter().position(|entry| !needed.contains(&entry.request))
        {
            self.0.remove(oldest);
        }
        self.0.push(Rc::new(Entry { request, reply }));
    }

    /// Lets the requests that failed be made again. An error in the Haskell is part of a reply, so
    /// a fault means that the worker itself failed, and it may work the next time.
    pub fn forget_faults(&mut self) {
        self.0.retain(|entry| entry.reply.is_ok());
    }

    fn find(&self, request: &Request) -> Option<&Rc<Entry>> {
        self.0.iter().find(|entry| entry.request == *request)
    }
}
