use std::fmt;

use crate::MAX_LEN;

/// The result of a function that the paper leaves partial.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why a function is undefined on its argument, or a run did not finish.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// `h` is defined on non-empty lists only.
    EmptyList,
    /// The list is longer than [`MAX_LEN`].
    TooLong {
        /// The length of the list.
        n: usize,
    },
    /// More elements were asked for than the list has.
    TooFewElements {
        /// How many were asked for.
        k: usize,
        /// The length of the list.
        n: usize,
    },
    /// The level is a single tip (`k = 0` or `k = n`), where `up` is undefined.
    NoNextLevel,
    /// The tree does not have any shape `B k n`, or not the one that was expected.
    Misshapen,
    /// A single tip was expected.
    NotATip,
    /// The memory for a run could not be had.
    OutOfMemory {
        /// How much it needs.
        bytes: u64,
    },
    /// A number is too large for its type.
    Overflow,
    /// The run's watcher stopped it.
    Cancelled,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::EmptyList => f.write_str("the list is empty"),
            Self::TooLong { n } => write!(f, "the list has {n} elements; the limit is {MAX_LEN}"),
            Self::TooFewElements { k, n } => write!(f, "cannot choose {k} of {n} elements"),
            Self::NoNextLevel => f.write_str("up needs a level k with 1 ≤ k < n, not a single tip"),
            Self::Misshapen => f.write_str("the tree does not have the shape B k n"),
            Self::NotATip => f.write_str("the tree is not a single tip"),
            Self::OutOfMemory { bytes } => {
                write!(f, "the {bytes} bytes of memory that it needs could not be had")
            }
            Self::Overflow => f.write_str("a number is too large for its type"),
            Self::Cancelled => f.write_str("the run was cancelled"),
        }
    }
}

impl std::error::Error for Error {}
