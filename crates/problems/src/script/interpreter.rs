//! What a language must do to run scripts.

use std::fmt::Display;

use sublists::Sublist;

use crate::{Fault, Field};

pub(crate) trait Interpreter: Sized + 'static {
    type Value: Clone + Display;

    /// Reads a script for the list whose elements have these names.
    fn new(source: &str, names: &[String]) -> Result<Self, Fault>;

    /// Such as `an integer`.
    fn element_kind(&self) -> &'static str;

    /// Where a function is defined, for errors that belong to no one expression.
    fn line_of(&self, function: &str) -> Option<usize>;

    /// Called before each run.
    fn renew_budget(&self);

    fn f(&self, x: usize) -> Outcome<Self::Value>;

    fn g(&self, ys: Vec<Self::Value>, xs: Sublist) -> Outcome<Self::Value>;
}

/// A value with the bytes that it owns, or a failure whose message is a clause.
pub(crate) type Outcome<V> = Result<(V, usize), Failure>;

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
        Self { line, ..Self::new(lead + message.as_str()).about(Field::Script) }
    }
}
