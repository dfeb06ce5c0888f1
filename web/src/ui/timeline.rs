//! The levels of the run, and a slider for the views that take finer steps.

use sublists_app::prose::Code;
use sublists_app::widgets::{Controls, StepPosition, Timeline};
use sublists_app::{Action, Move};
use yew::prelude::*;

use super::prose::tint;
use crate::browser::events::typed;
use crate::page::PageHandle;

/// With more levels than this, the buttons are drawn narrower.
const MOST_WIDE_BUTTONS: usize = 12;

pub fn timeline(page: &PageHandle, controls: &Controls) -> Html {
    html! {
        <div class="timeline">
            if let Some(timeline) = &controls.timeline {
                {levels(page, timeline)}
            }
            if let Some(steps) = controls.slider {
                {slider(page, steps)}
            }
        </div>
    }
}

fn levels(page: &PageHandle, timeline: &Timeline) -> Html {
    let class = classes!("levels", (timeline.levels > MOST_WIDE_BUTTONS).then_some("many"));
    html! {
        <div {class} role="group" aria-label="Timeline">
            <span class="aside">{timeline.caption}</span>
            {for (1..=timeline.levels).map(|level| level_button(page, timeline, level))}
        </div>
    }
}

fn level_button(page: &PageHandle, timeline: &Timeline, level: usize) -> Html {
    let shown = page.state.session.level();
    let is_half = level == shown && timeline.is_half;
    // Dragging the mouse along the buttons goes through their levels.
    let onpointerenter = page.filter_callback(move |event: PointerEvent| {
        let is_dragging = event.buttons() == 1 && event.pointer_type() == "mouse";
        is_dragging.then_some(Action::Move(Move::ToLevel(level)))
    });
    html! {
        <button
            type="button"
            class={classes!((level < shown).then_some("done"), is_half.then_some("half"))}
            style={tint(level)}
            aria-current={(level == shown).then_some("step")}
            onclick={page.on_click(Action::Move(Move::ToLevel(level)))}
            {onpointerenter}
        >
            <i class="unseen">{"Level "}</i>
            {level}
            if timeline.is_spelled_out {
                <span translate="no">{": "}{code_for(level).text(page.settings().notation)}</span>
            }
        </button>
    }
}

/// The code that makes a level.
fn code_for(level: usize) -> Code {
    if level == 1 {
        Code::first_level()
    } else {
        Code::next_level()
    }
}

fn slider(page: &PageHandle, steps: StepPosition) -> Html {
    let oninput = page.callback(|event: InputEvent| {
        Action::Move(Move::ToStep(typed(&event).parse().unwrap_or(0)))
    });
    // A range clamps its value to its maximum. That is safe here, since Yew sets the value last.
    html! {
        <input
            type="range"
            aria-label="Step"
            min="0"
            max={steps.last.to_string()}
            value={steps.current.to_string()}
            {oninput}
        />
    }
}
