//! Recurrences over sublists that are worth solving, and readers for their input.
//!
//! [`catalogue`] lists the problems, [`decode`] turns a file into text, and [`solve`] answers.

mod about;
mod answer;
mod engine;
mod exact;
#[doc(hidden)]
pub mod fast;
mod host;
mod input;
mod limits;
pub mod list;
mod parts;
mod problems;
#[doc(hidden)]
pub mod protocol;
mod read;
mod script;
mod words;

#[doc(hidden)]
pub use about::Declarations;
pub use about::{About, Example, Source};
pub use answer::{Answer, solve, solve_with};
#[doc(hidden)]
pub use host::Host;
#[doc(hidden)]
pub use input::FullInput;
pub use input::{Fault, Field, Format, Goal, Input, Options};
pub use problems::{about, catalogue};
pub use read::file::{Decoded, decode, decode_with_notes};
#[doc(hidden)]
pub use script::looks_like_haskell;
