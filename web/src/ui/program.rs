//! The Program panel, which a problem's story, input and answer share as tabs.

use sublists_state::narration::program;
use sublists_state::{Action, Panel, Tab};
use yew::prelude::*;

use super::code::{listing, paragraph};
use super::widgets::{button, element, text};
use super::{editor, panel, picture};
use crate::page::Page;

pub fn program(page: &Page) -> Html {
    let has_tabs = page.about().id != "letters" || page.tab() != Tab::Program;
    let tab = |tab: Tab| {
        button(tab.title(), page.on_click(Action::ShowTab(tab))).pressed(tab == page.tab()).html()
    };
    let (title, tools) = match has_tabs {
        true => (element("div", "tabs", Tab::ALL.map(tab)), Html::default()),
        false => (panel::title(page, Panel::Program), panel::plain_names(page, Panel::Program)),
    };
    let content = match page.tab() {
        Tab::Program => [
            listing(page, program::bottom_up(page)),
            paragraph(page, "aside", &program::calls(page).unwrap_or_default()),
        ]
        .into_iter()
        .collect(),
        Tab::Story => story(page),
        Tab::Input => editor::editor(page),
        Tab::Answer => answer(page),
    };
    let body =
        [panel::scrolling(page.tab().title(), content), selection(page)].into_iter().collect();
    panel::frame(page, Panel::Program, title, tools, body)
}

fn story(page: &Page) -> Html {
    let about = page.about();
    let first = &about.examples[0];
    let whose = match page.input.text == first.text {
        true => String::new(),
        false => format!("This is the story of the example “{}”.", first.name),
    };
    let parts = [
        text("p", "aside", whose),
        paragraph(page, "", about.story),
        listing(page, program::recurrence(page)),
        picture::picture(page),
        paragraph(page, "aside", about.caveat),
    ];
    parts.into_iter().collect()
}

fn answer(page: &Page) -> Html {
    let table = page.run().and_then(|run| run.table.as_ref()).filter(|_| page.is_finished());
    let summary =
        table.map_or("The answer appears at the top level.", |table| &table.solution.summary);
    element("div", "answer", [text("p", "", summary), picture::picture(page)])
}

/// What the selection is made from.
fn selection(page: &Page) -> Html {
    let Some((line, working)) = program::selection(page) else {
        let hint = match (page.tab(), page.run().and_then(|run| run.values.as_ref())) {
            (Tab::Program, None) => {
                "Here a value just spells its sublist. Point at one to see what it is made from."
            }
            (Tab::Program, _) => "Point at a sublist to see what it is made from.",
            _ => "",
        };
        return text("p", "selection aside", hint);
    };
    let working = working.iter().map(|line| text("pre", "", line));
    let lines: Html = [paragraph(page, "", &line)].into_iter().chain(working).collect();
    html! { <div class="selection" tabindex="0" role="group" aria-label="Selection">{lines}</div> }
}
