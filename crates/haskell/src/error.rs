//! What went wrong, and where.

use std::fmt;

use serde::{Deserialize, Serialize};

pub(crate) type Result<T, E = Error> = std::result::Result<T, E>;

/// Why there is no value.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Error {
    /// Whole sentences, in which `backticks` mark code.
    pub message: String,
    pub place: Option<Place>,
}

/// A stretch of the user's text. It is counted in characters, from 1, and may pass a line's end.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Place {
    pub source: Source,
    pub line: usize,
    pub column: usize,
    pub length: usize,
}

/// Which of the user's texts is meant.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Source {
    Program,
    Expression,
}

impl Error {
    pub(crate) fn new(message: impl Into<String>) -> Self {
        Self { message: message.into(), place: None }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(Place { source, line, column, .. }) = self.place {
            let source = match source {
                Source::Program => "program",
                Source::Expression => "expression",
            };
            write!(f, "Line {line}, column {column} of the {source}: ")?;
        }
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {}

/// A stretch of any text. In the library's text it has no `source`, and an error there gets no
/// place, since the user cannot change that text.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Span {
    pub source: Option<Source>,
    pub line: u32,
    pub column: u32,
    /// `start` and `end` count characters from the start of the text.
    pub start: u32,
    pub end: u32,
}

impl Span {
    /// The span from the start of this one to the end of `last`.
    pub fn to(self, last: Self) -> Self {
        // An exercise puts the user's text inside a template, and no span can cover parts of both.
        if self.source == last.source {
            Self { end: last.end.max(self.end), ..self }
        } else {
            self
        }
    }

    pub fn place(self) -> Option<Place> {
        Some(Place {
            source: self.source?,
            line: self.line as usize,
            column: self.column as usize,
            // An empty span still marks one character, so that there is something to point at.
            length: (self.end - self.start).max(1) as usize,
        })
    }

    pub fn error(self, message: impl Into<String>) -> Error {
        Error { message: message.into(), place: self.place() }
    }

    /// The error for a part of Haskell that is missing here. `feature` follows the words "has no".
    pub fn unsupported(self, feature: &str) -> Error {
        self.error(format!("This small Haskell has no {feature}."))
    }

    pub fn nested_past(self, limit: usize) -> Error {
        self.error(format!(
            "This is nested past the limit of {limit} levels. Give some of its parts names."
        ))
    }
}

/// A number of arguments in words, such as `1 argument` or `2 arguments`.
pub(crate) fn argument_count(count: usize) -> String {
    let noun = if count == 1 { "argument" } else { "arguments" };
    format!("{count} {noun}")
}

/// Cuts a text short if it would swamp a message.
pub(crate) fn shortened(text: &str) -> String {
    const MAX_CHARACTERS: usize = 200;
    match text.char_indices().nth(MAX_CHARACTERS) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.into(),
    }
}
