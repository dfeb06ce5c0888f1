//! Code and prose as HTML.

use sublists_app::prose::{Code, Notation, Part, Prose, Token};
use sublists_scene::Ink;
use yew::prelude::*;

const PAPER_URL: &str = "https://doi.org/10.1017/S0956796824000145";

/// The custom properties that give an element a level's colours.
pub fn tint(level: usize) -> String {
    format!("--tint:var(--{});--wash:var(--{})", Ink::Level(level).name(), Ink::Wash(level).name())
}

pub fn code(code: &Code, notation: Notation) -> Html {
    html! { <code translate="no">{for code.tokens(notation).iter().map(token)}</code> }
}

/// The tooltip finds a name's meaning in its `data-term`.
fn token(Token { text, meaning, is_marked }: &Token) -> Html {
    if meaning.is_none() && !is_marked {
        return text.into();
    }
    html! { <span class={is_marked.then_some("part")} data-term={*meaning}>{text}</span> }
}

pub fn prose(Prose(parts): &Prose, notation: Notation) -> Html {
    parts.iter().map(|each| part(each, notation)).collect()
}

fn part(part: &Part, notation: Notation) -> Html {
    match part {
        Part::Words(words) => words.clone().into(),
        Part::Strong(words) => html! { <strong>{words}</strong> },
        Part::Code(source) => code(source, notation),
        Part::Tinted(level, text) => html! {
            <b translate="no" class="tinted" style={tint(*level)}>{text}</b>
        },
        Part::PaperLink(words) => html! {
            <a href={PAPER_URL} target="_blank" rel="noopener">{*words}</a>
        },
        Part::Hint(hint) => prose(hint, notation),
    }
}
