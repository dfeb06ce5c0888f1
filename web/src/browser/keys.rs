//! The keys that work anywhere on the page.

use gloo_events::EventListener;
use sublists_app::PageAction;
use sublists_app::{Action, Dialog, Move};
use wasm_bindgen::JsCast;
use web_sys::{Element, KeyboardEvent};

use super::events::{CurrentPage, on};
use crate::page::PageHandle;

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

fn action(page: &PageHandle, event: &KeyboardEvent) -> Option<PageAction> {
    let is_undo =
        (event.ctrl_key() || event.meta_key()) && !event.shift_key() && event.key() == "z";
    if is_undo && page.state.session.history.is_last_change(page.state.session.input()) {
        return Some(Action::Undo.into());
    } else if event.default_prevented() || is_taken(event) || page.dialog.is_some() {
        return None;
    }
    let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
    let is_in = |selector| target.iter().any(|target| target.matches(selector) == Ok(true));
    let steps = page.state.controls().is_some();
    let action = match event.key().as_str() {
        "Escape" => Action::Escape,
        _ if is_in("textarea") && page.slide_index().is_none() => return None,
        // A clicker sends these, and must work even if the list was the last thing touched.
        "PageDown" if steps || page.slide_index().is_some() => return Some(PageAction::PageDown),
        "PageUp" if steps || page.slide_index().is_some() => return Some(PageAction::PageUp),
        _ if is_in("textarea, input:not([type=range], [type=checkbox])") => return None,
        "?" => return Some(PageAction::ShowDialog(Some(Dialog::Help))),
        _ if !steps => return None,
        "ArrowRight" => Action::Move(if event.shift_key() { Move::Over } else { Move::Next }),
        "ArrowLeft" => Action::Move(Move::Back),
        "Home" => Action::Move(Move::Restart),
        "End" => Action::Move(Move::End),
        " " if !is_in("button, select, summary, a, [type=checkbox]") => Action::TogglePlay,
        "p" | "P" if !is_in("select") => {
            if !page.settings().present {
                super::screen::fill();
            }
            page.configured(|settings| settings.present ^= true)
        }
        _ => return None,
    };
    Some(action.into())
}
