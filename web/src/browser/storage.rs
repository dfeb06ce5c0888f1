//! What is kept between visits. A browser may refuse storage, and the page works without it.

use gloo_utils::window;
use sublists_app::session::Drafts;
use sublists_app::{State, link};

const LESSON: &str = "lesson";
pub const PUBLIC_ADDRESS: &str = "address";

pub fn get(key: &str) -> Option<String> {
    window()
        .local_storage()
        .ok()??
        .get_item(&format!("sublists.{key}"))
        .ok()?
}

pub fn set(key: &str, value: &str) {
    if let Ok(Some(storage)) = window().local_storage() {
        _ = storage.set_item(&format!("sublists.{key}"), value);
    }
}

/// The input last typed for a problem, as a link.
pub fn draft(problem: &str) -> Option<String> {
    get(&format!("draft.{problem}"))
}

/// Only the user's own edits are kept, so neither a link nor a deck replaces a draft.
pub fn keep_draft(state: &State) {
    if state.player().is_none() {
        let input = state.session.input();
        set(&format!("draft.{}", input.problem), &link::write_input(input));
    }
}

pub fn drafts() -> Option<Drafts> {
    let (storage, mut drafts) = (window().local_storage().ok()??, Drafts::default());
    for key in (0..storage.length().ok()?).filter_map(|index| storage.key(index).ok()?) {
        let is_draft = |name: &&str| Drafts::KINDS.iter().any(|kind| name.starts_with(kind));
        if let Some(name) = key.strip_prefix("sublists.").filter(is_draft) {
            drafts.set(name, &storage.get_item(&key).ok()??);
        }
    }
    Some(drafts)
}

/// The step of the lesson that the user was last on.
pub fn lesson() -> Option<usize> {
    get(LESSON)?.parse::<usize>().ok()?.checked_sub(1)
}

pub fn keep_changes(before: Option<&State>, state: &State) {
    let earlier = before.and_then(State::lesson);
    if let Some(lesson) = state.lesson().filter(|&lesson| Some(lesson) != earlier) {
        set(LESSON, &(lesson + 1).to_string());
    }
    let drafts = &state.session.drafts;
    for (name, text) in before
        .iter()
        .flat_map(|before| drafts.changed_since(&before.session.drafts))
    {
        set(name, text);
    }
}
