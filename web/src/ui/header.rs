use sublists_app::PageAction;

use sublists_app::{Action, Dialog, PanelSwitch, input, link};
use sublists_problems::{Field, FullInput, Source, catalogue};
use yew::prelude::*;

use super::button::Button;
use super::menu::Menu;
use crate::browser::events::typed;
use crate::browser::{screen, storage};
use crate::page::PageHandle;

#[component]
pub fn Header(page: &PageHandle) -> Html {
    if page.settings().present {
        return presenter_bar(page);
    }
    let chosen = catalogue()
        .iter()
        .position(|&about| about == page.state.session.about())
        .unwrap_or(0);
    let onchoose = page.callback(|index: usize| {
        let draft = storage::draft(catalogue()[index].id).map(|draft| link::read_input(&draft));
        Action::Load(draft.unwrap_or_else(|| input::first_example(catalogue()[index])))
    });
    let (is_learning, is_practising) = (page.lesson().is_some(), page.is_practising());
    let learn = move |_| {
        if is_learning {
            PageAction::LeaveCourse
        } else {
            PageAction::StartLesson(storage::lesson().unwrap_or(0))
        }
    };
    let seed = || (js_sys::Math::random() * 1e4) as u32;
    let practise = move |_| {
        if is_practising {
            PageAction::LeaveCourse
        } else {
            PageAction::StartPractice(seed())
        }
    };
    let presenting = page.configured(|settings| settings.present = true);
    let present = page.callback(move |_| {
        screen::fill();
        presenting.clone()
    });
    html! {
        <header>
            <h1>{"Sublists"}</h1>
            <nav class="tabs" aria-label="Views">
                for info in page.state.views.all().map(|view| view.info()) {
                    <Button pressed={info.id == page.state.view().info().id} onclick={page.on_click(Action::Show(info.id))}>{info.title}</Button>
                }
            </nav>
            <div class="fields">
                <Menu label="Problem" options={Vec::from_iter(catalogue().iter().map(|about| (about.id, about.name)))} {chosen} {onchoose} />
                if page.state.session.about().source != Source::Text {
                    {list_field(page)}
                } else if page.state.controls().is_some() {
                    <Button enabled={!page.state.shows_editor()} onclick={page.on_click(Action::ShowEditor)}>{"Edit input"}</Button>
                }
            </div>
            <div class="extras">
                <Button pressed={is_learning} onclick={page.callback(learn)}>{"Lesson"}</Button>
                <Button pressed={is_practising} onclick={page.callback(practise)}>{"Practice"}</Button>
                <Button onclick={page.on_click(PageAction::ShowDialog(Some(Dialog::Teach)))}>{"Teach"}</Button>
                <Button onclick={page.on_click(PageAction::ShowDialog(Some(Dialog::Share)))}>{"Share"}</Button>
                <Button onclick={present}>{"Present"}</Button>
                <Button name="Keys, notation and theme" onclick={page.on_click(PageAction::ShowDialog(Some(Dialog::Help)))}>{"?"}</Button>
            </div>
        </header>
    }
}

fn list_field(page: &PageHandle) -> Html {
    let (input, now) = (page.state.session.input(), page.state.session.evaluation.input().clone());
    let oninput = page.callback(move |event: InputEvent| {
        Action::Edit(FullInput { xs: typed(&event), ..FullInput::clone(&now) })
    });
    let is_invalid = page
        .state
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

fn presenter_bar(page: &PageHandle) -> Html {
    let options =
        Vec::from_iter(page.state.views.all().map(|view| (view.info().id, view.info().title)));
    let chosen = options
        .iter()
        .position(|&(id, _)| id == page.state.view().info().id)
        .unwrap_or(0);
    let views = options.clone();
    html! {
        <header>
            <h1>{"Sublists"}</h1>
            <Menu label="View" {options} {chosen} onchoose={page.callback(move |index: usize| Action::Show(views[index].0))} />
            <div class="extras">
                for PanelSwitch { id, title, is_on: pressed } in page.state.panel_switches() {
                    <Button {pressed} onclick={page.on_click(Action::TogglePanel(id))}>{title}</Button>
                }
                <Button onclick={page.on_click(page.configured(|settings| settings.present = false))}>{"Stop presenting"}</Button>
            </div>
        </header>
    }
}
