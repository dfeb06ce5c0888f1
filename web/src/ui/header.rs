use sublists_problems::{Input, Source, catalogue};
use sublists_state::{Action, Dialog, Tab, View, example, link};
use yew::prelude::*;

use super::widgets::{button, element, menu, text, typed};
use crate::browser::{screen, storage};
use crate::page::Page;

pub fn header(page: &Page) -> Html {
    if page.settings.embed {
        return Html::default();
    }
    if page.settings.present {
        return presenter_bar(page);
    }
    let tab = |view: View| {
        button(view.title(), page.on_click(Action::Show(view)))
            .pressed(view == page.place.view)
            .html()
    };
    html! {
        <header>
            <h1>{"Sublists"}</h1>
            <nav class="tabs" aria-label="Views">{for View::ALL.map(tab)}</nav>
            {element("div", "fields", [problem_menu(page), input_field(page)])}
            {element("div", "extras", extras(page))}
        </header>
    }
}

fn problem_menu(page: &Page) -> Html {
    let options = Vec::from_iter(catalogue().iter().map(|about| (about.id, about.name)));
    let chosen = catalogue().iter().position(|about| about.id == page.input.problem).unwrap_or(0);
    let choose =
        page.dispatch.reform(|index: usize| {
            let about = catalogue()[index];
            Action::Load(storage::draft(about.id).map_or_else(
                || example(about, &about.examples[0]),
                |draft| link::read_input(&draft),
            ))
        });
    menu("Problem", &options, chosen, choose)
}

fn input_field(page: &Page) -> Html {
    if page.about().source == Source::Text {
        if page.place.view == View::Solve {
            return Html::default();
        }
        let is_open = page.shows_editor();
        return button("Edit input", page.on_click(Action::ShowTab(Tab::Input)))
            .enabled(!is_open)
            .html();
    }
    let input = page.input.clone();
    let oninput = page.dispatch.reform(move |event: InputEvent| {
        Action::Edit(Input { xs: typed(&event), ..Input::clone(&input) })
    });
    let resize = |label: &'static str, name: &'static str, to: Option<Input>| {
        button(label, page.on_click(Action::Edit(to.clone().unwrap_or_default())))
            .class("square")
            .named(name)
            .enabled(to.is_some())
            .html()
    };
    let is_invalid =
        page.fault().is_some_and(|fault| fault.field == Some(sublists_problems::Field::List));
    html! {
        <>
            <label class="list">
                <span>{"List"}</span>
                <input
                    value={page.input.xs.clone()}
                    {oninput}
                    aria-invalid={is_invalid.then_some("true")}
                    title="Letters, or words with spaces or commas between them"
                    autocomplete="off"
                    autocapitalize="off"
                    spellcheck="false"
                />
            </label>
            {resize("−", "Remove the last element", page.shorter())}
            {resize("+", "Add an element", page.longer())}
        </>
    }
}

fn extras(page: &Page) -> [Html; 5] {
    let lesson = page.lesson.is_none().then(|| storage::lesson().unwrap_or(0));
    let is_practising = page.practice.is_some();
    let practise = page.dispatch.reform(move |_| {
        Action::Practice((!is_practising).then(|| (js_sys::Math::random() * 1e4) as u32))
    });
    let presenting = page.configured(|settings| settings.present = true);
    let present = page.dispatch.reform(move |_| {
        screen::fill();
        presenting.clone()
    });
    [
        button("Lesson", page.on_click(Action::Lesson(lesson)))
            .pressed(page.lesson.is_some())
            .html(),
        button("Practice", practise).pressed(is_practising).html(),
        button("Share", page.on_click(Action::ShowDialog(Some(Dialog::Share)))).html(),
        button("Present", present).html(),
        button("?", page.on_click(Action::ShowDialog(Some(Dialog::Help))))
            .named("Keys, notation and theme")
            .html(),
    ]
}

fn presenter_bar(page: &Page) -> Html {
    let shown = page.shown_panels();
    let toggles = page.view_panels().iter().map(|&panel| {
        button(panel.title(), page.on_click(Action::TogglePanel(panel)))
            .pressed(shown.contains(&panel))
            .html()
    });
    let views = View::ALL.map(|view| (view.id(), view.title()));
    let leave = button(
        "Stop presenting",
        page.on_click(page.configured(|settings| settings.present = false)),
    );
    element(
        "header",
        "",
        [
            text("h1", "", "Sublists"),
            menu(
                "View",
                &views,
                page.place.view as usize,
                page.dispatch.reform(|index: usize| Action::Show(View::ALL[index])),
            ),
            element("div", "extras", toggles.chain([leave.html()])),
        ],
    )
}
