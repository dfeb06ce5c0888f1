//! Code and prose, with the notation explained on hover or tap.

use gloo_events::EventListener;
use sublists_app::prose::{Code, Notation, Part, Prose, Token};
use sublists_scene::Ink;
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

const PAPER: &str = "https://doi.org/10.1017/S0956796824000145";

/// The custom properties that give an element a level's colours.
pub fn tint(level: usize) -> String {
    format!("--tint:var(--{});--wash:var(--{})", Ink::Level(level).name(), Ink::Wash(level).name())
}

pub fn code(code: &Code, notation: Notation) -> Html {
    let token = |Token { text, meaning, is_marked }: &Token| match (meaning, is_marked) {
        (None, false) => text.into(),
        _ => html! { <span class={is_marked.then_some("part")} data-term={*meaning}>{text}</span> },
    };
    html! { <code translate="no">{for code.tokens(notation).iter().map(token)}</code> }
}

pub fn prose(Prose(parts): &Prose, notation: Notation) -> Html {
    let part = |part: &Part| match part {
        Part::Words(words) => words.clone().into(),
        Part::Strong(words) => html! { <strong>{words}</strong> },
        Part::Code(source) => code(source, notation),
        Part::Tinted(level, text) => {
            html! { <b translate="no" class="tinted" style={tint(*level)}>{text}</b> }
        }
        Part::PaperLink(words) => {
            html! { <a href={PAPER} target="_blank" rel="noopener">{*words}</a> }
        }
        Part::Hint(hint) => prose(hint, notation),
    };
    parts.iter().map(part).collect()
}

/// Half of the tooltip's width in the style sheet, and a margin.
const REACH: f64 = 140.0;

/// What a term means, and where to say so.
fn explanation(event: &Event) -> Option<(String, String)> {
    let term = event.target()?.dyn_into::<Element>().ok()?;
    let (meaning, bounds) = (term.get_attribute("data-term")?, term.get_bounding_client_rect());
    let page_width = f64::from(gloo_utils::document_element().client_width());
    let left = (bounds.x() + bounds.width() / 2.0).min(page_width - REACH).max(REACH);
    Some((meaning, format!("left:{}px;top:{}px", left as i32, bounds.y() as i32)))
}

/// Explains the piece of notation that is pointed at or tapped.
#[component]
pub fn Tooltip() -> Html {
    let shown = use_state_eq(|| None);
    let setter = shown.setter();
    use_effect_with((), move |()| {
        let listeners = ["pointermove", "pointerdown", "keydown"].map(|name| {
            let setter = setter.clone();
            EventListener::new(&gloo_utils::document(), name, move |event| {
                setter.set(explanation(event));
            })
        });
        move || drop(listeners)
    });
    let Some((meaning, style)) = (*shown).clone() else {
        return Html::default();
    };
    html! { <div role="tooltip" {style}>{meaning}</div> }
}
