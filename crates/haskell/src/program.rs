//! A user's program.

use crate::environment::Environment;
use crate::error::{Result, Source};
use crate::limits::MAX_STEPS;
use crate::types::TypeId;
use crate::value::Value;
use crate::{infer, library, load, machine, syntax};

/// A user's declarations, over the prelude and [`PAPER`](crate::PAPER).
pub struct Program {
    pub(crate) environment: Environment,
}

impl Program {
    /// Reads `source`, and checks its types.
    pub fn new(source: &str) -> Result<Self> {
        let module = syntax::module(source, Some(Source::Program))?;
        Ok(Self { environment: load::module(library::environment(), &module)? })
    }

    /// Each call starts afresh, with the whole of the [`limits`](crate::limits).
    pub fn evaluate(&self, expression: &str) -> Result<Value> {
        let environment = &self.environment;
        let expression = syntax::expression(expression, Some(Source::Expression))?;
        let (code, found) = load::expression(environment, &expression)?;
        if found.contains(TypeId::FUNCTION) {
            let verb = if found.is(TypeId::FUNCTION) { "is" } else { "holds" };
            return Err(expression.span.error(format!(
                "This {verb} a function, and has type `{}`. To see a value, apply the function to \
                its arguments.",
                infer::describe(environment, &found)
            )));
        }
        machine::evaluate(environment, &code, &found, MAX_STEPS)
    }
}
