use sublists_app::{PageAction, widgets};
use yew::prelude::*;

use super::prose::prose;
use crate::page::PageHandle;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub onclick: Callback<MouseEvent>,
    #[prop_or_default]
    pub children: Html,
    #[prop_or_default]
    pub class: &'static str,
    /// What it is called, if its label does not say.
    #[prop_or_default]
    pub name: Option<AttrValue>,
    /// One of the [`icons`](super::icons), in place of a label.
    #[prop_or_default]
    pub icon: Option<&'static str>,
    #[prop_or_default]
    pub pressed: Option<bool>,
    /// A button that cannot act still takes focus, so that the keyboard never loses its place.
    #[prop_or(true)]
    pub enabled: bool,
}

#[component]
pub fn Button(props: &Props) -> Html {
    html! {
        <button
            type="button"
            class={classes!(props.class, props.icon.is_some().then_some("icon"))}
            onclick={props.enabled.then(|| props.onclick.clone())}
            title={props.name.clone()}
            aria-label={props.name.clone()}
            aria-pressed={props.pressed.map(|pressed| pressed.to_string())}
            aria-disabled={(!props.enabled).then_some("true")}
        >
            if let Some(path) = props.icon {
                <svg viewBox="0 0 16 16" aria-hidden="true"><path d={path} /></svg>
            }
            {props.children.clone()}
        </button>
    }
}

/// The buttons that a view or a course describes.
pub fn buttons<'a, A: Clone + Into<PageAction> + 'a>(
    page: &PageHandle,
    buttons: impl IntoIterator<Item = &'a widgets::Button<A>>,
) -> Html {
    buttons
        .into_iter()
        .map(|button| described_button(page, button))
        .collect()
}

fn described_button<A: Clone + Into<PageAction>>(
    page: &PageHandle,
    button: &widgets::Button<A>,
) -> Html {
    html! {
        <Button
            onclick={page.on_click(button.action.clone())}
            class={<&str>::from(button.style)}
            pressed={button.is_pressed}
            enabled={button.is_enabled}
        >
            {prose(&button.label, page.settings().notation)}
        </Button>
    }
}
