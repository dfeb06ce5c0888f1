use std::fmt;

use serde::{Deserialize, Serialize};

/// A problem and its data, as a user types them.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Input {
    pub problem: String,
    pub xs: String,
    pub text: String,
    pub script: String,
    /// How to take a table that reads both ways.
    pub format: Option<Format>,
    /// Use only the first so many cities of a tour.
    pub first: Option<usize>,
}

/// The two readings of a table of cities.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Format {
    Matrix,
    Points,
}

/// The field of an [`Input`] that a [`Fault`] is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Field {
    List,
    Text,
    Script,
}

/// Why there is no answer.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Fault {
    /// Whole sentences that name the cause, and the line and the sublist if there are any.
    pub message: String,
    pub field: Option<Field>,
    /// Counted from 1.
    pub line: Option<usize>,
    /// For a tour that is too large: a value of [`Input::first`] that can be solved.
    pub offer_first: Option<usize>,
}

impl Fault {
    pub fn new(message: impl Into<String>) -> Self {
        Self { message: message.into(), ..Self::default() }
    }

    #[must_use]
    pub fn about(self, field: Field) -> Self {
        Self { field: Some(field), ..self }
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Fault {}
