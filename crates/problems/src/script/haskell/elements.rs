//! What `x` is to a Haskell script.

use num_bigint::BigInt;
use sublists_haskell::Value;

/// The elements of the list, which all have one type.
pub(super) struct Elements {
    pub values: Vec<Value>,
    /// Their type in Haskell, such as `Integer`.
    pub type_name: &'static str,
    /// Their type in words, such as `an integer`.
    pub kind: &'static str,
}

impl Elements {
    /// They are integers if all the names are, else characters if all are, and else strings.
    pub fn new(names: &[String]) -> Self {
        if let Some(values) = names.iter().map(|name| integer(name)).collect() {
            return Self { values, type_name: "Integer", kind: "an integer" };
        }
        if let Ok(values) = names.iter().map(|name| name.parse().map(Value::Char)).collect() {
            return Self { values, type_name: "Char", kind: "a character" };
        }
        let values = names.iter().cloned().map(Value::String).collect();
        Self { values, type_name: "String", kind: "a string" }
    }
}

fn integer(name: &str) -> Option<Value> {
    // `BigInt` would read `1_0` as ten.
    if name.contains('_') {
        return None;
    }
    let integer: BigInt = name.parse().ok()?;
    Some(Value::Integer(integer.to_string()))
}
