//! Expressions. Patterns are read as expressions too, and told apart when names are resolved.

use super::forms::{LastOperand, chain, library_call};
use super::parser::Parser;
use super::token::{LOWER, RAISE, Token};
use crate::error::Result;
use crate::limits::{MAX_ARGUMENTS, MAX_NESTING};
use crate::tree::{Body, ChainPart, Clause, Expression, Form, Identifier, Qualifier};

const BANG_PATTERNS: &str = "bang patterns. Use `seq` to evaluate early";

impl Parser {
    pub fn expression(&mut self) -> Result<Expression> {
        let expression = self.unannotated()?;
        self.with_annotation(expression)
    }

    /// Adds the `:: t` that follows `expression`, if one does.
    pub fn with_annotation(&mut self, expression: Expression) -> Result<Expression> {
        if !self.eat("::") {
            return Ok(expression);
        }
        let start = expression.span;
        let signature = self.signature()?;
        Ok(Form::Annotated(Box::new(expression), Box::new(signature)).at(self.since(start)))
    }

    /// Reads an expression, but not a `:: t` after it.
    pub fn unannotated(&mut self) -> Result<Expression> {
        let start = self.span();
        let parts = self.extend_chain(vec![], LastOperand::Required)?;
        Ok(chain(parts, self.since(start)))
    }

    /// Reads operands and the operators between them, and adds them to `parts`.
    pub fn extend_chain(
        &mut self,
        mut parts: Vec<ChainPart>,
        last_operand: LastOperand,
    ) -> Result<Vec<ChainPart>> {
        loop {
            if self.at_operator("-") {
                parts.push(ChainPart::Negation(self.advance()));
            }
            parts.push(ChainPart::Operand(self.nested(Self::operand)?));

            // `f !x` has a bang pattern, whereas `f ! x` uses an operator named `!`.
            if self.at_operator("!") && self.is_prefix() {
                return Err(self.span().unsupported(BANG_PATTERNS));
            }
            let Some(operator) = self.operator()? else {
                return Ok(parts);
            };
            // The chain is flat here, but each operator with its operand becomes a level later.
            if parts.len() > 2 * MAX_NESTING {
                return Err(operator.span.nested_past(MAX_NESTING));
            }
            parts.push(ChainPart::Operator(operator));

            if last_operand == LastOperand::Optional && self.at(")") {
                parts.push(ChainPart::Gap(self.span()));
                return Ok(parts);
            }
        }
    }

    fn operand(&mut self) -> Result<Expression> {
        let read = match self.peek() {
            Token::Reserved("\\") => Self::lambda,
            Token::Reserved("let") => Self::let_in,
            Token::Reserved("if") => Self::if_then_else,
            Token::Reserved("case") => Self::case_of,
            _ => return self.application(),
        };
        let start = self.advance();
        Ok(read(self)?.at(self.since(start)))
    }

    fn lambda(&mut self) -> Result<Form> {
        if self.at("case") {
            return Err(self.span().unsupported("`\\case`. Write `\\x -> case x of`"));
        }
        let patterns = self.atoms("a pattern")?;
        self.expect("->")?;
        let body = Body::plain(self.expression()?, vec![]);
        Ok(Form::Lambda(Box::new(Clause { patterns, body })))
    }

    fn let_in(&mut self) -> Result<Form> {
        let declarations = self.block(Self::declaration)?;
        self.expect("in")?;
        Ok(Form::Let(declarations, Box::new(self.expression()?)))
    }

    fn if_then_else(&mut self) -> Result<Form> {
        if self.at("|") {
            return Err(self.span().unsupported("multi-way `if`. Use guards"));
        }
        let condition = self.expression()?;
        self.expect("then")?;
        let yes = self.expression()?;
        self.expect("else")?;
        let no = self.expression()?;
        Ok(Form::If(Box::new([condition, yes, no])))
    }

