//! Sentences, which are made of typed parts and are never parsed.

use std::fmt::Arguments;

use super::code::{Code, Notation, Verbatim};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Prose(pub Vec<Part>);

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Part {
    Words(String),
    Strong(String),
    Code(Code),
    /// Numbers or a value, in the colour of a level.
    Tinted(usize, String),
    /// Words that link to the paper.
    PaperLink(&'static str),
    /// Words about what to press, which a printed sheet leaves out.
    Hint(Prose),
}

impl Part {
    /// What it says, with no styling.
    pub fn text(&self, notation: Notation) -> String {
        match self {
            Self::Words(text) | Self::Strong(text) | Self::Tinted(_, text) => text.clone(),
            Self::PaperLink(words) => (*words).into(),
            Self::Code(code) => code.text(notation),
            Self::Hint(hint) => hint.text(notation),
        }
    }
}

/// Joins the parts of a sentence, which are written with no commas between them. Every literal is
/// a format string.
///
/// | Part | Meaning |
/// |---|---|
/// | `"level {k}"` | Words |
/// | `{"Next step"}` | Strong words |
/// | `["up t"]`, `["h " (name)]` | Code, in pieces as for `code!` |
/// | `(expression)` | Anything that is `Into<Prose>` |
macro_rules! prose {
    (@ $all:ident $words:literal) => {
        $all.push_words(format_args!($words))
    };
    (@ $all:ident {$words:literal}) => {
        $all.push_strong(format_args!($words))
    };
    (@ $all:ident [$source:literal]) => {
        $all.push_source(format_args!($source))
    };
    (@ $all:ident [$($piece:tt)*]) => {
        $all.append($crate::prose::Part::Code($crate::prose::code!($($piece)*)))
    };
    (@ $all:ident ($part:expr)) => {
        $all.append($part)
    };
    ($($part:tt)*) => {{
        let mut all = $crate::prose::Prose::default();
        $($crate::prose::prose!(@ all $part);)*
        all
    }};
}
pub(crate) use prose;

/// Makes a [`Part::Hint`] of parts that are written as for [`prose!`].
macro_rules! hint {
    ($($part:tt)*) => {
        $crate::prose::Part::Hint($crate::prose::prose!($($part)*))
    };
}
pub(crate) use hint;

/// The methods that [`prose!`] calls. They are never inlined, since a copy of them in every
/// sentence would enlarge the page's download.
impl Prose {
    #[inline(never)]
    pub(crate) fn push_words(&mut self, words: Arguments) {
        self.0.push(Part::Words(words.to_string()));
    }

    #[inline(never)]
    pub(crate) fn push_strong(&mut self, words: Arguments) {
        self.0.push(Part::Strong(words.to_string()));
    }

    #[inline(never)]
    pub(crate) fn push_source(&mut self, source: Arguments) {
        self.0.push(Part::Code(Code::source(&source.to_string())));
    }

    #[inline(never)]
    pub(crate) fn append(&mut self, more: impl Into<Self>) {
        self.0.append(&mut more.into().0);
    }
}

impl Prose {
    /// Reads a text from a problem's [`About`](sublists_problems::About), where backticks enclose
    /// code.
    pub fn from_about(text: &'static str) -> Self {
        let mut parts = Vec::new();
        for (index, piece) in text.split('`').enumerate() {
            let is_in_backticks = index % 2 == 1;
            if is_in_backticks {
                parts.push(Part::Code(Code::source(piece)));
            } else {
                parts.push(Part::Words(piece.into()));
            }
        }
        Self(parts)
    }

    pub fn without_hints(mut self) -> Self {
        self.0.retain(|part| !matches!(part, Part::Hint(_)));
        self
    }

    /// What it says, with no styling.
    pub fn text(&self, notation: Notation) -> String {
        self.0.iter().map(|part| part.text(notation)).collect()
    }
}

impl From<Part> for Prose {
    fn from(part: Part) -> Self {
        Self(vec![part])
    }
}

impl From<String> for Prose {
    fn from(words: String) -> Self {
        Part::Words(words).into()
    }
}

impl From<&str> for Prose {
    fn from(words: &str) -> Self {
        words.to_owned().into()
    }
}

impl From<Verbatim> for Prose {
    fn from(name: Verbatim) -> Self {
        Part::Code(name.into()).into()
    }
}

/// `None` says nothing, so a part that is only sometimes wanted can be an `Option`.
impl<P: Into<Self>> From<Option<P>> for Prose {
    fn from(part: Option<P>) -> Self {
        part.map(Into::into).unwrap_or_default()
    }
}

impl FromIterator<Self> for Prose {
    fn from_iter<I: IntoIterator<Item = Self>>(pieces: I) -> Self {
        Self(pieces.into_iter().flat_map(|piece| piece.0).collect())
    }
}
