//! Functions on arrays and maps that report what Rhai's own would pass over: an error in a
//! comparer, a test that is neither true nor false, and an index that is out of range.

use rhai::{Array, Dynamic, Engine, FnPtr, Map, NativeCallContext};

use super::checked::{Checked, fail};
use super::closures::{call, is_wrong_arity};

type Context<'a> = NativeCallContext<'a>;

/// Registers a method that takes a function, and again for a function's name, as Rhai does.
macro_rules! register_method {
    ($engine:ident, $name:literal, $items:ty, $method:expr) => {
        $engine.register_fn($name, $method);
        $engine.register_fn($name, |context: Context, items: $items, function: &str| {
            $method(context, items, FnPtr::new(function)?)
        });
    };
}

pub(super) fn make_strict(engine: &mut Engine) {
    register_method!(engine, "sort", &mut Array, sort);
    register_method!(engine, "sort_by", &mut Array, sort);
    register_method!(engine, "order", Array, sorted);
    register_method!(engine, "order_by", Array, sorted);
    register_method!(engine, "dedup", &mut Array, dedup);
    register_method!(engine, "filter", Array, filter::<Array>);
    register_method!(engine, "retain", &mut Array, retain::<Array>);
    register_method!(engine, "drain", &mut Array, drain::<Array>);
    register_method!(engine, "some", Array, some);
    register_method!(engine, "all", Array, all);

    engine.register_fn("index_of", index_of);
    engine.register_fn("index_of", |context: Context, items: Array, test: FnPtr| {
        index_of(context, items, test, 0)
    });
    engine.register_fn("find", find);
    engine.register_fn("find", |context: Context, items: Array, test: FnPtr| {
        find(context, items, test, 0)
    });
    engine.register_fn("set", set);

    engine.register_fn("filter", filter::<Map>);
    engine.register_fn("retain", retain::<Map>);
    engine.register_fn("drain", drain::<Map>);
}

