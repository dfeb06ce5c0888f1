//! Modules, and the declarations of values.

use super::forms::chain;
use super::parser::Parser;
use super::token::Token;
use crate::error::{Result, Span};
use crate::tree::{
    Body, ChainPart, Clause, Declaration, Expression, Fixity, Form, GuardedResult, Identifier,
    Literal, Module, Side, is_constructor,
};

impl Parser {
    pub fn module(&mut self) -> Result<Module> {
        if self.eat("module") {
            while !self.at("where") && self.peek() != &Token::End {
                self.advance();
            }
            self.expect("where")?;
        }
        let mut module = Module::default();
        self.block(|parser| {
            match parser.peek() {
                Token::Reserved("import") => parser.skip_import(),
                Token::Reserved("data" | "newtype" | "type") => {
                    module.types.push(parser.type_declaration()?);
                }
                _ if parser.at_main() => {
                    module.had_main = true;
                    parser.skip(parser.rest_of_item().count());
                }
                _ => module.declarations.push(parser.declaration()?),
            }
            Ok(())
        })?;
        Ok(module)
    }

    fn skip_import(&mut self) {
        self.skip(
            self.rest_of_item()
                .take_while(|it| **it != Token::Reserved(";"))
                .count(),
        );
    }

    fn skip(&mut self, tokens: usize) {
        for _ in 0..tokens {
            self.advance();
        }
    }

    /// Whether this is the signature or the definition of a `main` that does input or output.
    fn at_main(&self) -> bool {
        const ACTIONS: [&str; 9] =
            ["IO", "do", "print", "putStr", "putStrLn", "interact", "mapM_", "pure", "return"];
        self.peek() == &Token::word("main")
            && self
                .rest_of_item()
                .any(|token| ACTIONS.iter().any(|it| *token == Token::word(it)))
    }

    pub fn declaration(&mut self) -> Result<Declaration> {
        match self.peek() {
            Token::Reserved("infixl") => return self.fixity(Some(Side::Left)),
            Token::Reserved("infixr") => return self.fixity(Some(Side::Right)),
            Token::Reserved("infix") => return self.fixity(None),
            Token::Reserved("let") => {
                return Err(self.span().error("A definition needs no `let` here. Leave it out."));
            }
            _ => {}
        }
        let left = self.unannotated()?;
        if self.at("::") || self.at(",") {
            let mut names = vec![declared_name(left)?];
            while self.eat(",") {
                names.push(declared_name(self.unannotated()?)?);
            }
            self.expect("::")?;
            return Ok(Declaration::Signature(names, self.signature()?));
        }
        let body = self.body("=")?;
        Ok(match split_left_side(left) {
            LeftSide::Function(name, patterns) => {
                Declaration::Clause(name, Clause { patterns, body })
            }
            LeftSide::Pattern(pattern) => Declaration::Pattern(pattern, body),
        })
    }

    fn fixity(&mut self, associativity: Option<Side>) -> Result<Declaration> {
        self.advance();
        let mut precedence = Fixity::default().precedence;
        if let Token::Literal(Literal::Integer(number)) = self.peek() {
            let digit = u8::try_from(&**number).ok().filter(|digit| *digit <= 9);
            precedence = digit.ok_or_else(|| self.span().error("A precedence is from 0 to 9."))?;
            self.advance();
        }
        let operators = self.separated(",", |parser| {
            parser.operator()?.ok_or_else(|| parser.expected("an operator"))
        })?;
        Ok(Declaration::Fixity(operators, Fixity { precedence, associativity }))
    }

    /// What follows the patterns of a clause, where `sign` comes before each result.
    pub fn body(&mut self, sign: &'static str) -> Result<Body> {
        let mut results = vec![];
        while self.eat("|") {
            let guards = self.separated(",", Self::qualifier)?;
            self.expect(sign)?;
            results.push(GuardedResult { guards, result: self.expression()? });
        }
        if results.is_empty() {
            self.expect(sign)?;
            if self.at("|") {
                let message = format!("No `{sign}` comes before a guard. Leave this one out.");
                return Err(self.last_span().error(message));
            }
            results.push(GuardedResult { guards: vec![], result: self.expression()? });
        }
        Ok(Body { results, locals: self.where_block()? })
    }

    pub fn where_block(&mut self) -> Result<Vec<Declaration>> {
        if self.eat("where") {
            self.block(Self::declaration)
        } else {
            Ok(vec![])
        }
    }
}

fn declared_name(Expression { form, span }: Expression) -> Result<Identifier> {
    match form {
        Form::Name(name) if !is_constructor(&name) => Ok(Identifier { name, span }),
        _ => Err(span.error("A signature begins with a name in lower case, as in `f :: Int`.")),
    }
}

enum LeftSide {
    Function(Identifier, Vec<Expression>),
    Pattern(Expression),
}

fn split_left_side(Expression { form, span }: Expression) -> LeftSide {
    match form {
        Form::Name(name) if !is_constructor(&name) => {
            LeftSide::Function(Identifier { name, span }, vec![])
        }
        Form::Chain(links) => split_chain(links, span),
        // The head may be a left side in brackets, as in `(f ∘ g) x`.
        Form::Apply(head, arguments) => match split_left_side(unbracketed(*head)) {
            LeftSide::Function(name, patterns) => {
                LeftSide::Function(name, patterns.into_iter().chain(arguments).collect())
            }
            LeftSide::Pattern(head) => {
                LeftSide::Pattern(Form::Apply(Box::new(head), arguments).at(span))
            }
        },
        form => LeftSide::Pattern(form.at(span)),
    }
}

/// A chain defines its first operator that is no constructor.
fn split_chain(mut links: Vec<ChainPart>, span: Span) -> LeftSide {
    let defined = links.iter().enumerate().find_map(|(index, link)| match link {
        ChainPart::Operator(operator) if !is_constructor(&operator.name) => {
            Some((index, operator.clone()))
        }
        _ => None,
    });
    let Some((index, operator)) = defined else {
        return LeftSide::Pattern(Form::Chain(links).at(span));
    };
    let right = links.split_off(index + 1);
    links.truncate(index);
    LeftSide::Function(operator, vec![chain(links, span), chain(right, span)])
}

fn unbracketed(expression: Expression) -> Expression {
    match expression.form {
        Form::Bracketed(inner) => *inner,
        _ => expression,
    }
}
