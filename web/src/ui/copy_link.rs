//! A link to give to others.

use gloo_utils::window;
use sublists_app::share;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use yew::prelude::*;

use super::button::Button;
use crate::browser::storage;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: &'static str,
    pub link: String,
    /// Code that embeds it, with a button of its own.
    #[prop_or_default]
    pub embed: Option<String>,
}

/// The address that others reach this page at.
pub fn public_address() -> String {
    let stored = storage::get(storage::PUBLIC_ADDRESS).filter(|address| !address.trim().is_empty());
    stored.unwrap_or_else(|| window().location().href().unwrap_or_default())
}

pub fn public_link(fragment: &str) -> String {
    share::link(&public_address(), fragment)
}

#[component]
pub fn CopyLink(Props { label, link, embed }: &Props) -> Html {
    let outcome = use_state(|| (String::new(), ""));
    let copying = |content: &String| {
        let (link, content, outcome) = (link.clone(), content.clone(), outcome.setter());
        Callback::from(move |_| {
            let (link, content, outcome) = (link.clone(), content.clone(), outcome.clone());
            spawn_local(async move { outcome.set((link, copy(&content).await)) });
        })
    };
    html! {
        <>
            <label class="stacked">{*label}<input readonly=true value={link.clone()} /></label>
            <div class="buttons">
                <Button class="primary" onclick={copying(link)}>{"Copy link"}</Button>
                if let Some(embed) = embed { <Button onclick={copying(embed)}>{"Copy embed code"}</Button> }
                <p role="status">{if outcome.0 == *link { outcome.1 } else { "" }}</p>
            </div>
        </>
    }
}

async fn copy(content: &str) -> &'static str {
    // Only pages on https or on this machine have a clipboard.
    let is_copied = window().is_secure_context()
        && JsFuture::from(window().navigator().clipboard().write_text(content))
            .await
            .is_ok();
    if is_copied {
        "Copied."
    } else {
        "The browser would not copy it. Select the link and copy it yourself."
    }
}
