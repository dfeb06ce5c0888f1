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
    /// Code that embeds it, which gets a button of its own.
    #[prop_or_default]
    pub embed: Option<String>,
}

/// How the last attempt to copy went. It is shown only while the link stays the same.
#[derive(Default)]
struct CopyReport {
    link: String,
    message: &'static str,
}

/// The address that others reach this page at.
pub fn public_address() -> String {
    match storage::get(storage::PUBLIC_ADDRESS) {
        Some(address) if !address.trim().is_empty() => address,
        _ => window().location().href().unwrap_or_default(),
    }
}

pub fn public_link(fragment: &str) -> String {
    share::link(&public_address(), fragment)
}

#[component]
pub fn CopyLink(Props { label, link, embed }: &Props) -> Html {
    let report = use_state(CopyReport::default);
    let message = if report.link == *link { report.message } else { "" };
    html! {
        <>
            <label class="stacked">
                {*label}
                <input readonly=true value={link.clone()} />
            </label>
            <div class="buttons">
                <Button class="primary" onclick={copying(link, link, report.setter())}>
                    {"Copy link"}
                </Button>
                if let Some(embed) = embed {
                    <Button onclick={copying(embed, link, report.setter())}>
                        {"Copy embed code"}
                    </Button>
                }
                <p role="status">{message}</p>
            </div>
        </>
    }
}

/// A handler that copies `content`, which is `link` itself or the code that embeds it.
fn copying(content: &str, link: &str, report: UseStateSetter<CopyReport>) -> Callback<MouseEvent> {
    let content = content.to_owned();
    let link = link.to_owned();
    Callback::from(move |_| spawn_local(copy(content.clone(), link.clone(), report.clone())))
}

async fn copy(content: String, link: String, report: UseStateSetter<CopyReport>) {
    // Only pages on https or on this machine have a clipboard.
    let is_copied = window().is_secure_context()
        && JsFuture::from(window().navigator().clipboard().write_text(&content))
            .await
            .is_ok();
    let message = if is_copied {
        "Copied."
    } else {
        "The browser would not copy it. Select the link and copy it yourself."
    };
    report.set(CopyReport { link, message });
}
