use serde::{Deserialize, Serialize};
use sublists_baselines::ryser;
use sublists_problems::Input;

use crate::closures::{Closure, ClosureMethod};
use crate::matrix::MatrixCase;

/// Work to be measured.
#[derive(Serialize, Deserialize)]
pub enum Case {
    Matrix(MatrixCase),
    Closure(Closure, ClosureMethod),
    /// The permanent of a matrix, by Ryser's formula.
    Ryser(Vec<Vec<i32>>),
    /// An input that is read and solved as the page would.
    Input(Input),
}

impl Case {
    /// The answer, or why there is none.
    pub fn solve(&self) -> Result<i64, String> {
        let answer = match self {
            Self::Matrix(case) => case.solve().map(i64::from),
            Self::Closure(closure, method) => closure.solve(*method),
            Self::Ryser(matrix) => Some(ryser::permanent(matrix)),
            Self::Input(input) => {
                let answer = sublists_problems::solve(input).map_err(|fault| fault.message)?;
                answer.value.parse().ok()
            }
        };
        answer.ok_or_else(|| "it found no answer".into())
    }
}
