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
    /// Where the mistake is, in the answer as it was typed.
    pub place: Option<Place>,
    pub counterexample: Option<Counterexample>,
}

/// The smallest call on which an answer is wrong.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Counterexample {
    /// The text of the call, such as `up (ch 2 "abcd")`.
    pub call: String,
    /// The tree or the list that the answer was applied to.
    pub given: Value,
    pub wanted: Value,
    /// What the answer gave, or `None` if it failed or did not end.
    pub got: Option<Value>,
}

impl Exercise {
    pub const ALL: [Self; 6] =
        [Self::Hole, Self::Clause2, Self::Up, Self::Subs, Self::Ch, Self::Cons];

    /// The exercise's name in links.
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

    /// Judges an answer. It is right if it has the polymorphic type, and meets the specification on
    /// all short lists.
    ///
    /// A function of that type cannot look at the elements. So it is enough to try lists of
    /// distinct letters.
    pub fn check(self, answer: &str) -> Verdict {
        let task = self.task();
        // An answer may define several of the names, and use the others as helpers. So one right
        // definition is enough, and otherwise the first is the one to report on.
        let mut first_wrong = None;
        for name in answer::names_to_try(task, answer) {
            let verdict = judge(task, answer, name).unwrap_or_else(Verdict::from);
            if verdict.right {
                return verdict;
            }
            first_wrong.get_or_insert(verdict);
        }
        first_wrong.expect("there is always a name to try")
    }

    fn task(self) -> &'static Task {
        match self {
            Self::Hole => &task::HOLE,
            Self::Clause2 => &task::CLAUSE_2,
            Self::Up => &task::UP,
            Self::Subs => &task::SUBS,
            Self::Ch => &task::CH,
            Self::Cons => &task::CONS,
        }
    }
}

/// Tries the answer's definition of `name` on every case, until one fails.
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

/// The verdict on an answer whose `result` for a case is not the value wanted.
fn refuted(Case { call, mut arguments, wanted }: Case, result: Result<Value>) -> Verdict {
    let should = format!("`{call}` should be `{}`, but yours gives", shown(&wanted));
    let (message, place) = match &result {
        Ok(got) => (format!("{should} `{}`.", shown(got)), None),
        Err(Error { message, place }) => (format!("{should} no value. {message}"), *place),
    };

    // The tree or the list is always the last argument.
    let given = arguments.pop();
    let got = result.ok();
    let counterexample = given.map(|given| Counterexample { call, given, wanted, got });
    Verdict { right: false, message, place, counterexample }
}

fn shown(value: &Value) -> String {
    shortened(&value.to_string())
}

impl From<Error> for Verdict {
    fn from(Error { message, place }: Error) -> Self {
        Self { right: false, message, place, counterexample: None }
    }
}
