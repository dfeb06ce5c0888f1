//! Readers. Each gives what a clean file would give, or a [`Fault`] with the line and the cause,
//! and notes every assumption that it made.

mod brackets;
mod cell;
pub(crate) mod cities;
mod columns;
pub(crate) mod entries;
mod frame;
pub(crate) mod jobs;
pub(crate) mod matrix;
pub(crate) mod number;
mod points;
pub(crate) mod precedence;
mod separator;
mod sheet;
pub(crate) mod text;
pub(crate) mod tour;
mod triangle;
mod tsplib;
pub(crate) mod voters;

use std::fmt::Display;

use crate::{Fault, Field};

/// A fault in the text as a whole.
pub(crate) fn in_text(message: impl Into<String>) -> Fault {
    Fault::new(message).about(Field::Text)
}

/// A fault on one line of the text. The cause starts in lower case.
pub(crate) fn on_line(line: usize, cause: impl Display) -> Fault {
    Fault { line: Some(line), ..in_text(format!("Line {line}: {cause}")) }
}

/// Names for things that have none: their positions on screen.
fn numbered(n: usize) -> Vec<String> {
    (1..=n).map(|position| position.to_string()).collect()
}
