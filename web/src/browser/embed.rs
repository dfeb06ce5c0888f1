//! Messages between an embedded page and its host.

use gloo_events::EventListener;
use gloo_utils::window;
use js_sys::Object;
use sublists_app::{Action, Move, Page, PageAction, State};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{MessageEvent, Window};

use super::events::{CurrentPage, on};
use super::js::{field, to_js};

/// The message that tells the host where the page is. The host may have any origin, so it is told
/// the level and nothing of the data.
#[derive(PartialEq, serde::Serialize)]
struct LevelReport {
    sublists: &'static str,
    level: usize,
    levels: usize,
}

impl LevelReport {
    fn of(state: &State) -> Self {
        Self {
            sublists: "at",
            level: state.session.level(),
            levels: state.session.n(),
        }
    }
}

fn host() -> Option<Window> {
    window().parent().ok()?
}

pub fn listen(current: &CurrentPage) -> EventListener {
    on(&window(), "message", current, |page, event| {
        if page.settings().embed
            && let Some(event) = event.dyn_ref()
            && is_from_host(event)
            && let Some(action) = command(page, &event.data())
        {
            page.send(action);
        }
    })
}

fn is_from_host(event: &MessageEvent) -> bool {
    event
        .source()
        .zip(host())
        .is_some_and(|(source, host)| Object::is(&source, &host))
}

fn command(page: &Page, message: &JsValue) -> Option<PageAction> {
    let is_in_deck = page.presentation().is_some();
    let movement = match field(message, "sublists")?.as_string()?.as_str() {
        "next" if is_in_deck => return Some(PageAction::PageDown),
        "back" if is_in_deck => return Some(PageAction::PageUp),
        "play" => return Some(Action::TogglePlay.into()),
        "next" => Move::Next,
        "back" => Move::Back,
        "restart" => Move::Restart,
        "end" => Move::End,
        "goto" => Move::ToLevel(field(message, "level")?.as_f64()? as usize),
        _ => return None,
    };
    Some(Action::Move(movement).into())
}

/// Tells the host the level, when there is first a picture and whenever it changes.
pub fn report(before: Option<&State>, state: &State) {
    let report = LevelReport::of(state);
    let is_news = before.is_none_or(|before| LevelReport::of(before) != report);
    if state.session.settings.embed
        && state.session.run().is_some()
        && is_news
        && let Some(host) = host()
    {
        _ = host.post_message(&to_js(&report), "*");
    }
}
