//! Everything outside the document's own elements.

pub mod address;
pub mod annex;
pub mod embed;
pub mod engine;
pub mod files;
pub mod keys;
pub mod screen;
pub mod storage;
pub mod worker;

use gloo_events::{EventListener, EventListenerOptions};
use js_sys::Array;
use wasm_bindgen::JsValue;
use web_sys::{Blob, BlobPropertyBag, Event, EventTarget, Url};
use yew::Callback;

use crate::page::Page;

/// Gives the page as it is when an event happens.
pub type Current = Callback<(), Option<Page>>;

/// Listens for as long as the result is kept. The handler may prevent the event's default.
fn on(
    target: &EventTarget,
    event: &'static str,
    current: Current,
    handle: fn(&Page, &Event),
) -> EventListener {
    EventListener::new_with_options(
        target,
        event,
        EventListenerOptions::enable_prevent_default(),
        move |event| {
            if let Some(page) = current.emit(()) {
                handle(&page, event);
            }
        },
    )
}

fn blob_url(content: &str, media_type: &str) -> Result<String, JsValue> {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    Url::create_object_url_with_blob(&Blob::new_with_str_sequence_and_options(
        &Array::of1(&content.into()),
        &options,
    )?)
}
