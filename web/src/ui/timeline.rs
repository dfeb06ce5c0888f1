//! The levels of the run, and a slider for the views that take finer steps.

use sublists_app::view::{Controls, Timeline};
use sublists_app::{Action, Move};
use yew::prelude::*;

use super::prose::tint;
use crate::browser::events::typed;
use crate::page::Page;

pub fn timeline(page: &Page, controls: &Controls) -> Html {
    let oninput = page
        .dispatch
        .reform(|event: InputEvent| Action::Move(Move::ToStep(typed(&event).parse().unwrap_or(0))));
    html! {
        <div class="timeline">
            if let Some(timeline) = &controls.timeline {
                <div class={classes!("levels", (timeline.levels > 12).then_some("many"))} role="group" aria-label="Timeline">
                    <span class="aside">{timeline.caption}</span>
                    {for (1..=timeline.levels).map(|level| level_button(page, timeline, level))}
                </div>
            }
            if let Some((step, last)) = controls.slider {
                // A range clamps its value to its maximum; Yew sets the value last.
                <input type="range" aria-label="Step" min="0" max={last.to_string()} value={step.to_string()} {oninput} />
            }
        </div>
    }
}

fn level_button(page: &Page, timeline: &Timeline, level: usize) -> Html {
    let (now, go) = (page.session.level(), move || Action::Move(Move::ToLevel(level)));
    let drag = page.dispatch.filter_reform(move |event: PointerEvent| {
        (event.buttons() == 1 && event.pointer_type() == "mouse").then(go)
    });
    let class = classes!(
        (level < now).then_some("done"),
        (level == now && timeline.is_half).then_some("half")
    );
    html! {
        <button type="button" {class} style={tint(level)} aria-current={(level == now).then_some("step")}
            onclick={page.on_click(go())} onpointerenter={move |event| _ = drag.emit(event)}>
            <i class="unseen">{"Level "}</i>{level}
            if let Some(codes) = &timeline.codes { <span>{": "}{codes[usize::from(level > 1)].text(page.settings().notation)}</span> }
        </button>
    }
}
