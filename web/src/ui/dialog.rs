use sublists_app::Dialog;
use sublists_app::PageAction;
use web_sys::HtmlDialogElement;
use yew::prelude::*;

use super::button::Button;
use super::help::Help;
use super::share::Share;
use super::teach::Teach;
use crate::page::PageHandle;

/// The browser's own modal dialog, which traps and restores the focus.
#[component]
pub fn Modal(page: &PageHandle) -> Html {
    let node = use_node_ref();
    use_effect_with(node.clone(), |node| {
        _ = node.cast::<HtmlDialogElement>().map(|dialog| dialog.show_modal());
    });
    let dialog = node.clone();
    let close = move |_| _ = dialog.cast::<HtmlDialogElement>().inspect(|dialog| dialog.close());
    let (title, content) = match page.dialog {
        Some(Dialog::Teach) => ("Slides and homework", html! { <Teach ..page.clone() /> }),
        Some(Dialog::Share) => ("Share and export", html! { <Share ..page.clone() /> }),
        _ => ("Keys, notation and theme", html! { <Help ..page.clone() /> }),
    };
    html! {
        <dialog ref={node} aria-label={title} closedby="any" onclose={page.callback(|_| PageAction::ShowDialog(None))}>
            <div class="bar"><h2>{title}</h2><Button onclick={close}>{"Close"}</Button></div>
            {content}
        </dialog>
    }
}
