//! Moving through tokens, with layout.
//!
//! A *block* is a list of *items*: the declarations of a module, a `let` or a `where`, or the
//! clauses of a `case`. The Haskell report handles layout by inserting braces, but this parser
//! inserts nothing. Instead, a line that is not indented beyond the current block looks like the
//! end of the text to the item being read, and a block ends where no further item can begin.

use std::{iter, mem};

use super::lexer::lex;
use super::token::{Lexeme, Token};
use crate::error::{Error, Result, Source, Span};
use crate::limits::MAX_BRACKET_NESTING;
use crate::tree::{Expression, Identifier};

pub struct Parser {
    lexemes: Vec<Lexeme>,
    position: usize,
    /// The column of the current block, or 0 where layout does not apply.
    indent: u32,
    /// The position of the token that the latest aligned item begins with.
    item_start: usize,
    /// How many calls of [`Self::nested`] are under way.
    depth: usize,
    /// What `???` stands for.
    pub filling: Option<Expression>,
}

impl Parser {
    pub fn new(text: &str, source: Option<Source>) -> Result<Self> {
        let lexemes = lex(text, source)?;
        Ok(Self {
            lexemes,
            position: 0,
            indent: 0,
            item_start: 0,
            depth: 0,
            filling: None,
        })
    }

    /// Reads all the text, or says that `next` was expected where some is left.
    pub fn whole<T>(mut self, next: &str, read: fn(&mut Self) -> Result<T>) -> Result<T> {
        let result = read(&mut self)?;
        if self.peek() != &Token::End {
            return Err(self.expected(next));
        }
        Ok(result)
    }

    fn current(&self) -> &Lexeme {
        &self.lexemes[self.position]
    }

    /// The next token, or [`Token::End`] if layout ends the current item before it.
    pub fn peek(&self) -> &Token {
        let Lexeme { token, indent, starts_line, .. } = self.current();
        // An item's own first token is aligned with the block too, and must not end that item.
        let ends_item = *starts_line && *indent <= self.indent && self.position != self.item_start;
        if ends_item { &Token::End } else { token }
    }

    /// The token `distance` after the next, whatever the layout.
    pub fn peek_ahead(&self, distance: usize) -> &Token {
        self.lexemes
            .get(self.position + distance)
            .map_or(&Token::End, |lexeme| &lexeme.token)
    }

    /// The tokens from here to the end of the item.
    pub fn rest_of_item(&self) -> impl Iterator<Item = &Token> {
        let later = self.lexemes.iter().skip(self.position + 1);
        let within = later.take_while(|lexeme| !lexeme.starts_line || lexeme.indent > self.indent);
        iter::once(self.peek()).chain(within.map(|lexeme| &lexeme.token))
    }

    /// Whether the next token has a space before it and none after, as the `!` in `f !x`.
    pub fn is_prefix(&self) -> bool {
        let Span { start, end, .. } = self.span();
        let touches_next = self
            .lexemes
            .get(self.position + 1)
            .is_some_and(|next| next.span.start == end);
        touches_next && self.last_span().end < start
    }

    /// The span of the next token.
    pub fn span(&self) -> Span {
        self.current().span
    }

    /// The span of the last token that was read.
    pub fn last_span(&self) -> Span {
        self.lexemes[self.position.saturating_sub(1)].span
    }

    /// The span from `start` to the last token that was read.
    pub fn since(&self, start: Span) -> Span {
        start.to(self.last_span())
    }

    /// Moves past the next token and returns its span. The final [`Token::End`] is never passed.
    pub fn advance(&mut self) -> Span {
        let span = self.span();
        self.position = (self.position + 1).min(self.lexemes.len() - 1);
        span
    }

    pub fn at(&self, reserved: &'static str) -> bool {
        self.peek() == &Token::Reserved(reserved)
    }

    pub fn at_operator(&self, name: &str) -> bool {
        matches!(self.peek(), Token::Operator(operator) if &**operator == name)
    }

    /// Moves past `reserved` if it comes next, and returns whether it did.
    pub fn eat(&mut self, reserved: &'static str) -> bool {
        let is_there = self.at(reserved);
        if is_there {
            self.advance();
        }
        is_there
    }

    pub fn expect(&mut self, reserved: &'static str) -> Result<()> {
        if self.eat(reserved) {
            return Ok(());
        }
        Err(self.expected(&Token::Reserved(reserved).description()))
    }

    /// Reads the bracket that closes the one at `open`.
    pub fn close(&mut self, bracket: &'static str, open: Span) -> Result<()> {
        if self.eat(bracket) {
            return Ok(());
        }
        let Span { line, column, .. } = open;
        Err(self.expected(&format!("`{bracket}` for the bracket at line {line}, column {column}")))
    }

