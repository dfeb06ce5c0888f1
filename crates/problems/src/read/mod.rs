//! Readers. Each gives what a clean file would give, with remarks on every assumption that it made,
//! or a [`Fault`](crate::Fault) with the line and the cause.
//!
//! ```text
//! bytes ─file→ text ─records→ rows of text ─cell→ sheet ─matrix, tour, jobs, rows, rules→ a problem's data
//! ```

mod cell;
mod fault;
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

pub(crate) use self::fault::{in_text, on_line};
