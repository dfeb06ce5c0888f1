//! Code and prose, with the notation explained on hover or tap.

use sublists_app::prose::{Code, Notation, Part, Prose, Token};
use sublists_scene::Ink;
use yew::prelude::*;

/// The custom properties that give an element a level's colours.
pub fn tint(level: usize) -> String {
    format!("--tint:var(--{});--wash:var(--{})", Ink::Level(level).name(), Ink::Wash(level).name())
}

pub fn code(code: &Code, notation: Notation) -> Html {
    let token = |Token { text, meaning, is_marked }: &Token| match meaning.is_some() || *is_marked {
        true => {
            html! { <span class={is_marked.then_some("part")} data-term={*meaning}>{text}</span> }
        }
        false => text.into(),
    };
    html! { <code>{for code.tokens(notation).iter().map(token)}</code> }
}

pub fn prose(Prose(parts): &Prose, notation: Notation) -> Html {
    let part = |part: &Part| match part {
        Part::Words(words) => words.clone().into(),
        Part::Strong(words) => html! { <strong>{words}</strong> },
        Part::Code(source) => code(source, notation),
        Part::Tinted(level, text) => html! { <b class="tinted" style={tint(*level)}>{text}</b> },
        Part::Hint(hint) => prose(hint, notation),
    };
    parts.iter().map(part).collect()
}
