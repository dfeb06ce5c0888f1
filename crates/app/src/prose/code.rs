//! Code, in the paper's notation and in plain names.

use itertools::Itertools;
use strum::{IntoStaticStr, VariantArray};
use sublists::Shape;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase")]
pub enum Notation {
    #[default]
    Paper,
    Plain,
}

/// An element's name or a value. It is a user's text, and is never read as notation.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Verbatim(pub String);

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Token {
    pub text: String,
    /// Set for a name from the glossary.
    pub meaning: Option<&'static str>,
    /// Whether it is in the part of a line that is running.
    pub is_marked: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Code {
    paper: Vec<Token>,
    plain: Vec<Token>,
}

/// Joins pieces of code: `"our own, as for format!"`, and `(anything that is Into<Code>)`.
macro_rules! code {
    (@ $source:literal) => { $crate::prose::Code::source(&format!($source)) };
    (@ ($piece:expr)) => { $crate::prose::Code::from($piece) };
    ($($piece:tt)*) => { $crate::prose::Code::from_iter([$($crate::prose::code!(@ $piece)),*]) };
}
pub(crate) use code;

impl Code {
    /// Code of our own, in the paper's names.
    pub fn source(source: &str) -> Self {
        let (mut code, mut rest) = (Self::default(), source);
        let is_in_name = |c: char| c.is_ascii_alphabetic() || c == '\'' || c == '∘';
        while let Some(first) = rest.chars().next() {
            let end = rest
                .find(|c| is_in_name(c) != is_in_name(first))
                .unwrap_or(rest.len());
            let word = &rest[..end];
            rest = &rest[end..];
            match GLOSSARY.iter().find(|term| term.name == word) {
                Some(term) => code.push(term.name, term.plain, Some(term.meaning)),
                None => code.push(word, word, None),
            }
        }
        code
    }

    /// Neighbours that mean nothing special become one token.
    fn push(&mut self, paper: &str, plain: &str, meaning: Option<&'static str>) {
        for (tokens, text) in [(&mut self.paper, paper), (&mut self.plain, plain)] {
            match tokens.last_mut().filter(|last| last.meaning.or(meaning).is_none()) {
                Some(last) => last.text += text,
                None => tokens.push(Token { text: text.into(), meaning, is_marked: false }),
            }
        }
    }

    fn token(text: &str, meaning: Option<&'static str>) -> Self {
        let mut code = Self::default();
        code.push(text, text, meaning);
        code
    }

    /// The pieces with commas between them.
    pub fn list(pieces: impl IntoIterator<Item = impl Into<Self>>) -> Self {
        Itertools::intersperse(pieces.into_iter().map(Into::into), Self::source(", ")).collect()
    }

    /// For a composition: plain names write it as `applied`, with its argument.
    pub fn or_plain(self, applied: Self) -> Self {
        Self { plain: applied.plain, ..self }
    }

    pub fn marked_if(mut self, is_marked: bool) -> Self {
        self.paper
            .iter_mut()
            .chain(&mut self.plain)
            .for_each(|token| token.is_marked = is_marked);
        self
    }

    pub fn tokens(&self, notation: Notation) -> &[Token] {
        if notation == Notation::Paper {
            &self.paper
        } else {
            &self.plain
        }
    }

    pub fn text(&self, notation: Notation) -> String {
        self.tokens(notation).iter().map(|token| &*token.text).collect()
    }

    /// What makes level 1.
    pub fn first_level() -> Self {
        Self::source("B ex ∘ ch 1 ∘ L f").or_plain(Self::source("B ex (ch 1 (L f xs))"))
    }

    /// What makes each later level.
    pub fn next_level() -> Self {
        Self::source("B g ∘ up").or_plain(Self::source("B g (up t)"))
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
        let (paper, plain): (Vec<_>, Vec<_>) =
            pieces.into_iter().map(|piece| (piece.paper, piece.plain)).unzip();
        Self {
            paper: itertools::concat(paper),
            plain: itertools::concat(plain),
        }
    }
}

/// A name of the paper, its plain name, and what it means.
pub struct Term {
    pub name: &'static str,
    pub plain: &'static str,
    pub meaning: &'static str,
}

const fn term(name: &'static str, plain: &'static str, meaning: &'static str) -> Term {
    Term { name, plain, meaning }
}

const SHAPE: Term = term(
    "B k n",
    "B k n",
    "The shape of the tree that chooses k of n elements. This n is a length.",
);

pub const GLOSSARY: [Term; 22] = [
    term("h", "h", "The function we want: the answer for a list."),
    term("f", "f", "Gives the answer for a single element."),
    term("g", "g", "Combines the answers for the immediate sublists into the answer for a list."),
    term(
        "subs",
        "subs",
        "The immediate sublists, each with one element dropped: ab, ac, bc for abc.",
    ),
    term("choose", "choose", "choose k xs lists all the sublists of length k."),
    term("ch", "chooseTree", "All the sublists of one length, as a tree that records each choice."),
    term("up", "up", "Copies the values of one level into lists at the tips of the next."),
    term("upgrade", "upgrade", "The same as up, for a level held as a plain list."),
    term("td", "topDown", "Computes h from the top down. td n takes n steps, on a list of 1+n."),
    term("td'", "topDown'", "Top-down on a list that f has already been applied to."),
    term("bu", "bottomUp", "Computes h from the bottom up. bu n takes n steps, on a list of 1+n."),
    term("T", "Tip", "A tip of a tree. It holds one value."),
    term(
        "N",
        "Node",
        "A node with two subtrees. The left is drawn down, and the right to the right.",
    ),
    term("B", "mapTree", "Applies a function to every tip of a tree."),
    SHAPE,
    term("L", "mapList", "Applies a function to every element of a list."),
    term("unT", "tipValue", "Takes the value out of a tree that is a single tip."),
    term("ex", "only", "Takes the element out of a list of one."),
    term("zipBW", "zipTrees", "Combines two trees of the same shape, tip by tip."),
    term("snoc", "append", "Puts one more element at the end of a list."),
    term("iter", "iter", "iter n f, also written fⁿ, applies f n times."),
    term("∘", "∘", "Composition: do what is on the right, then what is on the left."),
];
