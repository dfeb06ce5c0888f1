//! Calling one script's functions a million times.
//!
//! `Engine::call_fn` starts each call with empty caches, and so looks up every operator again.

use std::cell::RefCell;

use rhai::{AST, Caches, Dynamic, Engine, EvalAltResult, EvalContext, GlobalRuntimeState, Scope};

use super::checked::Checked;

pub(super) struct Caller {
    engine: Engine,
    shared: RefCell<SharedState>,
}

/// What `Engine::call_fn` would make anew for each call.
struct SharedState {
    global: GlobalRuntimeState,
    caches: Caches,
    constants: Scope<'static>,
}

impl Caller {
    /// Runs the top level once. Only its constants stay, so no call can affect another.
    pub fn new(mut engine: Engine, ast: &AST) -> Checked<Self> {
        let mut top_level = Scope::new();
        engine.run_ast_with_scope(&mut top_level, ast)?;
        let mut constants = Scope::new();
        for (name, is_constant, value) in top_level.iter() {
            if is_constant {
                constants.push_constant_dynamic(name, value);
            }
        }

        // `call_fn_raw` counts itself as a level.
        engine.set_max_call_levels(engine.max_call_levels() + 1);
        let mut global = engine.new_global_runtime_state();
        global.lib.push(ast.shared_lib().clone());
        let shared = SharedState { global, caches: Caches::new(), constants };
        Ok(Self { engine, shared: RefCell::new(shared) })
    }

    pub fn call<const N: usize>(
        &self,
        name: &str,
        mut arguments: [Dynamic; N],
    ) -> Checked<Dynamic> {
        let SharedState { global, caches, constants } = &mut *self.shared.borrow_mut();
        // The engine's limit on operations is for one call.
        global.num_operations = Default::default();
        let mut context = EvalContext::new(&self.engine, global, caches, constants, None);
        context
            .call_fn_raw(name, false, false, &mut arguments.each_mut())
            .or_else(|error| match *error {
                // Rhai passes the result of `exit(value)` up as an error.
                EvalAltResult::Exit(value, _) => Ok(value),
                _ => Err(error),
            })
    }
}
