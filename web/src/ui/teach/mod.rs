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

const TABS: [&str; 3] = ["Slides", "Set homework", "Mark homework"];

#[component]
pub fn Teach(page: &PageHandle) -> Html {
    let tab = use_state(|| 0);
    html! {
        <>
            <div class="tabs">
                for (index, title) in TABS.into_iter().enumerate() {
                    <Button pressed={index == *tab} onclick={let tab = tab.setter(); move |_| tab.set(index)}>{title}</Button>
                }
            </div>
            <div class="teach">
                {match *tab {
                    0 => slides(page),
                    1 => html! { <Setting /> },
                    _ => marking(page),
                }}
            </div>
        </>
    }
}
