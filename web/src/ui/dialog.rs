use sublists_app::{Action, Dialog};
use web_sys::HtmlDialogElement;
use yew::prelude::*;

use super::button::Button;
use super::help::Help;
use super::share::Share;
use crate::page::Page;

/// The browser's own modal dialog, which traps and restores the focus.
#[component]
pub fn Modal(page: &Page) -> Html {
    let node = use_node_ref();
    use_effect_with(node.clone(), |node| {
        _ = node.cast::<HtmlDialogElement>().map(|dialog| dialog.show_modal());
    });
    let (dialog, is_sharing) = (node.clone(), page.dialog == Some(Dialog::Share));
    let close = move |_| _ = dialog.cast::<HtmlDialogElement>().inspect(|dialog| dialog.close());
    let title = if is_sharing { "Share and export" } else { "Keys, notation and theme" };
    html! {
        <dialog ref={node} aria-label={title} closedby="any" onclose={page.dispatch.reform(|_| Action::ShowDialog(None))}>
            <div class="bar"><h2>{title}</h2><Button onclick={close}>{"Close"}</Button></div>
            if is_sharing { <Share ..page.clone() /> } else { <Help ..page.clone() /> }
        </dialog>
    }
}
