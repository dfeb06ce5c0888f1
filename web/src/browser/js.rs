//! Values that cross to JavaScript and back.

use js_sys::{Array, Reflect};
use wasm_bindgen::JsValue;
use web_sys::{Blob, BlobPropertyBag, Url};

pub fn to_js(value: &impl serde::Serialize) -> JsValue {
    value
        .serialize(&serde_wasm_bindgen::Serializer::json_compatible())
        .unwrap_or(JsValue::NULL)
}

/// A property of an object, unless it is `null` or missing.
pub fn field(object: &JsValue, name: &str) -> Option<JsValue> {
    Reflect::get(object, &name.into())
        .ok()
        .filter(|value| !value.is_null_or_undefined())
}

pub fn blob_url(content: &str, media_type: &str) -> Result<String, JsValue> {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    let blob = Blob::new_with_str_sequence_and_options(&Array::of1(&content.into()), &options)?;
    Url::create_object_url_with_blob(&blob)
}

/// A seed for a quiz. It has at most four digits, so that it can be read out to a room.
pub fn random_seed() -> u32 {
    (js_sys::Math::random() * 10_000.0) as u32
}
