//! The footer: what just happened, and the ways to move on.

use sublists_state::annex::{Job, Product};
use sublists_state::narration::{self, program};
use sublists_state::{Action, Move, View, prose};
use yew::prelude::*;

use super::timeline::timeline;
use super::widgets::{button, element, menu, text};
use crate::browser::{annex, storage};
use crate::page::Page;

const SPEEDS: [(&str, &str); 4] = [("50", "½×"), ("100", "1×"), ("200", "2×"), ("400", "4×")];

pub fn controls(page: &Page) -> Html {
    let moving = |label: String, movement, enabled| {
        button(label, page.on_click(Action::Move(movement))).enabled(enabled)
    };
    let play =
        button(if page.playing { "Pause" } else { "Play" }, page.on_click(Action::TogglePlay));
    let mut buttons = vec![
        moving("Restart".into(), Move::Restart, page.can_go_back()),
        moving("← Back".into(), Move::Back, page.can_go_back()),
        moving(format!("Next {} →", narration::unit(page)), Move::Next, page.can_go_on())
            .class("primary"),
        play.class("play").enabled(page.can_go_on() || page.can_go_back()),
    ];
    if matches!(page.place.view, View::Up | View::TopDown) {
        buttons.push(moving("Step over".into(), Move::Over, page.can_go_on()));
    }
    if page.place.view == View::TopDown {
        buttons.push(
            button("Merge copies", page.on_click(Action::ToggleMerged)).pressed(page.place.merged),
        );
    }
    // The Program panel shows this, but it may be hidden, and a screen reader must hear it anyway.
    let selection = program::selection(page)
        .map(|(line, working)| [&[prose::plain(&line)], working].concat().join(" "));
    html! {
        <footer>
            <div class="narration">
                <p class="sentence" role="status">{super::code::prose(page, &sentence(page))}</p>
                if page.fault().is_some() {
                    {text("p", "stale", "These pictures are not of your input, which has a fault.")}
                } else {
                    {invitation(page)}
                }
            </div>
            <p class="unseen" aria-live="polite">{for selection}</p>
            {element("div", "controls", [element("div", "buttons", buttons.into_iter().map(|button| button.html())), timeline(page), options(page)])}
        </footer>
    }
}

fn sentence(page: &Page) -> String {
    if page.place.view == View::Levels {
        return narration::levels_sentence(page);
    }
    match annex::ask(page, Job::Sentence) {
        Some(Product::Sentence(sentence)) => sentence,
        _ => "Loading this view…".into(),
    }
}

/// A first visit offers the lesson, until the visitor steps or takes it.
fn invitation(page: &Page) -> Html {
    let is_at_start =
        page.place.view == View::Levels && page.level() == 1 && page.practice.is_none();
    let is_alone = !page.settings.embed && !page.settings.present && page.lesson.is_none();
    if is_at_start && is_alone && storage::lesson().is_none() {
        button("New here? Take the lesson", page.on_click(Action::Lesson(Some(0))))
            .class("link")
            .html()
    } else {
        Html::default()
    }
}

fn options(page: &Page) -> Html {
    let step_by = page.place.view.steps_by_level().then(|| {
        let choose = page.dispatch.reform(|index| Action::StepByHalf(index == 1));
        menu(
            "Step by",
            &[("level", "level"), ("half", "half")],
            usize::from(page.place.by_half),
            choose,
        )
    });
    let (now, chosen) = (page.clone(), (page.settings.speed / 50).max(1).ilog2() as usize);
    let choose = page
        .dispatch
        .reform(move |index: usize| now.configured(|settings| settings.speed = 50 << index));
    element("div", "options", step_by.into_iter().chain([menu("Speed", &SPEEDS, chosen, choose)]))
}
