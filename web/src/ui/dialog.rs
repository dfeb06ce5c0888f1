use sublists_app::{Dialog, PageAction};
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
        if let Some(dialog) = node.cast::<HtmlDialogElement>() {
            _ = dialog.show_modal();
        }
    });
    let (title, content) = match page.dialog {
        Some(Dialog::Teach) => ("Slides and homework", html! { <Teach ..page.clone() /> }),
        Some(Dialog::Share) => ("Share and export", html! { <Share ..page.clone() /> }),
        _ => ("Keys, notation and theme", html! { <Help ..page.clone() /> }),
    };
    // The button closes the element, as Escape does, so that the browser gives the focus back.
    let dialog = node.clone();
    let close = Callback::from(move |_| {
        if let Some(dialog) = dialog.cast::<HtmlDialogElement>() {
            dialog.close();
        }
    });
    let onclose = page.callback(|_| PageAction::ShowDialog(None));
    html! {
        <dialog ref={node} aria-label={title} closedby="any" {onclose}>
            <div class="bar">
                <h2>{title}</h2>
                <Button onclick={close}>{"Close"}</Button>
            </div>
            {content}
        </dialog>
    }
}
