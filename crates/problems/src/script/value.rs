//! What `f` and `g` return, counted against a limit for as long as it is kept.

use std::cell::Cell;
use std::fmt;
use std::rc::Rc;

use rhai::Dynamic;

use crate::words::size;

const MAX_KEPT_BYTES: usize = 256 << 20;
/// A heap block's header and padding.
const BLOCK: usize = 48;

pub(crate) struct Value {
    value: Dynamic,
    bytes: usize,
    kept: Rc<Cell<usize>>,
}

impl Value {
    /// With the pointer to it and its counts.
    pub const LEAST_BYTES: usize = size_of::<Self>() + 5 * size_of::<usize>();

    /// Adds its size to `kept` until it is dropped. The error is a clause.
    pub(super) fn keep(value: Dynamic, kept: &Rc<Cell<usize>>) -> Result<Rc<Self>, String> {
        let bytes = Self::LEAST_BYTES + heap_bytes(&value)?;
        if kept.get() + bytes > MAX_KEPT_BYTES {
            let limit = size(MAX_KEPT_BYTES as u64);
            return Err(format!("the values so far are past the limit of {limit} in all"));
        }
        kept.set(kept.get() + bytes);
        // A copy has no spare capacity, which would go uncounted.
        let value = value
            .as_immutable_string_ref()
            .map_or_else(|_| value.clone(), |text| text.as_str().into());
        Ok(Rc::new(Self { value, bytes, kept: Rc::clone(kept) }))
    }

    pub(super) fn get(&self) -> Dynamic {
        self.value.clone()
    }
}

impl Drop for Value {
    fn drop(&mut self) {
        self.kept.set(self.kept.get() - self.bytes);
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.value.fmt(f)
    }
}

/// Fails on anything that is not plain data.
fn heap_bytes(value: &Dynamic) -> Result<usize, String> {
    let item = |item| Ok::<_, String>(size_of::<Dynamic>() + heap_bytes(item)?);
    if let Ok(items) = value.as_array_ref() {
        Ok(BLOCK + items.iter().map(item).sum::<Result<usize, _>>()?)
    } else if let Ok(map) = value.as_map_ref() {
        let entries = map.iter().map(|(key, value)| Ok(BLOCK + key.len() + heap_bytes(value)?));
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
