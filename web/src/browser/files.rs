//! Files in and out.

use std::rc::Rc;

use gloo_events::EventListener;
use gloo_utils::{document, window};
use sublists_app::PageAction;
use sublists_app::course::deck::{DeckEdit, is_deck};
use sublists_app::export::{Export, Unfinished};
use sublists_app::{Action, Dialog, State, input};
use sublists_problems::MAX_INPUT_BYTES;
use sublists_worker::question::Decode;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{
    CanvasRenderingContext2d, DragEvent, File, HtmlAnchorElement, HtmlCanvasElement,
    HtmlImageElement, Url,
};

use super::events::{CurrentPage, on};
use super::js::blob_url;
use super::worker::{self, Worker};
use crate::page::PageHandle;

/// Pixels of a PNG to one of the figure: the first that the browser gives a canvas for.
const PNG_SCALES: [u32; 2] = [2, 1];

/// A file may be dropped anywhere on the page.
pub fn listen_for_drops(current: &CurrentPage) -> [EventListener; 2] {
    ["dragover", "drop"].map(|name| {
        on(&window(), name, current, |page, event| {
            let Some(data) = event.unchecked_ref::<DragEvent>().data_transfer() else {
                return;
            };
            if data.types().includes(&"Files".into(), 0) {
                event.prevent_default();
            }
            let file = data.files().and_then(|files| files.get(0));
            if let Some(file) = file.filter(|_| event.type_() == "drop") {
                open(page, file);
            }
        })
    })
}

pub fn open(page: &PageHandle, file: File) {
    let page = page.clone();
    spawn_local(async move {
        let notes = match read(&file).await {
            Ok((text, notes)) if is_deck(&text) || page.dialog == Some(Dialog::Teach) => {
                page.send(PageAction::EditDeck(DeckEdit::Open(text)));
                page.send(PageAction::ShowDialog(Some(Dialog::Teach)));
                notes
            }
            Ok((text, notes)) => {
                page.send(Action::Replace(input::with_file(
                    page.state.session.input(),
                    &file.name(),
                    text,
                )));
                notes
            }
            Err(cause) => vec![format!("{} was not opened. {cause}", file.name())],
        };
        notes.into_iter().for_each(|note| page.send(PageAction::Notify(note)));
    });
}

/// The text, and notes on how it was got.
async fn read(file: &File) -> Result<(String, Vec<String>), String> {
    if file.size() > MAX_INPUT_BYTES as f64 {
        let mebibytes = (file.size() / f64::from(1 << 20)).ceil() as u32;
        let limit = MAX_INPUT_BYTES >> 20;
        return Err(format!("It takes {mebibytes} MiB, and the limit is {limit} MiB."));
    }
    let buffer = JsFuture::from(file.array_buffer()).await;
    let bytes = js_sys::Uint8Array::new(&buffer.map_err(|_| "The browser could not read it.")?);
    let file = worker::ask_once(Decode { bytes: bytes.to_vec() }).await?;
    Ok((file.text, file.notes))
}

/// Asks a worker of its own for whatever the export still needs.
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
        let saving = async {
            let source = export(page.state.clone(), &what).await?;
            let saved = download(&name, &source).await;
            saved.map_err(|error| {
                error
                    .as_string()
                    .unwrap_or("The browser could not make the file.".into())
            })
        };
        if let Err(cause) = saving.await {
            page.send(PageAction::Notify(format!("{name} was not saved. {cause}")));
        }
    });
}

/// Offers a text as a download.
pub fn save_text(name: &'static str, text: String) {
    spawn_local(async move { _ = download(name, &text).await });
}

async fn download(name: &str, source: &str) -> Result<(), JsValue> {
    let is_png = name.ends_with(".png");
    let url = blob_url(
        source,
        if is_png {
            "image/svg+xml"
        } else {
            "application/octet-stream"
        },
    )?;
    let link: HtmlAnchorElement = document().create_element("a")?.unchecked_into();
    link.set_href(&if is_png { rasterised(&url).await? } else { url.clone() });
    link.set_download(name);
    link.click();
    // The download has taken hold of the data long before this.
    gloo_timers::callback::Timeout::new(60_000, move || _ = Url::revoke_object_url(&url)).forget();
    Ok(())
}

async fn rasterised(svg_url: &str) -> Result<String, JsValue> {
    let image = HtmlImageElement::new()?;
    image.set_src(svg_url);
    JsFuture::from(image.decode()).await?;
    // A canvas that is refused gives an empty address, not an error.
    let mut drawn = PNG_SCALES.into_iter().filter_map(|scale| draw(&image, scale).ok());
    let refusal =
        "The browser would not give a canvas that large. Save it as SVG, which is smaller.";
    drawn
        .find(|url| url.starts_with("data:image/png"))
        .ok_or(refusal.into())
}

fn draw(image: &HtmlImageElement, scale: u32) -> Result<String, JsValue> {
    let canvas: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
    canvas.set_width(image.width() * scale);
    canvas.set_height(image.height() * scale);
    let pen: CanvasRenderingContext2d =
        canvas.get_context("2d")?.ok_or(JsValue::NULL)?.unchecked_into();
    let (width, height) = (canvas.width().into(), canvas.height().into());
    pen.draw_image_with_html_image_element_and_dw_and_dh(image, 0.0, 0.0, width, height)?;
    canvas.to_data_url()
}
