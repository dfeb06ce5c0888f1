//! From text to a [`tree`](crate::tree). Each function takes the `source` that its errors are
//! placed in, which is `None` for a text of ours.

mod brackets;
mod cursor;
mod declarations;
mod expressions;
mod forms;
mod lexer;
mod literals;
mod parser;
mod token;
mod types;

use self::parser::Parser;
use crate::error::{Result, Source};
use crate::tree::{Expression, Form, Module, Signature};

pub fn module(text: &str, source: Option<Source>) -> Result<Module> {
    Parser::new(text, source)?.whole("a definition", Parser::module)
}

/// A module of ours, with `filling` in place of its `???`.
pub fn filled(template: &str, filling: Expression) -> Result<Module> {
    let mut parser = Parser::new(template, None)?;
    parser.filling = Some(filling);
    parser.whole("a definition", Parser::module)
}

/// An expression, which a `where` may follow.
pub fn expression(text: &str, source: Option<Source>) -> Result<Expression> {
    Parser::new(text, source)?.whole("the end of the expression", |parser| {
        let expression = parser.expression()?;
        let (span, locals) = (expression.span, parser.where_block()?);
        Ok(if locals.is_empty() {
            expression
        } else {
            Form::Let(locals, Box::new(expression)).at(span)
        })
    })
}

pub fn signature(text: &str) -> Result<Signature> {
    Parser::new(text, None)?.whole("the end of the type", Parser::signature)
}