/// A stable insertion sort. The standard library's sort may panic if the comparer is not an order.
fn sorted(context: Context, items: Array, comparer: FnPtr) -> Checked<Array> {
    let mut sorted = Array::with_capacity(items.len());
    for item in items {
        let mut low = 0;
        let mut high = sorted.len();
        while low < high {
            let middle = low.midpoint(high);
            if comes_before(&context, &comparer, &item, &sorted[middle])? {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        sorted.insert(low, item);
    }
    Ok(sorted)
}

/// A comparer puts `a` before `b` by giving a negative number, or `true`.
fn comes_before(context: &Context, comparer: &FnPtr, a: &Dynamic, b: &Dynamic) -> Checked<bool> {
    let answer = call(context, comparer, [a.clone(), b.clone()])?;
    if let Ok(integer) = answer.as_int() {
        return Ok(integer < 0);
    }
    if let Ok(float) = answer.as_float() {
        return Ok(float < 0.0);
    }
    answer
        .as_bool()
        .or_else(|kind| fail(format!("The comparer of a sort gave {kind}, not a number")))
}

fn sort(context: Context, items: &mut Array, comparer: FnPtr) -> Checked<()> {
    // A script may catch an error, and must then find its array as it was. So this function, like
    // the others that change an array, works on a copy.
    *items = sorted(context, items.clone(), comparer)?;
    Ok(())
}

fn dedup(context: Context, items: &mut Array, is_same: FnPtr) -> Checked<()> {
    let mut kept = Array::new();
    for item in items.clone() {
        let is_repeat = match kept.last() {
            Some(last) => truth(call(&context, &is_same, [last.clone(), item.clone()])?)?,
            None => false,
        };
        if !is_repeat {
            kept.push(item);
        }
    }
    *items = kept;
    Ok(())
}

fn set(items: &mut Array, index: i64, value: Dynamic) -> Checked<()> {
    let len = items.len();
    match usize::try_from(from_front(index, len)) {
        Ok(place) if place < len => {
            items[place] = value;
            Ok(())
        }
        _ => fail(format!("The index {index} is out of bounds for {len} items")),
    }
}

/// Counts an index from the front. A script counts a negative one from the end.
fn from_front(index: i64, len: usize) -> i64 {
    if index < 0 { index + len as i64 } else { index }
}

fn truth(answer: Dynamic) -> Checked<bool> {
    answer
        .as_bool()
        .or_else(|kind| fail(format!("A test gave {kind}, not true or false")))
}

/// Calls a test, which takes an item and perhaps its index, or a key and perhaps its value.
fn passes(context: &Context, test: &FnPtr, first: Dynamic, second: Dynamic) -> Checked<bool> {
    let answer = match call(context, test, [first.clone()]) {
        Err(error) if is_wrong_arity(&error, test) => call(context, test, [first, second])?,
        result => result?,
    };
    truth(answer)
}

/// The first index from `start` on whose item makes the test give `wanted`.
fn position(
    context: &Context,
    items: &Array,
    test: &FnPtr,
    start: i64,
    wanted: bool,
) -> Checked<Option<usize>> {
    let start = from_front(start, items.len()).max(0);
    let start = usize::try_from(start).unwrap_or(usize::MAX);
    for (index, item) in items.iter().enumerate().skip(start) {
        if passes(context, test, item.clone(), Dynamic::from_int(index as i64))? == wanted {
            return Ok(Some(index));
        }
    }
    Ok(None)
}

fn some(context: Context, items: Array, test: FnPtr) -> Checked<bool> {
    let first_passed = position(&context, &items, &test, 0, true)?;
    Ok(first_passed.is_some())
}

fn all(context: Context, items: Array, test: FnPtr) -> Checked<bool> {
    let first_failed = position(&context, &items, &test, 0, false)?;
    Ok(first_failed.is_none())
}

fn index_of(context: Context, items: Array, test: FnPtr, start: i64) -> Checked<i64> {
    let found = position(&context, &items, &test, start, true)?;
    Ok(found.map_or(-1, |index| index as i64))
}

fn find(context: Context, items: Array, test: FnPtr, start: i64) -> Checked<Dynamic> {
    let found = position(&context, &items, &test, start, true)?;
    Ok(found.map_or(Dynamic::UNIT, |index| items[index].clone()))
}

fn filter<C: Collection>(context: Context, items: C, test: FnPtr) -> Checked<C> {
    Ok(items.partition(&context, &test)?.passed)
}

/// Keeps the items that pass, and gives the others.
fn retain<C: Collection>(context: Context, items: &mut C, test: FnPtr) -> Checked<C> {
    let Parts { passed, failed } = items.clone().partition(&context, &test)?;
    *items = passed;
    Ok(failed)
}

/// Gives the items that pass, and keeps the others.
fn drain<C: Collection>(context: Context, items: &mut C, test: FnPtr) -> Checked<C> {
    let Parts { passed, failed } = items.clone().partition(&context, &test)?;
    *items = failed;
    Ok(passed)
}

/// An array or a map.
trait Collection: Clone {
    fn partition(self, context: &Context, test: &FnPtr) -> Checked<Parts<Self>>;
}

#[derive(Default)]
struct Parts<C> {
    passed: C,
    failed: C,
}

impl Collection for Array {
    fn partition(self, context: &Context, test: &FnPtr) -> Checked<Parts<Self>> {
        let mut parts = Parts::<Self>::default();
        for (index, item) in (0_i64..).zip(self) {
            if passes(context, test, item.clone(), Dynamic::from_int(index))? {
                parts.passed.push(item);
            } else {
                parts.failed.push(item);
            }
        }
        Ok(parts)
    }
}

impl Collection for Map {
    fn partition(self, context: &Context, test: &FnPtr) -> Checked<Parts<Self>> {
        let mut parts = Parts::<Self>::default();
        for (key, value) in self {
            if passes(context, test, key.as_str().into(), value.clone())? {
                parts.passed.insert(key, value);
            } else {
                parts.failed.insert(key, value);
            }
        }
        Ok(parts)
    }
}
