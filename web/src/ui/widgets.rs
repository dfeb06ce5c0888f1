//! Plain controls.

use web_sys::{HtmlElement, HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

pub struct Button {
    label: Html,
    onclick: Callback<MouseEvent>,
    class: Option<&'static str>,
    name: Option<AttrValue>,
    pressed: Option<bool>,
    enabled: bool,
}

pub fn button(label: impl Into<Html>, onclick: Callback<MouseEvent>) -> Button {
    Button { label: label.into(), onclick, class: None, name: None, pressed: None, enabled: true }
}

/// A small button with a line drawing, given as a path in a 16-unit square.
pub fn icon_button(name: String, path: &'static str, onclick: Callback<MouseEvent>) -> Button {
    let icon = html! { <svg viewBox="0 0 16 16" aria-hidden="true"><path d={path} /></svg> };
    button(icon, onclick).class("icon").named(name)
}

impl Button {
    pub fn class(self, class: &'static str) -> Self {
        Self { class: Some(class), ..self }
    }

    /// For a label that does not speak for itself.
    pub fn named(self, name: impl Into<AttrValue>) -> Self {
        Self { name: Some(name.into()), ..self }
    }

    pub fn pressed(self, pressed: bool) -> Self {
        Self { pressed: Some(pressed), ..self }
    }

    /// A button that cannot act still takes focus, so that the keyboard never loses its place.
    pub fn enabled(self, enabled: bool) -> Self {
        Self { enabled, ..self }
    }

    pub fn html(self) -> Html {
        let Self { label, onclick, class, name, pressed, enabled } = self;
        html! {
            <button
                type="button"
                {class}
                onclick={enabled.then_some(onclick)}
                title={name.clone()}
                aria-label={name}
                aria-pressed={pressed.map(|pressed| pressed.to_string())}
                aria-disabled={(!enabled).then_some("true")}
            >{label}</button>
        }
    }
}

/// A labelled menu of `(value, text)` options, which reports the index that is chosen.
pub fn menu(
    label: &'static str,
    options: &[(&'static str, &'static str)],
    chosen: usize,
    choose: Callback<usize>,
) -> Html {
    let onchange = choose.reform(|event: Event| {
        event.target_unchecked_into::<HtmlSelectElement>().selected_index() as usize
    });
    // A browser ignores `selected` on an option that the user has touched, so those are made anew.
    let option = |(index, &(value, text)): (usize, &(&'static str, &'static str))| {
        html! { <option key={index + chosen * options.len()} {value} selected={index == chosen}>{text}</option> }
    };
    html! {
        <label class="menu">
            <span>{label}</span>
            <select aria-label={label} {onchange}>{for options.iter().enumerate().map(option)}</select>
        </label>
    }
}

/// The text of the field that an event happened in.
pub fn typed(event: &Event) -> String {
    event.target_unchecked_into::<HtmlInputElement>().value()
}

/// An element with a class, for the many places that need nothing more.
pub fn element(
    tag: &'static str,
    class: &'static str,
    children: impl IntoIterator<Item = Html>,
) -> Html {
    tagged(tag, class, children.into_iter().collect())
}

pub fn text(tag: &'static str, class: &'static str, content: impl Into<String>) -> Html {
    tagged(tag, class, content.into().into())
}

fn tagged(tag: &'static str, class: &'static str, children: Html) -> Html {
    html! { <@{tag} class={(!class.is_empty()).then_some(class)}>{children}</@> }
}

#[derive(PartialEq, Properties)]
pub struct HeadingProps {
    pub text: AttrValue,
}

/// A heading that takes the focus when its text changes, so that reading and tabbing start there.
#[component]
pub fn FocusedHeading(props: &HeadingProps) -> Html {
    let node = use_node_ref();
    let heading = node.clone();
    use_effect_with(props.text.clone(), move |_| {
        _ = heading.cast::<HtmlElement>().map(|heading| heading.focus());
    });
    html! { <h2 ref={node} tabindex="-1">{&props.text}</h2> }
}
