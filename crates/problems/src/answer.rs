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

/// [`solve`], with options.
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
    let problem = problems::read(&input, Some(problems::custom::read))?;
    let (solution, _) = problem.solve(|| 0.0, &mut |_| {})?;
    Ok(Answer {
        value: solution.value,
        witness: solution.witness,
        notes: problem.reading.remarks.doubts,
    })
}
