//! The levels of the run, and a slider for the views that take finer steps.

use sublists_state::{Action, Move, View};
use yew::prelude::*;

use super::code::tint;
use super::widgets::{element, text, typed};
use crate::page::Page;

/// Up to this many levels, each is labelled with the code that makes it.
const MOST_SPELLED_OUT: usize = 5;

pub fn timeline(page: &Page) -> Html {
    let parts = match page.place.view {
        View::TopDown => vec![slider(page)],
        View::Up => vec![levels(page, "From level", page.n().max(1) - 1), slider(page)],
        _ => vec![levels(page, "Level", page.n())],
    };
    element("div", "timeline", parts)
}

fn levels(page: &Page, caption: &'static str, count: usize) -> Html {
    let spelled_out = page.place.view == View::Levels
        && count <= MOST_SPELLED_OUT
        && page.settings.notation == Default::default();
    let stage = |level: usize| {
        let go = Action::Move(Move::ToLevel(level));
        let (dispatch, dragged) = (page.dispatch.clone(), go.clone());
        let onpointerenter = move |event: PointerEvent| {
            if event.buttons() == 1 && event.pointer_type() == "mouse" {
                dispatch.emit(dragged.clone());
            }
        };
        let class = classes!(
            (level < page.level()).then_some("done"),
            (level == page.level() && page.half()).then_some("half")
        );
        let code = spelled_out.then(|| {
            text("span", "", if level == 1 { ": B ex ∘ ch 1 ∘ L f" } else { ": B g ∘ up" })
        });
        html! {
            <button
                type="button"
                {class}
                style={tint(level)}
                aria-current={(level == page.level()).then_some("step")}
                onclick={page.on_click(go)}
                {onpointerenter}
            >{text("i", "unseen", "Level ")}{level}{for code}</button>
        }
    };
    html! {
        <div class={classes!("levels", spelled_out.then_some("spelled-out"), (count > 12).then_some("many"))} role="group" aria-label="Timeline">
            {text("span", "aside", caption)}
            {for (1..=count).map(stage)}
        </div>
    }
}

fn slider(page: &Page) -> Html {
    let oninput = page
        .dispatch
        .reform(|event: InputEvent| Action::Move(Move::ToStep(typed(&event).parse().unwrap_or(0))));
    // A range clamps its value to its maximum; Yew sets the value last.
    html! { <input type="range" aria-label="Step" min="0" max={page.last_step().to_string()} value={page.step().to_string()} {oninput} /> }
}
