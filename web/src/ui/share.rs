//! The link, its QR code, and the downloads.

use gloo_utils::document;
use sublists_app::export::Export;
use sublists_app::share;
use sublists_app::widgets::Panel;
use yew::prelude::*;

use super::button::Button;
use super::copy_link::{CopyLink, public_address};
use crate::browser::events::typed;
use crate::browser::{downloads, storage};
use crate::page::PageHandle;

#[component]
pub fn Share(page: &PageHandle) -> Html {
    // The typed address is held here too, so that it works where the browser refuses storage.
    let public = use_state(|| storage::get(storage::PUBLIC_ADDRESS).unwrap_or_default());
    let address = if public.trim().is_empty() {
        public_address()
    } else {
        (*public).clone()
    };
    let link = share::link(&address, &page.link());
    let setter = public.setter();
    let oninput = Callback::from(move |event: InputEvent| {
        let address = typed(&event);
        storage::set(storage::PUBLIC_ADDRESS, &address);
        setter.set(address);
    });
    html! {
        <div class="halves">
            <div>
                <CopyLink
                    label="A link to this step, with your data"
                    link={link.clone()}
                    embed={share::embed_code(&address, page)}
                />
                {qr_code(&link)}
                <label class="stacked">
                    {"Public address for links"}
                    <input
                        value={(*public).clone()}
                        placeholder="https://example.org/sublists/"
                        spellcheck="false"
                        {oninput}
                    />
                </label>
            </div>
            {download_list(page)}
        </div>
    }
}

fn qr_code(link: &str) -> Html {
    match share::qr_code(link) {
        Ok((side, path)) => html! {
            <svg
                class="qr"
                viewBox={format!("0 0 {side} {side}")}
                role="img"
                aria-label="QR code of the link"
            >
                <path d={path} />
            </svg>
        },
        Err(advice) => html! { <p class="task">{advice}</p> },
    }
}

fn download_list(page: &PageHandle) -> Html {
    let panels = page.state.view().panels(&page.state.session).unwrap_or_default();
    html! {
        <div class="downloads">
            <h3>{"Figures at this step"}</h3>
            if let Some(note) = page.state.stale_note() {
                <p class="stale">{note}</p>
            }
            for Panel { id, title, .. } in panels.into_iter().filter(Panel::is_figure) {
                <div class="buttons">
                    <span>{title}</span>
                    {save_button(page, "SVG", format!("{id}.svg"), Export::Svg(id.into()))}
                    {save_button(page, "PNG", format!("{id}.png"), Export::Svg(id.into()))}
                    {save_button(page, "TikZ", format!("{id}.tex"), Export::Tikz(id.into()))}
                </div>
            }
            <h3>{"For printing"}</h3>
            <div class="buttons">
                <span>{"Every level"}</span>
                {save_button(page, "Handout", "handout.html".into(), Export::Handout)}
            </div>
            <h3>{"Offline"}</h3>
            {offline_copy()}
        </div>
    }
}

fn save_button(page: &PageHandle, label: &'static str, file: String, export: Export) -> Html {
    let name = format!("{label}: save {file}");
    let page = page.clone();
    let onclick = move |_| downloads::save(&page, file.clone(), export.clone());
    html! { <Button {name} {onclick}>{label}</Button> }
}

/// The way to the single file. The release build names it in a `<meta>`, the file itself holds the
/// module in an element, and a page that Trunk serves has neither.
fn offline_copy() -> Html {
    if let Ok(Some(meta)) = document().query_selector("meta[name=sublists-offline]") {
        let href = meta.get_attribute("content");
        html! { <p><a {href} download="">{"Download this page as one file"}</a></p> }
    } else if document().get_element_by_id("page-wasm").is_some() {
        html! { <p>{"This file is the whole page, and needs no network."}</p> }
    } else {
        html! {
            <p>
                {"“cargo xtask build” writes dist/sublists.html, one file that needs no network."}
            </p>
        }
    }
}
