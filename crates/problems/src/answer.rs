//! The ways in: reading an input, and solving it.

use crate::engine::Problem;
use crate::{Fault, FullInput, Input, Options, problems};

/// What [`solve`] found.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Answer {
    /// Exact: an integer of any size, a decimal, a fraction, `infeasible`, or text.
    pub value: String,
    /// Positions from 0 that achieve the value, for the problems that have such.
    pub witness: Option<Vec<usize>>,
    /// A sentence for each doubt about how the input was meant. A plain input has none.
    pub notes: Vec<String>,
}

/// Reads an input and solves it.
///
/// ```
/// use sublists_problems::{Input, solve};
///
/// let text = "[[9, 1], [2, 9]]".into();
/// let answer = solve(&Input { problem: "assignment".into(), text, ..Input::default() })?;
/// assert_eq!((&*answer.value, answer.witness), ("3", Some(vec![1, 0])));
/// # Ok::<(), sublists_problems::Fault>(())
/// ```
pub fn solve(input: &Input) -> Result<Answer, Fault> {
    solve_with(input, &Options::default())
}

/// Reads an input and solves it, with options.
///
/// ```
/// use sublists_problems::{Goal, Input, Options, solve_with};
///
/// let input = Input { problem: "assignment".into(), text: "9 1\n2 9".into(), ..Input::default() };
/// let mut options = Options::default();
/// options.goal = Some(Goal::Max);
/// assert_eq!(solve_with(&input, &options)?.value, "18");
/// # Ok::<(), sublists_problems::Fault>(())
/// ```
pub fn solve_with(input: &Input, options: &Options) -> Result<Answer, Fault> {
    let input = FullInput { goal: options.goal, ..input.clone().into() };
    let problem = read_problem(&input)?;
    // The time is not reported, so the clock may stand still.
    let solution = problem.solve(|| 0.0, &mut |_| {})?.solution;
    Ok(Answer {
        value: solution.value,
        witness: solution.witness,
        notes: problem.reading.remarks.doubts,
    })
}

/// Reads an input of any problem, and computes nothing yet.
pub fn read_problem(input: &FullInput) -> Result<Problem, Fault> {
    problems::read(input, Some(problems::custom::read))
}

/// Reads an input like [`read_problem`], but refuses a script. A program that calls only this links
/// neither Rhai nor Haskell.
pub fn read_problem_without_scripts(input: &FullInput) -> Result<Problem, Fault> {
    problems::read(input, None)
}
