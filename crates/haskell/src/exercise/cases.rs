//! The calls that an answer is tried on.

use std::ops::Range;

use crate::error::Result;
use crate::program::Program;
use crate::value::Value;

const LETTERS: &str = "abcdefgh";
pub const MAX_LENGTH: usize = LETTERS.len();

#[derive(Clone, Copy)]
pub enum Specification {
    /// `up (ch k xs) = B subs (ch (1+k) xs)`, for this version of `ch`.
    Up {
        ch: &'static str,
    },
    Subs,
    Ch,
}

pub struct Case {
    pub call: String,
    pub arguments: Vec<Value>,
    pub wanted: Value,
}

impl Specification {
    /// For a function called `name`: shortest list first, and then lowest level.
    pub fn cases(self, name: &str) -> impl Iterator<Item = Result<Case>> {
        let ours = Program::default();
        let sizes = (0..=MAX_LENGTH).flat_map(move |n| self.levels(n).map(move |k| (k, n)));
        sizes.map(move |(k, n)| self.case(&ours, name, k, &format!("\"{}\"", &LETTERS[..n])))
    }

    fn levels(self, n: usize) -> Range<usize> {
        match self {
            Self::Up { .. } => 1..n,
            Self::Subs => 0..1,
            Self::Ch => 0..n + 1,
        }
    }

    fn case(self, ours: &Program, name: &str, k: usize, xs: &str) -> Result<Case> {
        let (arguments, wanted) = match self {
            Self::Up { ch } => {
                (vec![format!("({ch} {k} {xs})")], format!("B subs ({ch} (1+{k}) {xs})"))
            }
            Self::Subs => (vec![xs.into()], format!("subs {xs}")),
            Self::Ch => (vec![k.to_string(), xs.into()], format!("ch {k} {xs}")),
        };
        Ok(Case {
            call: format!("{name} {}", arguments.join(" ")),
            arguments: arguments.iter().map(|it| ours.evaluate(it)).collect::<Result<_>>()?,
            wanted: ours.evaluate(&wanted)?,
        })
    }
}
