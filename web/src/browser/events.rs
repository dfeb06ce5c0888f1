//! Events that are heard outside Yew, and the text that comes with one.

use gloo_events::{EventListener, EventListenerOptions};
use web_sys::{Event, EventTarget, HtmlInputElement};
use yew::{Callback, TargetCast};

use crate::page::PageHandle;

/// Gives the page as it is when an event happens.
pub type CurrentPage = Callback<(), Option<PageHandle>>;

/// Listens for as long as the result is kept. The handler may prevent the event's default.
pub fn on(
    target: &EventTarget,
    event: &'static str,
    current: &CurrentPage,
    handle: fn(&PageHandle, &Event),
) -> EventListener {
    let current = current.clone();
    let options = EventListenerOptions::enable_prevent_default();
    EventListener::new_with_options(target, event, options, move |event| {
        if let Some(page) = current.emit(()) {
            handle(&page, event);
        }
    })
}

/// The text of the field that an event happened in.
pub fn typed(event: &Event) -> String {
    // A text area is no input element, but it has the same property `value`.
    event.target_unchecked_into::<HtmlInputElement>().value()
}
