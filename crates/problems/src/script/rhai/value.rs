//! What a script may return, and the room that it takes.

use rhai::Dynamic;

use crate::script::failure::Failure;
use crate::script::interpreter::Outcome;
use crate::script::kept::BLOCK;

/// A copy to keep, with the bytes that it owns.
pub(super) fn measured(value: Dynamic) -> Outcome<Dynamic> {
    let bytes = heap_bytes(&value).map_err(|cause| Failure::at(None, cause))?;
    // A copy has no spare capacity, which would go uncounted.
    let copy = value
        .as_immutable_string_ref()
        .map_or_else(|_| value.clone(), |text| text.as_str().into());
    Ok((copy, bytes))
}

/// Fails on anything that is not plain data.
fn heap_bytes(value: &Dynamic) -> Result<usize, String> {
    let item = |item| Ok::<_, String>(size_of::<Dynamic>() + heap_bytes(item)?);
    if let Ok(items) = value.as_array_ref() {
        Ok(BLOCK + items.iter().map(item).sum::<Result<usize, _>>()?)
    } else if let Ok(map) = value.as_map_ref() {
        let entries = map
            .iter()
            .map(|(key, value)| Ok(BLOCK + key.len() + heap_bytes(value)?));
        // A map's first node has room for eleven entries.
        Ok(11 * BLOCK + entries.sum::<Result<usize, String>>()?)
    } else if let Ok(text) = value.as_immutable_string_ref() {
        Ok(BLOCK + text.len())
    } else if let Some(float) = value.as_float().ok().filter(|float| !float.is_finite()) {
        Err(format!("the result has {float}, which is not a finite number"))
    } else if value.is_int() || value.is_float() || value.is_bool() || value.is_char() {
        Ok(0)
    } else if value.is_unit() {
        Err("there is no result; end with an expression".into())
    } else {
        Err("a result must be a number, a string, true or false, or an array or map of these"
            .into())
    }
}
