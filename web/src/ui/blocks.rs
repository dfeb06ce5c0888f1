//! The contents of panels of text.

use sublists_app::widgets::reference::{Explained, Section};
use sublists_app::widgets::{Block, TextStyle};
use sublists_app::{Alert, PageAction};
use sublists_problems::output::Picture;
use yew::prelude::*;

use super::button::{Button, buttons};
use super::copy_link::{CopyLink, public_link};
use super::editor::{Editor, FilePicker, Table, select_line};
use super::field::field;
use super::figure::FigurePanel;
use super::index::Index;
use super::prose::{code, prose, tint};
use crate::page::PageHandle;

/// Yew matches children without keys from the end, so one more would rebuild those before it, and
/// a field among them would lose the focus.
pub fn blocks<A: Clone + Into<PageAction> + 'static>(page: &PageHandle, all: &[Block<A>]) -> Html {
    all.iter()
        .enumerate()
        .map(|(index, each)| html! { <key={index}>{block(page, each)}</> })
        .collect()
}

fn block<A: Clone + Into<PageAction> + 'static>(page: &PageHandle, block: &Block<A>) -> Html {
    let notation = page.settings().notation;
    match block {
        Block::Text(TextStyle::Heading, text) => html! { <h3>{prose(text, notation)}</h3> },
        Block::Text(TextStyle::Body, text) => html! { <p>{prose(text, notation)}</p> },
        Block::Text(style, text) => {
            let is_data =
                matches!(style, TextStyle::Value | TextStyle::Summary | TextStyle::Working);
            html! { <p class={<&str>::from(style)} translate={is_data.then_some("no")}>{prose(text, notation)}</p> }
        }
        Block::Listing(lines) => html! {
            <ul class="listing" style={tint(page.state.session.level())}>
                for line in lines {
                    <li aria-current={line.is_running.then_some("step")}>{code(&line.code, notation)}<small>{&line.note}</small></li>
                }
            </ul>
        },
        Block::Index(entries) => html! { <Index page={page.clone()} entries={entries.clone()} /> },
        Block::Field(typed) => field(page, typed),
        Block::Link { label, fragment } => {
            html! { <CopyLink label={*label} link={public_link(fragment)} /> }
        }
        Block::Button(button) => buttons(page, [button]),
        Block::Choices(choices) => {
            html! { <div class="choices" role="group" aria-label="Answers">{buttons(page, choices)}</div> }
        }
        Block::Alert { message, line, remedy } => html! {
            <div class="alert">
                <p role="alert">{message}</p>
                if let Some(line) = *line { <Button onclick={let page = page.clone(); move |_| _ = select_line(&page, line)}>{format!("Go to line {line}")}</Button> }
                {buttons(page, remedy)}
            </div>
        },
        Block::Progress { done, total, words } => html! {
            <label class="progress"><progress max={total.to_string()} value={done.to_string()} />{words}</label>
        },
        Block::Picture(shown) => picture(shown),
        Block::Figure(id) => {
            html! { <div class="inset"><FigurePanel page={page.clone()} id={*id} /></div> }
        }
        Block::Editor => html! { <Editor ..page.clone() /> },
        Block::Table => html! { <Table ..page.clone() /> },
        Block::EditorAlert => match page.state.alert() {
            Some(Alert::BesideEditor(alert)) => blocks(page, &[alert]),
            _ => Html::default(),
        },
        Block::FilePicker => {
            html! { <FilePicker page={page.clone()} label="Pick or drop a file" /> }
        }
        Block::Reference(sections) => html! {
            <div class="reference" tabindex="0" role="group" aria-label="Script reference">
                <div>
                    for Section { heading, entries } in sections {
                        <strong>{heading}</strong>
                        <dl>for Explained { code, meaning } in entries { <dt><code translate="no">{code}</code></dt><dd>{meaning}</dd> }</dl>
                    }
                </div>
            </div>
        },
        Block::Selection(inner) => html! {
            <div class="selection" tabindex="0" role="group" aria-label="Selection">{blocks(page, inner)}</div>
        },
        Block::Status(inner) => html! { <div role="status">{blocks(page, inner)}</div> },
        Block::Group(class, inner) => html! { <div class={*class}>{blocks(page, inner)}</div> },
    }
}

/// The kinds of picture that are made of text.
fn picture(picture: &Picture) -> Html {
    let word = |text: &String, is_marked: bool| html! { <@{if is_marked { "mark" } else { "span" }}>{text}</@> };
    match picture {
        Picture::Grid { rows, columns, cells, chosen } => html! {
            <table class="grid" translate="no"><tbody>
                <tr><td />for name in columns { <th>{name}</th> }</tr>
                for (row, (name, cells)) in rows.iter().zip(cells).enumerate() {
                    <tr>
                        <th>{name}</th>
                        for (column, cell) in cells.iter().enumerate() { <td>{word(cell, chosen.contains(&(row, column)))}</td> }
                    </tr>
                }
            </tbody></table>
        },
        Picture::Bars(bars) => html! {
            <div class="bars" translate="no">
                for (name, value, length) in bars {
                    <bdi>{name}</bdi><i style={format!("width:{}%", (length * 100.0) as u32)} /><code>{value}</code>
                }
            </div>
        },
        Picture::Rows(rows) => html! {
            for row in rows { <p class="words" translate="no">for (text, is_marked) in row { {word(text, *is_marked)} }</p> }
        },
        _ => Html::default(),
    }
}
