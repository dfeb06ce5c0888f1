//! One web worker, which answers one request at a time. Messages are `sublists_worker` types in
//! postcard's format.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use gloo_events::{EventListener, EventListenerOptions};
use js_sys::{Promise, Uint8Array};
use sublists_problems::Fault;
use sublists_worker::{Question, Reply, Request, Response, unexpected_reply};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{Event, MessageEvent};
use yew::Callback;

const DIED: &str = "The computation stopped, most likely for lack of memory. The input is kept. Leave out a few elements: each one about halves the memory.";
const FOR_EVERYTHING: &str = "script-worker";

#[wasm_bindgen]
extern "C" {
    /// See `js/boot.js`.
    #[wasm_bindgen(js_name = startSublistsWorker)]
    fn start(name: &str) -> Promise;
}

thread_local!(static IS_OUTDATED: Cell<bool> = const { Cell::new(false) });

/// Whether the server has replaced this build, so that its workers are gone.
pub fn is_outdated() -> bool {
    IS_OUTDATED.get()
}

/// Dropping it stops the worker, whatever it is doing.
pub struct Worker {
    name: &'static str,
    connection: Rc<RefCell<Connection>>,
}

struct Connection {
    phase: Phase,
    respond: Callback<Response>,
}

enum Phase {
    /// With a request that was made before the worker was ready for it.
    Starting(Option<Uint8Array>),
    Running(Handle),
    Dead(String),
}

struct Handle {
    worker: web_sys::Worker,
    _listeners: Vec<EventListener>,
}

impl Drop for Handle {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

/// The worker that can answer `request`.
pub fn name_for(request: &Request) -> &'static str {
    if request.needs_everything() {
        FOR_EVERYTHING
    } else {
        "worker"
    }
}

fn report_death(connection: &RefCell<Connection>, cause: String) {
    connection.borrow_mut().phase = Phase::Dead(cause.clone());
    let respond = std::mem::take(&mut connection.borrow_mut().respond);
    respond.emit(Response::Done(Err(Fault::new(cause))));
}

fn connect(connection: &Rc<RefCell<Connection>>, mut handle: Handle) {
    let (talking, dying) = (Rc::downgrade(connection), Rc::downgrade(connection));
    let on_message = move |event: &Event| {
        let bytes = Uint8Array::new(&event.unchecked_ref::<MessageEvent>().data()).to_vec();
        let response = postcard::from_bytes(&bytes)
            .unwrap_or_else(|_| Response::Done(Err(unexpected_reply())));
        talking
            .upgrade()
            .map(|connection| connection.borrow().respond.clone())
            .unwrap_or_default()
            .emit(response);
    };
    let on_error = move |event: &Event| {
        event.prevent_default();
        dying
            .upgrade()
            .inspect(|connection| report_death(connection, DIED.into()));
    };
    let options = EventListenerOptions::enable_prevent_default();
    handle._listeners = vec![
        EventListener::new(&handle.worker, "message", on_message),
        EventListener::new_with_options(&handle.worker, "error", options, on_error),
    ];
    if let Phase::Starting(Some(request)) = &connection.borrow().phase {
        _ = handle.worker.post_message(request);
    }
    connection.borrow_mut().phase = Phase::Running(handle);
}

impl Worker {
    pub fn spawn(name: &'static str) -> Self {
        let connection = Rc::new(RefCell::new(Connection {
            phase: Phase::Starting(None),
            respond: Callback::noop(),
        }));
        let wanted = Rc::downgrade(&connection);
        spawn_local(async move {
            let started = JsFuture::from(start(name)).await;
            let started = started.map(|worker| Handle {
                worker: worker.unchecked_into(),
                _listeners: Vec::new(),
            });
            match (wanted.upgrade(), started.map_err(js_sys::Error::from)) {
                (Some(connection), Ok(handle)) => connect(&connection, handle),
                (Some(connection), Err(error)) => {
                    IS_OUTDATED.set(error.name() == "OutdatedError");
                    report_death(&connection, error.message().into());
                }
                (None, _) => {}
            }
        });
        Self { name, connection }
    }

    pub fn can_answer(&self, request: &Request) -> bool {
        let is_alive = !matches!(self.connection.borrow().phase, Phase::Dead(_));
        is_alive && [FOR_EVERYTHING, name_for(request)].contains(&self.name)
    }

    pub fn send(&self, request: &Request, respond: Callback<Response>) {
        let message = Uint8Array::from(&postcard::to_allocvec(request).unwrap_or_default()[..]);
        let mut connection = self.connection.borrow_mut();
        connection.respond = respond;
        match &mut connection.phase {
            Phase::Starting(early) => *early = Some(message),
            Phase::Running(handle) => _ = handle.worker.post_message(&message),
            Phase::Dead(cause) => {
                let cause = cause.clone();
                drop(connection);
                report_death(&self.connection, cause);
            }
        }
    }

    /// Asks a question and waits for its reply.
    pub async fn ask<Q: Question>(&self, question: Q) -> Result<Q::Reply, String> {
        let reply = self.answer(&question.into()).await?;
        Q::unpack(reply).map_err(|fault| fault.message)
    }

    /// Sends a request of any kind and waits for its reply.
    pub async fn answer(&self, request: &Request) -> Result<Reply, String> {
        let reply = Rc::new(RefCell::new(None));
        let done = Promise::new(&mut |resolve, _| {
            let reply = reply.clone();
            let respond = move |response| {
                if let Response::Done(result) = response {
                    reply.replace(Some(result));
                    _ = resolve.call0(&JsValue::NULL);
                }
            };
            self.send(request, respond.into());
        });
        _ = JsFuture::from(done).await;
        reply
            .take()
            .unwrap_or_else(|| Err(unexpected_reply()))
            .map_err(|fault| fault.message)
    }
}

/// Asks a worker of its own, so that nothing on the page waits and its memory is returned.
pub async fn ask_once<Q: Question>(question: Q) -> Result<Q::Reply, String> {
    let request = question.into();
    let reply = Worker::spawn(name_for(&request)).answer(&request).await?;
    Q::unpack(reply).map_err(|fault| fault.message)
}
