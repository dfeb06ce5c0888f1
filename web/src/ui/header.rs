//! The row above the picture: the views, the input, and the ways into the courses.

use itertools::Itertools;
use sublists_app::{Action, Dialog, PageAction, input, link};
use sublists_problems::{About, Field, FullInput, Source, catalogue};
use yew::prelude::*;

use super::button::Button;
use super::menu::Menu;
use crate::browser::events::typed;
use crate::browser::{js, screen, storage};
use crate::page::PageHandle;

#[component]
pub fn Header(page: &PageHandle) -> Html {
    if page.settings().present {
        return html! {
            <header>
                <h1>{"Sublists"}</h1>
                {view_menu(page)}
                {presenter_buttons(page)}
            </header>
        };
    }
    html! {
        <header>
            <h1>{"Sublists"}</h1>
            {view_tabs(page)}
            {input_fields(page)}
            {extras(page)}
        </header>
    }
}

fn view_tabs(page: &PageHandle) -> Html {
    let shown = page.state.view().info().id;
    html! {
        <nav class="tabs" aria-label="Views">
            for info in page.state.views.all().map(|view| view.info()) {
                <Button pressed={info.id == shown} onclick={page.on_click(Action::Show(info.id))}>
                    {info.title}
                </Button>
            }
        </nav>
    }
}

fn input_fields(page: &PageHandle) -> Html {
    let show_editor = page.on_click(Action::ShowEditor);
    html! {
        <div class="fields">
            {problem_menu(page)}
            if page.state.session.about().source != Source::Text {
                {list_field(page)}
            } else if page.state.draws_run() {
                <Button enabled={!page.state.shows_editor()} onclick={show_editor}>
                    {"Edit input"}
                </Button>
            }
        </div>
    }
}

fn problem_menu(page: &PageHandle) -> Html {
    let options = catalogue().iter().map(|about| (about.id, about.name)).collect_vec();
    let shown = page.state.session.about();
    let chosen = catalogue().iter().position(|&about| about == shown).unwrap_or(0);
    let onchoose = page.callback(|index: usize| Action::Load(draft_or_example(catalogue()[index])));
    html! { <Menu label="Problem" {options} {chosen} {onchoose} /> }
}

fn draft_or_example(about: &About) -> FullInput {
    match storage::draft(about.id) {
        Some(draft) => link::read_input(&draft),
        None => input::first_example(about),
    }
}

fn list_field(page: &PageHandle) -> Html {
    let shown = page.state.session.input();
    let current = page.state.session.evaluation.input().clone();
    let oninput = page.callback(move |event: InputEvent| {
        Action::Edit(FullInput { xs: typed(&event), ..FullInput::clone(&current) })
    });
    let is_invalid = page
        .state
        .refusal()
        .is_some_and(|refusal| refusal.fault.field == Some(Field::List));
    html! {
        <>
            <label class="list">
                <span>{"List"}</span>
                <input
                    value={shown.xs.clone()}
                    {oninput}
                    aria-invalid={is_invalid.then_some("true")}
                    placeholder={input::takes_rows(shown).then_some("the rows")}
                    title="Letters, or words with spaces or commas between them"
                    autocomplete="off"
                    autocapitalize="off"
                    spellcheck="false"
                />
            </label>
            {length_button(page, "−", "Remove the last element", input::shorter(shown))}
            {length_button(page, "+", "Add an element", input::longer(shown))}
        </>
    }
}

/// A button that changes the input to `edited`, and is disabled if there is no such input.
fn length_button(
    page: &PageHandle,
    sign: &'static str,
    name: &'static str,
    edited: Option<FullInput>,
) -> Html {
    let enabled = edited.is_some();
    let onclick = page.on_click(Action::Edit(edited.unwrap_or_default()));
    html! { <Button class="square" {name} {enabled} {onclick}>{sign}</Button> }
}

fn extras(page: &PageHandle) -> Html {
    let teach = page.on_click(PageAction::ShowDialog(Some(Dialog::Teach)));
    let share = page.on_click(PageAction::ShowDialog(Some(Dialog::Share)));
    let help = page.on_click(PageAction::ShowDialog(Some(Dialog::Help)));
    html! {
        <div class="extras">
            {lesson_button(page)}
            {practice_button(page)}
            <Button onclick={teach}>{"Teach"}</Button>
            <Button onclick={share}>{"Share"}</Button>
            {present_button(page)}
            <Button name="Keys, notation and theme" onclick={help}>{"?"}</Button>
        </div>
    }
}

fn lesson_button(page: &PageHandle) -> Html {
    let pressed = page.lesson().is_some();
    let onclick = if pressed {
        page.on_click(PageAction::LeaveCourse)
    } else {
        page.callback(|_| PageAction::StartLesson(storage::lesson().unwrap_or(0)))
    };
    html! { <Button {pressed} {onclick}>{"Lesson"}</Button> }
}

fn practice_button(page: &PageHandle) -> Html {
    let pressed = page.is_practising();
    let onclick = if pressed {
        page.on_click(PageAction::LeaveCourse)
    } else {
        page.callback(|_| PageAction::StartPractice(js::random_seed()))
    };
    html! { <Button {pressed} {onclick}>{"Practice"}</Button> }
}

fn present_button(page: &PageHandle) -> Html {
    let present = page.configured(|settings| settings.present = true);
    let onclick = page.callback(move |_| {
        screen::fill();
        present.clone()
    });
    html! { <Button {onclick}>{"Present"}</Button> }
}

fn view_menu(page: &PageHandle) -> Html {
    let infos = page.state.views.all().map(|view| view.info()).collect_vec();
    let options = infos.iter().map(|info| (info.id, info.title)).collect_vec();
    let shown = page.state.view().info().id;
    let chosen = infos.iter().position(|info| info.id == shown).unwrap_or(0);
    let onchoose = page.callback(move |index: usize| Action::Show(infos[index].id));
    html! { <Menu label="View" {options} {chosen} {onchoose} /> }
}

fn presenter_buttons(page: &PageHandle) -> Html {
    let stop = page.on_click(page.configured(|settings| settings.present = false));
    html! {
        <div class="extras">
            for switch in page.state.panel_switches() {
                <Button
                    pressed={switch.is_on}
                    onclick={page.on_click(Action::TogglePanel(switch.id))}
                >
                    {switch.title}
                </Button>
            }
            <Button onclick={stop}>{"Stop presenting"}</Button>
        </div>
    }
}
