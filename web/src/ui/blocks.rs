//! The contents of panels of text.

use sublists_app::prose::{Notation, Prose};
use sublists_app::widgets::reference::Section;
use sublists_app::widgets::{Block, CodeLine, TextStyle};
use sublists_app::{Alert, PageAction};
use yew::prelude::*;

use super::button::{Button, buttons};
use super::copy_link::{CopyLink, public_link};
use super::editor::{Editor, FilePicker, Table, select_line};
use super::field::field;
use super::figure::FigurePanel;
use super::index::Index;
use super::picture::picture;
use super::prose::{code, prose, tint};
use crate::page::PageHandle;

pub fn blocks<A: Clone + Into<PageAction> + 'static>(page: &PageHandle, all: &[Block<A>]) -> Html {
    // Yew matches children without keys from the end. So one more block would rebuild those before
    // it, and a field among them would lose the focus.
    all.iter()
        .enumerate()
        .map(|(index, each)| html! { <key={index}>{block(page, each)}</> })
        .collect()
}

fn block<A: Clone + Into<PageAction> + 'static>(page: &PageHandle, block: &Block<A>) -> Html {
    match block {
        Block::Text(style, words) => text(*style, words, page.settings().notation),
        Block::Listing(lines) => listing(page, lines),
        Block::Index(entries) => html! { <Index page={page.clone()} entries={entries.clone()} /> },
        Block::Field(described) => field(page, described),
        Block::Link { label, fragment } => html! {
            <CopyLink label={*label} link={public_link(fragment)} />
        },
        Block::Button(button) => buttons(page, [button]),
        Block::Choices(choices) => html! {
            <div class="choices" role="group" aria-label="Answers">{buttons(page, choices)}</div>
        },
        Block::Alert { message, line, remedy } => {
            alert(page, message, *line, buttons(page, remedy))
        }
        Block::Progress { done, total, words } => html! {
            <label class="progress">
                <progress max={total.to_string()} value={done.to_string()} />
                {words}
            </label>
        },
        Block::Picture(shown) => picture(shown),
        Block::Figure(id) => html! {
            <div class="inset"><FigurePanel page={page.clone()} id={*id} /></div>
        },
        Block::Editor => html! { <Editor ..page.clone() /> },
        Block::Table => html! { <Table ..page.clone() /> },
        Block::EditorAlert => match page.state.alert() {
            Some(Alert::BesideEditor(alert)) => blocks(page, &[alert]),
            _ => Html::default(),
        },
        Block::FilePicker => html! {
            <FilePicker page={page.clone()} label="Pick or drop a file" />
        },
        Block::Reference(sections) => reference(sections),
        Block::Selection(inner) => html! {
            <div class="selection" tabindex="0" role="group" aria-label="Selection">
                {blocks(page, inner)}
            </div>
        },
        Block::Status(inner) => html! { <div role="status">{blocks(page, inner)}</div> },
        Block::Group(class, inner) => html! { <div class={*class}>{blocks(page, inner)}</div> },
    }
}

fn text(style: TextStyle, words: &Prose, notation: Notation) -> Html {
    let words = prose(words, notation);
    let class = <&str>::from(style);
    match style {
        TextStyle::Heading => html! { <h3>{words}</h3> },
        TextStyle::Body => html! { <p>{words}</p> },
        _ => {
            // A browser that translates the page must leave the user's names and values alone.
            let is_data =
                matches!(style, TextStyle::Value | TextStyle::Summary | TextStyle::Working);
            html! { <p {class} translate={is_data.then_some("no")}>{words}</p> }
        }
    }
}

fn listing(page: &PageHandle, lines: &[CodeLine]) -> Html {
    html! {
        <ul class="listing" style={tint(page.state.session.level())}>
            for line in lines {
                <li aria-current={line.is_running.then_some("step")}>
                    {code(&line.code, page.settings().notation)}
                    <small>{&line.note}</small>
                </li>
            }
        </ul>
    }
}

fn alert(page: &PageHandle, message: &str, line: Option<usize>, remedy: Html) -> Html {
    html! {
        <div class="alert">
            <p role="alert">{message}</p>
            if let Some(line) = line {
                {go_to_line_button(page, line)}
            }
            {remedy}
        </div>
    }
}

fn go_to_line_button(page: &PageHandle, line: usize) -> Html {
    let page = page.clone();
    let onclick = move |_| select_line(&page, line);
    html! { <Button {onclick}>{format!("Go to line {line}")}</Button> }
}

fn reference(sections: &[Section]) -> Html {
    html! {
        <div class="reference" tabindex="0" role="group" aria-label="Script reference">
            <div>
                for section in sections {
                    <strong>{&section.heading}</strong>
                    <dl>
                        for entry in &section.entries {
                            <dt><code translate="no">{&entry.code}</code></dt>
                            <dd>{&entry.meaning}</dd>
                        }
                    </dl>
                }
            </div>
        </div>
    }
}
