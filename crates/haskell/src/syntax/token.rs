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
    /// A part of Haskell that is missing here, with its name. It is an error only if the parser
    /// reads it, so it may stand in an `import` or a `main` that is skipped.
    Unsupported(&'static str),
    /// The end of the text, or of an item in a block.
    End,
}

/// A token with its place in the text.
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
            // This is Unicode's minus sign, and not ASCII's hyphen.
            "−" => Self::Operator("-".into()),
            "~" => Self::Unsupported("lazy patterns (`~`). A pattern in a `let` is lazy already"),
            _ => Self::reserved(&SIGNS, symbol).unwrap_or_else(|| Self::Operator(symbol.into())),
        }
    }

    fn reserved(among: &[&'static str], text: &str) -> Option<Self> {
        among
            .iter()
            .copied()
            .find(|reserved| *reserved == text)
            .map(Self::Reserved)
    }

    /// What a message calls this token.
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
