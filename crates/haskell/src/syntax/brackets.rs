//! What stands in brackets: tuples, sections, lists, ranges and comprehensions.

use super::forms::{LastOperand, chain, library_call};
use super::parser::Parser;
use super::token::Token;
use crate::error::{Result, Span};
use crate::tree::{ChainPart, Expression, Form};

const TUPLE_SECTIONS: &str = "tuple sections. Write a lambda, such as `\\y -> (x, y)`";
const VIEW_PATTERNS: &str = "view patterns. A lambda begins with `\\` or `λ`";

impl Parser {
    pub fn round_brackets(&mut self) -> Result<Form> {
        let open = self.advance();
        let form = match self.peek().clone() {
            Token::Reserved(")") => Form::Tuple(vec![]),
            Token::Reserved(",") => self.tuple_constructor()?,
            Token::Operator(name) if self.peek_ahead(1) == &Token::Reserved(")") => {
                self.advance();
                Form::Name(name)
            }
            _ => self.section_or_components()?,
        };
        if self.at("->") {
            return Err(self.span().unsupported(VIEW_PATTERNS));
        }
        self.close(")", open)?;
        Ok(form)
    }

    fn tuple_constructor(&mut self) -> Result<Form> {
        let mut components = 1;
        while self.eat(",") {
            components += 1;
        }
        if !self.at(")") {
            return Err(self.last_span().unsupported(TUPLE_SECTIONS));
        }
        Ok(Form::TupleConstructor(components))
    }

    /// Reads a section, a tuple or a single expression, up to the closing bracket.
    fn section_or_components(&mut self) -> Result<Form> {
        let start = self.span();
        let parts = self.chain_or_section()?;
        let is_section = parts.iter().any(|part| matches!(part, ChainPart::Gap(_)));
        let first = chain(parts, self.since(start));
        if is_section {
            return Ok(Form::Bracketed(Box::new(first)));
        }

        let mut components = vec![self.with_annotation(first)?];
        while self.eat(",") {
            if self.at(",") || self.at(")") {
                return Err(self.last_span().unsupported(TUPLE_SECTIONS));
            }
            components.push(self.expression()?);
        }
        Ok(match components.len() {
            1 => Form::Bracketed(Box::new(components.remove(0))),
            _ => Form::Tuple(components),
        })
    }

    /// Reads a chain of operators that may lack its first operand or its last, but not both.
    fn chain_or_section(&mut self) -> Result<Vec<ChainPart>> {
        let start = self.span();
        // `(- x)` is a negation, and not a section.
        if !self.at_operator("-")
            && let Some(operator) = self.operator()?
        {
            let parts = vec![ChainPart::Gap(start), ChainPart::Operator(operator)];
            return self.extend_chain(parts, LastOperand::Required);
        }
        self.extend_chain(vec![], LastOperand::Optional)
    }

    pub fn square_brackets(&mut self) -> Result<Form> {
        let open = self.advance();
        let mut items = if self.at("]") {
            vec![]
        } else {
            self.separated(",", Self::expression)?
        };
        let form = match items.len() {
            1 | 2 if self.eat("..") => self.range(items, open)?,
            1 if self.eat("|") => {
                let qualifiers = self.separated(",", Self::qualifier)?;
                if self.at("|") {
                    return Err(self.span().unsupported("parallel comprehensions. Use `zip`"));
                }
                Form::Comprehension(Box::new(items.remove(0)), qualifiers)
            }
            _ => Form::List(items),
        };
        self.close("]", open)?;
        Ok(form)
    }

    /// Reads what follows `..`, and turns the range into a call of the library's function for it.
    fn range(&mut self, mut bounds: Vec<Expression>, open: Span) -> Result<Form> {
        let has_step = bounds.len() == 2;
        let has_end = !self.at("]");
        if has_end {
            bounds.push(self.expression()?);
        }
        let function = match (has_step, has_end) {
            (false, false) => "enumFrom",
            (false, true) => "enumFromTo",
            (true, false) => "enumFromThen",
            (true, true) => "enumFromThenTo",
        };
        Ok(library_call(function, bounds, open.to(self.span())))
    }
}
