//! What a file gives.

/// A file's text, and what was chosen to get it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Decoded {
    pub text: String,
    /// Sentences, such as which sheet of a workbook was taken.
    pub notes: Vec<String>,
}
