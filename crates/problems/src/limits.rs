//! What is refused, at once and with the reason.

use sublists::MAX_LEN;

use crate::Fault;
use crate::words::{count, size};

/// The longest list that is drawn, and so the longest whose every value is kept.
pub const MAX_DRAWN: usize = 20;
/// The largest file or text that is read, in bytes.
pub const MAX_INPUT_BYTES: usize = 2 << 20;

/// The most memory for a solve. A browser gives a worker only 4 GiB of addresses.
pub(crate) const MAX_MEMORY: u64 = 3 << 30;
/// The largest single allocation. Rust allows none to take half of the addresses.
pub(crate) const MAX_ALLOCATION: u64 = (2 << 30) - 1;
/// The most memory for a table of every value. It is less than for a solve, because a table stays
/// while other things are computed.
pub(crate) const MAX_TABLE: u64 = 1 << 30;
/// The most bytes of text for the values in one reply.
pub(crate) const MAX_REPLY: u64 = 128 << 20;

pub(crate) const NO_MEMORY: &str = "This device would not give the memory for that. \
    Leave out a few elements: each one about halves it.";

/// Refuses to use more than `limit` bytes. `what` is the subject of the fault's sentence, such as
/// `Solving this`.
pub(crate) fn check_memory(what: &str, bytes: u64, limit: u64) -> Result<(), Fault> {
    if bytes <= limit {
        return Ok(());
    }
    Err(Fault::new(format!(
        "{what} needs {} of memory; the limit is {}.",
        size(bytes),
        size(limit)
    )))
}

/// Refuses a list that is empty or too long. `noun` is what an element is, such as `row`.
pub(crate) fn check_len(n: usize, noun: &str) -> Result<(), Fault> {
    match n {
        0 => Err(Fault::new(format!("There is nothing yet. Type at least one {noun}."))),
        1..=MAX_LEN => Ok(()),
        _ => Err(Fault::new(format!("There are {}; the limit is {MAX_LEN}.", count(n, noun)))),
    }
}

impl From<sublists::Error> for Fault {
    fn from(error: sublists::Error) -> Self {
        match error {
            sublists::Error::OutOfMemory { .. } => Self::new(NO_MEMORY),
            _ => Self::new(format!("The list cannot be computed: {error}.")),
        }
    }
}
