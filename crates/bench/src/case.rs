use serde::{Deserialize, Serialize};
use sublists_baselines::ryser;
use sublists_problems::Input;

use crate::{Attempt, Closure, Way};

/// Work to be measured.
#[derive(Serialize, Deserialize)]
pub enum Case {
    Matrix(Attempt),
    Closure(Closure, Way),
    Ryser(Vec<Vec<i32>>),
    /// An input that is read and solved as the page would.
    Input(Input),
}

impl Case {
    /// The answer, or why there is none.
    pub fn solve(&self) -> Result<i64, String> {
        let answer = match self {
            Self::Matrix(attempt) => attempt.solve().map(i64::from),
            Self::Closure(closure, way) => closure.solve(*way),
            Self::Ryser(matrix) => Some(ryser::permanent(matrix)),
            Self::Input(input) => sublists_problems::solve(input)
                .map_err(|fault| fault.message)?
                .value
                .parse()
                .ok(),
        };
        answer.ok_or_else(|| "it found no answer".into())
    }
}
