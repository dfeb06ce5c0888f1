//! Files that the user picks or drops.

use gloo_events::EventListener;
use gloo_utils::window;
use sublists_app::course::deck::{DeckEdit, is_deck};
use sublists_app::{Action, Dialog, PageAction, input};
use sublists_problems::MAX_INPUT_BYTES;
use sublists_worker::question::{Decode, FileText};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{DragEvent, Event, File};

use super::events::{CurrentPage, on};
use super::worker;
use crate::page::PageHandle;

/// A file may be dropped anywhere on the page.
pub fn listen_for_drops(current: &CurrentPage) -> [EventListener; 2] {
    ["dragover", "drop"].map(|name| on(&window(), name, current, on_drag))
}

fn on_drag(page: &PageHandle, event: &Event) {
    let Some(data) = event.unchecked_ref::<DragEvent>().data_transfer() else {
        return;
    };
    // The browser would leave the page to show the file. Dragged text still goes into a field.
    if data.types().includes(&"Files".into(), 0) {
        event.prevent_default();
    }
    if event.type_() == "drop"
        && let Some(file) = data.files().and_then(|files| files.get(0))
    {
        open(page, file);
    }
}

/// Opens a file as a deck, or else as the input.
pub fn open(page: &PageHandle, file: File) {
    let page = page.clone();
    spawn_local(async move {
        match read(&file).await {
            Ok(contents) => use_contents(&page, &file.name(), contents),
            Err(cause) => {
                page.send(PageAction::Notify(format!("{} was not opened. {cause}", file.name())));
            }
        }
    });
}

fn use_contents(page: &PageHandle, name: &str, FileText { text, notes }: FileText) {
    // In the dialog of decks any file is meant as one, so a wrong one gets a message about decks.
    if is_deck(&text) || page.dialog == Some(Dialog::Teach) {
        page.send(DeckEdit::Open(text));
        page.send(PageAction::ShowDialog(Some(Dialog::Teach)));
    } else {
        page.send(Action::Replace(input::with_file(page.state.session.input(), name, text)));
    }
    for note in notes {
        page.send(PageAction::Notify(note));
    }
}

async fn read(file: &File) -> Result<FileText, String> {
    if file.size() > MAX_INPUT_BYTES as f64 {
        let mebibytes = (file.size() / f64::from(1 << 20)).ceil() as u32;
        let limit = MAX_INPUT_BYTES >> 20;
        return Err(format!("It takes {mebibytes} MiB, and the limit is {limit} MiB."));
    }
    let buffer = JsFuture::from(file.array_buffer())
        .await
        .map_err(|_| "The browser could not read it.")?;
    let bytes = js_sys::Uint8Array::new(&buffer).to_vec();
    worker::ask_once(Decode { bytes }).await
}
