//! One web worker, which answers one request at a time. Its messages are in postcard's format.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use gloo_events::{EventListener, EventListenerOptions};
use js_sys::{Promise, Uint8Array};
use sublists_problems::Fault;
use sublists_worker::{Reply, Request, Response, WorkerQuestion, unexpected_reply};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{Event, MessageEvent};
use yew::Callback;

const DIED: &str = "The computation stopped, most likely for lack of memory. The input is kept. \
    Leave out a few elements: each one about halves the memory.";

/// The name of the worker that has no scripts, workbooks or Haskell, and so loads quickly.
const SMALL_WORKER: &str = "worker";
/// The name of the worker that can answer any request.
const FULL_WORKER: &str = "script-worker";

#[wasm_bindgen]
extern "C" {
    /// Resolves to a web worker that is ready for requests. It is defined in `js/boot.js`.
    #[wasm_bindgen(js_name = startSublistsWorker)]
    fn start(name: &str) -> Promise;
}

thread_local!(static IS_OUTDATED: Cell<bool> = const { Cell::new(false) });

/// Whether the server has replaced this build, so that its workers are gone.
pub fn is_outdated() -> bool {
    IS_OUTDATED.get()
}

/// The name of the smallest worker that can answer `request`.
pub fn name_for(request: &Request) -> &'static str {
    if request.needs_everything() {
        FULL_WORKER
    } else {
        SMALL_WORKER
    }
}

/// A worker, which may still be starting. Dropping this stops it, whatever it is doing.
pub struct Worker {
    name: &'static str,
    /// Listeners hold this only weakly, so that it is dropped with the `Worker`.
    connection: Rc<RefCell<Connection>>,
}

struct Connection {
    phase: Phase,
    /// Takes the responses to the latest request.
    respond: Callback<Response>,
}

enum Phase {
    /// The worker is not ready yet. A request that is made meanwhile waits here.
    Starting(Option<Uint8Array>),
    Running(Handle),
    /// The worker could not start or has stopped, for the cause that is given.
    Dead(String),
}

/// The browser's worker, which is terminated when this is dropped.
struct Handle {
    worker: web_sys::Worker,
    _listeners: [EventListener; 2],
}

impl Handle {
    fn new(worker: web_sys::Worker, connection: &Rc<RefCell<Connection>>) -> Self {
        let weak = Rc::downgrade(connection);
        let on_message = EventListener::new(&worker, "message", move |event| {
            if let Some(connection) = weak.upgrade() {
                pass_on(&connection, event);
            }
        });

        let weak = Rc::downgrade(connection);
        let options = EventListenerOptions::enable_prevent_default();
        let on_error = EventListener::new_with_options(&worker, "error", options, move |event| {
            // The page shows the fault itself, so the browser need not report it as uncaught.
            event.prevent_default();
            if let Some(connection) = weak.upgrade() {
                report_death(&connection, DIED.into());
            }
        });
        Self { worker, _listeners: [on_message, on_error] }
    }

    fn post(&self, message: &Uint8Array) {
        // Posting fails only for a message that cannot be copied, and bytes always can be.
        _ = self.worker.post_message(message);
    }
}

impl Drop for Handle {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

/// Gives the response in a message from the worker to whoever asked.
fn pass_on(connection: &RefCell<Connection>, message: &Event) {
    let bytes = Uint8Array::new(&message.unchecked_ref::<MessageEvent>().data()).to_vec();
    let response =
        postcard::from_bytes(&bytes).unwrap_or_else(|_| Response::Done(Err(unexpected_reply())));
    // The callback may send the next request at once, so the connection must not stay borrowed.
    let respond = connection.borrow().respond.clone();
    respond.emit(response);
}

fn report_death(connection: &RefCell<Connection>, cause: String) {
    connection.borrow_mut().phase = Phase::Dead(cause.clone());
    let respond = std::mem::take(&mut connection.borrow_mut().respond);
    respond.emit(Response::Done(Err(Fault::new(cause))));
}

/// Starts the browser's worker, and sends it the request that has been waiting, if there is one.
async fn connect(name: &str, connection: Weak<RefCell<Connection>>) {
    let started = JsFuture::from(start(name))
        .await
        .map(web_sys::Worker::unchecked_from_js);
    let Some(connection) = connection.upgrade() else {
        // The `Worker` was dropped while this one was starting.
        if let Ok(worker) = started {
            worker.terminate();
        }
        return;
    };

    match started {
        Ok(worker) => {
            let handle = Handle::new(worker, &connection);
            if let Phase::Starting(Some(request)) = &connection.borrow().phase {
                handle.post(request);
            }
            connection.borrow_mut().phase = Phase::Running(handle);
        }
        Err(error) => {
            let error = js_sys::Error::from(error);
            IS_OUTDATED.set(error.name() == "OutdatedError");
            report_death(&connection, error.message().into());
        }
    }
}

impl Worker {
    pub fn spawn(name: &'static str) -> Self {
        let connection = Rc::new(RefCell::new(Connection {
            phase: Phase::Starting(None),
            respond: Callback::noop(),
        }));
        spawn_local(connect(name, Rc::downgrade(&connection)));
        Self { name, connection }
    }

    pub fn can_answer(&self, request: &Request) -> bool {
        let is_alive = !matches!(self.connection.borrow().phase, Phase::Dead(_));
        is_alive && (self.name == FULL_WORKER || !request.needs_everything())
    }

    /// Sends a request. `respond` gets any progress, and then the reply.
    pub fn send(&self, request: &Request, respond: Callback<Response>) {
        let bytes = postcard::to_allocvec(request).unwrap_or_default();
        let message = Uint8Array::from(bytes.as_slice());
        let mut connection = self.connection.borrow_mut();
        connection.respond = respond;
        match &mut connection.phase {
            Phase::Starting(waiting) => *waiting = Some(message),
            Phase::Running(handle) => handle.post(&message),
            Phase::Dead(cause) => {
                let cause = cause.clone();
                drop(connection);
                report_death(&self.connection, cause);
            }
        }
    }

    /// Asks a question and waits for its reply.
    pub async fn ask<Q: WorkerQuestion>(&self, question: Q) -> Result<Q::Reply, String> {
        let reply = self.answer(&question.into()).await?;
        Q::unpack(reply).map_err(|fault| fault.message)
    }

    /// Sends a request of any kind and waits for its reply.
    pub async fn answer(&self, request: &Request) -> Result<Reply, String> {
        // A promise can hold only a JavaScript value, so the reply is left here and the promise
        // only says that it has come.
        let slot = Rc::new(RefCell::new(None));
        let done = Promise::new(&mut |resolve, _| {
            let slot = slot.clone();
            let respond = Callback::from(move |response| {
                if let Response::Done(reply) = response {
                    slot.replace(Some(reply));
                    _ = resolve.call0(&JsValue::NULL);
                }
            });
            self.send(request, respond);
        });
        _ = JsFuture::from(done).await;
        let reply = slot.take().unwrap_or_else(|| Err(unexpected_reply()));
        reply.map_err(|fault| fault.message)
    }
}

/// Asks a worker of its own, so that nothing on the page waits and its memory is returned.
pub async fn ask_once<Q: WorkerQuestion>(question: Q) -> Result<Q::Reply, String> {
    let request = question.into();
    let reply = Worker::spawn(name_for(&request)).answer(&request).await?;
    Q::unpack(reply).map_err(|fault| fault.message)
}
