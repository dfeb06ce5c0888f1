//! Expressions that several parts of the parser build.

use crate::error::Span;
use crate::tree::{ChainPart, Expression, Form};

/// The expression that `links` make, which is no chain if they are a single operand.
pub fn chain(mut links: Vec<ChainPart>, span: Span) -> Expression {
    match links.pop() {
        Some(ChainPart::Operand(only)) if links.is_empty() => only,
        last => Form::Chain(links.into_iter().chain(last).collect()).at(span),
    }
}

pub fn library_call(function: &'static str, arguments: Vec<Expression>, span: Span) -> Form {
    Form::Apply(Box::new(Form::Library(function).at(span)), arguments)
}
