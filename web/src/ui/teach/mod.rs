//! The lecturer's dialog: slides, setting homework, and marking it.

mod marking;
mod setting;
mod slides;

use yew::prelude::*;

use self::marking::marking;
use self::setting::Setting;
use self::slides::slides;
use super::button::Button;
use crate::page::PageHandle;

#[derive(Clone, Copy, PartialEq, Eq)]
enum TeachTab {
    Slides,
    Setting,
    Marking,
}

#[component]
pub fn Teach(page: &PageHandle) -> Html {
    let shown = use_state(|| TeachTab::Slides);
    let content = match *shown {
        TeachTab::Slides => slides(page),
        TeachTab::Setting => html! { <Setting /> },
        TeachTab::Marking => marking(page),
    };
    html! {
        <>
            <div class="tabs">
                {tab_button("Slides", TeachTab::Slides, &shown)}
                {tab_button("Set homework", TeachTab::Setting, &shown)}
                {tab_button("Mark homework", TeachTab::Marking, &shown)}
            </div>
            <div class="teach">{content}</div>
        </>
    }
}

fn tab_button(title: &'static str, tab: TeachTab, shown: &UseStateHandle<TeachTab>) -> Html {
    let setter = shown.setter();
    html! { <Button pressed={tab == **shown} onclick={move |_| setter.set(tab)}>{title}</Button> }
}
