//! What just happened, and the ways to move on.

use sublists_app::prose::Code;
use sublists_app::widgets::{Controls, LevelSteps, Steps, Timeline};
use sublists_app::{Action, Change, Move};
use yew::prelude::*;

use super::button::{Button, buttons};
use super::menu::Menu;
use super::prose::{prose, tint};
use crate::browser::events::typed;
use crate::page::PageHandle;

const SPEEDS: [(&str, &str); 4] = [("50", "½×"), ("100", "1×"), ("200", "2×"), ("400", "4×")];
const UNITS: [(&str, &str); 2] = [("level", "level"), ("half", "half")];

#[component]
pub fn Footer(page: &PageHandle) -> Html {
    let Some(controls) = &page.state.controls() else {
        return Html::default();
    };
    // Homework holds the steps still, and the sentence might give its answer away.
    if page.homework().is_some() && page.state.session.is_asking() {
        return Html::default();
    }
    let Controls { unit, can_go_back, can_go_on, by_half, .. } = controls;
    let (settings, now) = (page.settings(), page.clone());
    let go = |movement| page.on_click(Action::Move(movement));
    let set_speed = move |index: usize| now.configured(|settings| settings.speed = 50 << index);
    let is_spelled_out = controls.timeline.iter().any(|timeline| timeline.is_spelled_out);
    html! {
        <footer class={is_spelled_out.then_some("spelled-out")}>
            <div class="narration">
                <p class="sentence" role="status">{prose(&page.sentence(), settings.notation)}</p>
                if let Some(note) = page.state.stale_note() {
                    <p class="stale">{note}</p>
                } else if page.state.session.history.is_last_change(page.state.session.input()) && !page.state.shows_editor() {
                    <Button class="link" onclick={page.on_click(Action::Undo)}>{"Bring back the last input"}</Button>
                }
            </div>
            // A panel shows this, but a screen reader must hear it, and on a phone that panel is out of sight.
            <div class="spoken" aria-live="polite" translate="no">
                for line in page.state.spoken_selection().unwrap_or_default() { <p>{line}{" "}</p> }
            </div>
            <div class="controls">
                <div class="buttons">
                    <Button enabled={*can_go_back} onclick={go(Move::Restart)}>{"Restart"}</Button>
                    <Button enabled={*can_go_back} onclick={go(Move::Back)}>{"← Back"}</Button>
                    <Button class="primary" enabled={*can_go_on} onclick={go(Move::Next)}>{format!("Next {unit} →")}</Button>
                    <Button class="play" enabled={can_go_on | can_go_back} onclick={page.on_click(Action::TogglePlay)}>
                        {if page.state.session.playback.is_playing { "Pause" } else { "Play" }}
                    </Button>
                    {buttons(page, &controls.buttons)}
                </div>
                {timeline(page, controls)}
                <div class="options">
                    if let Some(by_half) = *by_half {
                        <Menu label="Step by" options={UNITS.to_vec()} chosen={usize::from(by_half)}
                            onchoose={page.callback(|index: usize| Change::Switch(LevelSteps::BY_HALF, index == 1))} />
                    }
                    <Menu label="Speed" options={SPEEDS.to_vec()} chosen={(settings.speed / 50).max(1).ilog2() as usize} onchoose={page.callback(set_speed)} />
                </div>
            </div>
        </footer>
    }
}

/// The levels of the run, and a slider for the views that take finer steps.
fn timeline(page: &PageHandle, controls: &Controls) -> Html {
    let slide = |event: InputEvent| Action::Move(Move::ToStep(typed(&event).parse().unwrap_or(0)));
    html! {
        <div class="timeline">
            if let Some(timeline) = &controls.timeline {
                <div class={classes!("levels", (timeline.levels > 12).then_some("many"))} role="group" aria-label="Timeline">
                    <span class="aside">{timeline.caption}</span>
                    {for (1..=timeline.levels).map(|level| level_button(page, timeline, level))}
                </div>
            }
            if let Some(Steps { current: step, last }) = controls.slider {
                // A range clamps its value to its maximum; Yew sets the value last.
                <input type="range" aria-label="Step" min="0" max={last.to_string()} value={step.to_string()} oninput={page.callback(slide)} />
            }
        </div>
    }
}

fn level_button(page: &PageHandle, timeline: &Timeline, level: usize) -> Html {
    let (now, go) = (page.state.session.level(), move || Action::Move(Move::ToLevel(level)));
    let drag = page.filter_callback(move |event: PointerEvent| {
        (event.buttons() == 1 && event.pointer_type() == "mouse").then(go)
    });
    let is_half = level == now && timeline.is_half;
    let class = classes!((level < now).then_some("done"), is_half.then_some("half"));
    html! {
        <button type="button" {class} style={tint(level)} aria-current={(level == now).then_some("step")}
            onclick={page.on_click(go())} onpointerenter={drag}>
            <i class="unseen">{"Level "}</i>{level}
            if timeline.is_spelled_out { <span translate="no">{": "}{(if level == 1 { Code::first_level() } else { Code::next_level() }).text(page.settings().notation)}</span> }
        </button>
    }
}
