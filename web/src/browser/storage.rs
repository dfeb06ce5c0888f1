//! What is kept between visits. A browser may refuse storage, and the page works without it.

use gloo_utils::window;
use sublists_app::course::lesson::Lesson;
use sublists_app::session::Drafts;
use sublists_app::{Page, link};
use web_sys::Storage;

/// Other pages may share the origin, so each key begins with this.
const PREFIX: &str = "sublists.";

/// The name under which the public address for links is kept.
pub const PUBLIC_ADDRESS: &str = "address";

fn local_storage() -> Option<Storage> {
    window().local_storage().ok()?
}

pub fn get(name: &str) -> Option<String> {
    local_storage()?.get_item(&format!("{PREFIX}{name}")).ok()?
}

pub fn set(name: &str, value: &str) {
    if let Some(storage) = local_storage() {
        _ = storage.set_item(&format!("{PREFIX}{name}"), value);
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

/// The answers, the deck and the quizzes that this browser has kept.
pub fn drafts() -> Option<Drafts> {
    let storage = local_storage()?;
    let mut drafts = Drafts::default();
    for index in 0..storage.length().ok()? {
        if let Ok(Some(key)) = storage.key(index)
            && let Some(name) = key.strip_prefix(PREFIX)
            && Page::is_draft_name(name)
        {
            drafts.set(name, &get(name)?);
        }
    }
    Some(drafts)
}

/// The step of the lesson that the user was last on.
pub fn lesson() -> Option<usize> {
    Lesson::read_stored_step(&get(Lesson::STORAGE_NAME)?)
}

/// Stores whatever an action has changed. There is no page `before` the first.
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
