#![allow(dead_code, reason = "each test file uses some of these")]

use sublists::Sublist;
use sublists_problems::output::{Raced, Reading, Solution, Table};
use sublists_problems::{
    About, Example, Fault, FullInput, Input, Options, Problem, Source, ValueTable, about,
    read_problem, solve,
};

/// An input whose `data` is the list or the text, whichever the problem reads.
pub fn input(problem: &str, data: &str) -> Input {
    let input = Input { problem: problem.into(), ..Input::default() };
    match about(problem).expect("a known problem").source {
        Source::Text => Input { text: data.into(), ..input },
        _ => Input { xs: data.into(), ..input },
    }
}

pub fn script(xs: &str, script: &str) -> Input {
    Input { script: script.into(), ..input("custom", xs) }
}

pub fn example(about: &About, example: &Example) -> Input {
    Input {
        problem: about.id.into(),
        xs: example.xs.into(),
        text: example.text.into(),
        script: example.script.into(),
        ..Input::default()
    }
}

#[track_caller]
pub fn value(problem: &str, data: &str) -> String {
    match solve(&input(problem, data)) {
        Ok(answer) => answer.value,
        Err(fault) => panic!("{data:?} was refused: {fault}"),
    }
}

/// The value of `input`, or else the message of its fault.
pub fn value_or_fault(input: &Input) -> String {
    match solve(input) {
        Ok(answer) => answer.value,
        Err(fault) => fault.message,
    }
}

/// Asserts that `input` is refused on this line, with these words in the message.
#[track_caller]
pub fn assert_refused(input: &Input, line: Option<usize>, words: &str) {
    match solve(input) {
        Ok(answer) => panic!("{input:?} gave {answer:?}"),
        Err(fault) => {
            assert!(fault.line == line && fault.message.contains(words), "{input:?}: {fault:?}");
        }
    }
}

/// An input that has been read, to be asked what the page would ask about it.
pub struct Page {
    input: FullInput,
    problem: Result<Problem, Fault>,
}

impl Page {
    pub fn new(input: impl Into<FullInput>) -> Self {
        let input = input.into();
        Self { problem: read_problem(&input), input }
    }

    pub fn problem(&self) -> Result<&Problem, Fault> {
        self.problem.as_ref().map_err(Fault::clone)
    }

    pub fn values(&self) -> Result<&dyn ValueTable, Fault> {
        self.problem()?.table(&mut |_| {})
    }

    pub fn try_table(&self) -> Result<Table, Fault> {
        self.values()?.summary()
    }

    pub fn solve(&self) -> Result<Solution, Fault> {
        Ok(self.problem()?.solve(|| 0.0, &mut |_| {})?.solution)
    }

    pub fn race(&self) -> Result<Raced, Fault> {
        self.problem()?.race(|| 0.0, &mut |_| {})
    }

    #[track_caller]
    pub fn reading(&self) -> Reading {
        self.expect(self.problem()).reading.clone()
    }

    #[track_caller]
    pub fn table(&self) -> Table {
        self.expect(self.try_table())
    }

    #[track_caller]
    pub fn level(&self, k: usize) -> Vec<String> {
        self.expect(self.values().and_then(|values| values.level(k)))
    }

    #[track_caller]
    pub fn working(&self, xs: Sublist) -> Vec<String> {
        self.expect(self.values().and_then(|values| values.explain(xs)))
    }

    /// The sentences that say whether `td` and `bu` agree.
    #[track_caller]
    pub fn check(&self) -> String {
        self.expect(self.problem().and_then(Problem::check))
    }

    /// Unwraps `result`, and names the input if that fails.
    #[track_caller]
    fn expect<T>(&self, result: Result<T, Fault>) -> T {
        match result {
            Ok(value) => value,
            Err(fault) => panic!("{:?}: {fault:?}", self.input),
        }
    }
}

/// A square matrix with a line for each row. `cell` takes a row and a column.
pub fn matrix_text<T: ToString>(n: usize, mut cell: impl FnMut(usize, usize) -> T) -> String {
    let mut text = String::new();
    for row in 0..n {
        let cells: Vec<_> = (0..n).map(|column| cell(row, column).to_string()).collect();
        text += &cells.join(" ");
        text.push('\n');
    }
    text
}

/// The cases of `inputs.jsonl`. Each is an input, its options, and the whole of its line.
pub fn cases() -> Vec<(Input, Options, serde_json::Value)> {
    let cases: Vec<_> = include_str!("../inputs.jsonl").lines().map(case).collect();
    assert!(!cases.is_empty(), "inputs.jsonl has no cases");
    cases
}

fn case(line: &str) -> (Input, Options, serde_json::Value) {
    let case: serde_json::Value = serde_json::from_str(line).expect("a line of JSON");
    let [problem, xs, text, script, goal] = ["problem", "xs", "text", "script", "goal"]
        .map(|key| case["input"][key].as_str().unwrap_or_default().to_owned());
    let mut options = Options::default();
    options.goal = goal.parse().ok();
    (Input { problem, xs, text, script, ..Input::default() }, options, case)
}
