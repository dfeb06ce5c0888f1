//! What is kept between visits. A browser may refuse storage, and the page works without it.

use gloo_utils::window;
use sublists_app::course::lesson::Lesson;
use sublists_app::session::Drafts;
use sublists_app::{Page, link};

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
pub fn keep_draft(page: &Page) {
    if page.slide_index().is_none() {
        let input = page.state.session.input();
        set(&format!("draft.{}", input.problem), &link::write_input(input));
    }
}

pub fn drafts() -> Option<Drafts> {
    let (storage, mut drafts) = (window().local_storage().ok()??, Drafts::default());
    for key in (0..storage.length().ok()?).filter_map(|index| storage.key(index).ok()?) {
        if let Some(name) = key.strip_prefix("sublists.").filter(|name| Page::is_draft_name(name)) {
            drafts.set(name, &storage.get_item(&key).ok()??);
        }
    }
    Some(drafts)
}

/// The step of the lesson that the user was last on.
pub fn lesson() -> Option<usize> {
    Lesson::read_stored_step(&get(Lesson::STORAGE_NAME)?)
}

pub fn keep_changes(before: Option<&Page>, page: &Page) {
    let earlier_step = before.and_then(Page::lesson).map(Lesson::stored_step);
    if let Some(step) = page.lesson().map(Lesson::stored_step)
        && Some(&step) != earlier_step.as_ref()
    {
        set(Lesson::STORAGE_NAME, &step);
    }
    if let Some(before) = before {
        for (name, text) in page.state.session.drafts.changed_since(&before.state.session.drafts) {
            set(name, text);
        }
    }
}
