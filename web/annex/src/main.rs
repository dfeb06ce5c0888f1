//! The page's second WebAssembly module; see `sublists_state::annex`.

use sublists_state::annex::carry_out;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn answer(order: &[u8]) -> Option<Vec<u8>> {
    let (state, job) = postcard::from_bytes(order).ok()?;
    postcard::to_allocvec(&carry_out(state, job)).ok()
}

fn main() {}
