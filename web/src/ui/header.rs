use sublists_app::course::deck::Deck;
use sublists_app::{Action, Dialog, input, link};
use sublists_problems::{Field, FullInput, Source, catalogue};
use yew::prelude::*;

use super::button::Button;
use super::menu::Menu;
use crate::browser::events::typed;
use crate::browser::{screen, storage};
use crate::page::Page;

#[component]
pub fn Header(page: &Page) -> Html {
    if page.settings().present {
        return presenter_bar(page);
    }
    let chosen = catalogue()
        .iter()
        .position(|&about| about == page.session.about())
        .unwrap_or(0);
    let onchoose = page.dispatch.reform(|index: usize| {
        let draft = storage::draft(catalogue()[index].id).map(|draft| link::read_input(&draft));
        Action::Load(draft.unwrap_or_else(|| input::first_example(catalogue()[index])))
    });
    let (is_learning, is_practising) = (page.lesson().is_some(), page.practice().is_some());
    let learn = move |_| {
        Action::Slide((!is_learning).then(|| (Deck::Lesson, storage::lesson().unwrap_or(0))))
    };
    let seed = || (js_sys::Math::random() * 1e4) as u32;
    let practise = move |_| Action::Practice((!is_practising).then(seed));
    let presenting = page.configured(|settings| settings.present = true);
    let present = page.dispatch.reform(move |_| {
        screen::fill();
        presenting.clone()
    });
    html! {
        <header>
            <h1>{"Sublists"}</h1>
            <nav class="tabs" aria-label="Views">
                for info in page.views.all().map(|view| view.info()) {
                    <Button pressed={info.id == page.view().info().id} onclick={page.on_click(Action::Show(info.id))}>{info.title}</Button>
                }
            </nav>
            <div class="fields">
                <Menu label="Problem" options={Vec::from_iter(catalogue().iter().map(|about| (about.id, about.name)))} {chosen} {onchoose} />
                if page.session.about().source != Source::Text {
                    {list_field(page)}
                } else if page.controls().is_some() {
                    <Button enabled={!page.shows_editor()} onclick={page.on_click(Action::ShowEditor)}>{"Edit input"}</Button>
                }
            </div>
            <div class="extras">
                <Button pressed={is_learning} onclick={page.dispatch.reform(learn)}>{"Lesson"}</Button>
                <Button pressed={is_practising} onclick={page.dispatch.reform(practise)}>{"Practice"}</Button>
                <Button onclick={page.on_click(Action::ShowDialog(Some(Dialog::Teach)))}>{"Teach"}</Button>
                <Button onclick={page.on_click(Action::ShowDialog(Some(Dialog::Share)))}>{"Share"}</Button>
                <Button onclick={present}>{"Present"}</Button>
                <Button name="Keys, notation and theme" onclick={page.on_click(Action::ShowDialog(Some(Dialog::Help)))}>{"?"}</Button>
            </div>
        </header>
    }
}

fn list_field(page: &Page) -> Html {
    let (input, now) = (page.session.input(), page.session.evaluation.input().clone());
    let oninput = page.dispatch.reform(move |event: InputEvent| {
        Action::Edit(FullInput { xs: typed(&event), ..FullInput::clone(&now) })
    });
    let is_invalid = page
        .refusal()
        .is_some_and(|refusal| refusal.fault.field == Some(Field::List));
    html! {
        <>
            <label class="list">
                <span>{"List"}</span>
                <input value={input.xs.clone()} {oninput} aria-invalid={is_invalid.then_some("true")}
                    placeholder={input::takes_rows(input).then_some("the rows")}
                    title="Letters, or words with spaces or commas between them" autocomplete="off" autocapitalize="off" spellcheck="false" />
            </label>
            for (sign, name, to) in [("−", "Remove the last element", input::shorter(input)), ("+", "Add an element", input::longer(input))] {
                <Button class="square" {name} enabled={to.is_some()} onclick={page.on_click(Action::Edit(to.unwrap_or_default()))}>{sign}</Button>
            }
        </>
    }
}

fn presenter_bar(page: &Page) -> Html {
    let options = Vec::from_iter(page.views.all().map(|view| (view.info().id, view.info().title)));
    let chosen = options
        .iter()
        .position(|&(id, _)| id == page.view().info().id)
        .unwrap_or(0);
    let views = options.clone();
    html! {
        <header>
            <h1>{"Sublists"}</h1>
            <Menu label="View" {options} {chosen} onchoose={page.dispatch.reform(move |index: usize| Action::Show(views[index].0))} />
            <div class="extras">
                for (id, title, pressed) in page.panel_switches() {
                    <Button {pressed} onclick={page.on_click(Action::TogglePanel(id))}>{title}</Button>
                }
                <Button onclick={page.on_click(page.configured(|settings| settings.present = false))}>{"Stop presenting"}</Button>
            </div>
        </header>
    }
}
