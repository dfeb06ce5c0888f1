//! Calling a script's closures from `map`, `reduce` and their kin.
//!
//! Rhai starts each such call with empty caches, and first tries it with the item as `this`, which
//! is turned off here.

use std::cell::RefCell;
use std::rc::Rc;

use rhai::{
    Array, Caches, Dynamic, Engine, EvalAltResult, EvalContext, FnPtr, NativeCallContext, Scope,
};

use super::arithmetic::Checked;

/// One for each depth at which closures have been called. The engine carries them as its tag.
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

pub(super) fn call<const N: usize>(
    context: &NativeCallContext,
    f: &FnPtr,
    mut arguments: [Dynamic; N],
) -> Checked<Dynamic> {
    let spare = context.tag().and_then(Dynamic::read_lock::<SpareCaches>);
    let Some(spare) = spare.filter(|_| f.is_anonymous()) else {
        return f.call_raw(context, None, arguments);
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
    matches!(error, EvalAltResult::ErrorFunctionNotFound(signature, _) if signature.starts_with(f.fn_name()))
}

/// `None` unless `f` is a closure of just these arguments. Rhai's own way then finds how to call it.
fn call_plainly<const N: usize>(
    context: &NativeCallContext,
    f: &FnPtr,
    arguments: [Dynamic; N],
) -> Option<Checked<Dynamic>> {
    let result = f.is_anonymous().then(|| call(context, f, arguments));
    result.filter(|result| !result.as_ref().is_err_and(|error| is_wrong_arity(error, f)))
}

fn map(context: NativeCallContext, items: &mut Array, f: FnPtr) -> Checked<Array> {
    let apply = |(index, item): (i64, &mut Dynamic)| {
        call_plainly(&context, &f, [item.clone()]).unwrap_or_else(|| {
            f.call_raw_with_extra_args("map", &context, Some(item), [], [index.into()], Some(0))
        })
    };
    (0..).zip(items).map(apply).collect()
}

fn reduce(
    context: NativeCallContext,
    items: &mut Array,
    f: FnPtr,
    initial: Dynamic,
) -> Checked<Dynamic> {
    (0_i64..).zip(items).try_fold(initial, |so_far, (index, item)| {
        call_plainly(&context, &f, [so_far.clone(), item.clone()]).unwrap_or_else(|| {
            f.call_raw_with_extra_args(
                "reduce",
                &context,
                Some(item),
                [so_far],
                [index.into()],
                Some(1),
            )
        })
    })
}
