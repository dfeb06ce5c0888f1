//! `h S = ⊕ over x in S of step (h (S∖x)) x |S| (weight S)`, where `⊕` combines the steps.
//!
//! A level is a matrix, with a row for each tip and a column for each subset of the elements set
//! aside. With `a`, `b` and `c` in the tree, and `d` and `e` aside, level 2 holds the values of:
//!
//! ```text
//!        ∅    d     e     de
//! ab  [ ab   abd   abe   abde ]
//! ac  [ ac   acd   ace   acde ]
//! bc  [ bc   bcd   bce   bcde ]
//! ```
//!
//! A sublist has two kinds of immediate sublist.
//!
//! - Dropping an element of the tip keeps the column: `abde` comes from `ade` and `bde`, in the
//!   level below. So a whole row is zipped with a row of that level, as in clause 4 of `up`.
//! - Dropping an element that is aside keeps the row: `abde` also comes from `abd` and `abe`. So a
//!   whole column is zipped with a column to its left. A column is not contiguous in memory, so
//!   this is done on a few rows at a time, which are transposed into a *tile*.
//!
//! Either way `x` and `|S|` are the same along the zip, so one step serves a whole group of lanes.

mod columns;
mod definition;
mod form;
mod rows;
mod tables;
mod tile;

pub use definition::Steps;
