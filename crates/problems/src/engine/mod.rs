//! One engine for every problem: a [`Recurrence`] says what `f` and `g` are, and the rest of this
//! module runs it.

mod check;
mod fast_solver;
mod problem;
mod recurrence;
mod steps;
mod table;

pub(crate) use self::fast_solver::{FastSolver, Method};
pub use self::problem::Problem;
pub(crate) use self::recurrence::{Conclusion, Lookup, Node, Recurrence, Report};
pub(crate) use self::steps::{memory_of, reporting, trail, with_dropped};
pub use self::table::ValueTable;
