//! A position in a text that knows its line and column.

use crate::error::{Source, Span};

pub const BYTE_ORDER_MARK: char = '\u{FEFF}';
const TAB_STOP: u32 = 8;

#[derive(Clone)]
pub struct Cursor<'a> {
    pub rest: &'a str,
    /// An empty span, just before `rest`.
    pub here: Span,
    /// The column that layout goes by. Unlike `here.column`, it lets a tab reach the next tab stop.
    pub indent: u32,
}

impl<'a> Cursor<'a> {
    pub fn new(text: &'a str, source: Option<Source>) -> Self {
        Self {
            rest: text,
            here: Span { source, line: 1, column: 1, start: 0, end: 0 },
            indent: 1,
        }
    }

    pub fn peek(&self) -> Option<char> {
        self.rest.chars().next()
    }

    pub fn advance(&mut self) -> Option<char> {
        let letter = self.peek()?;
        self.rest = &self.rest[letter.len_utf8()..];
        self.here.start += 1;
        self.here.end += 1;
        self.here.column += 1;
        match letter {
            // In `\r\n`, only the `\n` ends the line.
            '\r' if self.rest.starts_with('\n') => {}
            '\r' | '\n' => {
                self.here.line += 1;
                self.here.column = 1;
                self.indent = 1;
            }
            '\t' => self.indent = self.indent.next_multiple_of(TAB_STOP) + 1,
            // The mark is invisible, so it must not indent the first line.
            BYTE_ORDER_MARK => {}
            _ => self.indent += 1,
        }
        Some(letter)
    }

    /// Moves past `prefix` if the text goes on with it, and returns whether it did.
    pub fn eat(&mut self, prefix: &str) -> bool {
        let is_there = self.rest.starts_with(prefix);
        if is_there {
            for _ in prefix.chars() {
                self.advance();
            }
        }
        is_there
    }

    pub fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let before = self.rest;
        while self.peek().is_some_and(&wanted) {
            self.advance();
        }
        &before[..before.len() - self.rest.len()]
    }
}
