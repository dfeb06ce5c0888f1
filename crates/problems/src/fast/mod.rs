//! Fast solvers for assignments and tours, built on [`sublists::recurrence`].
//!
//! A solve first makes the costs as small as it can, and finds a bound on the optimum. It then runs
//! the recurrence in the narrowest integers that hold that bound, because more of those fit in a
//! vector register and in memory. [`bitmask`] is the textbook method, to compare with.

pub mod assignment;
pub mod bitmask;
mod cost;
mod memory;
mod optimum;
mod progress;
mod reduce;
mod search;
mod square;
pub mod tour;

pub use cost::Width;
pub use memory::TooLarge;
pub use optimum::{Costs, Optimum, SolveResult};
pub use progress::OnProgress;
pub(crate) use progress::watcher;
pub use square::Square;
