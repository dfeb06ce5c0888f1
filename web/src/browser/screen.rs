//! The screen's size, full screen, focus, and what the system asks of motion.

use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use gloo_utils::{document, document_element, window};
use wasm_bindgen::prelude::*;
use web_sys::HtmlElement;
use yew::Callback;

use super::events::{CurrentPage, on};

fn matches(query: &str) -> bool {
    window()
        .match_media(query)
        .ok()
        .flatten()
        .is_some_and(|list| list.matches())
}

pub fn prefers_reduced_motion() -> bool {
    matches("(prefers-reduced-motion: reduce)")
}

/// Whether the panels stand side by side; `narrow.css` has the other case.
pub fn is_wide() -> bool {
    matches("(min-width: 900px)")
}

/// Nobody scrolls with a clicker. So with `must_fit`, each text panel takes the largest type in which
/// all of it shows.
pub fn fit_texts(must_fit: bool) -> Option<()> {
    let bodies = document().get_elements_by_class_name("body");
    for body in (0..bodies.length()).filter_map(|index| bodies.item(index)) {
        body.remove_attribute("style").ok()?;
        let overflows = || {
            body.scroll_height() > body.client_height() || body.scroll_width() > body.client_width()
        };
        for size in (13..18).rev().take_while(|_| must_fit && overflows()) {
            body.set_attribute("style", &format!("font-size:{size}px")).ok()?;
        }
    }
    Some(())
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
            page.send(page.configured(|settings| settings.present = false));
        }
    })
}
