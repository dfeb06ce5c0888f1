//! Calling a program's functions from Rust.

use std::rc::Rc;

use crate::code::Code;
use crate::environment::Environment;
use crate::error::{Place, Result};
use crate::machine;
use crate::types::Type;
use crate::value::Value;

/// A definition at one type, from [`Program::functions`](crate::Program::functions).
pub struct Function {
    pub(crate) environment: Rc<Environment>,
    pub(crate) code: Code,
    pub(crate) signature: Type,
    pub(crate) place: Option<Place>,
}

/// The value or the error that a call gave, and the number of steps that it took.
pub struct Call {
    pub result: Result<Value>,
    pub steps: u64,
}

impl Function {
    /// Where the function is defined.
    pub fn place(&self) -> Option<Place> {
        self.place
    }

    /// Applies the function to `arguments`, and evaluates the whole result within `max_steps`.
    /// Calls share nothing, so none can affect another.
    pub fn call(&self, arguments: &[Value], max_steps: u64) -> Call {
        let Self { environment, code, signature, .. } = self;
        let (result, steps) = machine::call(environment, code, signature, arguments, max_steps);
        Call { result, steps }
    }
}
