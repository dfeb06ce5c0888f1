//! Held and Karp's form: `h S y = ⊕ over x in S∖y of step (h (S∖y) x) x y (weight S)`.
//!
//! The row of a tip holds, for each element outside it, the paths through the tip that go on to
//! that element. So a tip finds the paths that end at its own elements in the rows of its immediate
//! sublists, and nothing is stored for an element twice. Each of these is a group of lanes, one for
//! each subset of the elements set aside. A last group is for the paths that end there.
//! A bundle of rows holds all its first groups, then all its second, and so on. So neighbouring
//! tips read neighbouring memory, which the processor fetches ahead.

mod definition;
mod form;
mod rows;
mod tables;

pub use definition::Paths;
