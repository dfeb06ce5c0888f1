#![allow(dead_code, reason = "each test file uses some of these")]

use sublists_problems::protocol::{Ask, Reading, Reply, Request, Table};
use sublists_problems::{
    About, Example, Fault, FullInput, Host, Input, Options, Source, about, solve,
};

/// `data` is the list or the text, whichever the problem reads.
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
    let [xs, text, script] = [example.xs, example.text, example.script].map(String::from);
    Input {
        problem: about.id.into(),
        xs,
        text,
        script,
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

/// A host with one input to ask about.
pub struct Page(Host, FullInput);

impl Page {
    pub fn new(input: impl Into<FullInput>) -> Self {
        Self(Host::with_everything(|| 0.0), input.into())
    }

    pub fn ask(&mut self, ask: Ask) -> Result<Reply, Fault> {
        self.0.answer(&Request { input: self.1.clone(), ask }, &mut |_| {})
    }

    #[track_caller]
    pub fn reading(&mut self) -> Reading {
        match self.ask(Ask::Read) {
            Ok(Reply::Reading(reading)) => reading,
            other => panic!("{:?}: {other:?}", self.1),
        }
    }

    #[track_caller]
    pub fn table(&mut self) -> Table {
        match self.ask(Ask::Table) {
            Ok(Reply::Table(table)) => table,
            other => panic!("{:?}: {other:?}", self.1),
        }
    }

    /// The chips or the working that answer `ask`.
    #[track_caller]
    pub fn strings(&mut self, ask: Ask) -> Vec<String> {
        match self.ask(ask) {
            Ok(Reply::Values(strings) | Reply::Working(strings)) => strings,
            other => panic!("{:?}: {other:?}", self.1),
        }
    }
}

pub fn matrix_text<T: ToString>(n: usize, mut cell: impl FnMut(usize, usize) -> T) -> String {
    let row = |i| Vec::from_iter((0..n).map(|j| cell(i, j).to_string())).join(" ") + "\n";
    (0..n).map(row).collect()
}

/// The cases of `inputs.jsonl`, each with all that its line says.
pub fn cases() -> Vec<(Input, Options, serde_json::Value)> {
    let case = |line| {
        let case: serde_json::Value = serde_json::from_str(line).expect("a line of JSON");
        let field = |key: &str| case["input"][key].as_str().unwrap_or_default().to_owned();
        let [problem, xs, text, script] = ["problem", "xs", "text", "script"].map(field);
        let mut options = Options::default();
        options.goal = field("goal").parse().ok();
        (Input { problem, xs, text, script, ..Input::default() }, options, case)
    };
    include_str!("../inputs.jsonl").lines().map(case).collect()
}
