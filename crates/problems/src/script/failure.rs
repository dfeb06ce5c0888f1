//! What goes wrong in a script, and where.

use crate::{Fault, Field};

pub(crate) struct Failure {
    pub line: Option<usize>,
    pub column: Option<usize>,
    /// If a call failed, this is a clause, such as `division by zero`, which is later put into a
    /// sentence that names the call. Otherwise it is whole sentences.
    pub message: String,
}

impl Failure {
    /// A failure that belongs to no one line.
    pub fn new(message: impl Into<String>) -> Self {
        Self::at(None, message)
    }

    pub fn at(line: Option<usize>, message: impl Into<String>) -> Self {
        Self { line, column: None, message: message.into() }
    }
}

impl From<Failure> for Fault {
    fn from(Failure { line, column, message }: Failure) -> Self {
        let message = match (line, column) {
            (Some(line), Some(column)) => format!("Line {line}, column {column}: {message}"),
            (Some(line), None) => format!("Line {line}: {message}"),
            (None, _) => message,
        };
        Self { line, ..Self::new(message).about(Field::Script) }
    }
}
