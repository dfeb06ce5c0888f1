use sublists_state::Action;
use sublists_state::practice::{Practice, Question, SHORTEST_LIST};
use yew::prelude::*;

use super::code::{paragraph, prose};
use super::lesson::coach;
use super::widgets::{FocusedHeading, button, element, text};
use crate::page::Page;

pub fn practice(page: &Page) -> Html {
    let Some(practice) = &page.practice else { return Html::default() };
    let mut content =
        vec![html! { <FocusedHeading text={format!("Question {}", practice.number + 1)} /> }];
    match page.practice_question() {
        Some(question) => content.extend(asked(page, practice, &question)),
        None if page.n() < SHORTEST_LIST => content.push(text(
            "p",
            "",
            format!("Questions need a list of at least {SHORTEST_LIST} elements."),
        )),
        None => content.push(text("p", "", "Waiting for an input that works.")),
    }
    content.push(text(
        "p",
        "aside",
        format!(
            "These questions have seed {}. Share the link, and everyone gets the same ones.",
            practice.seed
        ),
    ));
    let (right, asked) = practice.score;
    let progress =
        if asked == 0 { "Practice".into() } else { format!("Practice: {right} of {asked} right") };
    coach("Practice", progress, page.on_click(Action::Practice(None)), content)
}

fn asked(page: &Page, practice: &Practice, question: &Question) -> [Html; 4] {
    let option = |index: usize| {
        let option =
            button(prose(page, &question.options[index].text), page.on_click(Action::Guess(index)));
        match practice.guess {
            Some(_) if index == question.right => option.class("right"),
            Some(guess) if index == guess => option.class("wrong"),
            _ => option,
        }
        .enabled(practice.guess.is_none())
        .html()
    };
    let verdict = practice.guess.map(|guess| match guess == question.right {
        true => format!("*Right.* {}", question.why),
        false => format!(
            "*Not quite.* The answer is {}. {}",
            question.options[question.right].text, question.why
        ),
    });
    let next = match practice.guess {
        Some(_) => button("Next question", page.on_click(Action::NextQuestion)).class("primary"),
        None => button("Skip", page.on_click(Action::NextQuestion)),
    };
    [
        paragraph(page, "", &question.prompt),
        html! { <div class="choices" role="group" aria-label="Answers">{for (0..question.options.len()).map(option)}</div> },
        html! { <p role="status">{prose(page, &verdict.unwrap_or_default())}</p> },
        element("div", "buttons", [next.html()]),
    ]
}
