//! The page's side of `sublists_state::annex`. `boot.js` downloads the module.

use std::cell::{Cell, RefCell};

use js_sys::{Function, Uint8Array};
use sublists_state::State;
use sublists_state::annex::{Job, Product};
use wasm_bindgen::prelude::*;

const UNAVAILABLE: &str =
    "The rest of the page could not be downloaded. Check the connection, then reload.";

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(catch, js_name = loadAnnex)]
    async fn load_annex() -> Result<JsValue, JsValue>;
}

thread_local! {
    static ANSWER: RefCell<Option<Function>> = const { RefCell::new(None) };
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

/// `None` until it has loaded.
pub fn ask(state: &State, job: Job) -> Option<Product> {
    let answer = ANSWER.with_borrow(Clone::clone)?;
    let order = Uint8Array::from(&postcard::to_allocvec(&(state, job)).ok()?[..]);
    let product: Uint8Array = answer.call1(&JsValue::NULL, &order).ok()?.dyn_into().ok()?;
    postcard::from_bytes(&product.to_vec()).ok()
}
