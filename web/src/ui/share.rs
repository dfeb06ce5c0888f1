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
    let public = use_state(|| storage::get(storage::PUBLIC_ADDRESS).unwrap_or_default());
    let address = if public.trim().is_empty() {
        public_address()
    } else {
        (*public).clone()
    };
    let (link, setter) = (share::link(&address, &page.link()), public.setter());
    let oninput = move |event: InputEvent| {
        storage::set(storage::PUBLIC_ADDRESS, &typed(&event));
        setter.set(typed(&event));
    };
    html! {
        <div class="halves">
            <div>
                <CopyLink label="A link to this step, with your data" link={link.clone()} embed={share::embed_code(&address, page)} />
                {match share::qr_code(&link) {
                    Ok((side, path)) => html! {
                        <svg class="qr" viewBox={format!("0 0 {side} {side}")} role="img" aria-label="QR code of the link"><path d={path} /></svg>
                    },
                    Err(advice) => html! { <p class="task">{advice}</p> },
                }}
                <label class="stacked">
                    {"Public address for links"}
                    <input value={(*public).clone()} placeholder="https://example.org/sublists/" spellcheck="false" {oninput} />
                </label>
            </div>
            {downloads(page)}
        </div>
    }
}

fn downloads(page: &PageHandle) -> Html {
    let saving = |label: &'static str, file: String, export: Export| {
        let (page, name) = (page.clone(), format!("{label}: save {file}"));
        html! { <Button {name} onclick={move |_| downloads::save(&page, file.clone(), export.clone())}>{label}</Button> }
    };
    let panels = page.state.view().panels(&page.state.session).unwrap_or_default();
    html! {
        <div class="downloads">
            <h3>{"Figures at this step"}</h3>
            if let Some(note) = page.state.stale_note() { <p class="stale">{note}</p> }
            for Panel { id, title, .. } in panels.into_iter().filter(Panel::is_figure) {
                <div class="buttons">
                    <span>{title}</span>
                    {saving("SVG", format!("{id}.svg"), Export::Svg(id.into()))}
                    {saving("PNG", format!("{id}.png"), Export::Svg(id.into()))}
                    {saving("TikZ", format!("{id}.tex"), Export::Tikz(id.into()))}
                </div>
            }
            <h3>{"For printing"}</h3>
            <div class="buttons"><span>{"Every level"}</span>{saving("Handout", "handout.html".into(), Export::Handout)}</div>
            <h3>{"Offline"}</h3>
            if let Ok(Some(meta)) = document().query_selector("meta[name=sublists-offline]") {
                <p><a href={meta.get_attribute("content")} download="">{"Download this page as one file"}</a></p>
            } else if document().get_element_by_id("page-wasm").is_some() {
                <p>{"This file is the whole page, and needs no network."}</p>
            } else {
                <p>{"“cargo xtask build” writes dist/sublists.html, one file that needs no network."}</p>
            }
        </div>
    }
}
