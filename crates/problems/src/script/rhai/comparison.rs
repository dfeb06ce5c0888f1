//! Comparisons that are right or an error. Rhai takes a tiny float for zero, and answers `false`
//! when it is asked to order values of different kinds.

use std::any::TypeId;
use std::cmp::Ordering;

use rhai::{Array, Blob, Engine, FnPtr, ImmutableString, Map};

use super::arithmetic::fail;

type Test = fn(Ordering) -> bool;

const ORDERINGS: [(&str, Test); 4] = [
    ("<", Ordering::is_lt),
    ("<=", Ordering::is_le),
    (">", Ordering::is_gt),
    (">=", Ordering::is_ge),
];
/// Rhai's own.
const ORDERING_PRECEDENCE: u8 = 130;
const EQUALITIES: [(&str, Test); 2] = [("==", Ordering::is_eq), ("!=", Ordering::is_ne)];

pub(super) fn make_strict(engine: &mut Engine) {
    for (symbol, test) in ORDERINGS.into_iter().chain(EQUALITIES) {
        engine.register_fn(symbol, move |a: f64, b: f64| test(compare(a, b)));
        engine.register_fn(symbol, move |a: f64, b: i64| test(compare(a, b as f64)));
        engine.register_fn(symbol, move |a: i64, b: f64| test(compare(a as f64, b)));
    }
    for (symbol, test) in ORDERINGS {
        // As an operator of our own it comes here even while fast operators are on.
        _ = engine
            .disable_symbol(symbol)
            .register_custom_operator(symbol, ORDERING_PRECEDENCE);
        engine.register_fn(symbol, move |a: i64, b: i64| test(a.cmp(&b)));
        engine.register_fn(symbol, move |a: bool, b: bool| test(a.cmp(&b)));
        engine.register_fn(symbol, move |a: char, b: char| test(a.cmp(&b)));
        engine.register_fn(symbol, move |a: &str, b: &str| test(a.cmp(b)));
        engine.register_fn(symbol, move |a: char, b: &str| test(a.to_string().as_str().cmp(b)));
        engine.register_fn(symbol, move |a: &str, b: char| test(a.cmp(&b.to_string())));
    }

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
    let pairs = kinds.into_iter().flat_map(|left| kinds.map(|right| (left, right)));
    for ((left, a), (right, b)) in pairs.filter(|((_, a), (_, b))| a != b || *a == NOTHING) {
        for (symbol, _) in ORDERINGS {
            let refuse =
                move || fail::<bool>(format!("The sign {symbol} cannot compare {a} with {b}"));
            engine.register_raw_fn(symbol, [left, right], move |_, _| refuse());
        }
    }
}

const NOTHING: &str = "nothing, ()";

/// As in Rhai, floats that differ by one rounding are equal, so `0.1 + 0.2 <= 0.3`. The tolerance is
/// relative, so nothing but zero equals zero.
fn compare(a: f64, b: f64) -> Ordering {
    let is_close = (a - b).abs() / a.abs().max(b.abs()) <= f64::EPSILON;
    if is_close {
        Ordering::Equal
    } else {
        a.partial_cmp(&b).unwrap_or(Ordering::Equal)
    }
}
