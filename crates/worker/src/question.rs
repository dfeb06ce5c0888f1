//! The questions that a worker answers.
//!
//! Each carries all that is needed to answer it, so it may be put to a fresh worker.

use serde::{Deserialize, Serialize};
use sublists::Sublist;
use sublists_haskell::Exercise;
use sublists_problems::FullInput;

/// Asks how an input is understood, without computing anything.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Read {
    pub input: FullInput,
}

/// Asks the worker to compute and keep the value of every sublist. The list may have at most
/// [`MAX_DRAWN`](sublists_problems::MAX_DRAWN) elements.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Tabulate {
    pub input: FullInput,
}

/// Asks for the values of some sublists, as text that is never rounded or shortened.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Values {
    pub input: FullInput,
    pub sublists: Vec<Sublist>,
}

/// Asks for the values of all the sublists with `k` elements, in the order of their level.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Level {
    pub input: FullInput,
    pub k: usize,
}

/// Asks how `g` arrived at the value of a sublist. The reply has the lines that follow
/// `h ace = g [h ac, h ae, h ce]`, such as `= min (7+6) (5+1) (11+7) = 6`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Explain {
    pub input: FullInput,
    pub sublist: Sublist,
}

/// Asks for the answer alone, computed in as little memory as possible.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Solve {
    pub input: FullInput,
}

/// Asks the worker to solve an input twice: by flat levels, and by a bitmask table.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Race {
    pub input: FullInput,
}

/// Asks whether `td` and `bu` agree. The reply is in sentences. A long list is checked on its first
/// elements, and the reply says so.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Check {
    pub input: FullInput,
}

/// Asks for the text of a file, whatever its encoding.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Decode {
    pub bytes: Vec<u8>,
}

/// The reply to [`Decode`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct FileText {
    pub text: String,
    /// Sentences on what was chosen, such as which sheet of a workbook.
    pub notes: Vec<String>,
}

/// Asks for the values of Haskell expressions, with the definitions of `program` in scope.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Evaluate {
    pub program: String,
    pub expressions: Vec<String>,
}

/// Asks whether an answer to an exercise is right, and if not, why not.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Mark {
    pub exercise: Exercise,
    pub answer: String,
}

/// Asks of many answers only whether each is right.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct MarkAll {
    pub answers: Vec<Mark>,
}
