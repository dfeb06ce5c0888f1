//! Code, in the paper's notation and in plain names.

use itertools::Itertools;
use strum::{IntoStaticStr, VariantArray};
use sublists::Shape;

use super::glossary::{GLOSSARY, SHAPE};

/// Which names code is written with.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase")]
pub enum Notation {
    /// The paper's own, such as `B` and `unT`.
    #[default]
    Paper,
    /// Names that explain themselves, such as `mapTree` and `tipValue`.
    Plain,
}

/// An element's name or a value. It is a user's text, and is never read as notation.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Verbatim(pub String);

/// A name from the glossary, or a stretch of other code.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Token {
    pub text: String,
    /// What the glossary says about it.
    pub meaning: Option<&'static str>,
    /// Whether it is in the part of a line that is running.
    pub is_marked: bool,
}

/// A piece of code in both notations, so that the reader can switch between them.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Code {
    paper: Vec<Token>,
    plain: Vec<Token>,
}

/// Joins pieces of code, which are written with no commas between them.
///
/// | Piece | Meaning |
/// |---|---|
/// | `"ch {k} "` | A format string for code of our own, as for [`Code::source`] |
/// | `(expression)` | Anything that is `Into<Code>`, such as a [`Verbatim`] |
macro_rules! code {
    (@ $source:literal) => {
        $crate::prose::Code::source(&format!($source))
    };
    (@ ($piece:expr)) => {
        $crate::prose::Code::from($piece)
    };
    ($($piece:tt)*) => {
        [$($crate::prose::code!(@ $piece)),*].into_iter().collect::<$crate::prose::Code>()
    };
}
pub(crate) use code;

impl Code {
    /// Code of our own, written in the paper's names. Those in the glossary get their plain names
    /// and their meanings from it.
    pub fn source(source: &str) -> Self {
        let mut code = Self::default();
        let mut rest = source;
        while let Some((word, after)) = split_first_word(rest) {
            match GLOSSARY.iter().find(|term| term.name == word) {
                Some(term) => code.push(term.name, term.plain, Some(term.meaning)),
                None => code.push(word, word, None),
            }
            rest = after;
        }
        code
    }

    /// One token, which is the same in both notations.
    fn token(text: &str, meaning: Option<&'static str>) -> Self {
        let mut code = Self::default();
        code.push(text, text, meaning);
        code
    }

    fn push(&mut self, paper: &str, plain: &str, meaning: Option<&'static str>) {
        push_token(&mut self.paper, paper, meaning);
        push_token(&mut self.plain, plain, meaning);
    }

    /// The pieces with commas between them.
    pub fn list(pieces: impl IntoIterator<Item = impl Into<Self>>) -> Self {
        let pieces = pieces.into_iter().map(Into::into);
        // As a method, this would clash with the standard library's unstable `intersperse`.
        Itertools::intersperse(pieces, Self::source(", ")).collect()
    }

    /// Replaces the code that is shown in plain names. Those avoid `∘`, and so they write a
    /// composition as `applied` to its argument.
    pub fn or_plain(self, applied: Self) -> Self {
        Self { plain: applied.plain, ..self }
    }

    /// Says whether all of this code is the part of a line that is running.
    pub fn marked_if(mut self, is_marked: bool) -> Self {
        for token in self.paper.iter_mut().chain(&mut self.plain) {
            token.is_marked = is_marked;
        }
        self
    }

    pub fn tokens(&self, notation: Notation) -> &[Token] {
        match notation {
            Notation::Paper => &self.paper,
            Notation::Plain => &self.plain,
        }
    }

    pub fn text(&self, notation: Notation) -> String {
        self.tokens(notation)
            .iter()
            .map(|token| token.text.as_str())
            .collect()
    }

    /// The code that makes level 1.
    pub fn first_level() -> Self {
        Self::source("B ex ∘ ch 1 ∘ L f").or_plain(Self::source("B ex (ch 1 (L f xs))"))
    }

    /// The code that makes each later level.
    pub fn next_level() -> Self {
        Self::source("B g ∘ up").or_plain(Self::source("B g (up t)"))
    }
}

/// Splits off the name that `source` starts with, or else all that comes before the next name.
fn split_first_word(source: &str) -> Option<(&str, &str)> {
    let starts_with_name = is_in_name(source.chars().next()?);
    let end = source.find(|c| is_in_name(c) != starts_with_name);
    Some(source.split_at(end.unwrap_or(source.len())))
}

/// Whether a character can be in a name from the glossary, which also has `td'` and `∘`.
fn is_in_name(c: char) -> bool {
    c.is_ascii_alphabetic() || c == '\'' || c == '∘'
}

/// Adds a token. Neighbours that have no meaning to show become one.
fn push_token(tokens: &mut Vec<Token>, text: &str, meaning: Option<&'static str>) {
    match tokens.last_mut() {
        Some(last) if last.meaning.is_none() && meaning.is_none() => last.text += text,
        _ => tokens.push(Token { text: text.into(), meaning, is_marked: false }),
    }
}

impl From<Verbatim> for Code {
    fn from(Verbatim(text): Verbatim) -> Self {
        Self::token(&text, None)
    }
}

impl From<Shape> for Code {
    fn from(shape: Shape) -> Self {
        Self::token(&shape.to_string(), Some(SHAPE.meaning))
    }
}

impl FromIterator<Self> for Code {
    fn from_iter<I: IntoIterator<Item = Self>>(pieces: I) -> Self {
        let mut code = Self::default();
        for piece in pieces {
            code.paper.extend(piece.paper);
            code.plain.extend(piece.plain);
        }
        code
    }
}
