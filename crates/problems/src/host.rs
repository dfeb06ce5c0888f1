//! What a worker does: answer requests, remembering the last input.

use std::collections::BTreeMap;

use sublists_haskell::Program;

use crate::engine::{Problem, Report, ValueTable};
use crate::problems::{self, Reader};
use crate::protocol::{Ask, Progress, Reply, Request};
use crate::read::file::{Decoded, decode_text, decode_with_notes};
use crate::{Fault, FullInput};

/// Answers [`Request`]s. It keeps the last input's reading and table, or why there is none.
#[doc(hidden)]
pub struct Host {
    now_ms: fn() -> f64,
    scripts: Option<Reader>,
    decode: fn(&[u8]) -> Result<Decoded, Fault>,
    haskell: fn(&Ask) -> Option<Reply>,
    last: Option<LastInput>,
}

struct LastInput {
    input: FullInput,
    problem: Result<Problem, Fault>,
    table: Option<Result<Box<dyn ValueTable>, Fault>>,
}

impl Host {
    /// A host without scripts, workbooks and Haskell, so that the linker can leave their libraries out.
    pub fn new(now_ms: fn() -> f64) -> Self {
        Self {
            now_ms,
            scripts: None,
            decode: decode_text,
            haskell: |_| None,
            last: None,
        }
    }

    pub fn with_everything(now_ms: fn() -> f64) -> Self {
        Self {
            scripts: Some(problems::custom::read),
            decode: decode_with_notes,
            haskell: run_haskell,
            ..Self::new(now_ms)
        }
    }

    pub fn answer(
        &mut self,
        request: &Request,
        progress: &mut dyn FnMut(Progress),
    ) -> Result<Reply, Fault> {
        let (Request { input, ask }, now_ms) = (request, self.now_ms);
        Ok(match ask {
            Ask::Decode(bytes) => {
                (self.decode)(bytes).map(|file| Reply::Text(file.text, file.notes))?
            }
            Ask::Evaluate { .. } | Ask::Mark(..) | Ask::MarkAll(_) => {
                (self.haskell)(ask).ok_or_else(|| Fault::new("This worker runs no Haskell."))?
            }
            Ask::Read => Reply::Reading(self.last_input(input).problem()?.reading.clone()),
            Ask::Table => Reply::Table(self.last_input(input).table(progress)?.summary()?),
            Ask::Values(all) => Reply::Values(self.last_input(input).table(progress)?.values(all)?),
            Ask::Level(k) => Reply::Values(self.last_input(input).table(progress)?.level(*k)?),
            Ask::Explain(xs) => {
                Reply::Working(self.last_input(input).table(progress)?.explain(*xs)?)
            }
            Ask::Solve => {
                let (solution, effort) =
                    self.last_input(input).problem()?.solve(now_ms, progress)?;
                Reply::Solved(solution, effort)
            }
            Ask::Race => self.last_input(input).problem()?.race(now_ms, progress)?,
            Ask::Check => self.last_input(input).problem()?.check()?,
        })
    }

    fn last_input(&mut self, input: &FullInput) -> &mut LastInput {
        self.last.take_if(|last| last.input != *input);
        self.last.get_or_insert_with(|| {
            let problem = problems::read(input, self.scripts);
            LastInput { input: input.clone(), problem, table: None }
        })
    }
}

impl LastInput {
    fn problem(&self) -> Result<&Problem, Fault> {
        self.problem.as_ref().map_err(Fault::clone)
    }

    fn table(&mut self, report: Report) -> Result<&dyn ValueTable, Fault> {
        let problem = self.problem.as_ref().map_err(Fault::clone)?;
        let table = self.table.get_or_insert_with(|| problem.table(report));
        table.as_deref().map_err(Fault::clone)
    }
}

fn run_haskell(ask: &Ask) -> Option<Reply> {
    match ask {
        Ask::Evaluate { program, expressions } => {
            let program = Program::new(program);
            let value = |source: &String| program.as_ref().map_err(Clone::clone)?.evaluate(source);
            Some(Reply::Evaluated(expressions.iter().map(value).collect()))
        }
        Ask::Mark(exercise, answer) => Some(Reply::Marked(exercise.check(answer))),
        Ask::MarkAll(answers) => {
            // A class hands in the same few answers again and again.
            let mut known = BTreeMap::new();
            let marks = answers.iter().map(|(exercise, answer)| {
                *known
                    .entry((exercise.id(), answer.trim_end()))
                    .or_insert_with(|| exercise.check(answer).right)
            });
            Some(Reply::AllMarked(marks.collect()))
        }
        _ => None,
    }
}
