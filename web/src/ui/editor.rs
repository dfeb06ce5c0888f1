//! The field for a problem's text or script, and the other way to fill it.

use gloo_utils::document;
use sublists_app::{Action, input};
use sublists_problems::Source;
use wasm_bindgen::JsCast;
use web_sys::{HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

use crate::browser::events::typed;
use crate::browser::files;
use crate::page::Page;

const FIELD_ID: &str = "editor";

#[component]
pub fn Editor(page: &Page) -> Html {
    let now = page.session.evaluation.input().clone();
    let (name, value) = input::editor_field(page.session.input());
    let edit = move |event: InputEvent| Action::Edit(input::with_typed(&now, typed(&event)));
    let wrap = if page.session.about().source == Source::List { "soft" } else { "off" };
    html! { <textarea id={FIELD_ID} aria-label={name} value={value.to_owned()} oninput={page.dispatch.reform(edit)} {wrap} autocapitalize="off" spellcheck="false" translate="no" /> }
}

#[component]
pub fn FilePicker(page: &Page) -> Html {
    let page = page.clone();
    let onchange = move |event: Event| {
        let picker: HtmlInputElement = event.target_unchecked_into();
        if let Some(file) = picker.files().and_then(|files| files.get(0)) {
            files::open(&page, file);
        }
        // Otherwise picking the same file again would not count as a change.
        picker.set_value("");
    };
    html! { <label class="button small">{"Pick or drop a file"}<input type="file" class="unseen" {onchange} /></label> }
}

pub fn select_line(line: usize) -> Option<()> {
    let field: HtmlTextAreaElement = document().get_element_by_id(FIELD_ID)?.unchecked_into();
    let content = field.value();
    let units = |line: &str| line.encode_utf16().count() as u32;
    let end_of = |lines| content.split_inclusive('\n').take(lines).map(units).sum();
    field.set_selection_range(end_of(line - 1), end_of(line)).ok()?;
    field.focus().ok()
}
