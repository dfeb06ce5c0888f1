//! What is found out about an input: how it was read, and what its answer is.
//!
//! All of it can be sent from a worker to the page.

use serde::{Deserialize, Serialize};
use sublists::Sublist;

use crate::{Fault, Format};

/// How far a computation has come, in units of its own choosing.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Progress {
    pub done: usize,
    pub total: usize,
}

/// How an input was understood.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    /// The names of the list's elements.
    pub elements: Vec<String>,
    pub remarks: Remarks,
    /// The input itself, with no witness marked.
    pub picture: Option<Picture>,
    /// The numbers that a working draws on, where the picture does not show them.
    pub numbers: Option<Picture>,
    /// What solving it will need, as a size such as `22 MiB`.
    pub memory: String,
    /// Why solving it would be refused.
    pub refusal: Option<Fault>,
    /// Whether it can also be solved by a bitmask table, to compare the two.
    pub can_race: bool,
}

/// What a reader has to say, in sentences.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Remarks {
    /// What was read.
    pub facts: Vec<String>,
    /// Where something else may have been meant. These stand beside the answer.
    pub doubts: Vec<String>,
    /// The other ways to read the input, which the page offers as buttons.
    pub other_formats: Vec<Format>,
}

impl Remarks {
    /// Notes a doubt, and offers the `other` way to read the input.
    pub(crate) fn doubt(&mut self, sentence: impl Into<String>, other: Format) {
        self.doubts.push(sentence.into());
        self.other_formats.push(other);
    }
}

impl From<Vec<String>> for Remarks {
    fn from(facts: Vec<String>) -> Self {
        Self { facts, ..Self::default() }
    }
}

/// What the pictures need to know once every value has been computed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Table {
    pub solution: Solution,
    /// The sublists that the witness comes through, from the whole list down; each is an
    /// immediate sublist of the one before. Empty where there is no witness.
    pub trail: Vec<Sublist>,
    /// About how many characters the longer values of each level have, from level 1.
    pub value_widths: Vec<usize>,
}

/// The answer for a whole list. Its value and witness are as in [`Answer`](crate::Answer).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Solution {
    pub value: String,
    pub witness: Option<Vec<usize>>,
    /// One sentence with the answer and the witness in the problem's own terms.
    pub summary: String,
    pub picture: Option<Picture>,
}

/// A solution, and what it took to find it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Solved {
    pub solution: Solution,
    pub effort: Effort,
}

/// The value that both flat levels and a bitmask table found, and what each of them took.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Raced {
    pub value: String,
    pub flat: Effort,
    pub bitmask: Effort,
}

/// The time and the memory that a computation took.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Effort {
    pub micros: u32,
    /// A size such as `22 MiB`.
    pub memory: String,
}

/// An input or a witness in the problem's own terms.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Picture {
    /// Places with `x` to the east and `y` to the north at one scale, and the tour through them.
    Map { places: Vec<(String, f64, f64)>, tour: Vec<usize> },
    /// A matrix with its chosen `(row, column)` cells.
    Grid {
        rows: Vec<String>,
        columns: Vec<String>,
        cells: Vec<Vec<String>>,
        chosen: Vec<(usize, usize)>,
    },
    /// Jobs in the order in which they are done.
    Gantt(Vec<Job>),
    /// A name, an exact value and a length from 0 to 1 for each bar.
    Bars(Vec<(String, String, f64)>),
    /// Rows of words, some of them marked.
    Rows(Vec<Vec<(String, bool)>>),
}

/// A job of a schedule. Its times are only for drawing.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Job {
    pub name: String,
    pub start: f64,
    pub finish: f64,
    pub due: f64,
    /// Its weight times its lateness, such as `3×2`, unless it is on time.
    pub fine: Option<String>,
}
