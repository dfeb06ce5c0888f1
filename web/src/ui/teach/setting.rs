//! The form that sets a quiz.

use sublists_app::course::quiz::Topic;
use sublists_app::course::quiz::homework::{Assignment, AssignmentForm, answer_key, worksheet};
use yew::prelude::*;

use crate::browser::events::typed;
use crate::browser::{downloads, js};
use crate::ui::button::Button;
use crate::ui::copy_link::{CopyLink, public_link};

#[component]
pub fn Setting() -> Html {
    let form = use_state(|| AssignmentForm::usual(js::random_seed()));
    let result = match form.assignment() {
        Ok(assignment) => ways_to_give_out(&assignment),
        Err(cause) => html! { <p class="alert" role="alert">{cause}</p> },
    };
    html! {
        <>
            <div class="buttons">
                {number_field("Questions", &form.count, &form, |form, text| form.count = text)}
                {number_field("Seed", &form.seed, &form, |form, text| form.seed = text)}
                <p class="aside">{"Another seed gives other questions."}</p>
            </div>
            <div class="topics" role="group" aria-label="Topics">
                {for Topic::ALL.iter().map(|&topic| topic_box(topic, &form))}
            </div>
            <div class="teach">{result}</div>
        </>
    }
}

fn number_field(
    label: &'static str,
    value: &str,
    form: &UseStateHandle<AssignmentForm>,
    set: fn(&mut AssignmentForm, String),
) -> Html {
    let form = form.clone();
    let oninput = Callback::from(move |event: InputEvent| {
        let mut changed = (*form).clone();
        set(&mut changed, typed(&event));
        form.set(changed);
    });
    html! {
        <label class="menu">
            <span>{label}</span>
            <input inputmode="numeric" size="6" value={value.to_owned()} {oninput} />
        </label>
    }
}

fn topic_box(topic: Topic, form: &UseStateHandle<AssignmentForm>) -> Html {
    let checked = form.has(topic);
    let form = form.clone();
    let onchange = Callback::from(move |_| {
        let mut changed = (*form).clone();
        changed.toggle(topic);
        form.set(changed);
    });
    html! {
        <label>
            <input type="checkbox" {checked} {onchange} />
            {topic.title()}
        </label>
    }
}

fn ways_to_give_out(assignment: &Assignment) -> Html {
    let link = assignment.link();
    let count = assignment.questions().len();
    html! {
        <>
            <CopyLink label="The link for your students" link={public_link(&link)} />
            if count < assignment.count {
                <p class="note">{format!("These topics have only {count} different questions.")}</p>
            }
            <div class="buttons">
                <a class="button" href={format!("#{link}")} target="_blank">
                    {"Try it in a new tab"}
                </a>
                {save_button("Save a worksheet", "worksheet.html", worksheet, assignment)}
                {save_button("Save its key", "key.html", answer_key, assignment)}
            </div>
            <p class="aside">
                {"Each student gets a result link to send you. It is no proof against cheating."}
            </p>
        </>
    }
}

fn save_button(
    label: &'static str,
    file: &'static str,
    write: fn(&Assignment) -> String,
    assignment: &Assignment,
) -> Html {
    let assignment = assignment.clone();
    let onclick = move |_| downloads::save_text(file, write(&assignment));
    html! { <Button {onclick}>{label}</Button> }
}
