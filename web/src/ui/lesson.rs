use sublists_state::Action;
use sublists_state::lesson::STEPS;
use yew::prelude::*;

use super::code::{paragraph, prose};
use super::widgets::{FocusedHeading, button, element, icon_button, text};
use crate::page::Page;

/// The side panel that the lesson and practice share.
pub fn coach(
    name: &'static str,
    progress: String,
    leave: Callback<MouseEvent>,
    content: Vec<Html>,
) -> Html {
    let leave = icon_button(
        format!("Leave the {}", name.to_ascii_lowercase()),
        "M3 3l10 10M13 3 3 13",
        leave,
    );
    html! {
        <aside class="coach" aria-label={name}>
            {element("div", "bar", [text("p", "hint", progress), leave.html()])}
            {content}
        </aside>
    }
}

pub fn lesson(page: &Page) -> Html {
    let Some(lesson) = page.lesson else { return Html::default() };
    let (step, next) =
        (&STEPS[lesson.step], Some(lesson.step + 1).filter(|&next| next < STEPS.len()));
    let onward = button(
        if next.is_some() { "Continue" } else { "Finish" },
        page.on_click(Action::Lesson(next)),
    );
    let back = button("Previous", page.on_click(Action::Lesson(lesson.step.checked_sub(1))))
        .enabled(lesson.step > 0);
    let verdict = match (lesson.done, page.place.pinned) {
        (true, _) => format!("*Done.* {}", step.moral),
        (false, Some(_)) => step.retry.into(),
        (false, None) => String::new(),
    };
    let content = vec![
        html! { <FocusedHeading text={step.title} /> },
        paragraph(page, "", step.text),
        paragraph(page, if lesson.done { "task done" } else { "task" }, step.task),
        html! { <p role="status">{prose(page, &verdict)}</p> },
        element(
            "div",
            "buttons",
            [back.html(), if lesson.done { onward.class("primary") } else { onward }.html()],
        ),
    ];
    coach(
        "Lesson",
        format!("Lesson, step {} of {}", lesson.step + 1, STEPS.len()),
        page.on_click(Action::Lesson(None)),
        content,
    )
}
