//! The calls that an answer is tried on.

use std::ops::Range;

use crate::error::Result;
use crate::program::Program;
use crate::value::Value;

const LETTERS: &str = "abcdefgh";
pub const MAX_LENGTH: usize = LETTERS.len();

/// What an answer must compute.
#[derive(Clone, Copy)]
pub enum Specification {
    /// `up (ch k xs) = B subs (ch (1+k) xs)`, for this version of `ch`.
    Up { ch: &'static str },
    /// The answer equals the paper's `subs`.
    Subs,
    /// The answer equals the paper's `ch`.
    Ch,
}

pub struct Case {
    /// The text of the call, for a message.
    pub call: String,
    pub arguments: Vec<Value>,
    pub wanted: Value,
}

impl Specification {
    /// The cases for a function called `name`. They come by the length of the list and then by
    /// level, so the first that fails is the smallest. Each is computed only when it is asked for.
    pub fn cases(self, name: &str) -> impl Iterator<Item = Result<Case>> {
        let paper = Program::default();
        let sizes = (0..=MAX_LENGTH).flat_map(move |n| self.levels(n).map(move |k| (k, n)));
        sizes.map(move |(k, n)| self.case(&paper, name, k, n))
    }

    /// The values of `k` to try with a list of length `n`.
    fn levels(self, n: usize) -> Range<usize> {
        match self {
            Self::Up { .. } => 1..n,
            // `subs` takes no level, so each list is tried once.
            Self::Subs => 0..1,
            Self::Ch => 0..n + 1,
        }
    }

    fn case(self, paper: &Program, name: &str, k: usize, n: usize) -> Result<Case> {
        let xs = format!("\"{}\"", &LETTERS[..n]);
        let wanted = match self {
            Self::Up { ch } => format!("B subs ({ch} (1+{k}) {xs})"),
            Self::Subs => format!("subs {xs}"),
            Self::Ch => format!("ch {k} {xs}"),
        };
        let arguments = match self {
            Self::Up { ch } => vec![format!("({ch} {k} {xs})")],
            Self::Subs => vec![xs],
            Self::Ch => vec![k.to_string(), xs],
        };
        Ok(Case {
            call: format!("{name} {}", arguments.join(" ")),
            arguments: arguments
                .iter()
                .map(|argument| paper.evaluate(argument))
                .collect::<Result<_>>()?,
            wanted: paper.evaluate(&wanted)?,
        })
    }
}
