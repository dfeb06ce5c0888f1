use sublists_state::{Action, Dialog};
use web_sys::HtmlDialogElement;
use yew::prelude::*;

use super::widgets::{button, element, text};
use super::{help, share};
use crate::page::Page;

/// The browser's own modal dialog, which traps and restores the focus.
#[component]
pub fn Modal(page: &Page) -> Html {
    let node = use_node_ref();
    let (opened, closed) = (node.clone(), node.clone());
    use_effect_with((), move |()| {
        _ = opened.cast::<HtmlDialogElement>().map(|dialog| dialog.show_modal());
    });
    let close = button(
        "Close",
        (move |_| _ = closed.cast::<HtmlDialogElement>().inspect(|dialog| dialog.close())).into(),
    );
    let (title, content) = match page.dialog {
        Some(Dialog::Share) => ("Share and export", html! { <share::Share ..page.clone() /> }),
        _ => ("Keys, notation and theme", help::help(page)),
    };
    html! {
        <dialog ref={node} aria-label={title} closedby="any" onclose={page.dispatch.reform(|_| Action::ShowDialog(None))}>
            {element("div", "bar", [text("h2", "", title), close.html()])}
            {content}
        </dialog>
    }
}
