//! A script in pieces, for colouring.

use sublists_problems::looks_like_haskell;

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
pub enum TokenKind {
    Other,
    Keyword,
    Literal,
    Comment,
}

struct Language {
    /// The keywords, with spaces between them.
    keywords: &'static str,
    enclosed: &'static [Enclosed],
}

/// A kind of comment or quoted literal.
struct Enclosed {
    open: &'static str,
    close: &'static str,
    kind: TokenKind,
}

const fn comment(open: &'static str, close: &'static str) -> Enclosed {
    Enclosed { open, close, kind: TokenKind::Comment }
}

const fn quoted(quote: &'static str) -> Enclosed {
    Enclosed {
        open: quote,
        close: quote,
        kind: TokenKind::Literal,
    }
}

const RHAI: Language = Language {
    keywords: "fn let const if else for in while loop return break continue switch true false",
    enclosed: &[comment("//", "\n"), comment("/*", "*/"), quoted("\""), quoted("'"), quoted("`")],
};

const HASKELL: Language = Language {
    keywords: "let in where if then else case of data type deriving module import",
    enclosed: &[comment("--", "\n"), comment("{-", "-}"), quoted("\""), quoted("'")],
};

/// The tokens of each line. Together they hold the whole text, but for its line breaks.
pub fn lines(source: &str) -> Vec<Vec<(TokenKind, &str)>> {
    let language = if looks_like_haskell(source) { &HASKELL } else { &RHAI };
    let mut lines = Vec::new();
    let mut line = Vec::new();
    let mut rest = source;
    while !rest.is_empty() {
        let (kind, token) = language.first_token(rest);
        rest = &rest[token.len()..];

        // A token that runs over several lines leaves a piece on each.
        for (index, piece) in token.split('\n').enumerate() {
            if index > 0 {
                lines.push(std::mem::take(&mut line));
            }
            if !piece.is_empty() {
                line.push((kind, piece));
            }
        }
    }
    lines.push(line);
    lines
}

impl Language {
    /// The token that `text` starts with: a comment, a literal, a word or any one character.
    fn first_token<'a>(&self, text: &'a str) -> (TokenKind, &'a str) {
        let enclosed = self.enclosed.iter().find(|enclosed| text.starts_with(enclosed.open));
        if let Some(enclosed) = enclosed {
            return (enclosed.kind, enclosed.token(text));
        }

        let word_len = text.find(|c| !is_in_word(c)).unwrap_or(text.len());
        if word_len == 0 {
            let char_len = text.chars().next().map_or(0, char::len_utf8);
            return (TokenKind::Other, &text[..char_len]);
        }
        let word = &text[..word_len];
        (self.kind_of_word(word), word)
    }

    fn kind_of_word(&self, word: &str) -> TokenKind {
        if word.starts_with(|c: char| c.is_ascii_digit()) {
            TokenKind::Literal
        } else if self.keywords.split(' ').any(|keyword| keyword == word) {
            TokenKind::Keyword
        } else {
            TokenKind::Other
        }
    }
}

impl Enclosed {
    /// The comment or literal that `text` starts with. One that is never closed takes all the text.
    fn token<'a>(&self, text: &'a str) -> &'a str {
        let inside = &text[self.open.len()..];
        for (at, _) in inside.match_indices(self.close) {
            let is_escaped = self.kind == TokenKind::Literal && inside[..at].ends_with('\\');
            if !is_escaped {
                return &text[..self.open.len() + at + self.close.len()];
            }
        }
        text
    }
}

/// A word may hold a `'`, so that the Haskell name `x'` does not open a literal.
fn is_in_word(c: char) -> bool {
    c.is_alphanumeric() || c == '_' || c == '\''
}
