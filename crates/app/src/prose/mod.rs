//! What the page says, as typed parts. Each medium renders the parts that it wants.

mod code;
mod glossary;
pub mod html;
mod numbers;
mod sentence;

pub(crate) use code::code;
pub use code::{Code, Notation, Token, Verbatim};
pub use glossary::GLOSSARY;
pub use numbers::{counted, grouped, in_words, spine};
pub use sentence::{Part, Prose};
pub(crate) use sentence::{hint, prose};
