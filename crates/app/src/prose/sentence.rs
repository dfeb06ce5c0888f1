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
    /// Words that lead to the paper.
    PaperLink(&'static str),
    /// What to press, which a sheet of paper leaves out.
    Hint(Prose),
}

/// Joins parts: `"words"`, `{"strong words"}`, `[pieces, as for code!]` and `(any Into<Prose>)`.
/// Every literal is as for `format!`.
macro_rules! prose {
    (@ $all:ident $words:literal) => { $all.push_words(format_args!($words)) };
    (@ $all:ident {$words:literal}) => { $all.push_strong(format_args!($words)) };
    (@ $all:ident [$source:literal]) => { $all.push_source(format_args!($source)) };
    (@ $all:ident [$($piece:tt)*]) => { $all.append($crate::prose::Part::Code($crate::prose::code!($($piece)*))) };
    (@ $all:ident ($part:expr)) => { $all.append($part) };
    ($($part:tt)*) => {{
        let mut all = $crate::prose::Prose::default();
        $($crate::prose::prose!(@ all $part);)*
        all
    }};
}
pub(crate) use prose;

/// [`prose!`] as a [`Part::Hint`].
macro_rules! hint {
    ($($part:tt)*) => { $crate::prose::Part::Hint($crate::prose::prose!($($part)*)) };
}
pub(crate) use hint;

/// What [`prose!`] calls. Inlined, they would be repeated in every sentence of the download.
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
    /// A text from a problem's [`About`](sublists_problems::About), where backticks mark code.
    pub fn from_about(text: &'static str) -> Self {
        let part = |(index, piece): (usize, &str)| match index % 2 {
            0 => Part::Words(piece.into()),
            _ => Part::Code(Code::source(piece)),
        };
        Self(text.split('`').enumerate().map(part).collect())
    }

    pub fn without_hints(mut self) -> Self {
        self.0.retain(|part| !matches!(part, Part::Hint(_)));
        self
    }

    pub fn text(&self, notation: Notation) -> String {
        let text = |part: &Part| match part {
            Part::Words(text) | Part::Strong(text) | Part::Tinted(_, text) => text.clone(),
            Part::PaperLink(words) => (*words).into(),
            Part::Code(code) => code.text(notation),
            Part::Hint(hint) => hint.text(notation),
        };
        self.0.iter().map(text).collect()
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
