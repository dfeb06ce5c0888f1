//! The fields for a problem's text or script, for the Input tab and the Solve view.

use sublists_problems::protocol::{Ask, Reply};
use sublists_problems::{Format, Input, SCRIPT_REFERENCE, Source};
use sublists_state::{Action, View, example};
use wasm_bindgen::JsCast;
use web_sys::{HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

use super::alert::{alert, is_in_editor, solve_instead};
use super::code::paragraph;
use super::widgets::{button, element, text, typed};
use crate::browser::files;
use crate::page::Page;

const FIELD_ID: &str = "editor";

pub fn editor(page: &Page) -> Html {
    let about = page.about();
    let examples = about.examples.iter().map(|each| {
        button(each.name, page.on_click(Action::Edit(example(about, each)))).class("small").html()
    });
    element(
        "div",
        "editor",
        [
            paragraph(page, "aside", about.help),
            element(
                "div",
                "buttons",
                [file_picker(page), text("span", "aside", "or start from")]
                    .into_iter()
                    .chain(examples),
            ),
            element("div", "beside", [field(page), reference(page)]),
            fault(page),
            if page.place.view == View::Solve { Html::default() } else { understood(page) },
            check(page),
        ],
    )
}

fn field(page: &Page) -> Html {
    let (input, source) = (page.input.clone(), page.about().source);
    let (name, value) = match source {
        Source::Text => ("Input", &input.text),
        Source::Script => ("Script", &input.script),
        _ => ("Elements", &input.xs),
    };
    let value = value.clone();
    let oninput = page.dispatch.reform(move |event: InputEvent| {
        let mut input = Input::clone(&input);
        match source {
            // Choices made for the old text may not suit the new.
            Source::Text => (input.text, input.first) = (typed(&event), None),
            Source::Script => input.script = typed(&event),
            _ => input.xs = typed(&event),
        }
        Action::Edit(input)
    });
    html! { <textarea id={FIELD_ID} aria-label={name} {value} {oninput} wrap={if source == Source::List { "soft" } else { "off" }} autocapitalize="off" spellcheck="false" /> }
}

fn file_picker(page: &Page) -> Html {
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

fn reference(page: &Page) -> Html {
    let entries = SCRIPT_REFERENCE.iter().flat_map(|&(code, meaning)| {
        [element("dt", "", [text("code", "", code)]), text("dd", "", meaning)]
    });
    match page.about().source {
        Source::Script => {
            html! { <div class="reference" tabindex="0" role="group" aria-label="Script reference">{element("dl", "", entries)}</div> }
        }
        _ => Html::default(),
    }
}

fn fault(page: &Page) -> Html {
    let Some(fault) = page.fault().filter(|fault| is_in_editor(page, fault)) else {
        return Html::default();
    };
    let show_line =
        |line| button(format!("Go to line {line}"), (move |_| _ = select_line(line)).into()).html();
    alert(&fault.message, fault.line.map_or_else(|| solve_instead(page), show_line))
}

fn select_line(line: usize) -> Option<()> {
    let field: HtmlTextAreaElement =
        gloo_utils::document().get_element_by_id(FIELD_ID)?.unchecked_into();
    let content = field.value();
    let end_of = |lines| {
        content
            .split_inclusive('\n')
            .take(lines)
            .map(|line| line.encode_utf16().count() as u32)
            .sum()
    };
    field.set_selection_range(end_of(line - 1), end_of(line)).ok()?;
    field.focus().ok()
}

/// How the input was read, with the other reading if it has one.
pub fn understood(page: &Page) -> Html {
    let Some(reading) = &page.work.reading else { return Html::default() };
    let switch = reading.other_format.map(|format| {
        let label =
            if format == Format::Points { "Read it as points" } else { "Read it as a matrix" };
        button(
            label,
            page.on_click(Action::Edit(Input {
                format: Some(format),
                ..Input::clone(&page.input)
            })),
        )
        .class("small")
        .html()
    });
    element(
        "div",
        "understood",
        reading.understood.iter().map(|sentence| text("p", "", sentence)).chain(switch),
    )
}

fn check(page: &Page) -> Html {
    if page.about().source != Source::Script {
        return Html::default();
    }
    let is_checking =
        page.solving.running.as_ref().is_some_and(|request| request.ask == Ask::Check);
    let verdict = match page.solving.outcome.as_deref() {
        Some(Ok(Reply::Checked { agree, verdict })) => {
            format!("{} {verdict}", if *agree { "✓" } else { "✗" })
        }
        Some(Err(fault)) if page.place.view != View::Solve => fault.message.clone(),
        _ if is_checking => "Checking…".into(),
        _ => String::new(),
    };
    let check = button("Check td against bu", page.on_click(Action::Start(Ask::Check)))
        .enabled(page.fault().is_none());
    element("div", "buttons", [check.html(), html! { <p role="status">{verdict}</p> }])
}
