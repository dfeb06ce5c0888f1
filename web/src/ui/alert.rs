//! Messages about bad input.

use sublists_problems::{Fault, Field};
use sublists_state::{Action, Tab, View};
use yew::prelude::*;

use super::widgets::{button, element};
use crate::page::Page;

pub fn alert(message: &str, remedy: Html) -> Html {
    html! { <div class="alert"><p role="alert">{message.to_owned()}</p>{remedy}</div> }
}

/// Whether the editor is showing this fault beside the text that has it.
pub fn is_in_editor(page: &Page, fault: &Fault) -> bool {
    page.shows_editor() && fault.field != Some(Field::List)
}

/// The way to the Solve view, for an input that is only too long to draw.
pub fn solve_instead(page: &Page) -> Html {
    if page.work.too_long && !page.settings.embed {
        button("Solve it without pictures", page.on_click(Action::Show(View::Solve))).html()
    } else {
        Html::default()
    }
}

/// Under the header: what is wrong with the link, the list, or an input that is out of sight.
pub fn banner(page: &Page) -> Html {
    let fault = page.fault().filter(|fault| !is_in_editor(page, fault)).map(|fault| {
        let remedy = match fault.field {
            Some(Field::Text | Field::Script) if !page.work.too_long => {
                button("Show the input", page.on_click(Action::ShowTab(Tab::Input))).html()
            }
            _ => solve_instead(page),
        };
        alert(&fault.message, remedy)
    });
    let notice = page
        .notice
        .as_ref()
        .map(|notice| alert(notice, button("Dismiss", page.on_click(Action::Escape)).html()));
    element("div", "banner", notice.into_iter().chain(fault))
}
