//! The paper's notation: what each name means, and the same code in plain names.

use serde::{Deserialize, Serialize};

/// Brackets a user's text inside code or prose, so that nothing takes it for notation or markup.
/// [`Names`](crate::Names) never contain control characters.
pub const QUOTE: char = '\u{1}';

pub fn quoted(text: &str) -> String {
    format!("{QUOTE}{text}{QUOTE}")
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

/// `B` with a number or `k` after it.
const SHAPE: Term = term("B k n", "B k n", "The shape of the tree that chooses k of n elements.");

pub const GLOSSARY: [Term; 21] = [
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
    term("td", "topDown", "Computes h from the top down, as it is written."),
    term("td'", "topDown'", "Top-down on a list that f has already been applied to."),
    term("bu", "bottomUp", "Computes h from the bottom up, a level at a time."),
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
    term("∘", "∘", "Composition: do what is on the right, then what is on the left."),
];

/// Every composition that the page shows, with its argument written out. Longer ones come first.
const POINTFUL: [(&str, &str); 11] = [
    ("bu n = unT", "bu xs = unT t, after"),
    ("∘ (B g ∘ up)ⁿ", "n times t ← B g (up t)"),
    ("∘ B ex ∘ ch 1 ∘ L f", "from t ← B ex (ch 1 (L f xs))"),
    ("B ex ∘ ch 1 ∘ L f", "B ex (ch 1 (L f xs))"),
    ("up ∘ B f = B (L f) ∘ up", "up (B f t) = B (L f) (up t)"),
    ("B (td' n) ∘ ch (1+n)", "B (td' n) (ch (1+n) xs)"),
    ("(B g ∘ up)ⁿ ∘ B ex ∘ ch 1", "n times B g (up t), from B ex (ch 1 xs)"),
    ("B g ∘ up", "B g (up t)"),
    ("L g ∘ cd", "L g (cd level)"),
    ("subs ∘ (x:)", "\\ys → subs (x:ys)"),
    ("L (x:) ∘ subs", "\\ys → L (x:) (subs ys)"),
];

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Notation {
    #[default]
    Paper,
    Plain,
}

/// A piece of code, with its meaning if it is a name from the glossary.
pub type Token = (String, Option<&'static str>);

impl Notation {
    /// Splits `code`, given in the paper's notation, and writes it in this one.
    pub fn tokens(self, code: &str) -> Vec<Token> {
        let mut tokens = Vec::new();
        for (index, piece) in code.split(QUOTE).enumerate() {
            match (index % 2, self) {
                (1, _) => tokens.push((piece.into(), None)),
                (_, Self::Paper) => self.split(piece, &mut tokens),
                (_, Self::Plain) => self.split(&pointful(piece), &mut tokens),
            }
        }
        tokens
    }

    /// `code` in this notation.
    pub fn write(self, code: &str) -> String {
        self.tokens(code).into_iter().map(|(text, _)| text).collect()
    }

    fn split(self, mut code: &str, tokens: &mut Vec<Token>) {
        let in_word = |c: char| c.is_ascii_alphabetic() || c == '\'' || c == '∘';
        while let Some(first) = code.chars().next() {
            let end = code.find(|c| in_word(c) != in_word(first)).unwrap_or(code.len());
            let (word, rest) = code.split_at(end);
            let is_shape = word == "B"
                && rest.trim_start().starts_with(|c: char| c == 'k' || c.is_ascii_digit());
            tokens.push(match GLOSSARY.iter().find(|term| term.name == word) {
                Some(_) if is_shape => (word.into(), Some(SHAPE.meaning)),
                Some(term) if self == Self::Plain => (term.plain.into(), Some(term.meaning)),
                term => (word.into(), term.map(|term| term.meaning)),
            });
            code = rest;
        }
    }
}

fn pointful(code: &str) -> String {
    POINTFUL.iter().fold(code.into(), |code, (from, to)| code.replace(from, to))
}
