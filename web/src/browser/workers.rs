//! Keeps the workers busy with what the state is waiting for, and with nothing else.

use std::rc::Rc;

use gloo_events::EventListener;
use sublists_app::Action;
use sublists_worker::{Request, Response};

use super::events::{CurrentPage, on};
use super::worker::{Worker, name_for};
use crate::page::PageHandle;

#[derive(Default)]
pub struct Workers {
    /// Serves the pictures, and lives on because it holds their values.
    pictures: Option<Worker>,
    asked: Option<Rc<Request>>,
    /// Serves one solve, and goes with it: a WebAssembly memory never shrinks.
    solver: Option<(Worker, Rc<Request>)>,
}

/// A download that failed may work once the network is back.
pub fn listen(current: &CurrentPage) -> EventListener {
    on(&gloo_utils::window(), "online", current, |page, _| page.send(Action::Retry))
}

fn ask(worker: &Worker, request: Rc<Request>, page: &PageHandle) {
    let about = request.clone();
    let respond = page.callback(move |response| match response {
        Response::Progress(progress) => Action::Progressed(about.clone(), progress),
        Response::Done(reply) => Action::Answered(about.clone(), reply),
    });
    worker.send(&request, respond);
}

impl Workers {
    pub fn note(&mut self, action: &Action) {
        if let Action::Answered(request, _) = action {
            self.asked.take_if(|asked| Rc::ptr_eq(asked, request));
        }
    }

    pub fn follow(&mut self, page: &PageHandle) {
        self.follow_pictures(page);
        self.solver
            .take_if(|(_, request)| !page.state.session.solving.is_waiting_for(request));
        if let (None, Some(request)) = (&self.solver, page.state.session.solving.request()) {
            let worker = Worker::spawn(name_for(request));
            ask(&self.solver.insert((worker, request.clone())).0, request.clone(), page);
        }
    }

    fn follow_pictures(&mut self, page: &PageHandle) {
        let pending = page.pending_request();
        // Only a table takes long enough to be worth stopping.
        let is_stale = |asked: &mut Rc<Request>| {
            matches!(**asked, Request::Tabulate(_)) && pending.as_ref() != Some(asked)
        };
        if self.asked.take_if(is_stale).is_some() {
            self.pictures = None;
        }
        if let (None, Some(request)) = (&self.asked, pending) {
            self.pictures.take_if(|worker| !worker.can_answer(&request));
            let worker = self.pictures.get_or_insert_with(|| Worker::spawn(name_for(&request)));
            ask(worker, self.asked.insert(Rc::new(request)).clone(), page);
        }
    }
}
