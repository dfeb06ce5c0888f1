//! What just happened, and the ways to move on.

use sublists_app::view::Controls;
use sublists_app::{Action, Move};
use yew::prelude::*;

use super::button::{Button, buttons};
use super::menu::Menu;
use super::prose::prose;
use super::timeline::timeline;
use crate::browser::storage;
use crate::page::Page;

const SPEEDS: [(&str, &str); 4] = [("50", "½×"), ("100", "1×"), ("200", "2×"), ("400", "4×")];
const UNITS: [(&str, &str); 2] = [("level", "level"), ("half", "half")];

#[component]
pub fn Footer(page: &Page) -> Html {
    let Some(controls @ Controls { unit, can_go_back, can_go_on, by_half, .. }) = &page.controls()
    else {
        return Html::default();
    };
    let (settings, now, go) =
        (page.settings(), page.clone(), |movement| page.on_click(Action::Move(movement)));
    let set_speed = page
        .dispatch
        .reform(move |index: usize| now.configured(|settings| settings.speed = 50 << index));
    // A first visit offers the lesson, until the visitor steps or takes it.
    let is_at_start =
        page.view().info().id == page.views[0].info().id && !can_go_back && page.course.is_none();
    let invites =
        is_at_start && !settings.embed && !settings.present && storage::lesson().is_none();
    let is_spelled_out =
        controls.timeline.as_ref().is_some_and(|timeline| timeline.codes.is_some());
    html! {
        <footer class={is_spelled_out.then_some("spelled-out")}>
            <div class="narration">
                <p class="sentence" role="status">{prose(&page.sentence(), settings.notation)}</p>
                if let Some(note) = page.stale_note() {
                    <p class="stale">{note}</p>
                } else if invites {
                    <Button class="link" onclick={page.on_click(Action::Lesson(Some(0)))}>{"New here? Take the lesson"}</Button>
                }
            </div>
            // A panel shows this, but it may be hidden, and a screen reader must hear it anyway.
            <p class="unseen" aria-live="polite">{page.spoken_selection()}</p>
            <div class="controls">
                <div class="buttons">
                    <Button enabled={*can_go_back} onclick={go(Move::Restart)}>{"Restart"}</Button>
                    <Button enabled={*can_go_back} onclick={go(Move::Back)}>{"← Back"}</Button>
                    <Button class="primary" enabled={*can_go_on} onclick={go(Move::Next)}>{format!("Next {unit} →")}</Button>
                    <Button class="play" enabled={can_go_on | can_go_back} onclick={page.on_click(Action::TogglePlay)}>
                        {if page.session.playback.is_playing { "Pause" } else { "Play" }}
                    </Button>
                    {buttons(page, &controls.buttons)}
                </div>
                {timeline(page, controls)}
                <div class="options">
                    if let Some(by_half) = *by_half {
                        <Menu label="Step by" options={UNITS.to_vec()} chosen={usize::from(by_half)}
                            onchoose={page.dispatch.reform(|index: usize| Action::Set("by", UNITS[index].0))} />
                    }
                    <Menu label="Speed" options={SPEEDS.to_vec()} chosen={(settings.speed / 50).max(1).ilog2() as usize} onchoose={set_speed} />
                </div>
            </div>
        </footer>
    }
}
