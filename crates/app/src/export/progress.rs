//! How far an attempt at an export has come.

use sublists::Sublist;
use sublists_worker::Request;

/// Why an attempt has not given a file.
#[derive(Clone, Debug, PartialEq)]
pub enum Unfinished {
    /// The worker must answer this first. Apply its answer to the state, and try again.
    Needs(Box<Request>),
    /// The export cannot be made, for this reason.
    Refused(String),
}

/// An export that is written with the values that have arrived so far.
pub struct Draft {
    pub source: String,
    /// The sublists that it shows without their values. It is finished if there are none.
    pub missing: Vec<Sublist>,
}
