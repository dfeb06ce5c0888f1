//! The paper's derivation line by line, with each line run, and exercises that ask for parts of it.

mod attempt;
mod calculation;
mod comparison;
pub mod derivation;
mod example;
mod exercises;
mod message;
mod panels;
mod prompt;
pub mod proof;
mod step;
mod value;

use itertools::chain;
use sublists_haskell::Exercise;
use sublists_problems::MAX_DRAWN;
use sublists_worker::Request;

use self::attempt::{ANSWER, Attempt, HINTS};
use self::calculation::Calculation;
use self::derivation::proof_named;
use self::exercises::TASKS;
pub use self::exercises::{solution, statement};
use self::panels::{Contents, PANELS, PROGRAM};
use self::prompt::{EXPRESSION, Prompt};
use self::step::Step;
use crate::action::{Change, Move};
use crate::draw::Context;
use crate::link::{Keys, Pair, flag, optional};
use crate::prose::Prose;
use crate::session::{Drafts, Session};
use crate::views::view::{View, ViewInfo};
use crate::widgets::{Controls, Obstacle, Panel, StepPosition, Timeline};

#[derive(Clone, Debug)]
pub struct Laws {
    step: Step,
    /// The expression that is typed at the prompt.
    prompt: String,
    /// The answer to the exercise. With `None`, the exercise shows its stored draft.
    answer: Option<String>,
    /// How many of the exercise's hints are shown.
    hints: usize,
    shows_program: bool,
}

/// A link that names no place means the specification. The tab opens at the beginning instead,
/// since a view is rewound while it is hidden.
impl Default for Laws {
    fn default() -> Self {
        Self {
            step: Step::numbered(0),
            prompt: String::new(),
            answer: None,
            hints: 0,
            shows_program: false,
        }
    }
}

impl Laws {
    /// The view at a line of the proof with this id, or at its last line if it has fewer.
    pub fn at_line(proof: &str, line: usize) -> Self {
        let proof = proof_named(proof);
        let last_line = proof.lines.len() - 1;
        Self {
            step: Step::at(proof, line.min(last_line)),
            ..Self::default()
        }
    }

    /// The view at an exercise. Without an `answer`, it shows the user's draft.
    pub fn at_exercise(exercise: Exercise, answer: Option<&str>) -> Self {
        let task = TASKS.iter().find(|task| task.exercise == exercise);
        Self {
            step: Step::of_task(task.expect("every exercise has a task")),
            answer: answer.map(String::from),
            ..Self::default()
        }
    }

    /// The name of the proof on show.
    pub fn proof(&self) -> &'static str {
        self.step.proof.id
    }

    fn steps(&self) -> StepPosition {
        StepPosition {
            current: self.step.index(),
            last: Step::all().count() as u64 - 1,
        }
    }

    /// Only the prompt carries over to another step.
    fn move_to(&mut self, step: Step) {
        if step != self.step {
            self.step = step;
            self.answer = None;
            self.hints = 0;
            self.shows_program = false;
        }
    }

    fn attempt<'a>(&'a self, session: &'a Session) -> Option<Attempt<'a>> {
        let task = self.step.task?;
        let answer = match &self.answer {
            Some(answer) => answer,
            None => session.drafts.get(&Drafts::answer_name(task.exercise.id())),
        };
        Some(Attempt { task, answer, hints: self.hints, session })
    }
}

impl View for Laws {
    fn info(&self) -> ViewInfo {
        ViewInfo {
            id: "laws",
            title: "Laws",
            panels: PANELS,
            restarts_on_edit: false,
        }
    }

    fn read(&mut self, keys: &mut Keys) {
        self.move_to(self.step.read(keys));
        if let Some(prompt) = keys.text("prompt") {
            self.prompt = prompt;
        }
        if let Some(answer) = keys.text("answer") {
            self.answer = Some(answer);
        }
        self.hints = keys.number("hints", 0..=3).unwrap_or(self.hints);
        self.shows_program = keys.flag("program").unwrap_or(self.shows_program);
    }

    fn write(&self, session: &Session) -> Vec<Pair> {
        let answer = self.attempt(session).map_or("", |attempt| attempt.answer);
        let others = [
            optional("hints", (self.hints > 0).then_some(self.hints)),
            flag("program", self.shows_program),
            optional("prompt", (!self.prompt.is_empty()).then_some(&self.prompt)),
            optional("answer", (!answer.is_empty()).then_some(answer)),
        ];
        chain!(self.step.write(), others).collect()
    }

    fn change(&mut self, change: Change, session: &mut Session) {
        match change {
            Change::Switch(PROGRAM, is_on) => self.shows_program = is_on,
            Change::Choose(HINTS, count) => self.hints = count,
            Change::Type(EXPRESSION, expression) => self.prompt = expression,
            Change::Type(ANSWER, answer) => {
                if let Some(exercise) = self.step.exercise() {
                    session.drafts.set(&Drafts::answer_name(exercise.id()), &answer);
                }
                self.answer = Some(answer);
            }
            _ => {}
        }
    }

    fn rewind(&mut self) {
        self.move_to(Step::nth(0));
    }

    fn go(&mut self, movement: Move, _: &mut Session) {
        let step = match movement {
            Move::Over => self.step.next_proof(),
            _ => Step::nth(self.steps().after(movement)),
        };
        self.move_to(step);
    }

    fn controls(&self, session: &Session) -> Option<Controls> {
        Some(Controls {
            parts: panels::chapter_buttons(self.step),
            timeline: Some(Timeline::new("Level", session.n())),
            ..Controls::by_step("step", self.steps(), 6000.0)
        })
    }

    fn needs(&self, session: &Session) -> Vec<Request> {
        let Some(calculation) = Calculation::new(self.step, session) else {
            return Vec::new();
        };
        let mut requests = vec![calculation.ask().into()];
        if let Some(marking) = self.attempt(session).and_then(Attempt::ask) {
            requests.push(marking.into());
        }
        let prompt = Prompt {
            expression: &self.prompt,
            calculation: &calculation,
        };
        if let Some(evaluation) = prompt.ask() {
            requests.push(evaluation.into());
        }
        // The next proof is asked for early, so that the step to it does not wait.
        if let Some(next) = Calculation::new(self.step.next_proof(), session) {
            requests.push(next.ask().into());
        }
        requests
    }

    fn panels<'a>(&'a self, session: &'a Session) -> Result<Vec<Panel<'a>>, Obstacle> {
        Obstacle::check(session, MAX_DRAWN)?;
        let Some(calculation) = Calculation::new(self.step, session) else {
            return Ok(Vec::new());
        };
        let contents = Contents {
            step: self.step,
            calculation: calculation.into(),
            attempt: self.attempt(session),
            expression: &self.prompt,
            shows_program: self.shows_program,
        };
        Ok(contents.panels(session.settings))
    }

    fn sentence(&self, session: &Session, _: &Context) -> Prose {
        if let Some(verdict) = self.attempt(session).and_then(Attempt::sentence) {
            return verdict;
        }
        match Calculation::new(self.step, session) {
            Some(calculation) => calculation.sentence(),
            None => Prose::default(),
        }
    }
}
