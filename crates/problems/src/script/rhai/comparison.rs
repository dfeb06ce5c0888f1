//! Comparisons that are right or an error. Rhai takes a tiny float for zero, and answers `false`
//! when it is asked to order values of different kinds.

use std::any::TypeId;
use std::cmp::Ordering;

use rhai::{Array, Blob, Engine, FnPtr, ImmutableString, Map};

use super::checked::fail;

/// Whether a sign, such as `<=`, holds for two values that are ordered so.
type Test = fn(Ordering) -> bool;

const ORDERINGS: [(&str, Test); 4] = [
    ("<", Ordering::is_lt),
    ("<=", Ordering::is_le),
    (">", Ordering::is_gt),
    (">=", Ordering::is_ge),
];
const EQUALITIES: [(&str, Test); 2] = [("==", Ordering::is_eq), ("!=", Ordering::is_ne)];

/// The precedence that Rhai gives to its own `<`.
const ORDERING_PRECEDENCE: u8 = 130;

/// What a message calls `()`.
const NOTHING: &str = "nothing, ()";

pub(super) fn make_strict(engine: &mut Engine) {
    for (symbol, test) in ORDERINGS.into_iter().chain(EQUALITIES) {
        register_for_floats(engine, symbol, test);
    }
    for (symbol, test) in ORDERINGS {
        take_over_ordering(engine, symbol, test);
        refuse_mixed_kinds(engine, symbol);
    }
}

fn register_for_floats(engine: &mut Engine, symbol: &str, test: Test) {
    engine.register_fn(symbol, move |a: f64, b: f64| test(compare_floats(a, b)));
    engine.register_fn(symbol, move |a: f64, b: i64| test(compare_floats(a, b as f64)));
    engine.register_fn(symbol, move |a: i64, b: f64| test(compare_floats(a as f64, b)));
}

/// Makes a sign such as `<` an operator of our own, so that Rhai calls our functions for it even
/// while fast operators are on.
fn take_over_ordering(engine: &mut Engine, symbol: &str, test: Test) {
    engine.disable_symbol(symbol);
    // This fails only for a symbol that is still in use.
    _ = engine.register_custom_operator(symbol, ORDERING_PRECEDENCE);

    engine.register_fn(symbol, move |a: i64, b: i64| test(a.cmp(&b)));
    engine.register_fn(symbol, move |a: bool, b: bool| test(a.cmp(&b)));
    engine.register_fn(symbol, move |a: char, b: char| test(a.cmp(&b)));
    engine.register_fn(symbol, move |a: &str, b: &str| test(a.cmp(b)));
    engine.register_fn(symbol, move |a: char, b: &str| test(a.to_string().as_str().cmp(b)));
    engine.register_fn(symbol, move |a: &str, b: char| test(a.cmp(&b.to_string())));
}

/// Makes it an error to order values of two different kinds, or `()` with itself.
fn refuse_mixed_kinds(engine: &mut Engine, symbol: &'static str) {
    let kinds = [
        (TypeId::of::<i64>(), "a number"),
        (TypeId::of::<f64>(), "a number"),
        (TypeId::of::<ImmutableString>(), "text"),
        (TypeId::of::<char>(), "text"),
        (TypeId::of::<bool>(), "true or false"),
        (TypeId::of::<Array>(), "an array"),
        (TypeId::of::<Map>(), "a map"),
        (TypeId::of::<Blob>(), "a blob"),
        (TypeId::of::<FnPtr>(), "a function"),
        (TypeId::of::<()>(), NOTHING),
    ];
    for (left_type, left) in kinds {
        for (right_type, right) in kinds {
            if left != right || left == NOTHING {
                engine.register_raw_fn(symbol, [left_type, right_type], move |_, _| {
                    fail::<bool>(format!("The sign {symbol} cannot compare {left} with {right}"))
                });
            }
        }
    }
}

/// As in Rhai, floats that differ by one rounding are equal, so `0.1 + 0.2 <= 0.3`. The tolerance
/// is relative, so nothing but zero equals zero.
fn compare_floats(a: f64, b: f64) -> Ordering {
    let is_close = (a - b).abs() / a.abs().max(b.abs()) <= f64::EPSILON;
    if is_close {
        Ordering::Equal
    } else {
        a.partial_cmp(&b).unwrap_or(Ordering::Equal)
    }
}
