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
    /// The worker that serves the pictures. It lives on, because it holds their values.
    pictures: Option<Worker>,
    /// The request that the worker for the pictures is busy with.
    asked: Option<Rc<Request>>,
    solver: Option<Solver>,
}

/// A worker that serves one solve and ends with it, because a WebAssembly memory never shrinks.
struct Solver {
    _worker: Worker,
    request: Rc<Request>,
}

/// Tries again when the network comes back, because a download that failed may then work.
pub fn listen(current: &CurrentPage) -> EventListener {
    on(&gloo_utils::window(), "online", current, |page, _| page.send(Action::Retry))
}

/// Sends a request, and turns each response to it into an action.
fn send(worker: &Worker, request: &Rc<Request>, page: &PageHandle) {
    let asked = Rc::clone(request);
    let respond = page.callback(move |response| match response {
        Response::Progress(progress) => Action::Progressed(asked.clone(), progress),
        Response::Done(reply) => Action::Answered(asked.clone(), reply),
    });
    worker.send(request, respond);
}

impl Workers {
    /// Notices when an action brings the reply that the pictures were waiting for.
    pub fn note(&mut self, action: &Action) {
        if let Action::Answered(request, _) = action {
            self.asked.take_if(|asked| Rc::ptr_eq(asked, request));
        }
    }

    /// Starts what the page is now waiting for, and stops what it no longer needs.
    pub fn follow(&mut self, page: &PageHandle) {
        self.follow_pictures(page);
        self.follow_solving(page);
    }

    fn follow_pictures(&mut self, page: &PageHandle) {
        let pending = page.pending_request();
        if let Some(asked) = self.asked.as_deref() {
            // Only a table takes long enough to be worth stopping. Any other reply is waited for.
            let is_table = matches!(asked, Request::Tabulate(_));
            if !is_table || pending.as_ref() == Some(asked) {
                return;
            }
            self.asked = None;
            self.pictures = None;
        }

        let Some(request) = pending.map(Rc::new) else { return };
        self.pictures.take_if(|worker| !worker.can_answer(&request));
        let worker = self.pictures.get_or_insert_with(|| Worker::spawn(name_for(&request)));
        self.asked = Some(request.clone());
        send(worker, &request, page);
    }

    fn follow_solving(&mut self, page: &PageHandle) {
        let solving = &page.state.session.solving;
        self.solver.take_if(|solver| !solving.is_waiting_for(&solver.request));
        if self.solver.is_none()
            && let Some(request) = solving.request()
        {
            let worker = Worker::spawn(name_for(request));
            send(&worker, request, page);
            self.solver = Some(Solver { _worker: worker, request: request.clone() });
        }
    }
}
