//! Runs [`code`](crate::code) lazily.
//!
//! The machine has a stack and a heap of its own, both plain vectors. So deep recursion is a limit
//! that it can report, and dropping it frees everything, cycles included.

mod arguments;
mod collect;
mod heap;
mod integers;
mod operations;
mod primitives;
mod results;
mod state;
mod steps;
mod thunks;

use self::arguments::ill_typed;
use self::state::{Machine, MachineResult};
use crate::code::Code;
use crate::environment::Environment;
use crate::error::Result;
use crate::types::{Type, TypeId};
use crate::value::Value;

/// Applies `code` to `arguments`, of which there may be none, on a machine of its own. Gives the
/// whole result, and the steps that were taken.
pub fn call(
    environment: &Environment,
    code: &Code,
    signature: &Type,
    arguments: &[Value],
    max_steps: u64,
) -> (Result<Value>, u64) {
    let mut machine = Machine::new(environment, max_steps);
    let result = call_on(&mut machine, code, signature, arguments);
    (result.map_err(|error| *error), machine.steps)
}

fn call_on<'p>(
    machine: &mut Machine<'p>,
    code: &'p Code,
    mut signature: &Type,
    arguments: &[Value],
) -> MachineResult<Value> {
    let mut written = vec![];
    for argument in arguments {
        let (true, [from, to]) = (signature.is(TypeId::FUNCTION), signature.arguments()) else {
            return ill_typed();
        };
        let of_type = machine.type_as_value(from, &[]);
        written.push(machine.write(argument, of_type, 0)?);
        signature = to;
    }
    let result = machine.run(code, &written)?;
    let of_type = machine.type_as_value(signature, &[]);
    machine.read(result, of_type)
}
