//! Functions on arrays and maps that report what Rhai's own would pass over: an error in a
//! comparer, a test that is neither true nor false, and an index that is out of range.

use rhai::{Array, Dynamic, Engine, FnPtr, Map, NativeCallContext};

use super::arithmetic::{Checked, fail};
use super::closures::{call, is_wrong_arity};

type Context<'a> = NativeCallContext<'a>;

/// Registers the body for a function, and for a function's name, which Rhai takes too.
macro_rules! with_function {
    ($engine:ident, $name:literal, |$context:ident, $items:ident: $type:ty, $f:ident| $body:expr) => {
        $engine.register_fn($name, |$context: Context, $items: $type, $f: FnPtr| $body);
        $engine.register_fn($name, |$context: Context, $items: $type, name: &str| {
            let $f = FnPtr::new(name)?;
            $body
        });
    };
}

pub(super) fn make_strict(engine: &mut Engine) {
    with_function!(engine, "sort", |context, items: &mut Array, f| sort(&context, items, &f));
    with_function!(engine, "sort_by", |context, items: &mut Array, f| sort(&context, items, &f));
    with_function!(engine, "order", |context, items: Array, f| sorted(&context, items, &f));
    with_function!(engine, "order_by", |context, items: Array, f| sorted(&context, items, &f));
    with_function!(engine, "dedup", |context, items: &mut Array, f| dedup(&context, items, &f));
    with_function!(engine, "filter", |context, items: Array, f| partition(&context, items, &f)
        .map(|parts| parts.0));
    with_function!(engine, "retain", |context, items: &mut Array, f| partition(
        &context,
        items.clone(),
        &f
    )
    .map(|(passed, failed)| keep(items, passed, failed)));
    with_function!(engine, "drain", |context, items: &mut Array, f| partition(
        &context,
        items.clone(),
        &f
    )
    .map(|(passed, failed)| keep(items, failed, passed)));
    with_function!(engine, "some", |context, items: Array, f| first(&context, &items, &f, 0, true)
        .map(|found| found.is_some()));
    with_function!(engine, "all", |context, items: Array, f| first(&context, &items, &f, 0, false)
        .map(|found| found.is_none()));
    engine.register_fn("index_of", |context: Context, items: Array, f: FnPtr| {
        index_of(context, items, f, 0)
    });
    engine.register_fn("index_of", index_of);
    engine
        .register_fn("find", |context: Context, items: Array, f: FnPtr| find(context, items, f, 0));
    engine.register_fn("find", find);
    engine.register_fn("filter", |context: Context, map: Map, f: FnPtr| {
        partition_map(&context, map, &f).map(|parts| parts.0)
    });
    engine.register_fn("retain", |context: Context, map: &mut Map, f: FnPtr| {
        partition_map(&context, map.clone(), &f).map(|(passed, failed)| keep(map, passed, failed))
    });
    engine.register_fn("drain", |context: Context, map: &mut Map, f: FnPtr| {
        partition_map(&context, map.clone(), &f).map(|(passed, failed)| keep(map, failed, passed))
    });
    engine.register_fn("set", |items: &mut Array, index: i64, value: Dynamic| {
        let len = items.len();
        let place = usize::try_from(if index < 0 { index + len as i64 } else { index });
        match place.ok().and_then(|place| items.get_mut(place)) {
            Some(item) => {
                *item = value;
                Ok(())
            }
            None => fail(format!("The index {index} is out of bounds for {len} items")),
        }
    });
}

fn keep<T>(collection: &mut T, kept: T, removed: T) -> T {
    *collection = kept;
    removed
}

/// Stable, and sound even for a comparer that is no order, on which the library's sort may panic.
fn sorted(context: &Context, items: Array, comparer: &FnPtr) -> Checked<Array> {
    let mut sorted = Array::with_capacity(items.len());
    for item in items {
        let (mut low, mut high) = (0, sorted.len());
        while low < high {
            let middle = low.midpoint(high);
            let answer = call(context, comparer, [item.clone(), sorted[middle].clone()])?;
            let sign = answer
                .as_int()
                .map(|int| int < 0)
                .or(answer.as_float().map(|float| float < 0.0));
            match sign.or(answer.as_bool()) {
                Ok(true) => high = middle,
                Ok(false) => low = middle + 1,
                Err(kind) => {
                    return fail(format!("The comparer of a sort gave {kind}, not a number"));
                }
            }
        }
        sorted.insert(low, item);
    }
    Ok(sorted)
}

fn sort(context: &Context, items: &mut Array, comparer: &FnPtr) -> Checked<()> {
    sorted(context, items.clone(), comparer).map(|sorted| *items = sorted)
}

fn dedup(context: &Context, items: &mut Array, is_same: &FnPtr) -> Checked<()> {
    let mut kept = Array::new();
    for item in items.clone() {
        let repeats = |last: &Dynamic| truth(call(context, is_same, [last.clone(), item.clone()])?);
        if !kept.last().map_or(Ok(false), repeats)? {
            kept.push(item);
        }
    }
    *items = kept;
    Ok(())
}

fn truth(answer: Dynamic) -> Checked<bool> {
    answer
        .as_bool()
        .or_else(|kind| fail(format!("A test gave {kind}, not true or false")))
}

/// A test takes an item and perhaps its index, or a key and perhaps its value.
fn passes(context: &Context, test: &FnPtr, first: Dynamic, second: Dynamic) -> Checked<bool> {
    truth(match call(context, test, [first.clone()]) {
        Err(error) if is_wrong_arity(&error, test) => call(context, test, [first, second]),
        result => result,
    }?)
}

/// The first index from `start` on whose test gives `wanted`.
fn first(
    context: &Context,
    items: &Array,
    test: &FnPtr,
    start: i64,
    wanted: bool,
) -> Checked<Option<usize>> {
    let start = if start < 0 {
        (start + items.len() as i64).max(0)
    } else {
        start
    };
    for (index, item) in items.iter().enumerate().skip(start.try_into().unwrap_or(usize::MAX)) {
        if passes(context, test, item.clone(), Dynamic::from_int(index as i64))? == wanted {
            return Ok(Some(index));
        }
    }
    Ok(None)
}

fn index_of(context: Context, items: Array, test: FnPtr, start: i64) -> Checked<i64> {
    Ok(first(&context, &items, &test, start, true)?.map_or(-1, |index| index as i64))
}

fn find(context: Context, items: Array, test: FnPtr, start: i64) -> Checked<Dynamic> {
    Ok(first(&context, &items, &test, start, true)?
        .map_or(Dynamic::UNIT, |index| items[index].clone()))
}

/// Those that pass, and those that do not.
fn partition(context: &Context, items: Array, test: &FnPtr) -> Checked<(Array, Array)> {
    let (mut passed, mut failed) = (Array::new(), Array::new());
    for (index, item) in items.into_iter().enumerate() {
        if passes(context, test, item.clone(), Dynamic::from_int(index as i64))? {
            &mut passed
        } else {
            &mut failed
        }
        .push(item);
    }
    Ok((passed, failed))
}

fn partition_map(context: &Context, map: Map, test: &FnPtr) -> Checked<(Map, Map)> {
    let (mut passed, mut failed) = (Map::new(), Map::new());
    for (key, value) in map {
        let passes = passes(context, test, key.as_str().into(), value.clone())?;
        if passes { &mut passed } else { &mut failed }.insert(key, value);
    }
    Ok((passed, failed))
}
