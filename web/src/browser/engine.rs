//! Keeps the workers busy with what the state is waiting for, and with nothing else.

use std::rc::Rc;

use sublists_problems::protocol::{Ask, Request, Response};
use sublists_state::Action;

use super::worker::{Worker, name_for};
use crate::page::Page;

#[derive(Default)]
pub struct Engine {
    /// Serves the pictures, and lives on because it holds their values.
    pictures: Option<Worker>,
    asked: Option<Rc<Request>>,
    /// Serves one solve, and goes with it: a WebAssembly memory never shrinks.
    solver: Option<(Worker, Rc<Request>)>,
}

fn ask(worker: &Worker, request: Rc<Request>, page: &Page) {
    let about = request.clone();
    let respond = page.dispatch.reform(move |response| match response {
        Response::Progress(progress) => Action::Progressed(about.clone(), progress),
        Response::Done(reply) => Action::Answered(about.clone(), Box::new(reply)),
    });
    worker.ask(&request, respond);
}

impl Engine {
    pub fn note(&mut self, action: &Action) {
        if let Action::Answered(request, _) = action {
            self.asked.take_if(|asked| Rc::ptr_eq(asked, request));
        }
    }

    pub fn follow(&mut self, page: &Page) {
        self.follow_pictures(page);
        self.solver.take_if(|(_, request)| !page.solving.is_waiting_for(request));
        if let (None, Some(request)) = (&self.solver, &page.solving.running) {
            let (worker, _) =
                self.solver.insert((Worker::spawn(name_for(request)), request.clone()));
            ask(worker, request.clone(), page);
        }
    }

    fn follow_pictures(&mut self, page: &Page) {
        let question = page.question();
        // Only a table takes long enough to be worth stopping.
        let is_stale =
            |asked: &mut Rc<Request>| asked.ask == Ask::Table && question.as_ref() != Some(asked);
        if self.asked.take_if(is_stale).is_some() {
            self.pictures = None;
        }
        if let (None, Some(request)) = (&self.asked, question) {
            let name = name_for(&request);
            self.pictures.take_if(|worker| worker.name != name || !worker.is_alive());
            let worker = self.pictures.get_or_insert_with(|| Worker::spawn(name));
            ask(worker, self.asked.insert(Rc::new(request)).clone(), page);
        }
    }
}
