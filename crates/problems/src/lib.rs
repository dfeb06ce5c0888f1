//! Recurrences over sublists that are worth solving, and readers for their input.
//!
//! [`catalogue`] lists the problems, [`decode`] turns a file into text, and [`solve`] answers.

mod about;
mod answer;
mod engine;
mod exact;
#[doc(hidden)]
pub mod fast;
mod input;
mod limits;
pub mod list;
#[doc(hidden)]
pub mod output;
mod parts;
mod problems;
mod read;
mod script;
mod words;

pub use about::{About, Example, Source};
pub use answer::{Answer, solve, solve_with};
pub use input::{Fault, Field, Format, Goal, Input, Options};
pub use problems::{about, catalogue};
pub use read::file::{Decoded, decode, decode_with_notes};

// These are for the page and its workers, and may change in any release.
#[doc(hidden)]
pub use self::{
    about::Declarations,
    answer::{read_problem, read_problem_without_scripts},
    engine::{Problem, ValueTable},
    input::FullInput,
    limits::{MAX_DRAWN, MAX_INPUT_BYTES},
    read::file::{decode_text, is_archive},
    script::looks_like_haskell,
};
