//! Calling a script's closures quickly, from `map`, `reduce` and the like.
//!
//! Rhai starts each such call with empty caches. It also first tries the call with the item as
//! `this`, which our scripts may not use.

use std::cell::RefCell;
use std::rc::Rc;

use rhai::{
    Array, Caches, Dynamic, Engine, EvalAltResult, EvalContext, FnPtr, NativeCallContext, Scope,
};

use super::checked::Checked;

/// The caches that no call is using. There is one for each depth at which closures have been
/// called. The engine carries them as its tag, where every function that it calls can reach them.
#[derive(Clone, Default)]
struct SpareCaches(Rc<RefCell<Vec<Caches>>>);

pub(super) fn register(engine: &mut Engine) {
    engine.set_default_tag(Dynamic::from(SpareCaches::default()));
    engine.register_fn("map", map);
    engine.register_fn("reduce", reduce);
    engine.register_fn("reduce", |context: NativeCallContext, items: &mut Array, f: FnPtr| {
        reduce(context, items, f, Dynamic::UNIT)
    });
}

/// Calls `f`. A closure is called with caches that earlier calls have filled.
pub(super) fn call<const N: usize>(
    context: &NativeCallContext,
    f: &FnPtr,
    mut arguments: [Dynamic; N],
) -> Checked<Dynamic> {
    let spare = match context.tag().and_then(Dynamic::read_lock::<SpareCaches>) {
        Some(spare) if f.is_anonymous() => spare,
        _ => return f.call_raw(context, None, arguments),
    };
    let mut caches = spare.0.borrow_mut().pop().unwrap_or_else(Caches::new);
    let mut global = context.global_runtime_state().clone();
    // `call_fn_raw` counts itself as a level.
    global.level = global.level.saturating_sub(1);
    let result =
        EvalContext::new(context.engine(), &mut global, &mut caches, &mut Scope::new(), None)
            .call_fn_raw(f.fn_name(), false, false, &mut arguments.each_mut());
    spare.0.borrow_mut().push(caches);
    result
}

/// Whether `error` says that `f` takes another number of arguments.
pub(super) fn is_wrong_arity(error: &EvalAltResult, f: &FnPtr) -> bool {
    match error {
        EvalAltResult::ErrorFunctionNotFound(signature, _) => signature.starts_with(f.fn_name()),
        _ => false,
    }
}

/// Calls `f` if it is a closure that takes exactly these arguments. Otherwise it gives `None`, and
/// the caller leaves it to Rhai to find which arguments `f` takes.
fn try_closure<const N: usize>(
    context: &NativeCallContext,
    f: &FnPtr,
    arguments: [Dynamic; N],
) -> Option<Checked<Dynamic>> {
    if !f.is_anonymous() {
        return None;
    }
    match call(context, f, arguments) {
        Err(error) if is_wrong_arity(&error, f) => None,
        result => Some(result),
    }
}

fn map(context: NativeCallContext, items: &mut Array, f: FnPtr) -> Checked<Array> {
    let mut results = Array::with_capacity(items.len());
    for (index, item) in (0_i64..).zip(items) {
        let result = try_closure(&context, &f, [item.clone()]).unwrap_or_else(|| {
            // As in Rhai's own `map`, the item is argument 0, and its index may follow.
            f.call_raw_with_extra_args("map", &context, Some(item), [], [index.into()], Some(0))
        });
        results.push(result?);
    }
    Ok(results)
}

fn reduce(
    context: NativeCallContext,
    items: &mut Array,
    f: FnPtr,
    initial: Dynamic,
) -> Checked<Dynamic> {
    let mut so_far = initial;
    for (index, item) in (0_i64..).zip(items) {
        so_far =
            try_closure(&context, &f, [so_far.clone(), item.clone()]).unwrap_or_else(|| {
                // As in Rhai's own `reduce`, the item is argument 1, and its index may follow.
                let extras = [index.into()];
                f.call_raw_with_extra_args(
                    "reduce",
                    &context,
                    Some(item),
                    [so_far],
                    extras,
                    Some(1),
                )
            })?;
    }
    Ok(so_far)
}
