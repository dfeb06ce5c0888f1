//! The form that sets a quiz.

use sublists_app::course::quiz::Topic;
use sublists_app::course::quiz::homework::{Assignment, MAX_COUNT, answer_key, worksheet};
use yew::prelude::*;

use crate::browser::events::typed;
use crate::browser::downloads;
use crate::ui::button::Button;
use crate::ui::copy_link::{CopyLink, public_link};

#[component]
pub fn Setting() -> Html {
    let state = use_state(|| {
        let Assignment { seed, count, topics } =
            Assignment::usual((js_sys::Math::random() * 1e4) as u32);
        ([count.to_string(), seed.to_string()], topics)
    });
    let ([count, seed], topics) = (*state).clone();
    let field = |label: &'static str, index: usize| {
        let (value, state) = (state.0[index].clone(), state.clone());
        let oninput = move |event: InputEvent| {
            let mut changed = (*state).clone();
            changed.0[index] = typed(&event);
            state.set(changed);
        };
        html! { <label class="menu"><span>{label}</span><input inputmode="numeric" size="6" {value} {oninput} /></label> }
    };
    let topic = |&topic: &Topic| {
        let (checked, state) = (topics.contains(&topic), state.clone());
        let onchange = move |_| {
            let topics = Topic::ALL
                .iter()
                .copied()
                .filter(|other| state.1.contains(other) != (*other == topic));
            state.set((state.0.clone(), topics.collect()));
        };
        html! { <label><input type="checkbox" {checked} {onchange} />{topic.title()}</label> }
    };
    let assignment = match (count.trim().parse(), seed.trim().parse()) {
        _ if topics.is_empty() => Err("Choose at least one topic.".into()),
        (Ok(count @ 1..=MAX_COUNT), Ok(seed)) => {
            Ok(Assignment { seed, count, topics: topics.clone() })
        }
        (_, Ok(_)) => Err(format!("A quiz has from 1 to {MAX_COUNT} questions.")),
        _ => Err(format!("The seed must be a whole number from 0 to {}.", u32::MAX)),
    };
    html! {
        <>
            <div class="buttons">{field("Questions", 0)}{field("Seed", 1)}<p class="aside">{"Another seed gives other questions."}</p></div>
            <div class="topics" role="group" aria-label="Topics">{for Topic::ALL.iter().map(topic)}</div>
            <div class="teach">{assignment.map_or_else(|cause| html! { <p class="alert" role="alert">{cause}</p> }, outcome)}</div>
        </>
    }
}

fn outcome(assignment: Assignment) -> Html {
    let (link, count) = (assignment.link(), assignment.questions().len());
    let saving = |label: &'static str, file, write: fn(&Assignment) -> String| {
        let assignment = assignment.clone();
        html! { <Button onclick={move |_| downloads::save_text(file, write(&assignment))}>{label}</Button> }
    };
    html! {
        <>
            <CopyLink label="The link for your students" link={public_link(&link)} />
            if count < assignment.count { <p class="note">{format!("These topics have only {count} different questions.")}</p> }
            <div class="buttons">
                <a class="button" href={format!("#{link}")} target="_blank">{"Try it in a new tab"}</a>
                {saving("Save a worksheet", "worksheet.html", worksheet)}
                {saving("Save its key", "key.html", answer_key)}
            </div>
            <p class="aside">{"Each student gets a result link to send you. It is no proof against cheating."}</p>
        </>
    }
}
