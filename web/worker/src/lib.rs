//! Connects a [`Host`] to the page. There are two workers, so that Rhai and the workbook reader
//! load only when needed.
#![doc(hidden)]

use js_sys::Uint8Array;
use sublists_problems::Fault;
use sublists_worker::{Host, Request, Response};
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

pub fn now() -> f64 {
    scope().performance().map_or(0.0, |clock| clock.now())
}

/// A failure here is thrown, which the page takes for the death of the worker.
fn send(message: Response) {
    let bytes = postcard::to_allocvec(&message).unwrap_throw();
    scope().post_message(&Uint8Array::from(&bytes[..])).unwrap_throw();
}

/// Answers requests for ever. An empty message tells the page that it may start asking.
pub fn serve(mut host: Host) {
    let answer = Closure::<dyn FnMut(MessageEvent)>::new(move |event: MessageEvent| {
        let reply = postcard::from_bytes::<Request>(&Uint8Array::new(&event.data()).to_vec())
            .map_err(|error| {
                Fault::new(format!(
                    "The page and its worker do not match ({error}). Reload the page."
                ))
            })
            .and_then(|request| {
                host.answer(&request, &mut |progress| send(Response::Progress(progress)))
            });
        send(Response::Done(reply));
    });
    scope().set_onmessage(Some(answer.into_js_value().unchecked_ref()));
    scope().post_message(&JsValue::NULL).unwrap_throw();
}
