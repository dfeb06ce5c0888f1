//! The screen's size, full screen, focus, and what the system asks of motion.

use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use gloo_utils::{document, document_element, window};
use wasm_bindgen::prelude::*;
use web_sys::HtmlElement;
use yew::Callback;

use super::events::{CurrentPage, on};

fn matches(query: &str) -> bool {
    window().match_media(query).ok().flatten().is_some_and(|list| list.matches())
}

pub fn prefers_reduced_motion() -> bool {
    matches("(prefers-reduced-motion: reduce)")
}

/// Whether the panels stand side by side; `narrow.css` has the other case.
pub fn is_wide() -> bool {
    matches("(min-width: 900px)")
}

pub fn after_paint(then: Callback<()>) {
    let in_next_task = move || Timeout::new(0, move || then.emit(())).forget();
    _ = window().request_animation_frame(Closure::once_into_js(in_next_task).unchecked_ref());
}

pub fn blur() {
    if let Some(focused) = document().active_element() {
        _ = focused.unchecked_into::<HtmlElement>().blur();
    }
}

/// Browsers allow this only in answer to a click or a key, so a link presents inside the window.
pub fn fill() {
    if document().fullscreen_enabled() {
        _ = document_element().request_fullscreen();
    }
}

pub fn stop_filling() {
    if document().fullscreen_element().is_some() {
        document().exit_fullscreen();
    }
}

/// Leaving full screen ends the presentation.
pub fn listen(current: &CurrentPage) -> EventListener {
    on(&document(), "fullscreenchange", current, |page, _| {
        if document().fullscreen_element().is_none() {
            page.dispatch.emit(page.configured(|settings| settings.present = false));
        }
    })
}
