//! Runs [`code`](crate::code) lazily.
//!
//! The machine has a stack and a heap of its own, both plain vectors. So deep recursion is a limit
//! that it can report, and dropping it frees everything, cycles included.

mod collect;
mod heap;
mod integers;
mod operations;
mod primitives;
mod results;
mod state;
mod steps;

use self::heap::Address;
use self::state::Machine;
use crate::code::Code;
use crate::environment::Environment;
use crate::error::Result;
use crate::types::Type;
use crate::value::Value;

/// Evaluates `code` completely, on a machine of its own.
pub fn evaluate(
    environment: &Environment,
    code: &Code,
    result: &Type,
    steps: u64,
) -> Result<Value> {
    let mut machine = Machine::new(environment, steps);
    let root = machine.delay(code, Address::NO_SCOPE);
    let root = machine.run_completely(root).map_err(|error| *error)?;
    let result = machine.type_as_value(result, &[]);
    machine.read(root, result).map_err(|error| *error)
}
