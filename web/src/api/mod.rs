//! `window.sublists`, as `js/sublists.d.ts` describes it. Each error here is a sentence, with which
//! the caller's promise is rejected.

mod arguments;
mod computing;
mod drawing;
mod waiting;

use wasm_bindgen::prelude::*;

pub use self::waiting::install;

/// `js/boot.js` defines the members, and passes each call on to here.
#[wasm_bindgen]
pub async fn call(member: String, argument: JsValue) -> Result<JsValue, JsError> {
    let result = match member.as_str() {
        "ready" => Ok(drawing::ready().await),
        "load" => drawing::load(&argument).await,
        "goto" => drawing::goto(&argument).await,
        "level" => drawing::level(&argument).await,
        "figure" => drawing::figure(&argument).await,
        "solve" => computing::solve(&argument).await,
        "evaluate" => computing::evaluate(&argument).await,
        "check" => computing::check(&argument).await,
        _ => Err(format!("There is no member “{member}”.")),
    };
    result.map_err(|message| JsError::new(&message))
}
