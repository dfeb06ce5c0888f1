//! An engine that reaches nothing outside itself, and stops at its limits.
//!
//! Imports, clocks and captured variables are compiled out; see the features in `Cargo.toml`.

use std::cell::Cell;
use std::rc::Rc;

use rhai::{AST, Dynamic, Engine, EvalAltResult, OptimizationLevel};

use super::{arithmetic, closures, collections, comparison, needs};
use crate::read::rows::Rows;

pub(super) const MAX_CALL_OPERATIONS: u64 = 100_000;
pub(super) const MAX_RUN_OPERATIONS: u64 = 300_000_000;
pub(super) const MAX_CALL_DEPTH: usize = 24;
/// Sizes count everything within a value, however it is nested. `ys` is one value.
pub(super) const MAX_STRING_BYTES: usize = 10_000;
pub(super) const MAX_ITEMS: usize = 1000;

pub(super) fn engine(operations: Rc<Cell<u64>>, rows: Option<&Rows>) -> Engine {
    // A table does not count toward a value's size. There is room for `xs` and a copy of it.
    let room = |size: fn(&Rows) -> usize| rows.map_or(0, |rows| 2 * size(rows));
    let mut engine = Engine::new();
    engine
        .set_optimization_level(OptimizationLevel::None)
        .set_max_operations(MAX_CALL_OPERATIONS)
        .set_max_call_levels(MAX_CALL_DEPTH)
        .set_max_expr_depths(48, 48)
        .set_max_variables(128)
        .set_max_functions(128)
        .set_max_string_size(MAX_STRING_BYTES + room(Rows::text_bytes))
        .set_max_array_size(MAX_ITEMS + room(|rows| rows.names.len()))
        .set_max_map_size(MAX_ITEMS / 4 + room(|rows| rows.names.len() * rows.columns.len()))
        .set_fail_on_invalid_map_property(true)
        .on_print(|_| {})
        .on_debug(|_, _, _| {})
        .on_progress(move |_| {
            operations.set(operations.get() + 1);
            (operations.get() > MAX_RUN_OPERATIONS).then_some(Dynamic::UNIT)
        });
    // `curry` and `this` can build values that the size limits do not see.
    for keyword in ["eval", "print", "debug", "curry", "this"] {
        engine.disable_symbol(keyword);
    }
    engine.register_fn("sleep", |_: i64| refuse("sleep"));
    engine.register_fn("sleep", |_: f64| refuse("sleep"));
    // It would run its argument in an engine of its own.
    engine.register_fn("parse_json", |_: &str| refuse("parse_json"));
    closures::register(&mut engine);
    arithmetic::make_strict(&mut engine);
    comparison::make_strict(&mut engine);
    collections::make_strict(&mut engine);
    engine
}

/// Turns on the guards that this script needs. It must precede any run.
pub(super) fn guard(engine: &mut Engine, source: &str, ast: &AST, elements: &[Dynamic]) {
    engine.set_fast_operators(!needs::strict_arithmetic(source, ast, elements));
    if needs::measuring(ast) {
        measure_variables(engine);
    }
}

fn refuse(name: &str) -> Result<(), Box<EvalAltResult>> {
    Err(format!("{name} is not available").into())
}

/// Rhai does not measure a value after `m.a = m`, which doubles it. This does, on each use.
fn measure_variables(engine: &mut Engine) {
    #[allow(deprecated, reason = "Rhai marks this API as volatile, not as going away")]
    engine.on_var(|name, _, context| {
        if let Some(value) = context.scope().get(name) {
            context.engine().ensure_data_size_within_limits(value)?;
        }
        Ok(None)
    });
}
