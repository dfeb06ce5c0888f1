//! What goes wrong in a script, and where.

use crate::{Fault, Field};

pub(crate) struct Failure {
    pub line: Option<usize>,
    pub column: Option<usize>,
    pub message: String,
}

impl Failure {
    pub fn at(line: Option<usize>, message: impl Into<String>) -> Self {
        Self { line, column: None, message: message.into() }
    }
}

impl From<Failure> for Fault {
    fn from(Failure { line, column, message }: Failure) -> Self {
        let column = column.map(|column| format!(", column {column}")).unwrap_or_default();
        let lead = line.map(|line| format!("Line {line}{column}: ")).unwrap_or_default();
        Self {
            line,
            ..Self::new(lead + message.as_str()).about(Field::Script)
        }
    }
}
