//! Definitions from the paper for a student to write, checked against their specifications.

mod answer;
mod cases;
mod task;

use serde::{Deserialize, Serialize};

use self::cases::{Case, MAX_LENGTH};
use self::task::Task;
use crate::error::{Error, Place, Result, shortened};
use crate::limits::MAX_CASE_STEPS;
use crate::value::Value;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Exercise {
    /// The `???` in `up (N t u) = N ??? (up u)`.
    Hole,
    /// The right side of `up (N t (T q))`.
    Clause2,
    Up,
    Subs,
    Ch,
    /// `up` for the trees of `chCons`.
    Cons,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Verdict {
    pub right: bool,
    /// Whole sentences, in which `backticks` mark code.
    pub message: String,
    /// In the answer as it was typed.
    pub place: Option<Place>,
    pub counterexample: Option<Counterexample>,
}

/// The smallest call on which an answer is wrong.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Counterexample {
    /// Such as `up (ch 2 "abcd")`.
    pub call: String,
    /// The tree or the list that the answer was applied to.
    pub given: Value,
    pub wanted: Value,
    /// `None` if the answer failed or did not end.
    pub got: Option<Value>,
}

impl Exercise {
    pub const ALL: [Self; 6] =
        [Self::Hole, Self::Clause2, Self::Up, Self::Subs, Self::Ch, Self::Cons];

    /// Its name in links.
    pub fn id(self) -> &'static str {
        match self {
            Self::Hole => "hole",
            Self::Clause2 => "clause2",
            Self::Up => "up",
            Self::Subs => "subs",
            Self::Ch => "ch",
            Self::Cons => "cons",
        }
    }

    pub fn from_id(id: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|exercise| exercise.id() == id)
    }

    /// An answer is right if it has the polymorphic type, and meets the specification on all short
    /// lists. By that type, lists of distinct letters stand for all others.
    pub fn check(self, answer: &str) -> Verdict {
        let task = match self {
            Self::Hole => &task::HOLE,
            Self::Clause2 => &task::CLAUSE_2,
            Self::Up => &task::UP,
            Self::Subs => &task::SUBS,
            Self::Ch => &task::CH,
            Self::Cons => &task::CONS,
        };
        // Where several of the names are defined, the others may be helpers.
        let mut verdicts = answer::names_defined(task, answer)
            .map(|name| judge(task, answer, name).unwrap_or_else(Verdict::from));
        let first = verdicts.next().expect("a task has a name");
        if first.right {
            first
        } else {
            verdicts.find(|other| other.right).unwrap_or(first)
        }
    }
}

fn judge(task: &Task, answer: &str, name: &str) -> Result<Verdict> {
    let function = answer::load(task, answer, name)?;
    for case in task.specification.cases(name) {
        let case = case?;
        let result = function.call(&case.arguments, MAX_CASE_STEPS).result;
        if result.as_ref() != Ok(&case.wanted) {
            return Ok(refuted(case, result));
        }
    }
    let message = format!(
        "Right. It has the polymorphic type, and meets the specification on lists of up to \
        {MAX_LENGTH} elements."
    );
    Ok(Verdict {
        right: true,
        message,
        place: None,
        counterexample: None,
    })
}

fn refuted(Case { call, mut arguments, wanted }: Case, result: Result<Value>) -> Verdict {
    let shown = |value: &Value| shortened(&value.to_string());
    let should = format!("`{call}` should be `{}`, but yours gives", shown(&wanted));
    let (message, place) = match &result {
        Ok(got) => (format!("{should} `{}`.", shown(got)), None),
        Err(Error { message, place }) => (format!("{should} no value. {message}"), *place),
    };
    let counterexample =
        arguments
            .pop()
            .map(|given| Counterexample { call, given, wanted, got: result.ok() });
    Verdict { right: false, message, place, counterexample }
}

impl From<Error> for Verdict {
    fn from(Error { message, place }: Error) -> Self {
        Self { right: false, message, place, counterexample: None }
    }
}
