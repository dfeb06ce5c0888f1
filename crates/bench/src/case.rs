use serde::{Deserialize, Serialize};
use sublists_problems::Input;

use crate::Attempt;

/// Work to be measured.
#[derive(Serialize, Deserialize)]
pub enum Case {
    Matrix(Attempt),
    /// The text of a file, which is read and solved as the page would.
    Tsplib(String),
}

impl Case {
    /// The least cost, or why there is none.
    pub fn solve(&self) -> Result<i32, String> {
        match self {
            Self::Matrix(attempt) => attempt.solve().ok_or_else(|| "it found no answer".into()),
            Self::Tsplib(text) => {
                let input = Input { problem: "tsp".into(), text: text.clone(), ..Input::default() };
                let answer = sublists_problems::solve(&input).map_err(|fault| fault.to_string())?;
                answer.value.parse().map_err(|_| format!("the length is {}", answer.value))
            }
        }
    }
}
