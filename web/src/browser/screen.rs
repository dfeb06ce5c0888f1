//! The screen's size, full screen, focus, and what the system asks of motion.

use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use gloo_utils::{document, document_element, window};
use wasm_bindgen::prelude::*;
use web_sys::{Element, HtmlElement};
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

/// Nobody scrolls with a clicker. So with `must_fit`, each text panel takes the largest type in
/// which all of it shows. Without, each gets its usual type back.
pub fn fit_texts(must_fit: bool) {
    let bodies = document().get_elements_by_class_name("body");
    for body in (0..bodies.length()).filter_map(|index| bodies.item(index)) {
        _ = body.remove_attribute("style");
        if must_fit {
            shrink_to_fit(&body);
        }
    }
}

fn shrink_to_fit(body: &Element) {
    for pixels in (13..=17).rev() {
        let fits = body.scroll_height() <= body.client_height()
            && body.scroll_width() <= body.client_width();
        if fits {
            return;
        }
        _ = body.set_attribute("style", &format!("font-size:{pixels}px"));
    }
}

/// Calls back once the next frame is on screen.
pub fn after_paint(then: Callback<()>) {
    // An animation frame comes just before the paint, and the task after it just after.
    let in_next_task = move || Timeout::new(0, move || then.emit(())).forget();
    _ = window().request_animation_frame(Closure::once_into_js(in_next_task).unchecked_ref());
}

/// Takes the focus from whatever has it.
pub fn blur() {
    if let Some(focused) = document().active_element() {
        _ = focused.unchecked_into::<HtmlElement>().blur();
    }
}

/// Asks for the full screen. Browsers allow that only in answer to a click or a key, so a link
/// presents inside the window.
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
