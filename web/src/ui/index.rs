//! Statements to choose from, with the one on show kept in sight.

use sublists_app::widgets::IndexEntry;
use web_sys::Element;
use yew::prelude::*;

use super::button::buttons;
use super::prose::{code, tint};
use crate::page::PageHandle;

/// The room that is left under the entry on show, in pixels.
const MARGIN: f64 = 8.0;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub page: PageHandle,
    pub entries: Vec<IndexEntry>,
}

#[component]
pub fn Index(Props { page, entries }: &Props) -> Html {
    let node = use_node_ref();
    // An entry's action tells it from those of every other list too.
    let shown = entries
        .iter()
        .find(|entry| entry.is_shown)
        .map(|entry| entry.button.action.clone());
    use_effect_with((node.clone(), shown), |(node, _)| {
        if let Some(list) = node.cast() {
            scroll_to_shown_entry(&list);
        }
    });
    html! {
        <ul ref={node} class="index" style={tint(3)}>
            for entry in entries {
                <li aria-current={entry.is_shown.then_some("step")}>
                    {buttons(page, [&entry.button])}
                    {code(&entry.statement, page.settings().notation)}
                </li>
            }
        </ul>
    }
}

/// Scrolls the panel alone. `scrollIntoView` would move the page, or its host, away from the
/// picture.
fn scroll_to_shown_entry(list: &Element) {
    if let Ok(Some(entry)) = list.query_selector("[aria-current]")
        && let Ok(Some(body)) = list.closest(".body")
    {
        let entry_bottom = entry.get_bounding_client_rect().bottom() + MARGIN;
        let overhang = entry_bottom - body.get_bounding_client_rect().bottom();
        let scroll_top = f64::from(body.scroll_top()) + overhang;
        body.set_scroll_top(scroll_top.max(0.0) as i32);
    }
}
