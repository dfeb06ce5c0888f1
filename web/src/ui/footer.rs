//! What just happened, and the ways to move on.

use sublists_app::session::Settings;
use sublists_app::widgets::{Controls, LevelSteps};
use sublists_app::{Action, Change, Move};
use yew::prelude::*;

use super::button::{Button, buttons};
use super::menu::Menu;
use super::prose::prose;
use super::timeline::timeline;
use crate::page::PageHandle;

/// The speeds on offer, as percentages.
const SPEEDS: [u32; 4] = [50, 100, 200, 400];

#[component]
pub fn Footer(page: &PageHandle) -> Html {
    let Some(controls) = &page.state.controls() else {
        return Html::default();
    };
    // Homework holds the steps still, and the sentence might give its answer away.
    if page.homework().is_some() && page.state.session.is_asking() {
        return Html::default();
    }
    let is_spelled_out = controls.timeline.as_ref().is_some_and(|it| it.is_spelled_out);
    html! {
        <footer class={is_spelled_out.then_some("spelled-out")}>
            {narration(page)}
            {spoken_selection(page)}
            <div class="controls">
                {step_buttons(page, controls)}
                {timeline(page, controls)}
                <div class="options">
                    if let Some(by_half) = controls.by_half {
                        {unit_menu(page, by_half)}
                    }
                    {speed_menu(page)}
                </div>
            </div>
        </footer>
    }
}

fn narration(page: &PageHandle) -> Html {
    let session = &page.state.session;
    // The editor has an Undo button of its own.
    let offers_undo = session.history.is_last_change(session.input()) && !page.state.shows_editor();
    html! {
        <div class="narration">
            <p class="sentence" role="status">
                {prose(&page.sentence(), session.settings.notation)}
            </p>
            if let Some(note) = page.state.stale_note() {
                <p class="stale">{note}</p>
            } else if offers_undo {
                <Button class="link" onclick={page.on_click(Action::Undo)}>
                    {"Bring back the last input"}
                </Button>
            }
        </div>
    }
}

/// A panel shows this too. But a screen reader must hear it, and on a phone that panel is out of
/// sight.
fn spoken_selection(page: &PageHandle) -> Html {
    html! {
        <div class="spoken" aria-live="polite" translate="no">
            for line in page.state.spoken_selection().unwrap_or_default() {
                <p>{line}{" "}</p>
            }
        </div>
    }
}

fn step_buttons(page: &PageHandle, controls: &Controls) -> Html {
    let &Controls { unit, can_go_back, can_go_on, .. } = controls;
    let restart = page.on_click(Action::Move(Move::Restart));
    let back = page.on_click(Action::Move(Move::Back));
    let next = page.on_click(Action::Move(Move::Next));
    let play = page.on_click(Action::TogglePlay);
    html! {
        <div class="buttons">
            <Button enabled={can_go_back} onclick={restart}>{"Restart"}</Button>
            <Button enabled={can_go_back} onclick={back}>{"← Back"}</Button>
            <Button class="primary" enabled={can_go_on} onclick={next}>
                {format!("Next {unit} →")}
            </Button>
            <Button class="play" enabled={can_go_on || can_go_back} onclick={play}>
                {if page.state.session.playback.is_playing { "Pause" } else { "Play" }}
            </Button>
            {buttons(page, &controls.buttons)}
        </div>
    }
}

fn unit_menu(page: &PageHandle, by_half: bool) -> Html {
    let options = vec![("level", "level"), ("half", "half")];
    let onchoose = page.callback(|index: usize| Change::Switch(LevelSteps::BY_HALF, index == 1));
    html! { <Menu label="Step by" {options} chosen={usize::from(by_half)} {onchoose} /> }
}

fn speed_menu(page: &PageHandle) -> Html {
    let options = vec![("50", "½×"), ("100", "1×"), ("200", "2×"), ("400", "4×")];
    let settings = page.settings();
    // A link can have a speed that is not on offer, which is shown as the next one below it.
    let chosen = SPEEDS.iter().rposition(|&speed| speed <= settings.speed).unwrap_or(0);
    let onchoose = page.callback(move |index: usize| {
        Action::Configure(Settings { speed: SPEEDS[index], ..settings })
    });
    html! { <Menu label="Speed" {options} {chosen} {onchoose} /> }
}
