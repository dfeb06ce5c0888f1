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
    keywords: &'static str,
    /// What opens a comment or a string, and what closes it.
    enclosed: &'static [(&'static str, &'static str, TokenKind)],
}

const RHAI: Language = Language {
    keywords: "fn let const if else for in while loop return break continue switch true false",
    enclosed: &[
        ("//", "\n", TokenKind::Comment),
        ("/*", "*/", TokenKind::Comment),
        ("\"", "\"", TokenKind::Literal),
        ("'", "'", TokenKind::Literal),
        ("`", "`", TokenKind::Literal),
    ],
};

const HASKELL: Language = Language {
    keywords: "let in where if then else case of data type deriving module import",
    enclosed: &[
        ("--", "\n", TokenKind::Comment),
        ("{-", "-}", TokenKind::Comment),
        ("\"", "\"", TokenKind::Literal),
        ("'", "'", TokenKind::Literal),
    ],
};

/// The tokens of each line. Together they are the whole text.
pub fn lines(source: &str) -> Vec<Vec<(TokenKind, &str)>> {
    let language = if looks_like_haskell(source) { &HASKELL } else { &RHAI };
    let (mut lines, mut line, mut rest) = (Vec::new(), Vec::new(), source);
    while !rest.is_empty() {
        let (kind, len) = language.first_token(rest);
        for (index, piece) in rest[..len].split('\n').enumerate() {
            lines.extend((index > 0).then(|| std::mem::take(&mut line)));
            line.extend((!piece.is_empty()).then_some((kind, piece)));
        }
        rest = &rest[len..];
    }
    lines.push(line);
    lines
}

impl Language {
    /// Its kind and its length.
    fn first_token(&self, text: &str) -> (TokenKind, usize) {
        if let Some(&(open, close, kind)) =
            self.enclosed.iter().find(|(open, ..)| text.starts_with(open))
        {
            let inside = &text[open.len()..];
            let is_escaped = |at: usize| kind == TokenKind::Literal && inside[..at].ends_with('\\');
            let end = inside.match_indices(close).find(|&(at, _)| !is_escaped(at));
            return (kind, end.map_or(text.len(), |(at, _)| open.len() + at + close.len()));
        }
        let word = &text[..text
            .find(|c: char| !c.is_alphanumeric() && !"_'".contains(c))
            .unwrap_or(text.len())];
        match word {
            "" => (TokenKind::Other, text.chars().next().map_or(0, char::len_utf8)),
            _ if word.starts_with(|c: char| c.is_ascii_digit()) => (TokenKind::Literal, word.len()),
            _ if self.keywords.split(' ').any(|keyword| keyword == word) => {
                (TokenKind::Keyword, word.len())
            }
            _ => (TokenKind::Other, word.len()),
        }
    }
}
