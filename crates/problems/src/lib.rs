//! Recurrences over sublists that are worth solving, and readers for their input.

mod about;
#[doc(hidden)]
pub mod fast;
mod input;
pub mod list;
#[doc(hidden)]
pub mod protocol;

pub use about::{About, Example, Source};
pub use input::{Fault, Field, Format, Input};
