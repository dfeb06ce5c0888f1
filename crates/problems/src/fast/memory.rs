//! Refusing an input that is too large, where the standard library would abort.

use std::fmt;

use sublists::Error;

/// Why a solve could not start.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TooLarge {
    /// The memory that it needs could not be allocated.
    Memory,
    /// The costs are too far apart for the `i32` entries of the bitmask table.
    Costs,
}

impl fmt::Display for TooLarge {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Memory => "there is not enough memory for an input this large",
            Self::Costs => "the costs are too far apart for a table of 32-bit numbers",
        })
    }
}

impl std::error::Error for TooLarge {}

impl From<Error> for TooLarge {
    fn from(_: Error) -> Self {
        // Sums of costs saturate, and no watcher here cancels a run. So a run can only fail
        // because of its size.
        Self::Memory
    }
}

/// Makes `vec![value; len]`, but returns an error if the memory cannot be allocated.
pub(super) fn try_vec<T: Clone>(value: T, len: u64) -> Result<Vec<T>, TooLarge> {
    let len = usize::try_from(len).map_err(|_| TooLarge::Memory)?;
    let mut items = Vec::new();
    items.try_reserve_exact(len).map_err(|_| TooLarge::Memory)?;
    items.resize(len, value);
    Ok(items)
}
