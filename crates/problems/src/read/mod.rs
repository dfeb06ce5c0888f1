//! Readers. Each gives what a clean file would give, with remarks on every assumption that it made,
//! or a [`Fault`] with the line and the cause.
//!
//! ```text
//! bytes ─file→ text ─records→ rows of text ─cell→ sheet ─matrix, tour, jobs, rows, rules→ a problem's data
//! ```

mod cell;
pub(crate) mod file;
pub(crate) mod jobs;
pub(crate) mod matrix;
mod names;
pub(crate) mod number;
mod records;
pub(crate) mod rows;
pub(crate) mod rules;
pub(crate) mod sequences;
mod sheet;
pub(crate) mod text;
pub(crate) mod tour;
mod unit;
pub(crate) mod voters;

use std::fmt::Display;

use crate::{Fault, Field};

/// A fault in the text as a whole.
pub(crate) fn in_text(message: impl Into<String>) -> Fault {
    Fault::new(message).about(Field::Text)
}

/// A fault on one line of the text. The cause starts in lower case.
pub(crate) fn on_line(line: usize, cause: impl Display) -> Fault {
    Fault {
        line: Some(line),
        ..in_text(format!("Line {line}: {cause}"))
    }
}

/// Names for things that have none: their positions on screen.
fn numbered(n: usize) -> Vec<String> {
    (1..=n).map(|position| position.to_string()).collect()
}
