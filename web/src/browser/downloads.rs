//! Files that the page saves.

use std::rc::Rc;

use gloo_timers::callback::Timeout;
use gloo_utils::document;
use sublists_app::export::{Export, Unfinished};
use sublists_app::{Action, PageAction, State};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{
    CanvasRenderingContext2d, HtmlAnchorElement, HtmlCanvasElement, HtmlImageElement, Url,
};

use super::js::blob_url;
use super::worker::{self, Worker};
use crate::page::PageHandle;

/// Pixels of a PNG to one of the figure. The first that the browser gives a canvas for is used.
const PNG_SCALES: [u32; 2] = [2, 1];
/// A download has taken hold of its data long before this.
const MILLIS_BEFORE_RELEASE: u32 = 60_000;

/// The text of an export. A worker of its own is asked for whatever that still needs.
pub async fn export(mut state: State, export: &Export) -> Result<String, String> {
    let mut worker: Option<Worker> = None;
    loop {
        let request = match export.attempt(&state) {
            Ok(source) => return Ok(source),
            Err(Unfinished::Refused(cause)) => return Err(cause),
            Err(Unfinished::Needs(request)) => request,
        };
        worker.take_if(|worker| !worker.can_answer(&request));
        let worker = worker.get_or_insert_with(|| Worker::spawn(worker::name_for(&request)));
        let reply = worker.answer(&request).await?;
        state.apply(Action::Answered(Rc::from(request), Ok(reply)));
    }
}

/// Offers an export as a download. A name that ends in `.png` has its SVG drawn first.
pub fn save(page: &PageHandle, name: String, what: Export) {
    let page = page.clone();
    spawn_local(async move {
        if let Err(cause) = export_and_download(page.state.clone(), &name, &what).await {
            page.send(PageAction::Notify(format!("{name} was not saved. {cause}")));
        }
    });
}

async fn export_and_download(state: State, name: &str, what: &Export) -> Result<(), String> {
    let source = export(state, what).await?;
    download(name, &source).await.map_err(|error| {
        // Our own errors are strings, and the browser's are objects.
        error
            .as_string()
            .unwrap_or("The browser could not make the file.".into())
    })
}

/// Offers a text as a download.
pub fn save_text(name: &'static str, text: String) {
    spawn_local(async move {
        _ = download(name, &text).await;
    });
}

async fn download(name: &str, source: &str) -> Result<(), JsValue> {
    let is_png = name.ends_with(".png");
    let media_type = if is_png {
        "image/svg+xml"
    } else {
        "application/octet-stream"
    };
    let url = blob_url(source, media_type)?;
    let target = if is_png { png_url(&url).await? } else { url.clone() };

    let link: HtmlAnchorElement = document().create_element("a")?.unchecked_into();
    link.set_href(&target);
    link.set_download(name);
    link.click();
    Timeout::new(MILLIS_BEFORE_RELEASE, move || _ = Url::revoke_object_url(&url)).forget();
    Ok(())
}

async fn png_url(svg_url: &str) -> Result<String, JsValue> {
    let image = HtmlImageElement::new()?;
    image.set_src(svg_url);
    JsFuture::from(image.decode()).await?;
    for scale in PNG_SCALES {
        // A canvas that is too large may give an empty address, and no error.
        if let Ok(url) = draw(&image, scale)
            && url.starts_with("data:image/png")
        {
            return Ok(url);
        }
    }
    Err("The browser would not give a canvas that large. Save it as SVG, which is smaller.".into())
}

fn draw(image: &HtmlImageElement, scale: u32) -> Result<String, JsValue> {
    let width = image.width() * scale;
    let height = image.height() * scale;
    let canvas: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
    canvas.set_width(width);
    canvas.set_height(height);
    let context: CanvasRenderingContext2d =
        canvas.get_context("2d")?.ok_or(JsValue::NULL)?.unchecked_into();
    context.draw_image_with_html_image_element_and_dw_and_dh(
        image,
        0.0,
        0.0,
        width.into(),
        height.into(),
    )?;
    canvas.to_data_url()
}
