//! Messages between an embedded page and its host.

use gloo_events::EventListener;
use gloo_utils::window;
use js_sys::{Object, Reflect};
use sublists_state::{Action, Move, State};
use wasm_bindgen::JsCast;
use web_sys::MessageEvent;

use super::Current;

#[derive(serde::Serialize)]
struct Report {
    sublists: &'static str,
    level: usize,
    levels: usize,
}

pub fn listen(current: Current) -> EventListener {
    super::on(&window(), "message", current, |page, event| {
        if let Some(action) = event.dyn_ref().filter(|_| page.settings.embed).and_then(command) {
            page.dispatch.emit(action);
        }
    })
}

fn command(event: &MessageEvent) -> Option<Action> {
    let host = window().parent().ok()??;
    event.source().filter(|source| Object::is(source, &host))?;
    let field = |name: &str| Reflect::get(&event.data(), &name.into()).ok();
    Some(Action::Move(match field("sublists")?.as_string()?.as_str() {
        "next" => Move::Next,
        "back" => Move::Back,
        "restart" => Move::Restart,
        "end" => Move::End,
        "goto" => Move::ToLevel(field("level")?.as_f64()? as usize),
        "play" => return Some(Action::TogglePlay),
        _ => return None,
    }))
}

/// The host may have any origin, so it is told the level and nothing of the data.
pub fn report(before: &State, state: &State) {
    let has_moved = (before.level(), before.n()) != (state.level(), state.n());
    if let Some(host) =
        window().parent().ok().flatten().filter(|_| state.settings.embed && has_moved)
    {
        let report = Report { sublists: "at", level: state.level(), levels: state.n() };
        _ = host.post_message(&crate::api::to_js(&report), "*");
    }
}
