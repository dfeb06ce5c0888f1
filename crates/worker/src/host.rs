//! What a worker does: it answers requests, and remembers the last input.

use std::collections::BTreeMap;

use sublists_haskell::{Error, Program, Value, Verdict};
use sublists_problems::output::Progress;
use sublists_problems::{
    Decoded, Fault, FullInput, Problem, decode_text, decode_with_notes, read_problem,
    read_problem_without_scripts,
};

use crate::protocol::{Reply, Request, WorkerQuestion};
use crate::question::{
    Check, Decode, Evaluate, Explain, FileText, Level, Mark, MarkAll, Race, Read, Solve, Tabulate,
    Values,
};

/// Answers [`Request`]s. It keeps what it has read and computed for the last input, so further
/// questions about that input are quick.
pub struct Host {
    now_ms: fn() -> f64,
    // Rhai, Haskell and the workbook reader are large. They are reached only through these
    // pointers, so the linker leaves them out of a program that never calls `with_everything`.
    read: fn(&FullInput) -> Result<Problem, Fault>,
    decode: fn(&[u8]) -> Result<Decoded, Fault>,
    haskell: Option<HaskellRunner>,
    last: Option<LastInput>,
}

#[derive(Clone, Copy)]
struct HaskellRunner {
    evaluate: fn(&Evaluate) -> Vec<Result<Value, Error>>,
    mark: fn(&Mark) -> Verdict,
    mark_all: fn(&MarkAll) -> Vec<bool>,
}

struct LastInput {
    input: FullInput,
    problem: Result<Problem, Fault>,
}

impl Host {
    /// A host that refuses scripts, workbooks and Haskell. `now_ms` is its clock, in milliseconds.
    pub fn new(now_ms: fn() -> f64) -> Self {
        Self {
            now_ms,
            read: read_problem_without_scripts,
            decode: decode_text,
            haskell: None,
            last: None,
        }
    }

    /// A host that answers every question.
    pub fn with_everything(now_ms: fn() -> f64) -> Self {
        Self {
            now_ms,
            read: read_problem,
            decode: decode_with_notes,
            haskell: Some(HaskellRunner { evaluate, mark, mark_all }),
            last: None,
        }
    }

    /// Answers a request. A long computation calls `report` as it goes.
    pub fn answer(
        &mut self,
        request: &Request,
        report: &mut dyn FnMut(Progress),
    ) -> Result<Reply, Fault> {
        let now_ms = self.now_ms;
        Ok(match request {
            Request::Read(Read { input }) => Read::pack(self.problem(input)?.reading.clone()),
            Request::Tabulate(Tabulate { input }) => {
                Tabulate::pack(self.problem(input)?.table(report)?.summary()?)
            }
            Request::Values(Values { input, sublists }) => {
                Values::pack(self.problem(input)?.table(report)?.values(sublists)?)
            }
            Request::Level(Level { input, k }) => {
                Level::pack(self.problem(input)?.table(report)?.level(*k)?)
            }
            Request::Explain(Explain { input, sublist }) => {
                Explain::pack(self.problem(input)?.table(report)?.explain(*sublist)?)
            }
            Request::Solve(Solve { input }) => {
                Solve::pack(self.problem(input)?.solve(now_ms, report)?)
            }
            Request::Race(Race { input }) => Race::pack(self.problem(input)?.race(now_ms, report)?),
            Request::Check(Check { input }) => Check::pack(self.problem(input)?.check()?),
            Request::Decode(Decode { bytes }) => {
                let Decoded { text, notes, .. } = (self.decode)(bytes)?;
                Decode::pack(FileText { text, notes })
            }
            Request::Evaluate(question) => Evaluate::pack((self.haskell()?.evaluate)(question)),
            Request::Mark(question) => Mark::pack((self.haskell()?.mark)(question)),
            Request::MarkAll(question) => MarkAll::pack((self.haskell()?.mark_all)(question)),
        })
    }

    /// Reads `input`, unless it is the last one that was read.
    fn problem(&mut self, input: &FullInput) -> Result<&Problem, Fault> {
        // The old input goes first, so that its table's memory is free for the new one.
        self.last.take_if(|last| last.input != *input);
        let last = self.last.get_or_insert_with(|| {
            let problem = (self.read)(input);
            LastInput { input: input.clone(), problem }
        });
        last.problem.as_ref().map_err(Fault::clone)
    }

    fn haskell(&self) -> Result<HaskellRunner, Fault> {
        self.haskell.ok_or_else(|| Fault::new("This worker runs no Haskell."))
    }
}

fn evaluate(Evaluate { program, expressions }: &Evaluate) -> Vec<Result<Value, Error>> {
    match Program::new(program) {
        Ok(program) => expressions.iter().map(|source| program.evaluate(source)).collect(),
        Err(error) => vec![Err(error); expressions.len()],
    }
}

fn mark(Mark { exercise, answer }: &Mark) -> Verdict {
    exercise.check(answer)
}

fn mark_all(MarkAll { answers }: &MarkAll) -> Vec<bool> {
    // A class hands in the same few answers again and again.
    let mut known = BTreeMap::new();
    let mut marks = Vec::new();
    for given in answers {
        let key = (given.exercise.id(), given.answer.trim_end());
        let is_right = *known.entry(key).or_insert_with(|| mark(given).right);
        marks.push(is_right);
    }
    marks
}
