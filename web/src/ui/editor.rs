//! The fields for a problem's text or script, and the other way to fill them.

use gloo_utils::document;
use sublists_app::script::{self, TokenKind};
use sublists_app::{Action, input};
use sublists_problems::{Fault, Field, Source};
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
    let session = &page.state.session;
    let (name, value) = input::editor_field(session.input());
    let source = session.about().source;
    let is_coloured = source == Source::Script && value.len() <= MOST_COLOURED_BYTES;
    let faulty_line = fault_in(page, Field::Script).and_then(|fault| fault.line);
    let current = session.evaluation.input().clone();
    let oninput = page.callback(move |event: InputEvent| {
        Action::Edit(input::with_typed(&current, typed(&event)))
    });
    html! {
        <div class={if is_coloured { "script" } else { "text" }}>
            <pre aria-hidden="true" translate="no">
                if is_coloured {
                    {coloured(value, faulty_line)}
                }
            </pre>
            <textarea
                id={EDITOR_ID}
                aria-label={name}
                value={value.to_owned()}
                {oninput}
                onkeydown={is_coloured.then_some(keep_indentation)}
                wrap={if source == Source::Text { "off" } else { "soft" }}
                autocapitalize="off"
                autocorrect="off"
                spellcheck="false"
                translate="no"
            />
        </div>
    }
}

/// The fault in the input, if it is about this field.
fn fault_in(page: &PageHandle, field: Field) -> Option<&Fault> {
    let fault = &page.state.refusal()?.fault;
    (fault.field == Some(field)).then_some(fault)
}

/// The script in colours. It lies under the text area, whose own letters are transparent.
fn coloured(source: &str, faulty_line: Option<usize>) -> Html {
    html! {
        for (number, line) in (1..).zip(script::lines(source)) {
            <div key={number} class={(Some(number) == faulty_line).then_some("faulty")}>
                {for line.iter().map(|&(kind, text)| token(kind, text))}
            </div>
        }
    }
}

fn token(kind: TokenKind, text: &str) -> Html {
    match kind {
        TokenKind::Other => text.into(),
        kind => html! { <span class={<&str>::from(kind)}>{text}</span> },
    }
}

/// Makes Enter begin the new line with the indentation of the old one.
fn keep_indentation(event: KeyboardEvent) {
    if !keys::is_enter(&event) {
        return;
    }
    let field: HtmlTextAreaElement = event.target_unchecked_into();
    let Ok(Some(cursor)) = field.selection_start() else {
        return;
    };
    // The cursor counts UTF-16 units, so the text is cut as a JavaScript string.
    let before = js_sys::JsString::from(field.value()).slice(0, cursor);
    let text = script::new_line(&String::from(before));
    // No other way of typing keeps the browser's own undo.
    let document = document().unchecked_into::<HtmlDocument>();
    if document.exec_command_with_show_ui_and_value("insertText", false, &text) == Ok(true) {
        event.prevent_default();
    }
}

#[component]
pub fn Table(page: &PageHandle) -> Html {
    let current = page.state.session.evaluation.input().clone();
    let text = current.text.clone();
    let rows = (text.lines().count() + 1).clamp(2, 7);
    let oninput = page.callback(move |event: InputEvent| {
        let edited = input::with_table(&current, typed(&event));
        // A table takes the place of the list, so the list must be kept for Undo.
        if current.xs.is_empty() {
            Action::Edit(edited)
        } else {
            Action::Replace(edited)
        }
    });
    html! {
        <textarea
            id={TABLE_ID}
            aria-label="Table"
            rows={rows.to_string()}
            value={text}
            {oninput}
            wrap="off"
            autocapitalize="off"
            spellcheck="false"
            translate="no"
            placeholder="Paste a table with a heading here,\nand its rows become the elements."
        />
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
    let onchange = Callback::from(move |event: Event| {
        let picker: HtmlInputElement = event.target_unchecked_into();
        if let Some(file) = picker.files().and_then(|files| files.get(0)) {
            files::open(&page, file);
        }
        // Otherwise picking the same file again would not count as a change.
        picker.set_value("");
    });
    html! {
        <label class="button small">
            {*label}
            <input type="file" class="unseen" {onchange} />
        </label>
    }
}

/// Selects a line, counted from 1, in the field that the page's message is about.
pub fn select_line(page: &PageHandle, line: usize) {
    let is_in_table =
        fault_in(page, Field::Text).is_some() && input::may_have_table(page.state.session.input());
    let id = if is_in_table { TABLE_ID } else { EDITOR_ID };
    let Some(element) = document().get_element_by_id(id) else {
        return;
    };
    let field: HtmlTextAreaElement = element.unchecked_into();
    let text = field.value();
    _ = field.set_selection_range(end_of_lines(&text, line - 1), end_of_lines(&text, line));
    _ = field.focus();
}

/// Where the first so many lines end, in UTF-16 units, as a selection counts.
fn end_of_lines(text: &str, lines: usize) -> u32 {
    text.split_inclusive('\n')
        .take(lines)
        .map(|line| line.encode_utf16().count() as u32)
        .sum()
}
