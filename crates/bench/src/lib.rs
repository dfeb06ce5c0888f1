//! What the benchmark runs, natively and in the browser alike.

mod case;
mod closures;
mod matrix;
mod measure;

pub use case::Case;
pub use closures::{Closure, ClosureMethod};
pub use matrix::{MatrixCase, MatrixMethod, MatrixProblem};
pub use measure::{Measurement, measure};

/// Runs [`measure`] for JavaScript, with JSON for its argument and its result.
#[cfg(target_family = "wasm")]
#[wasm_bindgen::prelude::wasm_bindgen(js_name = measure)]
pub fn measure_json(case: &str) -> Result<String, wasm_bindgen::JsError> {
    let case = serde_json::from_str(case)?;
    Ok(serde_json::to_string(&measure(&case))?)
}
