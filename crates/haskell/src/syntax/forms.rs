//! Chains of operators and calls of the library, which several parts of the parser build.

use crate::error::Span;
use crate::tree::{ChainPart, Expression, Form};

/// Whether a chain of operators may end without an operand, as the section `(x +)` does.
#[derive(Clone, Copy, PartialEq)]
pub enum LastOperand {
    Required,
    Optional,
}

/// The expression that `parts` make. A single operand gets no chain around it.
pub fn chain(mut parts: Vec<ChainPart>, span: Span) -> Expression {
    if matches!(parts[..], [ChainPart::Operand(_)])
        && let Some(ChainPart::Operand(only)) = parts.pop()
    {
        return only;
    }
    Form::Chain(parts).at(span)
}

/// A call of the library's `function`, even where the program has its own of that name.
pub fn library_call(function: &'static str, arguments: Vec<Expression>, span: Span) -> Form {
    Form::Apply(Box::new(Form::Library(function).at(span)), arguments)
}
