//! Statements to choose from, with the one on show kept in sight.

use sublists_app::prose::Code;
use sublists_app::widgets::Button;
use web_sys::Element;
use yew::prelude::*;

use super::button::buttons;
use super::prose::{code, tint};
use crate::page::PageHandle;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub page: PageHandle,
    pub entries: Vec<(Button, Code, bool)>,
}

#[component]
pub fn Index(Props { page, entries }: &Props) -> Html {
    let node = use_node_ref();
    let current = entries
        .iter()
        .find(|(.., is_current)| *is_current)
        .map(|it| it.0.action.clone());
    use_effect_with((node.clone(), current), |(node, _)| _ = node.cast().and_then(reveal));
    html! {
        <ul ref={node} class="index" style={tint(3)}>
            for (button, statement, is_current) in entries {
                <li aria-current={is_current.then_some("step")}>{buttons(page, [button])}{code(statement, page.settings().notation)}</li>
            }
        </ul>
    }
}

/// Scrolls the panel alone: `scrollIntoView` would move the page, or its host, away from the picture.
fn reveal(list: Element) -> Option<()> {
    let (entry, body) =
        (list.query_selector("[aria-current]").ok()??, list.closest(".body").ok()??);
    let (inner, outer) = (entry.get_bounding_client_rect(), body.get_bounding_client_rect());
    let below = inner.bottom() + 8.0 - outer.bottom() + f64::from(body.scroll_top());
    body.set_scroll_top(below.max(0.0) as i32);
    Some(())
}
