//! From text to a [`tree`](crate::tree).
//!
//! A `source` says which of the user's texts an error is placed in. It is `None` for a text that
//! this crate provides.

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

/// Reads the template of an exercise, with `filling` in place of its `???`.
pub fn filled(template: &str, filling: Expression) -> Result<Module> {
    let mut parser = Parser::new(template, None)?;
    parser.filling = Some(filling);
    parser.whole("a definition", Parser::module)
}

/// Reads an expression, which a `where` may follow.
pub fn expression(text: &str, source: Option<Source>) -> Result<Expression> {
    Parser::new(text, source)?.whole("the end of the expression", |parser| {
        let expression = parser.expression()?;
        let locals = parser.where_block()?;
        if locals.is_empty() {
            return Ok(expression);
        }
        let span = expression.span;
        Ok(Form::Let(locals, Box::new(expression)).at(span))
    })
}

pub fn signature(text: &str) -> Result<Signature> {
    Parser::new(text, None)?.whole("the end of the type", Parser::signature)
}
