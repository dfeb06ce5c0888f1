//! Adding and ordering values: for `sum(ys)`, `min(ys)` and `max(ys)`, and to combine steps.

use std::cmp::Ordering;

use rhai::{Array, Dynamic, Engine};

use super::arithmetic::{Checked, fail};
use crate::script::interpreter::compare_lists;
use crate::words::quote;

/// Leaves out those that the script `defines` itself.
pub(super) fn register(engine: &mut Engine, defines: impl Fn(&str) -> bool) {
    if !defines("sum") {
        engine.register_fn("sum", |items: &mut Array| {
            items
                .iter()
                .try_fold(Dynamic::from_int(0), |sum, item| add(&sum, item))
                .or_else(fail)
        });
    }
    for (name, wanted) in [("min", Ordering::Less), ("max", Ordering::Greater)] {
        if !defines(name) {
            engine.register_fn(name, move |items: &mut Array| extreme(name, items, wanted));
        }
    }
}

fn extreme(name: &str, items: &[Dynamic], wanted: Ordering) -> Checked<Dynamic> {
    let Some((first, rest)) = items.split_first() else {
        return fail(format!("An empty array has no {name}"));
    };
    let best = rest.iter().try_fold(first, |best, item| match compare(item, best) {
        Some(ordering) => Ok(if ordering == wanted { item } else { best }),
        None => fail(format!("{name} cannot compare {} with {}", shown(best), shown(item))),
    });
    best.cloned()
}

/// The error is a clause.
pub(super) fn add(a: &Dynamic, b: &Dynamic) -> Result<Dynamic, String> {
    let sum = match (a.as_int(), b.as_int(), float(a), float(b)) {
        (Ok(a), Ok(b), ..) => a.checked_add(b).map(Dynamic::from_int),
        (.., Some(a), Some(b)) => (a + b).is_finite().then(|| Dynamic::from_float(a + b)),
        (.., None, _) => {
            return Err(format!("only numbers can be added up, and {} is none", shown(a)));
        }
        _ => return Err(format!("only numbers can be added up, and {} is none", shown(b))),
    };
    sum.ok_or_else(|| format!("overflow in {a} + {b}"))
}

/// Numbers, texts and truths have an order among their own kind, and so have arrays of them.
pub(super) fn compare(a: &Dynamic, b: &Dynamic) -> Option<Ordering> {
    if let (Ok(a), Ok(b)) = (a.as_int(), b.as_int()) {
        Some(a.cmp(&b))
    } else if let (Ok(a), Ok(b)) = (a.as_array_ref(), b.as_array_ref()) {
        compare_lists(&a, &b, compare)
    } else if let (Ok(a), Ok(b)) = (a.as_bool(), b.as_bool()) {
        Some(a.cmp(&b))
    } else if [a, b].iter().all(|value| value.is_string() || value.is_char()) {
        Some(a.to_string().cmp(&b.to_string()))
    } else {
        float(a)?.partial_cmp(&float(b)?)
    }
}

fn float(value: &Dynamic) -> Option<f64> {
    value.as_float().or(value.as_int().map(|integer| integer as f64)).ok()
}

fn shown(value: &Dynamic) -> String {
    if value.is_unit() {
        "()".into()
    } else {
        quote(&value.to_string())
    }
}
