//! The messages between the page and its workers, which always ship together.
//!
//! Every question carries its input, so a fresh worker can answer any of them.

use serde::{Deserialize, Serialize};
use sublists::Sublist;
use sublists_haskell::{Error, Exercise, Value, Verdict};

use crate::read::file::is_archive;
use crate::{Fault, Format, FullInput, Source, about};

/// The longest list that is drawn, and so the longest whose every value is kept.
pub const MAX_DRAWN: usize = 20;
/// The largest file or text that is read, in bytes.
pub const MAX_INPUT_BYTES: usize = 2 << 20;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Ask {
    /// Read the input without computing. Answered by [`Reply::Reading`].
    Read,
    /// Compute and keep every level, for at most [`MAX_DRAWN`] elements. [`Reply::Table`].
    Table,
    /// The chips of these sublists. [`Reply::Values`].
    Values(Vec<Sublist>),
    /// The chips of a whole level, in order. [`Reply::Values`].
    Level(usize),
    /// How `g` arrived at one value. [`Reply::Working`].
    Explain(Sublist),
    /// The answer, in as little memory as possible. [`Reply::Solved`].
    Solve,
    /// Solve by flat levels and by a bitmask table. [`Reply::Raced`].
    Race,
    /// Compare `td` with `bu`. [`Reply::Checked`].
    Check,
    /// Turn a file into text, whatever its encoding; the input is not used. [`Reply::Text`].
    Decode(Vec<u8>),
    /// Run Haskell expressions under one program; the input is not used. [`Reply::Evaluated`].
    Evaluate { program: String, expressions: Vec<String> },
    /// Check an answer to an exercise; the input is not used. [`Reply::Marked`].
    Mark(Exercise, String),
    /// Whether each of these answers is right. [`Reply::AllMarked`].
    MarkAll(Vec<(Exercise, String)>),
}

impl Ask {
    pub fn is_haskell(&self) -> bool {
        matches!(self, Self::Evaluate { .. } | Self::Mark(..) | Self::MarkAll(_))
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Request {
    pub input: FullInput,
    pub ask: Ask,
}

impl Request {
    pub fn without_input(ask: Ask) -> Self {
        Self { input: FullInput::default(), ask }
    }

    /// Whether it takes a [`Host::with_everything`](crate::Host::with_everything).
    pub fn needs_everything(&self) -> bool {
        matches!(&self.ask, Ask::Decode(bytes) if is_archive(bytes))
            || self.ask.is_haskell()
            || about(&self.input.problem).is_some_and(|about| about.source == Source::Script)
    }
}

/// Each request gets any number of `Progress` messages and then one `Done`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[allow(clippy::large_enum_variant, reason = "one is alive at a time")]
pub enum Response {
    Progress(Progress),
    Done(Result<Reply, Fault>),
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Progress {
    pub done: usize,
    pub total: usize,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Reply {
    Reading(Reading),
    Table(Table),
    /// Exact, never rounded or shortened.
    Values(Vec<String>),
    /// Lines that follow `h ace = g [h ac, h ae, h ce]`, such as `= min (7+6) (5+1) (11+7) = 6`.
    Working(Vec<String>),
    Solved(Solution, Effort),
    Raced {
        value: String,
        flat: Effort,
        bitmask: Effort,
    },
    /// The verdict as a sentence. Long lists are checked on their first elements, and it says so.
    Checked {
        agree: bool,
        verdict: String,
    },
    /// With notes on what was chosen.
    Text(String, Vec<String>),
    Evaluated(Vec<Result<Value, Error>>),
    Marked(Verdict),
    AllMarked(Vec<bool>),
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
    /// What [`Ask::Solve`] will need, as a size such as `22 MiB`.
    pub memory: String,
    /// Why [`Ask::Solve`] would be refused.
    pub refusal: Option<Fault>,
    pub can_race: bool,
}

/// What a reader has to say, in sentences.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Remarks {
    /// What was read.
    pub facts: Vec<String>,
    /// Where something else may have been meant. These stand beside the answer.
    pub doubts: Vec<String>,
    pub other_formats: Vec<Format>,
}

impl Remarks {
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

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Table {
    pub solution: Solution,
    /// The sublists that the witness comes through, from the whole list down; each is an
    /// immediate sublist of the one before. Empty where there is no witness.
    pub trail: Vec<Sublist>,
    /// About how many characters the longer values of each level have, from level 1.
    pub value_widths: Vec<usize>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Solution {
    pub value: String,
    pub witness: Option<Vec<usize>>,
    /// One sentence with the answer and the witness in the problem's own terms.
    pub summary: String,
    pub picture: Option<Picture>,
}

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
