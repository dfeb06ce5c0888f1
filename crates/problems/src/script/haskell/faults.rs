//! Haskell's errors as plain text.

use sublists_haskell::Error;

use crate::script::failure::Failure;
use crate::words::uncapitalised;

/// An error in reading or typing the script, in whole sentences.
pub(super) fn of_script(Error { message, place }: Error) -> Failure {
    Failure {
        line: place.map(|place| place.line),
        column: place.map(|place| place.column),
        message: with_code_quoted(&message),
    }
}

/// An error in a call of one of the script's functions, as a clause.
pub(super) fn of_call(error: Error) -> Failure {
    let failure = of_script(error);
    Failure {
        message: uncapitalised(failure.message.trim_end_matches('.')),
        ..failure
    }
}

/// Puts quotation marks in place of the backticks around code, because a fault is plain text.
fn with_code_quoted(message: &str) -> String {
    let mut text = String::new();
    for (index, piece) in message.split('`').enumerate() {
        let is_code = index % 2 == 1;
        if is_code {
            text += &format!("“{piece}”");
        } else {
            text += piece;
        }
    }
    text
}
