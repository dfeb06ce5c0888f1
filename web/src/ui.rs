//! The document, as a function of the state. Only what has state of its own is a component.

mod alert;
mod code;
mod controls;
mod dialog;
mod editor;
mod figure;

mod header;
mod help;
mod lesson;
mod panel;
mod picture;
mod practice;
mod program;
mod share;
mod solve;
mod stage;
mod timeline;
mod tooltip;
mod widgets;

use sublists_figures::Ink;
use sublists_state::View;
use yew::prelude::*;

use crate::page::Page;

pub fn frame(page: &Page) -> Html {
    let settings = page.settings;
    let (light, dark) = (Ink::css(false), Ink::css(true));
    let colours = match settings.dark {
        Some(true) => format!(":root{{color-scheme:dark;{dark}}}"),
        Some(false) => format!(":root{{color-scheme:light;{light}}}"),
        None => format!(":root{{{light}}}@media(prefers-color-scheme:dark){{:root{{{dark}}}}}"),
    };
    let class =
        classes!("app", settings.present.then_some("present"), settings.embed.then_some("embed"));
    let is_solving = page.place.view == View::Solve;
    html! {
        <div {class} data-view={page.place.view.id()} style={format!("--pace:calc(100/{})", settings.speed)}>
            <style>{colours}</style>
            {header::header(page)}
            {alert::banner(page)}
            <main>
                {lesson::lesson(page)}
                {practice::practice(page)}
                {if is_solving { solve::solve(page) } else { stage::stage(page) }}
            </main>
            if !is_solving {
                {controls::controls(page)}
            }
            if page.dialog.is_some() {
                <dialog::Modal ..page.clone() />
            }
            <tooltip::Tooltip />
        </div>
    }
}