    pub fn variable(&mut self) -> Option<Identifier> {
        let Token::Variable(name) = self.peek() else {
            return None;
        };
        Some(Identifier { name: name.clone(), span: self.advance() })
    }

    pub fn constructor(&mut self) -> Option<Identifier> {
        let Token::Constructor(name) = self.peek() else {
            return None;
        };
        Some(Identifier { name: name.clone(), span: self.advance() })
    }

    /// Reads an operator if one comes next, which is a symbol or a name in backticks.
    pub fn operator(&mut self) -> Result<Option<Identifier>> {
        if let Token::Operator(name) = self.peek() {
            return Ok(Some(Identifier { name: name.clone(), span: self.advance() }));
        }
        if !self.eat("`") {
            return Ok(None);
        }
        let name = self.variable().or_else(|| self.constructor());
        let name = name.ok_or_else(|| self.expected("a name after the backtick"))?;
        self.expect("`")?;
        Ok(Some(name))
    }

    /// Reads one or more items with `separator` between them.
    pub fn separated<T>(
        &mut self,
        separator: &'static str,
        item: fn(&mut Self) -> Result<T>,
    ) -> Result<Vec<T>> {
        let mut items = vec![item(self)?];
        while self.eat(separator) {
            items.push(item(self)?);
        }
        Ok(items)
    }

    /// Reads a block, whose items are either in braces or aligned with the first of them.
    pub fn block<T>(&mut self, mut item: impl FnMut(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        let mut items = vec![];
        if self.peek() == &Token::End {
            return Ok(items);
        }
        let open = self.span();
        let has_braces = self.eat("{");
        let indent = if has_braces { 0 } else { self.current().indent };
        let outer = mem::replace(&mut self.indent, indent);

        loop {
            if self.is_aligned() {
                self.item_start = self.position;
            }
            if self.eat(";") {
                continue;
            }
            if !self.can_start_item() {
                break;
            }
            items.push(self.nested(&mut item)?);
            if !self.is_aligned() && !self.at(";") {
                break;
            }
        }

        if has_braces {
            self.close("}", open)?;
        }
        self.indent = outer;
        Ok(items)
    }

    /// Whether the next token begins a line, in the column of the current block.
    fn is_aligned(&self) -> bool {
        self.current().starts_line && self.current().indent == self.indent
    }

    fn can_start_item(&self) -> bool {
        match self.peek() {
            Token::Reserved("where" | "in" | "then" | "else" | "of") | Token::End => false,
            Token::Reserved(")" | "]" | "}" | "," | "|" | "`") => false,
            // A pattern may be a negative number. A `!` gets through to be refused by name.
            Token::Operator(name) => matches!(&**name, "-" | "!"),
            _ => true,
        }
    }

    /// Runs `read` one level deeper. Every recursion of the parser goes through here, which bounds
    /// its use of the stack.
    pub fn nested<T>(&mut self, read: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        if self.depth > MAX_BRACKET_NESTING {
            return Err(self.span().nested_past(MAX_BRACKET_NESTING));
        }
        self.depth += 1;
        let result = read(self);
        self.depth -= 1;
        result
    }

    /// The error for finding the next token in place of what was `wanted`.
    pub fn expected(&self, wanted: &str) -> Error {
        let Lexeme { token, span, .. } = self.current();
        match token {
            Token::Unsupported(feature) => span.unsupported(feature),
            // Where no block begins, a brace can only belong to a record.
            Token::Reserved("{") => span.unsupported("records"),
            Token::End => {
                let message = format!("Expected {wanted}, but the text ends here.");
                self.last_span().error(message)
            }
            // The text goes on, but layout has ended the item.
            _ if self.peek() == &Token::End => self.last_span().error(format!(
                "Expected {wanted} after this. If line {} goes on with it, indent that line \
                further.",
                span.line
            )),
            _ => {
                let found = token.description();
                let hint = self.hint();
                span.error(format!("Expected {wanted}, but found {found}.{hint}"))
            }
        }
    }

    /// Advice on why the next token may be out of place. Any advice begins with a space.
    fn hint(&self) -> &'static str {
        let Lexeme { token, span, starts_line, .. } = self.current();
        if *starts_line && self.position > 0 {
            return " Check how this line is indented.";
        }
        match token {
            Token::Reserved("=") if span.source == Some(Source::Expression) => {
                " To compare, write `==`; to define, write `let x = … in …`."
            }
            Token::Reserved("=") => {
                " To compare, write `==`; a new definition must line up with the one before it."
            }
            Token::Reserved("\\" | "if" | "let" | "case") => " As an argument it needs brackets.",
            Token::Reserved(")" | "]") => " Check that the brackets pair up.",
            _ => "",
        }
    }
}
