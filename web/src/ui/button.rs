use sublists_app::{PageAction, widgets};
use yew::prelude::*;

use super::prose::prose;
use crate::page::PageHandle;

pub const CROSS: &str = "M3 3l10 10M13 3 3 13";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub onclick: Callback<MouseEvent>,
    #[prop_or_default]
    pub children: Html,
    #[prop_or_default]
    pub class: &'static str,
    /// For a label that does not speak for itself.
    #[prop_or_default]
    pub name: Option<AttrValue>,
    /// A line drawing in place of a label, as a path in a 16-unit square.
    #[prop_or_default]
    pub icon: Option<&'static str>,
    #[prop_or_default]
    pub pressed: Option<bool>,
    /// A button that cannot act still takes focus, so that the keyboard never loses its place.
    #[prop_or(true)]
    pub enabled: bool,
}

#[component]
pub fn Button(
    Props {
        onclick,
        children,
        class,
        name,
        icon,
        pressed,
        enabled,
    }: &Props,
) -> Html {
    html! {
        <button
            type="button"
            class={classes!(*class, icon.map(|_| "icon"))}
            onclick={enabled.then_some(onclick.clone())}
            title={name.clone()}
            aria-label={name.clone()}
            aria-pressed={pressed.map(|pressed| pressed.to_string())}
            aria-disabled={(!enabled).then_some("true")}
        >
            if let Some(path) = *icon { <svg viewBox="0 0 16 16" aria-hidden="true"><path d={path} /></svg> }
            {children.clone()}
        </button>
    }
}

/// The buttons that a view or the course describes.
pub fn buttons<'a, A: Clone + Into<PageAction> + 'a>(
    page: &PageHandle,
    buttons: impl IntoIterator<Item = &'a widgets::Button<A>>,
) -> Html {
    let button =
        |widgets::Button { label, action, style, is_pressed, is_enabled }: &widgets::Button<A>| {
            html! {
                <Button onclick={page.on_click(action.clone())} class={<&str>::from(style)} pressed={*is_pressed} enabled={*is_enabled}>
                    {prose(label, page.settings().notation)}
                </Button>
            }
        };
    buttons.into_iter().map(button).collect()
}
