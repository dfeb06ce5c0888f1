//! The keys that work anywhere on the page.

use gloo_events::EventListener;
use sublists_app::{Action, Dialog, Move, PageAction};
use wasm_bindgen::JsCast;
use web_sys::{Element, KeyboardEvent};

use super::events::{CurrentPage, on};
use super::screen;
use crate::page::PageHandle;

/// Each key and what it does, for the help.
pub const KEYS: [(&str, &str); 11] = [
    ("→, ←", "Next, back"),
    ("Page Down, Page Up", "The same, and in a deck on to the next slide"),
    ("Home, End", "To the start, to the end"),
    ("Space", "Play or pause"),
    ("Shift →", "Step over a call"),
    ("Tab, then arrows", "Walk through a picture"),
    ("+, −, 0", "Zoom or fit that picture"),
    ("Ctrl Z", "Bring back what an example or a file replaced"),
    ("P", "Present"),
    ("Esc", "Clear the selection, or leave"),
    ("?", "This list"),
];

pub fn listen(current: &CurrentPage) -> EventListener {
    on(&gloo_utils::window(), "keydown", current, |page, event| {
        if let Some(action) = event.dyn_ref().and_then(|event| action(page, event)) {
            event.prevent_default();
            page.send(action);
        }
    })
}

/// Safari ends a composition before the key that ends it, which then has only this code to show.
const INPUT_METHOD: u32 = 229;

/// Whether the key belongs to the browser, or to an input method that is composing.
pub fn is_taken(event: &KeyboardEvent) -> bool {
    let is_composing = event.is_composing() || event.key_code() == INPUT_METHOD;
    is_composing || event.ctrl_key() || event.meta_key() || event.alt_key()
}

/// Whether it is an Enter that is meant for the page.
pub fn is_enter(event: &KeyboardEvent) -> bool {
    event.key() == "Enter" && !is_taken(event)
}

fn action(page: &PageHandle, event: &KeyboardEvent) -> Option<PageAction> {
    let session = &page.state.session;
    // Once something has been typed, Ctrl Z is the browser's own undo again.
    if is_undo(event) && session.history.is_last_change(session.input()) {
        return Some(Action::Undo.into());
    }
    if event.default_prevented() || is_taken(event) || page.dialog.is_some() {
        return None;
    }

    let has_slides = page.slide_index().is_some();
    // A clicker must work even if a field was the last thing touched. Only a text area has a use
    // of its own for these keys.
    let takes_clicker = has_slides || page.state.draws_run() && !is_in(event, "textarea");
    match event.key().as_str() {
        "Escape" => Some(Action::Escape.into()),
        "PageDown" if takes_clicker => Some(PageAction::PageDown),
        "PageUp" if takes_clicker => Some(PageAction::PageUp),
        _ if is_in(event, "textarea, input:not([type=range], [type=checkbox])") => None,
        "?" => Some(PageAction::ShowDialog(Some(Dialog::Help))),
        _ if page.state.draws_run() => footer_action(page, event).map(PageAction::from),
        _ => None,
    }
}

/// The keys that only a view with steps has.
fn footer_action(page: &PageHandle, event: &KeyboardEvent) -> Option<Action> {
    Some(match event.key().as_str() {
        "ArrowRight" if event.shift_key() => Action::Move(Move::Over),
        "ArrowRight" => Action::Move(Move::Next),
        "ArrowLeft" => Action::Move(Move::Back),
        "Home" => Action::Move(Move::Restart),
        "End" => Action::Move(Move::End),
        // Space presses the control that has the focus, and a letter picks an option of a menu.
        " " if !is_in(event, "button, select, summary, a, [type=checkbox]") => Action::TogglePlay,
        "p" | "P" if !is_in(event, "select") => {
            let present = !page.settings().present;
            if present {
                screen::fill();
            }
            page.configured(|settings| settings.present = present)
        }
        _ => return None,
    })
}

fn is_undo(event: &KeyboardEvent) -> bool {
    (event.ctrl_key() || event.meta_key()) && !event.shift_key() && event.key() == "z"
}

/// Whether the key was pressed in an element that matches `selector`.
fn is_in(event: &KeyboardEvent, selector: &str) -> bool {
    let element = event.target().and_then(|target| target.dyn_into::<Element>().ok());
    element.is_some_and(|element| element.matches(selector) == Ok(true))
}
