//! Readers, which turn what people type, paste or open into a problem's data.
//!
//! A reader gives what a clean file would give, with a remark on every assumption that it made.
//! If it cannot, it gives a [`Fault`](crate::Fault) with the line and the cause.
//!
//! A table goes through these stages:
//!
//! 1. `file` turns bytes into text.
//! 2. `records` splits the text into rows of strings, whatever its syntax.
//! 3. `sheet` finds what each cell holds, and tells the headings from the body.
//! 4. `matrix`, `tour`, `jobs`, `rows` or `rules` makes a problem's data of it.

mod cell;
mod decimal_mark;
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
