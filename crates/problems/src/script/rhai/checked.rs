//! How the functions that we give to Rhai fail.

use rhai::{EvalAltResult, Position};

/// The result of a function that may stop the script with an error.
pub(super) type Checked<T> = Result<T, Box<EvalAltResult>>;

/// Stops the script. Rhai prints an arithmetic error with no words of its own, and fills in the
/// position of the call.
pub(super) fn fail<T>(cause: String) -> Checked<T> {
    Err(EvalAltResult::ErrorArithmetic(cause, Position::NONE).into())
}
