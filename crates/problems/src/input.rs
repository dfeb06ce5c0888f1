//! What a user gives, and why it may be refused.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::words::{joined, quote};

/// A problem and its data, as a user types them.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Input {
    pub problem: String,
    pub xs: String,
    pub text: String,
    pub script: String,
    /// How to take an input that reads several ways.
    pub format: Option<Format>,
    /// Use only the first so many cities of a tour.
    pub first: Option<usize>,
}

/// A way to read an input that has several. A problem that it does not apply to ignores it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Format {
    /// A table of cities holds distances.
    Matrix,
    /// A table of cities holds points.
    Points,
    /// A table of cities holds latitudes and longitudes.
    Degrees,
    /// A table of cities lists roads.
    Roads,
    /// A table of cities lists roads that run one way.
    Directed,
    /// A negative distance, or else a zero, means that there is no road.
    Gaps,
    /// A first row or column that counts upwards holds names.
    Names,
    /// A first row or column that counts upwards holds costs.
    Numbers,
    /// Lines with no sign are rules.
    Pairs,
    /// Lines with no sign are lone tasks.
    Tasks,
    /// A quota below 1 is a number of votes.
    Votes,
    /// Quotes and brackets are part of the input.
    Verbatim,
    /// Two lines are compared item by item.
    List,
}

impl Format {
    /// Every format, with its name in links and the label of a button that chooses it.
    #[doc(hidden)]
    pub const ALL: [(Self, &str, &str); 13] = [
        (Self::Matrix, "matrix", "Read it as a matrix"),
        (Self::Points, "points", "Read it as points"),
        (Self::Degrees, "degrees", "Read them as degrees"),
        (Self::Roads, "roads", "Read it as roads"),
        (Self::Directed, "directed", "Make the roads one-way"),
        (Self::Gaps, "gaps", "Read it as no road"),
        (Self::Names, "names", "Read them as names"),
        (Self::Numbers, "numbers", "Read them as costs"),
        (Self::Pairs, "pairs", "Read the lines as rules"),
        (Self::Tasks, "tasks", "Read each line as a task"),
        (Self::Votes, "votes", "Read it as votes"),
        (Self::Verbatim, "verbatim", "Keep every character"),
        (Self::List, "list", "Compare item by item"),
    ];
}

impl FromStr for Format {
    type Err = Fault;

    fn from_str(name: &str) -> Result<Self, Fault> {
        for (format, known_name, _) in Self::ALL {
            if known_name == name {
                return Ok(format);
            }
        }
        let names = joined(Self::ALL.map(|(_, name, _)| name), ", ");
        Err(Fault::new(format!("“format” must be one of {names}, not {}.", quote(name))))
    }
}

/// Whether the least total is wanted, or the greatest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Goal {
    Min,
    Max,
}

impl FromStr for Goal {
    type Err = Fault;

    fn from_str(name: &str) -> Result<Self, Fault> {
        match name {
            "min" => Ok(Self::Min),
            "max" => Ok(Self::Max),
            _ => Err(Fault::new(format!("“goal” must be min or max, not {}.", quote(name)))),
        }
    }
}

/// What [`solve_with`](crate::solve_with) takes besides an [`Input`]. Start from the default.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Options {
    /// Only `assignment` takes a goal. Without one, it finds the least total.
    pub goal: Option<Goal>,
}

/// An [`Input`] together with its [`Options`].
#[doc(hidden)]
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct FullInput {
    pub problem: String,
    pub xs: String,
    pub text: String,
    pub script: String,
    pub format: Option<Format>,
    pub first: Option<usize>,
    pub goal: Option<Goal>,
}

impl From<Input> for FullInput {
    fn from(Input { problem, xs, text, script, format, first }: Input) -> Self {
        Self {
            problem,
            xs,
            text,
            script,
            format,
            first,
            goal: None,
        }
    }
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
    /// The line of that field, counted from 1.
    pub line: Option<usize>,
    /// For a tour that is too large: a value of [`Input::first`] that can be solved.
    pub offer_first: Option<usize>,
}

impl Fault {
    /// A fault that is about no field in particular.
    pub fn new(message: impl Into<String>) -> Self {
        Self { message: message.into(), ..Self::default() }
    }

    /// Says which field the fault is about.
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
