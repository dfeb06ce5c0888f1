//! Adding and ordering values: for `sum(ys)`, `min(ys)` and `max(ys)`, and to combine steps.

use std::cmp::Ordering;

use rhai::{Array, Dynamic, Engine};

use super::checked::{Checked, fail};
use crate::script::interpreter::compare_lists;
use crate::words::quote;

/// Registers `sum`, `min` and `max` for arrays, except those that the script `defines` itself.
pub(super) fn register(engine: &mut Engine, defines: impl Fn(&str) -> bool) {
    if !defines("sum") {
        engine.register_fn("sum", |items: &mut Array| sum(items));
    }
    for (name, wanted) in [("min", Ordering::Less), ("max", Ordering::Greater)] {
        if !defines(name) {
            engine.register_fn(name, move |items: &mut Array| extreme(name, items, wanted));
        }
    }
}

fn sum(items: &[Dynamic]) -> Checked<Dynamic> {
    let mut sum = Dynamic::from_int(0);
    for item in items {
        sum = add(&sum, item).or_else(fail)?;
    }
    Ok(sum)
}

/// The first of the least items if `wanted` is `Less`, and of the greatest if it is `Greater`.
fn extreme(name: &str, items: &[Dynamic], wanted: Ordering) -> Checked<Dynamic> {
    let Some((mut best, rest)) = items.split_first() else {
        return fail(format!("An empty array has no {name}"));
    };
    for item in rest {
        let Some(ordering) = compare(item, best) else {
            return fail(format!("{name} cannot compare {} with {}", shown(best), shown(item)));
        };
        if ordering == wanted {
            best = item;
        }
    }
    Ok(best.clone())
}

/// Adds two numbers, or says in a clause why they cannot be added.
pub(super) fn add(a: &Dynamic, b: &Dynamic) -> Result<Dynamic, String> {
    let sum = if let (Ok(a), Ok(b)) = (a.as_int(), b.as_int()) {
        a.checked_add(b).map(Dynamic::from_int)
    } else {
        let sum = summand(a)? + summand(b)?;
        sum.is_finite().then(|| Dynamic::from_float(sum))
    };
    sum.ok_or_else(|| format!("overflow in {a} + {b}"))
}

fn summand(value: &Dynamic) -> Result<f64, String> {
    float(value).ok_or_else(|| {
        let value = shown(value);
        format!("only numbers can be added up, and {value} is none")
    })
}

/// Numbers, texts and truths have an order among their own kind, and so have arrays of them.
pub(super) fn compare(a: &Dynamic, b: &Dynamic) -> Option<Ordering> {
    if let (Ok(a), Ok(b)) = (a.as_int(), b.as_int()) {
        Some(a.cmp(&b))
    } else if let (Ok(a), Ok(b)) = (a.as_array_ref(), b.as_array_ref()) {
        compare_lists(&a, &b, compare)
    } else if let (Ok(a), Ok(b)) = (a.as_bool(), b.as_bool()) {
        Some(a.cmp(&b))
    } else if is_text(a) && is_text(b) {
        Some(a.to_string().cmp(&b.to_string()))
    } else {
        float(a)?.partial_cmp(&float(b)?)
    }
}

fn is_text(value: &Dynamic) -> bool {
    value.is_string() || value.is_char()
}

/// Any number, as a float.
fn float(value: &Dynamic) -> Option<f64> {
    match value.as_int() {
        Ok(integer) => Some(integer as f64),
        Err(_) => value.as_float().ok(),
    }
}

/// A value as a message shows it. Rhai would print `()` as nothing at all.
fn shown(value: &Dynamic) -> String {
    if value.is_unit() {
        "()".into()
    } else {
        quote(&value.to_string())
    }
}
