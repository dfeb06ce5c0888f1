//! Ordering, adding and measuring the values that a Haskell script returns.

use std::cmp::Ordering;

use num_bigint::BigInt;
use sublists_haskell::Value;

use crate::script::failure::Failure;
use crate::script::interpreter::compare_lists;
use crate::script::kept::{BLOCK_OVERHEAD, Measured};
use crate::words::quote;

/// Integers, characters, strings and truths have an order, and so have lists and tuples of them.
pub(super) fn compare(a: &Value, b: &Value) -> Option<Ordering> {
    match (a, b) {
        (Value::Integer(_), _) => Some(integer(a)?.cmp(&integer(b)?)),
        (Value::Char(a), Value::Char(b)) => Some(a.cmp(b)),
        (Value::String(a), Value::String(b)) => Some(a.cmp(b)),
        (Value::List(a), Value::List(b)) | (Value::Tuple(a), Value::Tuple(b)) => {
            compare_lists(a, b, compare)
        }
        _ => Some(truth(a)?.cmp(&truth(b)?)),
    }
}

pub(super) fn add(a: &Value, b: &Value) -> Result<Value, Failure> {
    if let Some(a) = integer(a)
        && let Some(b) = integer(b)
    {
        return Ok(Value::Integer((a + b).to_string()));
    }
    // The two have one type, so either shows what is wrong.
    let given = quote(&b.to_string());
    Err(Failure::new(format!("only numbers can be added up, and it gave {given}")))
}

pub(super) fn measured(value: Value) -> Measured<Value> {
    Measured { heap_bytes: heap_bytes(&value), value }
}

fn integer(value: &Value) -> Option<BigInt> {
    let Value::Integer(digits) = value else {
        return None;
    };
    digits.parse().ok()
}

fn truth(value: &Value) -> Option<bool> {
    let Value::Constructor(name, _) = value else {
        return None;
    };
    name.to_lowercase().parse().ok()
}

fn heap_bytes(value: &Value) -> usize {
    match value {
        Value::Char(_) => 0,
        Value::Integer(text) | Value::String(text) => text_bytes(text),
        Value::List(items) | Value::Tuple(items) => items_bytes(items),
        Value::Constructor(name, fields) => text_bytes(name) + items_bytes(fields),
    }
}

fn text_bytes(text: &String) -> usize {
    BLOCK_OVERHEAD + text.capacity()
}

fn items_bytes(items: &Vec<Value>) -> usize {
    let owned: usize = items.iter().map(heap_bytes).sum();
    BLOCK_OVERHEAD + items.capacity() * size_of::<Value>() + owned
}
