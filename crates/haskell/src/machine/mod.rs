//! Runs [`code`](crate::code) lazily.
//!
//! The machine repeats one small step. It either evaluates some code as far as its outermost
//! constructor, or hands a value to the frame that waits for it. An argument is not evaluated when
//! it is passed. It becomes a *thunk*, which runs when its value is first needed, and is then
//! replaced by that value.
//!
//! The machine has a stack and a heap of its own, both plain vectors. So deep recursion is a limit
//! that it can report, and dropping it frees everything, cycles included.
//!
//! The limit on steps is meant to bound the time. So any work that grows with the program or its
//! data adds to the count, even when it is done within one step.
//!
//! Throughout, `'p` is the lifetime of the program whose code is running.

mod arguments;
mod calls;
mod collect;
mod heap;
mod integers;
mod matches;
mod operations;
mod primitives;
mod results;
mod state;
mod steps;
mod thunks;
mod types;

use self::arguments::ill_typed;
use self::state::{Machine, MachineResult};
use crate::code::Code;
use crate::environment::Environment;
use crate::error::Result;
use crate::types::Type;
use crate::value::Value;

/// Applies `code` to `arguments`, of which there may be none, on a machine of its own. Returns the
/// fully evaluated result, and the number of steps that were taken.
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
    signature: &Type,
    arguments: &[Value],
) -> MachineResult<Value> {
    let mut remaining_type = signature;
    let mut addresses = vec![];
    for argument in arguments {
        let Some((from, to)) = remaining_type.as_function() else {
            return ill_typed();
        };
        let of_type = machine.type_as_value(from, &[]);
        addresses.push(machine.write(argument, of_type, 0)?);
        remaining_type = to;
    }

    let result = machine.run(code, &addresses)?;

    // The type is built only now, because a collection during the run would have discarded it.
    let of_type = machine.type_as_value(remaining_type, &[]);
    machine.read(result, of_type)
}
