//! Expressions, and so patterns too.

use super::forms::{chain, library_call};
use super::parser::Parser;
use super::token::{LOWER, RAISE, Token};
use crate::error::Result;
use crate::limits::{MAX_ARGUMENTS, MAX_NESTING};
use crate::tree::{Body, ChainPart, Clause, Expression, Form, Identifier, Qualifier};

impl Parser {
    pub fn expression(&mut self) -> Result<Expression> {
        let expression = self.unannotated()?;
        self.with_annotation(expression)
    }

    pub fn with_annotation(&mut self, expression: Expression) -> Result<Expression> {
        if !self.eat("::") {
            return Ok(expression);
        }
        let (start, signature) = (expression.span, self.signature()?);
        Ok(Form::Annotated(Box::new(expression), Box::new(signature)).at(self.since(start)))
    }

    pub fn unannotated(&mut self) -> Result<Expression> {
        let start = self.span();
        let links = self.links(vec![], false)?;
        Ok(chain(links, self.since(start)))
    }

    /// Adds operands and operators to `links`. In brackets, the last operand may be left out.
    pub fn links(
        &mut self,
        mut links: Vec<ChainPart>,
        in_brackets: bool,
    ) -> Result<Vec<ChainPart>> {
        loop {
            if self.at_operator("-") {
                links.push(ChainPart::Negation(self.advance()));
            }
            links.push(ChainPart::Operand(self.nested(Self::operand)?));
            self.refuse_bang()?;
            let Some(operator) = self.operator()? else {
                return Ok(links);
            };
            if links.len() > 2 * MAX_NESTING {
                return Err(operator.span.nested_past(MAX_NESTING));
            }
            links.push(ChainPart::Operator(operator));
            if in_brackets && self.at(")") {
                links.push(ChainPart::Gap(self.span()));
                return Ok(links);
            }
        }
    }

    fn refuse_bang(&self) -> Result<()> {
        match self.at_operator("!") && self.is_prefix() {
            true => Err(self.span().unsupported("bang patterns. Use `seq` to evaluate early")),
            false => Ok(()),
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
        Ok(Form::If(Box::new([condition, yes, self.expression()?])))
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
            let test = Form::Let(declarations, Box::new(self.expression()?));
            return Ok(Qualifier::Test(test.at(self.since(start))));
        }
        let first = self.expression()?;
        Ok(match self.eat("<-") {
            true => Qualifier::Generator { pattern: first, from: self.expression()? },
            false => Qualifier::Test(first),
        })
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

    /// At least one.
    fn atoms(&mut self, wanted: &str) -> Result<Vec<Expression>> {
        let mut atoms = vec![];
        while let Some(atom) = self.atom()? {
            if atoms.len() > MAX_ARGUMENTS {
                let message = format!("This is past the limit of {MAX_ARGUMENTS} arguments.");
                return Err(atom.span.error(message));
            }
            atoms.push(self.with_exponent(atom)?);
        }
        if atoms.is_empty() && self.at_operator("!") {
            return Err(self.span().unsupported("bang patterns. Use `seq` to evaluate early"));
        }
        if atoms.is_empty() {
            Err(self.expected(wanted))
        } else {
            Ok(atoms)
        }
    }

    fn with_exponent(&mut self, base: Expression) -> Result<Expression> {
        if !self.eat(RAISE) {
            return Ok(base);
        }
        let exponent = self.expression()?;
        self.expect(LOWER)?;
        let span = self.since(base.span);
        Ok(library_call("iter", vec![exponent, base], span).at(span))
    }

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

    fn hole(&mut self) -> Result<Expression> {
        let span = self.advance();
        self.filling
            .take()
            .ok_or_else(|| span.error("Write an expression in place of `???`."))
    }
}
