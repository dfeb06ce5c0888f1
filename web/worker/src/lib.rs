//! Connects a [`Host`] to the page. There are two workers, so that Rhai, Haskell and the workbook
//! reader load only when needed.
#![doc(hidden)]

use js_sys::Uint8Array;
use sublists_problems::Fault;
use sublists_worker::{Host, Reply, Request, Response};
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

/// The time in milliseconds, as a clock for a [`Host`].
pub fn now() -> f64 {
    scope().performance().map_or(0.0, |clock| clock.now())
}

/// Sends a response to the page. A failure is thrown, and the page takes that for the death of the
/// worker.
fn send(response: &Response) {
    let bytes = postcard::to_allocvec(response).unwrap_throw();
    scope()
        .post_message(&Uint8Array::from(bytes.as_slice()))
        .unwrap_throw();
}

fn answer(host: &mut Host, message: &MessageEvent) -> Result<Reply, Fault> {
    let bytes = Uint8Array::new(&message.data()).to_vec();
    let request: Request = postcard::from_bytes(&bytes).map_err(|error| {
        Fault::new(format!("The page and its worker do not match ({error}). Reload the page."))
    })?;
    host.answer(&request, &mut |progress| send(&Response::Progress(progress)))
}

/// Lets `host` answer requests for as long as the worker lives.
pub fn serve(mut host: Host) {
    let on_message = Closure::<dyn FnMut(MessageEvent)>::new(move |message: MessageEvent| {
        send(&Response::Done(answer(&mut host, &message)));
    });
    scope().set_onmessage(Some(on_message.into_js_value().unchecked_ref()));
    // An empty message tells the page that it may start asking.
    scope().post_message(&JsValue::NULL).unwrap_throw();
}
