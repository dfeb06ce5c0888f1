//! The page's side of `sublists_state::annex`. `boot.js` downloads the module.

use std::cell::{Cell, RefCell};

use js_sys::{Function, Uint8Array};
use sublists_problems::Fault;
use sublists_state::Action;
use sublists_state::annex::{Job, Product};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::spawn_local;

use crate::page::Page;

const UNAVAILABLE: &str =
    "The rest of the page could not be downloaded. Check the connection, then reload.";

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(catch, js_name = loadAnnex)]
    async fn load_annex() -> Result<JsValue, JsValue>;
}

thread_local! {
    static ANSWER: RefCell<Option<Function>> = const { RefCell::new(None) };
    static WAS_ASKED: Cell<bool> = const { Cell::new(false) };
    static WAITING: Cell<usize> = const { Cell::new(0) };
}

pub async fn load() -> Result<(), String> {
    WAITING.set(WAITING.get() + 1);
    let answer = load_annex().await;
    WAITING.set(WAITING.get() - 1);
    ANSWER.set(Some(answer.map_err(|_| UNAVAILABLE)?.unchecked_into()));
    Ok(())
}

pub fn is_loading() -> bool {
    WAITING.get() > 0
}

/// `None` until it has loaded. The first question starts the download, and the page is drawn again
/// when that ends.
pub fn ask(page: &Page, job: Job) -> Option<Product> {
    if !WAS_ASKED.replace(true) {
        let dispatch = page.dispatch.clone();
        spawn_local(async move {
            let refuse = |message| Action::Refuse(Fault::new(message));
            dispatch.emit(load().await.map_or_else(refuse, |()| Action::Redraw));
        });
    }
    let answer = ANSWER.with_borrow(Clone::clone)?;
    let order = Uint8Array::from(&postcard::to_allocvec(&(&*page.state, job)).ok()?[..]);
    let product: Uint8Array = answer.call1(&JsValue::NULL, &order).ok()?.dyn_into().ok()?;
    postcard::from_bytes(&product.to_vec()).ok()
}
