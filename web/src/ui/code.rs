//! Code and prose, with the notation explained on hover or tap.

use sublists_figures::Ink;
use sublists_state::narration::program::Line;
use sublists_state::prose::{Style, spans};
use yew::prelude::*;

use super::widgets::{element, text};
use crate::page::Page;

/// The custom properties that give an element a level's colours.
pub fn tint(level: usize) -> String {
    format!("--tint:var(--{});--wash:var(--{})", Ink::Level(level).name(), Ink::Wash(level).name())
}

fn tokens(page: &Page, source: &str) -> Html {
    let token = |(text, meaning): (String, Option<&'static str>)| match meaning {
        Some(meaning) => html! { <span data-term={meaning}>{text}</span> },
        None => text.into(),
    };
    page.settings.notation.tokens(source).into_iter().map(token).collect()
}

pub fn code(page: &Page, source: &str) -> Html {
    element("code", "", [tokens(page, source)])
}

pub fn prose(page: &Page, source: &str) -> Html {
    let span = |(style, content): (Style, String)| match style {
        Style::Plain => content.into(),
        Style::Strong => text("strong", "", content),
        Style::Code => code(page, &content),
        Style::Level(level) => html! { <b class="tinted" style={tint(level)}>{content}</b> },
    };
    spans(source).into_iter().map(span).collect()
}

pub fn paragraph(page: &Page, class: &'static str, source: &str) -> Html {
    element("p", class, [prose(page, source)])
}

pub fn listing(page: &Page, lines: Vec<Line>) -> Html {
    let line = |Line { code, running, note }: Line| {
        let notation = page.settings.notation;
        // Plain names rewrite whole phrases, so a part is found in the rewritten line.
        let (whole, part) = (notation.write(&code), notation.write(running.unwrap_or_default()));
        let start = whole.rfind(&part).filter(|_| !part.is_empty()).unwrap_or(whole.len());
        let mut end = 0;
        let token = |(text, meaning): (String, Option<&'static str>)| {
            end += text.len();
            let marked = end > start && end - text.len() < start + part.len();
            html! { <span class={marked.then_some("part")} data-term={meaning}>{text}</span> }
        };
        html! {
            <li aria-current={running.map(|_| "step")}>
                {element("code", "", notation.tokens(&code).into_iter().map(token))}
                {text("small", "", note)}
            </li>
        }
    };
    html! { <ul class="listing" style={tint(page.level())}>{for lines.into_iter().map(line)}</ul> }
}
