//! The link, its QR code, and the downloads.

use gloo_utils::{document, window};
use sublists_figures::export::svg::escaped;
use sublists_figures::text::grouped;
use sublists_state::annex::{Job, Product};
use sublists_state::export::Export;
use sublists_state::share::{self, LONGEST_CODED_LINK};
use sublists_state::{Panel, State};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use yew::prelude::*;

use super::widgets::{button, element, text, typed};
use crate::browser::{annex, files, storage};
use crate::page::Page;

#[component]
pub fn Share(page: &Page) -> Html {
    let public = use_state(|| storage::get(storage::PUBLIC_ADDRESS).unwrap_or_default());
    let outcome = use_state(String::new);

    let address = if public.trim().is_empty() {
        window().location().href().unwrap_or_default()
    } else {
        (*public).clone()
    };
    let link = share::link(&address, &page.link());
    let mut embedded = State::clone(page);
    embedded.settings.embed = true;
    let frame = format!(
        "<iframe src=\"{}\" title=\"Sublists\" width=\"960\" height=\"600\"></iframe>",
        escaped(&share::link(&address, &embedded.link()))
    );
    let copying = |label: &'static str, content: String| {
        let outcome = outcome.setter();
        button(label, (move |_| copy(content.clone(), outcome.clone())).into())
    };
    let setter = public.setter();
    let oninput = move |event: InputEvent| {
        storage::set(storage::PUBLIC_ADDRESS, &typed(&event));
        setter.set(typed(&event));
    };
    let linking = element(
        "div",
        "",
        [
            html! { <label class="stacked">{"A link to this step, with your data"}<input readonly=true value={link.clone()} /></label> },
            element(
                "div",
                "buttons",
                [
                    copying("Copy link", link.clone()).class("primary").html(),
                    copying("Copy embed code", frame).html(),
                    html! { <p role="status">{(*outcome).clone()}</p> },
                ],
            ),
            qr_code(page, &link),
            html! {
                <label class="stacked">
                    {"Public address for links"}
                    <input value={(*public).clone()} placeholder="https://example.org/sublists/" spellcheck="false" {oninput} />
                </label>
            },
        ],
    );
    element("div", "halves", [linking, downloads(page)])
}

fn copy(content: String, outcome: UseStateSetter<String>) {
    // Only pages on https or on this machine have a clipboard.
    let writing = window()
        .is_secure_context()
        .then(|| JsFuture::from(window().navigator().clipboard().write_text(&content)));
    spawn_local(async move {
        let is_copied = if let Some(writing) = writing { writing.await.is_ok() } else { false };
        outcome.set(
            if is_copied {
                "Copied."
            } else {
                "The browser would not copy it. Select the link and copy it yourself."
            }
            .into(),
        );
    });
}

fn qr_code(page: &Page, link: &str) -> Html {
    if share::is_local(link) {
        let advice = "This address works only on this machine, so there is no code for the room yet. \
            Run “cargo xtask build”, put the dist folder on any static host, and enter its address below.";
        return text("p", "task", advice);
    }
    let Some(Product::Code(code)) = annex::ask(page, Job::Code(link.into())) else {
        return Html::default();
    };
    let Some((side, path)) = code else {
        let (length, limit) = (grouped(link.len() as u64), grouped(LONGEST_CODED_LINK as u64));
        let advice = "Copy it into your course page, or use a smaller input.";
        return text(
            "p",
            "task",
            format!(
                "This link has {length} characters, and a code that a room can scan holds {limit}. {advice}"
            ),
        );
    };
    html! { <svg class="qr" viewBox={format!("0 0 {side} {side}")} role="img" aria-label="QR code of the link"><path d={path} /></svg> }
}

fn downloads(page: &Page) -> Html {
    let saving = |label: &'static str, name: String, export| {
        let (page, described) = (page.clone(), format!("{label}: save {name}"));
        button(label, (move |_| files::save(&page, name.clone(), export)).into())
            .named(described)
            .html()
    };
    let row = |&panel: &Panel| {
        let name = |ending| format!("{}.{ending}", panel.id());
        element(
            "div",
            "buttons",
            [
                text("span", "", panel.title()),
                saving("SVG", name("svg"), Export::Svg(panel)),
                saving("PNG", name("png"), Export::Svg(panel)),
                saving("TikZ", name("tex"), Export::Tikz(panel)),
            ],
        )
    };
    let figures =
        page.view_panels().iter().chain(&[Panel::Map]).filter(|&&panel| page.has_figure(panel));
    let offline = match document().query_selector("meta[name=sublists-offline]").ok().flatten() {
        Some(meta) => {
            html! { <a href={meta.get_attribute("content")} download="">{"Download this page as one file"}</a> }
        }
        None if document().get_element_by_id("page-wasm").is_some() => {
            "This file is the whole page, and needs no network.".into()
        }
        None => {
            "“cargo xtask build” writes dist/sublists.html, one file that needs no network.".into()
        }
    };
    element(
        "div",
        "downloads",
        [
            text("h3", "", "Figures at this step"),
            figures.map(row).collect(),
            text("h3", "", "For printing"),
            element(
                "div",
                "buttons",
                [
                    text("span", "", "Every level"),
                    saving("Handout", "handout.html".into(), Export::Handout),
                ],
            ),
            text("h3", "", "Offline"),
            element("p", "", [offline]),
        ],
    )
}
