//! How a problem describes itself.

/// What the page says about a problem. In prose, `backticks` mark code.
#[derive(Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct About {
    /// The name in links and on the command line.
    pub id: &'static str,
    pub name: &'static str,
    /// Two sentences: the example's story, and what `h` of a sublist means.
    pub story: &'static str,
    /// The right-hand sides of `f x =` and `g ys =`, each at most 40 characters.
    pub f: &'static str,
    pub g: &'static str,
    /// One sentence on whether a better method exists, or nothing.
    pub caveat: &'static str,
    pub source: Source,
    /// One or two sentences on what to type.
    pub help: &'static str,
    /// The problem opens on the first of these.
    pub examples: &'static [Example],
    #[doc(hidden)]
    pub declares: Declarations,
}

/// What the page must do differently for a problem.
#[doc(hidden)]
#[derive(Debug, PartialEq, Eq)]
pub struct Declarations {
    /// A sublist's value is its own label, so that drawing it takes no computing.
    pub values_are_labels: bool,
    /// The list is of whole numbers, so that `123` is one element.
    pub elements_are_integers: bool,
    /// A file whose name ends like this is for this problem, whichever is on show.
    pub file_endings: &'static [&'static str],
    /// What [`Input::first`](crate::Input::first) counts, in the plural.
    pub items: &'static str,
    /// What to show as `g` when the goal is [`Goal::Max`](crate::Goal::Max). A problem that takes
    /// no goal has `None`.
    pub g_for_most: Option<&'static str>,
}

impl Declarations {
    /// The declarations of a problem that needs nothing special.
    pub(crate) const NONE: Self = Self {
        values_are_labels: false,
        elements_are_integers: false,
        file_endings: &[],
        items: "elements",
        g_for_most: None,
    };
}

/// Which fields of an [`Input`](crate::Input) a problem reads.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Source {
    /// `xs`
    List,
    /// `text`
    Text,
    /// `xs` and `script`
    Script,
}

/// An input that ships with a problem.
#[derive(Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Example {
    pub name: &'static str,
    pub xs: &'static str,
    pub text: &'static str,
    pub script: &'static str,
}

impl Example {
    pub(crate) const fn list(name: &'static str, xs: &'static str) -> Self {
        Self { name, xs, text: "", script: "" }
    }

    pub(crate) const fn text(name: &'static str, text: &'static str) -> Self {
        Self { name, xs: "", text, script: "" }
    }
}
