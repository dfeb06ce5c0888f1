//! An engine that reaches nothing outside itself, and stops at its limits.
//!
//! Imports, clocks and captured variables are compiled out; see the features in `Cargo.toml`.

use std::cell::Cell;
use std::rc::Rc;

use rhai::{AST, Dynamic, Engine, OptimizationLevel};

use super::checked::Checked;
use super::{arithmetic, closures, collections, comparison, needs};
use crate::read::rows::Rows;

pub(super) const MAX_CALL_OPERATIONS: u64 = 100_000;
pub(super) const MAX_RUN_OPERATIONS: u64 = 300_000_000;
pub(super) const MAX_CALL_DEPTH: usize = 24;
/// Sizes count everything within a value, however it is nested. `ys` is one value.
pub(super) const MAX_STRING_BYTES: usize = 10_000;
pub(super) const MAX_ARRAY_ITEMS: usize = 1000;
pub(super) const MAX_MAP_ENTRIES: usize = 250;
const MAX_EXPRESSION_DEPTH: usize = 48;
const MAX_VARIABLES: usize = 128;
const MAX_FUNCTIONS: usize = 128;

/// An engine for a script whose elements may be `rows`. It adds what it does to `operations`.
pub(super) fn engine(operations: Rc<Cell<u64>>, rows: Option<&Rows>) -> Engine {
    let mut engine = Engine::new();
    // The optimiser would compute constants while compiling, before `guard` has made that strict.
    engine.set_optimization_level(OptimizationLevel::None);
    engine.set_fail_on_invalid_map_property(true);

    limit_work(&mut engine, operations);
    limit_sizes(&mut engine, rows);
    remove_ways_out(&mut engine);

    closures::register(&mut engine);
    arithmetic::make_strict(&mut engine);
    comparison::make_strict(&mut engine);
    collections::make_strict(&mut engine);
    engine
}

fn limit_work(engine: &mut Engine, operations: Rc<Cell<u64>>) {
    engine
        .set_max_operations(MAX_CALL_OPERATIONS)
        .set_max_call_levels(MAX_CALL_DEPTH)
        .set_max_expr_depths(MAX_EXPRESSION_DEPTH, MAX_EXPRESSION_DEPTH)
        .set_max_variables(MAX_VARIABLES)
        .set_max_functions(MAX_FUNCTIONS);
    engine.on_progress(move |_| {
        operations.set(operations.get() + 1);
        // Giving any value terminates the script.
        (operations.get() > MAX_RUN_OPERATIONS).then_some(Dynamic::UNIT)
    });
}

fn limit_sizes(engine: &mut Engine, rows: Option<&Rows>) {
    // A table does not count toward a value's size, so there is room for `xs` and a copy of it.
    let text_bytes = rows.map_or(0, Rows::text_bytes);
    let row_count = rows.map_or(0, |rows| rows.names.len());
    let column_count = rows.map_or(0, |rows| rows.columns.len());
    engine
        .set_max_string_size(MAX_STRING_BYTES + 2 * text_bytes)
        .set_max_array_size(MAX_ARRAY_ITEMS + 2 * row_count)
        .set_max_map_size(MAX_MAP_ENTRIES + 2 * row_count * column_count);
}

/// Takes away whatever would let a script reach outside, or get round the limits.
fn remove_ways_out(engine: &mut Engine) {
    engine.on_print(|_| {}).on_debug(|_, _, _| {});
    // `curry` and `this` can build values that the size limits do not see.
    for keyword in ["eval", "print", "debug", "curry", "this"] {
        engine.disable_symbol(keyword);
    }
    engine.register_fn("sleep", |_: i64| refuse("sleep"));
    engine.register_fn("sleep", |_: f64| refuse("sleep"));
    // It would run its argument in an engine of its own.
    engine.register_fn("parse_json", |_: &str| refuse("parse_json"));
}

/// Turns on the guards that this script needs. It must precede any run.
pub(super) fn guard(engine: &mut Engine, source: &str, ast: &AST, elements: &[Dynamic]) {
    engine.set_fast_operators(!needs::strict_arithmetic(source, ast, elements));
    if needs::measured_variables(ast) {
        measure_variables(engine);
    }
}

fn refuse(name: &str) -> Checked<()> {
    Err(format!("{name} is not available").into())
}

/// Rhai does not measure a value after `m.a = m`, which doubles it. So we measure each variable
/// whenever it is used.
fn measure_variables(engine: &mut Engine) {
    #[allow(deprecated, reason = "Rhai marks this API as volatile, not as going away")]
    engine.on_var(|name, _, context| {
        if let Some(value) = context.scope().get(name) {
            context.engine().ensure_data_size_within_limits(value)?;
        }
        Ok(None)
    });
}
