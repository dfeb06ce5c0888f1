//! The words and signs of a program.

use crate::error::Span;
use crate::tree::{Literal, Name};

/// The brackets that the lexer puts around a raised exponent.
pub const RAISE: &str = "⁽";
pub const LOWER: &str = "⁾";

#[derive(Clone, PartialEq)]
pub enum Token {
    Variable(Name),
    Constructor(Name),
    Operator(Name),
    Literal(Literal),
    /// A keyword or a sign, in its ASCII spelling.
    Reserved(&'static str),
    /// Haskell that we lack, with its name. It is refused only if the parser gets to it.
    Unsupported(&'static str),
    /// The end of the text, or of an item in a block.
    End,
}

pub struct Lexeme {
    pub token: Token,
    pub span: Span,
    /// The column that layout goes by, with tab stops eight apart.
    pub indent: u32,
    pub starts_line: bool,
}

impl Token {
    pub fn word(word: &str) -> Self {
        const KEYWORDS: [&str; 18] = [
            "_", "case", "data", "deriving", "else", "if", "import", "in", "infix", "infixl",
            "infixr", "let", "module", "newtype", "of", "then", "type", "where",
        ];
        match word {
            "class" => Self::Unsupported("`class` declarations"),
            "instance" => Self::Unsupported(
                "`instance` declarations. Equality, order and `show` are built in for every type",
            ),
            "do" => Self::Unsupported("`do` blocks. For lists, a comprehension does the same"),
            "default" => Self::Unsupported("`default` declarations"),
            "foreign" => Self::Unsupported("`foreign` declarations"),
            _ if word.starts_with(char::is_uppercase) => Self::Constructor(word.into()),
            _ => Self::reserved(&KEYWORDS, word).unwrap_or_else(|| Self::Variable(word.into())),
        }
    }

    pub fn symbol(symbol: &str) -> Self {
        const SIGNS: [&str; 10] = ["..", "::", "=", "\\", "|", "<-", "->", "@", "=>", "???"];
        match symbol {
            "→" => Self::Reserved("->"),
            "←" => Self::Reserved("<-"),
            "⇒" => Self::Reserved("=>"),
            "∷" => Self::Reserved("::"),
            "−" => Self::Operator("-".into()),
            "~" => Self::Unsupported("lazy patterns (`~`). A pattern in a `let` is lazy already"),
            _ => Self::reserved(&SIGNS, symbol).unwrap_or_else(|| Self::Operator(symbol.into())),
        }
    }

    pub fn reserved(among: &[&'static str], text: &str) -> Option<Self> {
        among.iter().find(|it| **it == text).map(|it| Self::Reserved(it))
    }

    /// What to call it in a message.
    pub fn description(&self) -> String {
        match self {
            Self::Reserved(RAISE | LOWER) => "an exponent".into(),
            Self::Reserved("`") => "a backtick".into(),
            Self::Reserved(text) => format!("`{text}`"),
            Self::Variable(name) | Self::Constructor(name) | Self::Operator(name) => {
                format!("`{name}`")
            }
            Self::Literal(Literal::Integer(_)) => "a number".into(),
            Self::Literal(Literal::Char(_)) => "a character".into(),
            Self::Literal(Literal::String(_)) => "a string".into(),
            Self::Unsupported(feature) => (*feature).into(),
            Self::End => "the end of the text".into(),
        }
    }
}
