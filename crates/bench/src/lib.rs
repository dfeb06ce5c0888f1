//! What the benchmark runs, natively and in the browser alike.

mod case;
mod closures;
mod measure;
mod method;

pub use case::Case;
pub use closures::{Closure, Way};
pub use measure::{Measurement, measure};
pub use method::{Attempt, Method, Problem};

/// [`measure`] with JSON for its argument and its result.
#[cfg(target_family = "wasm")]
#[wasm_bindgen::prelude::wasm_bindgen(js_name = measure)]
pub fn measure_json(case: &str) -> Result<String, wasm_bindgen::JsError> {
    Ok(serde_json::to_string(&measure(&serde_json::from_str(case)?))?)
}