    fn case_of(&mut self) -> Result<Form> {
        let subject = self.expression()?;
        self.expect("of")?;
        let clauses = self.block(|parser| {
            Ok(Clause {
                patterns: vec![parser.unannotated()?],
                body: parser.body("->")?,
            })
        })?;
        if clauses.is_empty() {
            return Err(self.expected("a pattern"));
        }
        Ok(Form::Case(Box::new(subject), clauses))
    }

    pub fn qualifier(&mut self) -> Result<Qualifier> {
        let start = self.span();
        if self.eat("let") {
            let declarations = self.block(Self::declaration)?;
            if !self.eat("in") {
                return Ok(Qualifier::Let(declarations));
            }
            // With `in`, it turns out to be an ordinary expression, and so a test.
            let test = Form::Let(declarations, Box::new(self.expression()?));
            return Ok(Qualifier::Test(test.at(self.since(start))));
        }
        let first = self.expression()?;
        if self.eat("<-") {
            return Ok(Qualifier::Generator { pattern: first, from: self.expression()? });
        }
        Ok(Qualifier::Test(first))
    }

    fn application(&mut self) -> Result<Expression> {
        let mut arguments = self.atoms("an expression")?;
        let function = arguments.remove(0);
        if arguments.is_empty() {
            return Ok(function);
        }
        let span = self.since(function.span);
        Ok(Form::Apply(Box::new(function), arguments).at(span))
    }

    /// Reads one or more atoms. If there is none, the error says that `wanted` was expected.
    fn atoms(&mut self, wanted: &str) -> Result<Vec<Expression>> {
        let mut atoms = vec![];
        while let Some(atom) = self.atom()? {
            if atoms.len() > MAX_ARGUMENTS {
                let message = format!("This is past the limit of {MAX_ARGUMENTS} arguments.");
                return Err(atom.span.error(message));
            }
            atoms.push(self.with_exponent(atom)?);
        }
        if !atoms.is_empty() {
            Ok(atoms)
        } else if self.at_operator("!") {
            Err(self.span().unsupported(BANG_PATTERNS))
        } else {
            Err(self.expected(wanted))
        }
    }

    /// Reads the exponent after `base`, if there is one. The paper's `fⁿ` means `iter n f`.
    fn with_exponent(&mut self, base: Expression) -> Result<Expression> {
        if !self.eat(RAISE) {
            return Ok(base);
        }
        let exponent = self.expression()?;
        self.expect(LOWER)?;
        let span = self.since(base.span);
        Ok(library_call("iter", vec![exponent, base], span).at(span))
    }

    /// Reads an expression that can be an argument without further brackets, if one comes next.
    fn atom(&mut self) -> Result<Option<Expression>> {
        let start = self.span();
        let form = match self.peek().clone() {
            Token::Variable(name) if self.peek_ahead(1) == &Token::Reserved("@") => {
                self.as_pattern(Identifier { name, span: start })?
            }
            Token::Variable(name) | Token::Constructor(name) => self.single(Form::Name(name)),
            Token::Literal(literal) => self.single(Form::Literal(literal)),
            Token::Reserved("_") => self.single(Form::Wildcard),
            Token::Reserved("(") => self.round_brackets()?,
            Token::Reserved("[") => self.square_brackets()?,
            Token::Reserved("???") => return self.hole().map(Some),
            _ => return Ok(None),
        };
        Ok(Some(form.at(self.since(start))))
    }

    /// Moves past the one token that `form` was made from.
    fn single(&mut self, form: Form) -> Form {
        self.advance();
        form
    }

    fn as_pattern(&mut self, name: Identifier) -> Result<Form> {
        self.advance();
        self.expect("@")?;
        let pattern = self.nested(Self::atom)?.ok_or_else(|| self.expected("a pattern"))?;
        Ok(Form::As(name, Box::new(pattern)))
    }

    /// Reads `???`. In an exercise's template, that stands for the student's answer.
    fn hole(&mut self) -> Result<Expression> {
        let span = self.advance();
        self.filling
            .take()
            .ok_or_else(|| span.error("Write an expression in place of `???`."))
    }
}
