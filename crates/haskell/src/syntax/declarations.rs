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
        // The header is skipped, since a program is always one module.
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
        let length = self
            .rest_of_item()
            .take_while(|token| **token != Token::Reserved(";"))
            .count();
        self.skip(length);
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
        if self.peek() != &Token::word("main") {
            return false;
        }
        let actions = ACTIONS.map(Token::word);
        self.rest_of_item().any(|token| actions.contains(token))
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

        // Only what follows it tells the name in a signature from the left side of a definition.
        let left = self.unannotated()?;
        if self.at("::") || self.at(",") {
            return self.signature_declaration(left);
        }
        let body = self.body("=")?;
        Ok(match split_left_side(left) {
            LeftSide::Function(name, patterns) => {
                Declaration::Clause(name, Clause { patterns, body })
            }
            LeftSide::Pattern(pattern) => Declaration::Pattern(pattern, body),
        })
    }

    /// Reads the rest of `f, g :: t`, after its `first` name.
    fn signature_declaration(&mut self, first: Expression) -> Result<Declaration> {
        let mut names = vec![declared_name(first)?];
        while self.eat(",") {
            names.push(declared_name(self.unannotated()?)?);
        }
        self.expect("::")?;
        Ok(Declaration::Signature(names, self.signature()?))
    }

    fn fixity(&mut self, associativity: Option<Side>) -> Result<Declaration> {
        self.advance();
        let precedence = self.precedence()?;
        let operators = self.separated(",", |parser| {
            parser.operator()?.ok_or_else(|| parser.expected("an operator"))
        })?;
        Ok(Declaration::Fixity(operators, Fixity { precedence, associativity }))
    }

    /// Reads the digit of a fixity declaration, which may be left out.
    fn precedence(&mut self) -> Result<u8> {
        let Token::Literal(Literal::Integer(number)) = self.peek() else {
            return Ok(Fixity::default().precedence);
        };
        let Ok(precedence @ 0..=9) = u8::try_from(&**number) else {
            return Err(self.span().error("A precedence is from 0 to 9."));
        };
        self.advance();
        Ok(precedence)
    }

    /// Reads what follows the patterns of a clause. `sign` is the `=` or `->` before each result.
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

/// What stands before the `=` or the guards of a declaration.
enum LeftSide {
    Function(Identifier, Vec<Expression>),
    Pattern(Expression),
}

/// Finds the function that a left side defines, and its patterns. If there is no such function, the
/// whole left side is a pattern.
fn split_left_side(Expression { form, span }: Expression) -> LeftSide {
    match form {
        Form::Name(name) if !is_constructor(&name) => {
            LeftSide::Function(Identifier { name, span }, vec![])
        }
        Form::Chain(parts) => split_chain(parts, span),
        // The head may be a left side in brackets, as in `(f ∘ g) x`.
        Form::Apply(head, arguments) => match split_left_side(unbracketed(*head)) {
            LeftSide::Function(name, mut patterns) => {
                patterns.extend(arguments);
                LeftSide::Function(name, patterns)
            }
            LeftSide::Pattern(head) => {
                LeftSide::Pattern(Form::Apply(Box::new(head), arguments).at(span))
            }
        },
        form => LeftSide::Pattern(form.at(span)),
    }
}

/// Splits a chain such as `x : xs ++ ys` at the operator that it defines, which is the first that
/// is not a constructor.
fn split_chain(mut parts: Vec<ChainPart>, span: Span) -> LeftSide {
    let defined = parts.iter().enumerate().find_map(|(index, part)| match part {
        ChainPart::Operator(operator) if !is_constructor(&operator.name) => {
            Some((index, operator.clone()))
        }
        _ => None,
    });
    let Some((index, operator)) = defined else {
        return LeftSide::Pattern(Form::Chain(parts).at(span));
    };
    let right = parts.split_off(index + 1);
    parts.truncate(index);
    LeftSide::Function(operator, vec![chain(parts, span), chain(right, span)])
}

fn unbracketed(expression: Expression) -> Expression {
    match expression.form {
        Form::Bracketed(inner) => *inner,
        _ => expression,
    }
}
