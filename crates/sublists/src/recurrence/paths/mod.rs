//! Held and Karp's form: `p S y = ⊕ over x in S∖y of step (p (S∖y) x) x y (weight S)`.
//!
//! `p S y` combines the paths that go through all of `S` and end at `y`. It is stored in the row of
//! `S∖y`, as the paths through that tip which *go on* to `y`. With `a` to `d` in the tree:
//!
//! ```text
//! level 1   a   [ p ab b    p ac c    p ad d    h a ]
//!           b   [ p ab a    p bc c    p bd d    h b ]
//! level 2   ab  [ p abc c   p abd d   h ab ]
//! ```
//!
//! So the tip `ab` takes one entry from each of its immediate sublists, just as `up` gives it one
//! value from each: `p ab b` from `a`, and `p ab a` from `b`. These are its *endings*. It extends
//! them to each element outside it, and stores nothing for an element that it already has. The last
//! entry of a row is the value of the tip itself, for a caller who asks for every sublist's value.
//!
//! Each entry is in fact a group of 16 lanes, one for each subset of the four elements set aside,
//! and the bits of a lane's index are that subset. The paths that end at an element aside are not
//! stored. Only their own tip needs them, and it works them out from its other endings.
//!
//! A bundle of rows holds the first groups of all its rows, then all the second groups, and so on.
//! Neighbouring tips then read neighbouring memory, which the processor fetches ahead.
//!
//! The hot loops are in functions that are never inlined. A browser starts WebAssembly with quickly
//! compiled code, and can switch to optimised code only between calls.

mod arrivals;
mod definition;
mod endings;
mod form;
mod rows;
mod tables;

pub use definition::Paths;
