//! The fields for a problem's text or script, and the other way to fill them.

use gloo_utils::document;
use sublists_app::script::{self, TokenKind};
use sublists_app::{Action, input};
use sublists_problems::{Field, Source};
use wasm_bindgen::JsCast;
use web_sys::{HtmlDocument, HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

use crate::browser::events::typed;
use crate::browser::{files, keys};
use crate::page::PageHandle;

const EDITOR_ID: &str = "editor";
const TABLE_ID: &str = "table";
/// A longer script is refused, and would be slow to colour.
const MOST_COLOURED_BYTES: usize = 24_000;

#[component]
pub fn Editor(page: &PageHandle) -> Html {
    let now = page.state.session.evaluation.input().clone();
    let ((name, value), source) =
        (input::editor_field(page.state.session.input()), page.state.session.about().source);
    let edit = move |event: InputEvent| Action::Edit(input::with_typed(&now, typed(&event)));
    let is_coloured = source == Source::Script && value.len() <= MOST_COLOURED_BYTES;
    let faulty = page
        .state
        .refusal()
        .filter(|it| it.fault.field == Some(Field::Script))
        .and_then(|it| it.fault.line);
    html! {
        <div class={if is_coloured { "script" } else { "text" }}>
            <pre aria-hidden="true" translate="no">if is_coloured { {coloured(value, faulty)} }</pre>
            <textarea id={EDITOR_ID} aria-label={name} value={value.to_owned()} oninput={page.callback(edit)}
                onkeydown={is_coloured.then_some(|event| _ = keep_indentation(&event))}
                wrap={if source == Source::Text { "off" } else { "soft" }}
                autocapitalize="off" autocorrect="off" spellcheck="false" translate="no" />
        </div>
    }
}

/// It lies under the text area, whose own letters are transparent.
fn coloured(source: &str, faulty: Option<usize>) -> Html {
    let token = |&(kind, text): &(TokenKind, &str)| match kind {
        TokenKind::Other => text.into(),
        kind => html! { <span class={<&str>::from(kind)}>{text}</span> },
    };
    html! {
        for (number, line) in (1..).zip(script::lines(source)) {
            <div key={number} class={(Some(number) == faulty).then_some("faulty")}>{for line.iter().map(token)}</div>
        }
    }
}

fn keep_indentation(event: &KeyboardEvent) -> Option<()> {
    (event.key() == "Enter" && !keys::is_taken(event)).then_some(())?;
    let field: HtmlTextAreaElement = event.target_unchecked_into();
    let before = js_sys::JsString::from(field.value()).slice(0, field.selection_start().ok()??);
    let text = script::new_line(&String::from(before));
    // No other way of typing keeps the browser's own undo.
    let document = document().unchecked_into::<HtmlDocument>();
    document
        .exec_command_with_show_ui_and_value("insertText", false, &text)
        .ok()?
        .then(|| event.prevent_default())
}

#[component]
pub fn Table(page: &PageHandle) -> Html {
    let now = page.state.session.evaluation.input().clone();
    let edit = move |event: InputEvent| {
        let change = if now.xs.is_empty() {
            Action::Edit
        } else {
            Action::Replace
        };
        change(input::with_table(&now, typed(&event)))
    };
    let text = page.state.session.input().text.clone();
    let rows = (text.lines().count() + 1).clamp(2, 7).to_string();
    html! {
        <textarea id={TABLE_ID} aria-label="Table" {rows} value={text}
            oninput={page.callback(edit)} wrap="off" autocapitalize="off" spellcheck="false" translate="no"
            placeholder="Paste a table with a heading here,\nand its rows become the elements." />
    }
}

#[derive(PartialEq, Properties)]
pub struct PickerProps {
    pub page: PageHandle,
    pub label: &'static str,
}

#[component]
pub fn FilePicker(PickerProps { page, label }: &PickerProps) -> Html {
    let page = page.clone();
    let onchange = move |event: Event| {
        let picker: HtmlInputElement = event.target_unchecked_into();
        if let Some(file) = picker.files().and_then(|files| files.get(0)) {
            files::open(&page, file);
        }
        // Otherwise picking the same file again would not count as a change.
        picker.set_value("");
    };
    html! { <label class="button small">{*label}<input type="file" class="unseen" {onchange} /></label> }
}

/// In the field that the page's message is about.
pub fn select_line(page: &PageHandle, line: usize) -> Option<()> {
    let is_about_text = page
        .state
        .refusal()
        .is_some_and(|refusal| refusal.fault.field == Some(Field::Text));
    let id = if is_about_text && input::may_have_table(page.state.session.input()) {
        TABLE_ID
    } else {
        EDITOR_ID
    };
    let field: HtmlTextAreaElement = document().get_element_by_id(id)?.unchecked_into();
    let content = field.value();
    let units = |line: &str| line.encode_utf16().count() as u32;
    let end_of = |lines| content.split_inclusive('\n').take(lines).map(units).sum();
    field.set_selection_range(end_of(line - 1), end_of(line)).ok()?;
    field.focus().ok()
}
