//! What a proof is made of. Each of its lines is Haskell, and the page runs the text that it shows.

use crate::prose::{Code, Part, Prose};

/// A sentence or an expression that is known at compile time. It is written with `text!`.
pub type Text = &'static [Piece];

/// One string of a [`Text`].
#[derive(Clone, Copy, Debug)]
pub enum Piece {
    /// In a sentence, this is words. In an expression, it is a part that has not changed.
    Bare(&'static str),
    /// In a sentence, this is code. In an expression, it is a part that differs from the line
    /// before, and it is highlighted.
    Bracketed(&'static str),
}

/// Writes a constant [`Text`], such as `text! { "definition of " ["ch"] }`.
///
/// Call it with braces. With any other brackets, rustfmt takes `"of " ["ch"]` for indexing, and
/// removes the space.
macro_rules! text {
    (@ [$piece:literal]) => { $crate::views::laws::proof::Piece::Bracketed($piece) };
    (@ $piece:literal) => { $crate::views::laws::proof::Piece::Bare($piece) };
    ($($piece:tt)*) => { &[$($crate::views::laws::proof::text!(@ $piece)),*] };
}
pub(crate) use text;

/// A chain of equal expressions, with all that is needed to run it on an example.
#[derive(Debug)]
pub struct Proof {
    /// The name of the proof in links.
    pub id: &'static str,
    pub title: &'static str,
    /// The equation that the proof shows, or the definition that it unfolds or arrives at.
    pub claim: Text,
    /// The claim without composition, for the plain notation. It is `None` if the claim has no
    /// composition to remove.
    pub plain_claim: Option<Text>,
    /// The claim holds when all of these Haskell expressions are true.
    pub conditions: &'static [&'static str],
    /// Whether the proof can be run at this level on a list of this length. Where it can, the
    /// `conditions` must be true. It may ask for more, to keep the example small.
    pub fits: fn(level: usize, len: usize) -> bool,
    /// These give the proof's variables their values.
    pub bindings: &'static [Binding],
    /// If the lines are functions, each is applied to this expression when it is run.
    pub argument: Option<&'static str>,
    /// Whether the first line is drawn beside the last, to show what is to be proved.
    pub opens_with_both_sides: bool,
    /// Whether a level that is held as a list is drawn with brackets, which show where its tree
    /// would split.
    pub shows_splits: bool,
    pub lines: &'static [Line],
}

/// How some variables of a proof get their values from the example's list and level.
#[derive(Clone, Copy, Debug)]
pub enum Binding {
    /// `xs` is the list.
    List,
    /// `x:xs` is the list.
    HeadAndTail,
    /// These names are the elements of the list, in order.
    Elements(&'static [&'static str]),
    /// `name` is the first `len` elements of the list.
    Prefix { name: &'static str, len: usize },
    /// `name` is the level, less `minus`.
    Level { name: &'static str, minus: usize },
    /// `n` is the length of the list, less `minus`.
    Length { minus: usize },
    /// This Haskell declaration is used as it is written.
    Declaration(&'static str),
}

/// One expression of a proof, with what the page says and draws for it.
#[derive(Clone, Copy, Debug)]
pub struct Line {
    /// Why this line equals the line before. It is empty for the first line.
    pub reason: Text,
    pub expression: Text,
    /// The expression without composition and applied to the proof's argument, for the plain
    /// notation. It is `None` if the expression is already in that form.
    pub plain: Option<Text>,
    /// What the page says while this line is on show.
    pub sentence: Text,
    pub below: Below,
}

/// The expressions whose values are drawn under the value of a line.
#[derive(Clone, Copy, Debug)]
pub enum Below {
    Nothing,
    /// The line is made from `expression`. An arrow leads up from it, with `by` as its caption.
    MadeFrom {
        expression: &'static str,
        by: &'static str,
    },
    /// `up` would have to turn the line into this expression. An arrow leads down to it.
    Wanted(&'static str),
    /// These two expressions help to explain the line. They are drawn with no arrows.
    Parts([&'static str; 2]),
}

impl Proof {
    /// The defaults for the fields that a proof leaves out.
    pub const BLANK: Self = Self {
        id: "",
        title: "",
        claim: &[],
        plain_claim: None,
        conditions: &[],
        fits: |_, _| true,
        bindings: &[],
        argument: None,
        opens_with_both_sides: false,
        shows_splits: false,
        lines: &[],
    };

    /// The claim in both notations.
    pub fn claim(&self) -> Code {
        in_both_notations(self.claim, self.plain_claim)
    }

    /// The Haskell expression that is run for a line.
    pub fn source(&self, line: &Line) -> String {
        let source = as_source(line.expression);
        match self.argument {
            Some(argument) => format!("({source}) {argument}"),
            None => source,
        }
    }
}

impl Line {
    /// The defaults for the fields that a line leaves out.
    pub const BLANK: Self = Self {
        reason: &[],
        expression: &[],
        plain: None,
        sentence: &[],
        below: Below::Nothing,
    };

    /// The expression in both notations, with its changed parts marked.
    pub fn code(&self) -> Code {
        in_both_notations(self.expression, self.plain)
    }
}

impl Below {
    pub fn expressions(&self) -> &[&'static str] {
        match self {
            Self::Nothing => &[],
            Self::MadeFrom { expression, .. } | Self::Wanted(expression) => {
                std::slice::from_ref(expression)
            }
            Self::Parts(parts) => parts,
        }
    }
}

/// Reads a text as a sentence, in which the bracketed pieces are code.
pub fn as_prose(text: Text) -> Prose {
    let parts = text.iter().map(|piece| match *piece {
        Piece::Bare(words) => Part::Words(words.into()),
        Piece::Bracketed(code) => Part::Code(Code::source(code)),
    });
    Prose(parts.collect())
}

/// Reads a text as an expression to run, for which the pieces are simply joined.
pub fn as_source(text: Text) -> String {
    text.iter()
        .map(|&(Piece::Bare(code) | Piece::Bracketed(code))| code)
        .collect()
}

/// Reads a text as an expression to show, in which the bracketed pieces are marked.
fn as_code(text: Text) -> Code {
    let pieces = text.iter().map(|piece| match *piece {
        Piece::Bare(code) => Code::source(code),
        Piece::Bracketed(code) => Code::source(code).marked_if(true),
    });
    pieces.collect()
}

fn in_both_notations(paper: Text, plain: Option<Text>) -> Code {
    match plain {
        Some(plain) => as_code(paper).or_plain(as_code(plain)),
        None => as_code(paper),
    }
}
