//! One web worker, which answers one request at a time. Messages are `protocol` types in
//! postcard's format.

use std::cell::RefCell;
use std::rc::Rc;

use gloo_events::{EventListener, EventListenerOptions};
use js_sys::{Promise, Uint8Array};
use sublists_problems::protocol::{Reply, Request, Response};
use sublists_problems::{Fault, Source, about};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Event, MessageEvent, Url};
use yew::Callback;

use super::js::blob_url;

pub const UNEXPECTED: &str =
    "The worker gave an answer that the page does not understand. Reload the page.";
const DIED: &str = "The computation stopped: its worker ran out of memory or could not be downloaded. The input is kept, so you can try again.";

/// Dropping it stops the worker, whatever it is doing.
pub struct Worker {
    pub name: &'static str,
    handle: Option<web_sys::Worker>,
    connection: Rc<RefCell<Connection>>,
    _listeners: Option<[EventListener; 2]>,
}

#[derive(Default)]
struct Connection {
    is_ready: bool,
    is_dead: bool,
    /// A request made before the worker was ready for it.
    early: Option<Uint8Array>,
    respond: Callback<Response>,
}

/// The worker that can answer `request`.
pub fn name_for(request: &Request) -> &'static str {
    let source = about(&request.input.problem).map(|about| about.source);
    if source == Some(Source::Script) { "script-worker" } else { "worker" }
}

/// The single-file page carries its workers inside it.
fn start(name: &str) -> Result<web_sys::Worker, JsValue> {
    let inline = gloo_utils::document().get_element_by_id(&format!("{name}-source"));
    let Some(source) = inline.and_then(|element| element.text_content()) else {
        return web_sys::Worker::new(&format!("{name}_loader.js"));
    };
    let url = blob_url(&source, "text/javascript")?;
    web_sys::Worker::new(&url).inspect(|_| _ = Url::revoke_object_url(&url))
}

fn receive(handle: &web_sys::Worker, connection: &RefCell<Connection>, message: JsValue) {
    let respond = connection.borrow().respond.clone();
    match postcard::from_bytes(&message.unchecked_into::<Uint8Array>().to_vec()) {
        Ok(Some(response)) => respond.emit(response),
        Ok(None) => {
            let mut connection = connection.borrow_mut();
            connection.is_ready = true;
            connection.early.take().inspect(|request| _ = handle.post_message(request));
        }
        Err(_) => respond.emit(Response::Done(Err(Fault::new(UNEXPECTED)))),
    }
}

fn report_death(connection: &RefCell<Connection>) {
    connection.borrow_mut().is_dead = true;
    let respond = std::mem::take(&mut connection.borrow_mut().respond);
    respond.emit(Response::Done(Err(Fault::new(DIED))));
}

impl Worker {
    pub fn spawn(name: &'static str) -> Self {
        let (handle, connection) = (start(name).ok(), Rc::<RefCell<Connection>>::default());
        let listen = |handle: &web_sys::Worker| {
            let (worker, talking, dying) = (handle.clone(), connection.clone(), connection.clone());
            let on_message = EventListener::new(handle, "message", move |event| {
                receive(&worker, &talking, event.unchecked_ref::<MessageEvent>().data());
            });
            let options = EventListenerOptions::enable_prevent_default();
            let on_error = move |event: &Event| {
                event.prevent_default();
                report_death(&dying);
            };
            [on_message, EventListener::new_with_options(handle, "error", options, on_error)]
        };
        Self { name, _listeners: handle.as_ref().map(listen), handle, connection }
    }

    pub fn is_alive(&self) -> bool {
        !self.connection.borrow().is_dead
    }

    pub fn ask(&self, request: &Request, respond: Callback<Response>) {
        self.connection.borrow_mut().respond = respond;
        let message = postcard::to_allocvec(request).map(|bytes| Uint8Array::from(&bytes[..]));
        match (&self.handle, message) {
            (Some(handle), Ok(message)) if self.connection.borrow().is_ready => {
                _ = handle.post_message(&message);
            }
            (Some(_), Ok(message)) => self.connection.borrow_mut().early = Some(message),
            _ => report_death(&self.connection),
        }
    }

    /// [`ask`](Self::ask), for a caller that waits.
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
            self.ask(request, respond.into());
        });
        _ = JsFuture::from(done).await;
        reply.take().ok_or(UNEXPECTED)?.map_err(|fault| fault.message)
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.handle.as_ref().inspect(|handle| handle.terminate());
    }
}

/// Asks a worker of its own, so that nothing on the page waits and its memory is returned.
pub async fn ask_once(request: &Request) -> Result<Reply, String> {
    Worker::spawn(name_for(request)).answer(request).await
}
