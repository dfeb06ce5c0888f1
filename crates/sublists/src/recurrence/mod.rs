//! Your own recurrence over subsets, run a level at a time.
//!
//! Name the elements with [`Subsets`], give the recurrence in one of three forms, and ask the
//! [`Run`] for its value, its best order, or the value of every sublist.
//!
//! | Form | A sublist's value comes from | Such as |
//! |---|---|---|
//! | [`steps`] | One step from each immediate sublist | Assignment, scheduling, counting orders |
//! | [`paths`] | Steps that also know which element came before | Tours, Hamiltonian paths |
//! | [`general`] | The values of all its immediate sublists at once | Games, determinants |
//!
//! [`steps`]: Subsets::steps
//! [`paths`]: Subsets::paths
//! [`general`]: Subsets::general
//!
//! Steps are combined by [`Least`], [`Most`], [`Sum`], [`CheckedSum`], [`LeastBy`] or [`Fold`].
//!
//! # Speed
//!
//! A step on primitive numbers is vectorised when the crate that calls it is built at
//! `opt-level` 2 or 3. Values that own memory, such as big integers, take a slower path, and are
//! cloned for each step. A step should be a pure function: it is called in no fixed order, and
//! some calls are repeated.
//!
//! Steps that add and compare integers gain the most, and run several times faster than on a table
//! over bitmasks. Other kinds of step, and the general form, run at about its speed or below it.
//!
//! # Overflow
//!
//! A step's arithmetic is your own, so `+` panics in a debug build and wraps in a release build.
//! To make overflow an error, return one from the step, and add with [`CheckedSum`]. The sums of
//! weights are checked before the run starts.
//!
//! ```
//! use sublists::Error::Overflow;
//! use sublists::recurrence::{CheckedSum, Subsets};
//!
//! // The permanent of a matrix of threes is n! · 3ⁿ.
//! let step = |_, _| |rest: u32, ()| rest.checked_mul(3).ok_or(Overflow);
//! assert_eq!(Subsets::of(8).steps(CheckedSum, 1, step).value(), Ok(264_539_520));
//! assert_eq!(Subsets::of(9).steps(CheckedSum, 1, step).value(), Err(Overflow));
//! ```

// To read this module beside the paper, start with `general`, which is `B g ∘ up` with a value at
// each tip. `run` is the loop of `bu`, and `layout` and `ring` hold its levels without trees. Then
// `split` and `lanes` say how a tip becomes a row that can be vectorised, and `steps` and `paths`
// compute such rows. `form` is what `run` asks of each of the three.

mod combine;
mod form;
mod general;
mod lanes;
mod layout;
mod number;
mod outcome;
mod paths;
mod ring;
mod run;
mod split;
mod steps;
mod subsets;
#[cfg(feature = "rayon")]
mod threads;
mod weight;

pub use combine::{CheckedSum, Choose, Combine, Fold, Least, LeastBy, Most, Sum};
pub use form::{Form, Optimise};
pub use general::General;
pub use number::Number;
pub use outcome::Outcome;
pub use paths::Paths;
pub use run::{Best, Run};
pub use steps::Steps;
pub use subsets::Subsets;
pub use weight::Weight;
