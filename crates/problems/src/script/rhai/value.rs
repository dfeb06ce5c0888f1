//! What a script may return, and the room that it takes.

use rhai::Dynamic;

use crate::script::failure::Failure;
use crate::script::interpreter::CallResult;
use crate::script::kept::{BLOCK_OVERHEAD, Measured};

/// A map is a B-tree, whose first node has room for eleven entries however few it holds.
const MAP_NODE_BYTES: usize = 11 * BLOCK_OVERHEAD;

/// Makes a copy of a result to keep, and measures it.
pub(super) fn measured(value: Dynamic) -> CallResult<Dynamic> {
    let heap_bytes = heap_bytes(&value).map_err(Failure::new)?;
    // A copy has no spare capacity, which would go uncounted. Cloning a string would only share it.
    let copy = match value.as_immutable_string_ref() {
        Ok(text) => text.as_str().into(),
        Err(_) => value.clone(),
    };
    Ok(Measured { value: copy, heap_bytes })
}

/// The bytes that a value owns. It fails on anything that is not plain data.
fn heap_bytes(value: &Dynamic) -> Result<usize, String> {
    if let Ok(items) = value.as_array_ref() {
        let mut bytes = BLOCK_OVERHEAD;
        for item in items.iter() {
            bytes += size_of::<Dynamic>() + heap_bytes(item)?;
        }
        Ok(bytes)
    } else if let Ok(map) = value.as_map_ref() {
        let mut bytes = MAP_NODE_BYTES;
        for (key, value) in map.iter() {
            bytes += BLOCK_OVERHEAD + key.len() + heap_bytes(value)?;
        }
        Ok(bytes)
    } else if let Ok(text) = value.as_immutable_string_ref() {
        Ok(BLOCK_OVERHEAD + text.len())
    } else if let Ok(float) = value.as_float()
        && !float.is_finite()
    {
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
