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
    let (current, options) = (current.clone(), EventListenerOptions::enable_prevent_default());
    EventListener::new_with_options(target, event, options, move |event| {
        current.emit(()).inspect(|page| handle(page, event));
    })
}

/// The text of the field that an event happened in.
pub fn typed(event: &Event) -> String {
    event.target_unchecked_into::<HtmlInputElement>().value()
}
