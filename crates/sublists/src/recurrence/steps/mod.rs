//! `h S = ⊕ over x in S of step (h (S∖x)) x |S| (weight S)`.
//!
//! A level is a matrix, with a row for each tip and a column for each subset of the elements set
//! aside. Dropping an element of the tip zips two rows, as clause 4 of `up` does. Dropping one that
//! is aside zips two columns, so that is done on some rows at a time, transposed into a tile.

mod columns;
mod definition;
mod form;
mod rows;
mod tables;
mod tile;

pub use definition::Steps;
