//! What a proof is made of. Its lines are Haskell, and what is shown is what is run.

use crate::prose::{Code, Part, Prose};

/// A piece in brackets is code if it is in a sentence, and the changed part if it is in a line.
#[derive(Clone, Copy, Debug)]
pub enum Piece {
    Bare(&'static str),
    Bracketed(&'static str),
}

pub type Text = &'static [Piece];

/// A constant [`Text`], such as `text!["definition of " ["ch"]]`.
macro_rules! text {
    (@ [$piece:literal]) => { $crate::views::laws::proof::Piece::Bracketed($piece) };
    (@ $piece:literal) => { $crate::views::laws::proof::Piece::Bare($piece) };
    ($($piece:tt)*) => { &[$($crate::views::laws::proof::text!(@ $piece)),*] };
}
pub(crate) use text;

pub fn as_prose(text: Text) -> Prose {
    let part = |piece: &Piece| match *piece {
        Piece::Bare(words) => Part::Words(words.into()),
        Piece::Bracketed(code) => Part::Code(Code::source(code)),
    };
    Prose(text.iter().map(part).collect())
}

/// `plain` is the same with no composition, or empty if `paper` has none.
fn as_code(paper: Text, plain: Text) -> Code {
    let piece = |piece: &Piece| match *piece {
        Piece::Bare(code) => Code::source(code),
        Piece::Bracketed(code) => Code::source(code).marked_if(true),
    };
    let plain = if plain.is_empty() { paper } else { plain };
    Code::from_iter(paper.iter().map(piece)).or_plain(plain.iter().map(piece).collect())
}

pub fn as_source(text: Text) -> String {
    text.iter()
        .map(|&(Piece::Bare(code) | Piece::Bracketed(code))| code)
        .collect()
}

#[derive(Debug)]
pub struct Proof {
    /// Its name in links.
    pub id: &'static str,
    pub title: &'static str,
    /// What it shows or yields, and the same with no composition if it has any.
    pub claim: [Text; 2],
    /// When it holds, as expressions that are true under its bindings.
    pub conditions: &'static [&'static str],
    /// The same, by the level and the length of the list.
    pub fits: fn(usize, usize) -> bool,
    pub bindings: &'static [Binding],
    /// What its lines are applied to, if they are functions.
    pub argument: Option<&'static str>,
    /// Whether its first line is drawn beside its last.
    pub opens_with_both_sides: bool,
    /// Whether its lists are drawn over the splits that they forget.
    pub shows_splits: bool,
    pub lines: &'static [Line],
}

#[derive(Clone, Copy, Debug)]
pub enum Binding {
    /// `xs` is the list.
    List,
    /// `x:xs` is the list.
    HeadAndTail,
    /// These names are its elements.
    Elements(&'static [&'static str]),
    /// This name is its first so many elements.
    Prefix(&'static str, usize),
    /// This name is so much less than the level.
    Level(&'static str, usize),
    /// `n` is so much less than the length of the list.
    Length(usize),
    Declaration(&'static str),
}

#[derive(Clone, Copy, Debug)]
pub struct Line {
    pub expression: Text,
    /// The same with no composition, and applied to the proof's argument. Empty if it has none.
    pub plain: Text,
    /// Why it equals the line before.
    pub reason: Text,
    pub sentence: Text,
    pub below: Below,
}

/// What is drawn under a line's value.
#[derive(Clone, Copy, Debug)]
pub enum Below {
    Nothing,
    /// An expression, and the function that takes it to the line.
    Source(&'static str, &'static str),
    /// What `up` would have to make of the line.
    Owed(&'static str),
    Parts([&'static str; 2]),
}

impl Proof {
    /// What a proof has unless it says otherwise.
    pub const BLANK: Self = Self {
        id: "",
        title: "",
        claim: [&[], &[]],
        conditions: &[],
        fits: |_, _| true,
        bindings: &[],
        argument: None,
        opens_with_both_sides: false,
        shows_splits: false,
        lines: &[],
    };

    pub fn claim(&self) -> Code {
        as_code(self.claim[0], self.claim[1])
    }

    /// The text that is run for a line.
    pub fn source(&self, line: &Line) -> String {
        let source = as_source(line.expression);
        self.argument
            .map_or(source.clone(), |argument| format!("({source}) {argument}"))
    }
}

impl Line {
    pub const fn new(expression: Text, reason: Text, sentence: Text) -> Self {
        Self {
            expression,
            plain: &[],
            reason,
            sentence,
            below: Below::Nothing,
        }
    }

    pub const fn plain(self, plain: Text) -> Self {
        Self { plain, ..self }
    }

    pub const fn made_from(self, source: &'static str, by: &'static str) -> Self {
        Self { below: Below::Source(source, by), ..self }
    }

    pub const fn owing(self, owed: &'static str) -> Self {
        Self { below: Below::Owed(owed), ..self }
    }

    pub const fn with_parts(self, first: &'static str, second: &'static str) -> Self {
        Self { below: Below::Parts([first, second]), ..self }
    }

    pub fn code(&self) -> Code {
        as_code(self.expression, self.plain)
    }
}

impl Below {
    pub fn expressions(&self) -> &[&'static str] {
        match self {
            Self::Nothing => &[],
            Self::Source(expression, _) | Self::Owed(expression) => {
                std::slice::from_ref(expression)
            }
            Self::Parts(parts) => parts,
        }
    }
}
