use crate::{Fault, Input, problems};

/// What [`solve`] found.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Answer {
    /// Exact: an integer of any size, a decimal, a fraction, `infeasible`, or text.
    pub value: String,
    /// Positions from 0 that achieve the value, for the problems that have such.
    pub witness: Option<Vec<usize>>,
}

/// Reads an input and solves it, keeping two levels at a time.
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
    let problem = problems::read(input, Some(problems::custom::read))?;
    let (solution, _) = problem.solve(|| 0.0, &mut |_| {})?;
    Ok(Answer { value: solution.value, witness: solution.witness })
}
