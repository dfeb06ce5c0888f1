//! Explains the piece of notation that is pointed at or tapped.

use gloo_events::EventListener;
use gloo_utils::{document, document_element};
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

/// Half of the tooltip's width in the style sheet, and a margin.
const REACH: f64 = 140.0;

/// What a term means, and where on the screen to say so.
#[derive(PartialEq)]
struct Explanation {
    meaning: String,
    left: i32,
    top: i32,
}

#[component]
pub fn Tooltip() -> Html {
    let shown = use_state_eq(|| None);
    let setter = shown.setter();
    use_effect_with((), move |()| {
        // A key is heard too, since its target is no term, and so it hides the tooltip.
        let listeners = ["pointermove", "pointerdown", "keydown"].map(|name| {
            let setter = setter.clone();
            EventListener::new(&document(), name, move |event| setter.set(explanation(event)))
        });
        move || drop(listeners)
    });
    let Some(Explanation { meaning, left, top }) = &*shown else {
        return Html::default();
    };
    html! { <div role="tooltip" style={format!("left:{left}px;top:{top}px")}>{meaning}</div> }
}

fn explanation(event: &Event) -> Option<Explanation> {
    let term = event.target()?.dyn_into::<Element>().ok()?;
    let meaning = term.get_attribute("data-term")?;
    let bounds = term.get_bounding_client_rect();
    let middle = bounds.x() + bounds.width() / 2.0;
    let page_width = f64::from(document_element().client_width());
    // `clamp` would panic on a page that is narrower than the tooltip.
    let left = middle.min(page_width - REACH).max(REACH);
    Some(Explanation { meaning, left: left as i32, top: bounds.y() as i32 })
}
