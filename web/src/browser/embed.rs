//! Messages between an embedded page and its host.

use gloo_events::EventListener;
use gloo_utils::window;
use js_sys::Object;
use sublists_app::PageAction;
use sublists_app::{Action, Move, Page, State};
use wasm_bindgen::JsCast;
use web_sys::MessageEvent;

use super::events::{CurrentPage, on};
use super::js::{field, to_js};

#[derive(serde::Serialize)]
struct Report {
    sublists: &'static str,
    level: usize,
    levels: usize,
}

pub fn listen(current: &CurrentPage) -> EventListener {
    on(&window(), "message", current, |page, event| {
        if let Some(action) = event
            .dyn_ref()
            .filter(|_| page.settings().embed)
            .and_then(|event| command(page, event))
        {
            page.send(action);
        }
    })
}

fn command(page: &Page, event: &MessageEvent) -> Option<PageAction> {
    let host = window().parent().ok()??;
    event.source().filter(|source| Object::is(source, &host))?;

    let movement = match field(&event.data(), "sublists")?.as_string()?.as_str() {
        "next" if page.presentation().is_some() => return Some(PageAction::PageDown),
        "back" if page.presentation().is_some() => return Some(PageAction::PageUp),
        "next" => Move::Next,
        "back" => Move::Back,
        "restart" => Move::Restart,
        "end" => Move::End,
        "goto" => Move::ToLevel(field(&event.data(), "level")?.as_f64()? as usize),
        "play" => return Some(Action::TogglePlay.into()),
        _ => return None,
    };
    Some(Action::Move(movement).into())
}

/// The host may have any origin, so it is told the level and nothing of the data.
pub fn report(before: Option<&State>, state: &State) {
    let place = |state: &State| (state.session.level(), state.session.n());
    let is_shown = state.session.settings.embed && state.session.run().is_some();
    let is_due = is_shown && before.map(place) != Some(place(state));
    if let Some(host) = window().parent().ok().flatten().filter(|_| is_due) {
        let (level, levels) = place(state);
        _ = host.post_message(&to_js(&Report { sublists: "at", level, levels }), "*");
    }
}
