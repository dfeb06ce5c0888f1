//! The paper's derivation line by line, with each line run, and exercises that ask for parts of it.

mod attempt;
mod calculation;
mod comparison;
pub mod derivation;
mod example;
mod exercises;
mod message;
mod prompt;
pub mod proof;
mod step;
mod value;

use std::rc::Rc;

use itertools::chain;
use sublists_haskell::{Exercise, PAPER};
use sublists_problems::MAX_DRAWN;
use sublists_worker::Request;

use self::attempt::{ANSWER, Attempt, HINTS};
use self::calculation::Calculation;
use self::derivation::{CHAPTERS, proof_named};
use self::exercises::TASKS;
pub use self::exercises::{solution, statement};
use self::prompt::{EXPRESSION, Prompt};
use self::step::Step;
use crate::action::{Action, Change, Move};
use crate::draw::Context;
use crate::link::{Keys, Pair, flag};
use crate::prose::{Code, Part, Prose, Verbatim, prose};
use crate::session::{Drafts, Session};
use crate::views::view::{View, ViewInfo};
use crate::widgets::{
    Block, Body, Button, ButtonStyle, CodeLine, Controls, Obstacle, Panel, Timeline,
};

/// The name of the switch that shows the paper's definitions.
const PROGRAM: &str = "program";

#[derive(Clone, Debug)]
pub struct Laws {
    step: Step,
    prompt: String,
    /// `None` leaves the exercise its saved draft.
    answer: Option<String>,
    hints: usize,
    shows_program: bool,
}

/// A link that names no place means the specification. The tab opens at the beginning.
impl Default for Laws {
    fn default() -> Self {
        let step = Step::numbered(0);
        Self {
            step,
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
        Self {
            step: Step::at(proof, line.min(proof.lines.len() - 1)),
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

    fn move_to(&mut self, step: Step) {
        if std::mem::replace(&mut self.step, step) != step {
            (self.answer, self.hints, self.shows_program) = (None, 0, false);
        }
    }

    fn attempt<'a>(&'a self, session: &'a Session) -> Option<Attempt<'a>> {
        let task = self.step.task?;
        let answer = self
            .answer
            .as_deref()
            .unwrap_or(session.drafts.get(&Drafts::answer_name(task.exercise.id())));
        Some(Attempt { task, answer, hints: self.hints, session })
    }

    /// Each chapter's title and place in the paper, with the first step of each of its parts.
    fn chapters() -> impl Iterator<Item = (&'static str, &'static str, Vec<Step>)> {
        let chapters = CHAPTERS.iter().map(|chapter| {
            let starts = chapter.proofs.iter().map(|proof| Step::at(proof, 0));
            (chapter.title, chapter.sections, starts.collect())
        });
        chapters.chain([("Exercises", "", TASKS.iter().map(Step::of_task).collect())])
    }

    /// A button to the first of `starts`, pressed if any of them is on show.
    fn button(&self, title: &str, starts: &[Step]) -> Button {
        let is_on_show = starts.contains(&Step { line: 0, ..self.step });
        Button::new(title, Action::Move(Move::ToStep(starts[0].index()))).pressed(is_on_show)
    }

    fn text_panel<'a>(&'a self, calculation: Rc<Calculation<'a>>) -> Panel<'a> {
        let (session, start) = (calculation.session, Step { line: 0, ..self.step });
        let chapter = Self::chapters().find(|(.., starts)| starts.contains(&start));
        let (title, sections, starts) = chapter.unwrap_or_default();
        let blocks = move || {
            if self.shows_program {
                let line = |line: &str| CodeLine::new(Code::from(Verbatim(line.into())), false);
                return vec![Block::group(
                    "source",
                    [Block::Listing(PAPER.lines().map(line).collect())],
                )];
            }
            let part =
                |&start: &Step| self.button(start.proof.title, &[start]).styled(ButtonStyle::Small);
            let head = [Block::group("buttons", starts.iter().map(part)), calculation.claim()];
            match self.attempt(session) {
                Some(attempt) => chain!(head, attempt.blocks(), calculation.setting()).collect(),
                None => {
                    let source = prose!("After {sections} of " (Part::PaperLink("Mu’s paper")) ". " ["L"] " and " ["B"] " map over a list and a tree; point at any name for its meaning.");
                    chain!(head, calculation.setting(), [calculation.lines(), Block::aside(source)])
                        .collect()
                }
            }
        };
        let program = Button::switch("Program", PROGRAM, self.shows_program);
        Panel::text("laws", title, blocks)
            .tool(program.styled(ButtonStyle::Small))
            .tool(Button::plain_names(session.settings))
    }

    fn value_panel<'a>(&'a self, calculation: Rc<Calculation<'a>>) -> Panel<'a> {
        let attempt = self.attempt(calculation.session);
        if let Some(attempt) = attempt.filter(|attempt| attempt.counterexample().is_some()) {
            let panel = Panel::figure("law", "Counterexample", move || attempt.board());
            return Panel {
                shows_elements: false,
                ..panel.hint("the smallest")
            };
        }
        let failure = calculation.failure();
        let (title, hint) = match attempt {
            Some(_) => ("What is wanted", "for example"),
            None => ("Values", "each line is run as it is written"),
        };
        let mut panel = Panel::figure("law", title, move || calculation.board()).hint(hint);
        if let Some(reason) = failure {
            let offer = Some(Box::new(Button::new("Try again", Action::Retry)));
            panel.body = Body::Obstacle(Obstacle { reason: reason.into(), offer });
        }
        panel
    }
}

impl View for Laws {
    fn info(&self) -> ViewInfo {
        let panels = &["law", "laws", "prompt"];
        ViewInfo {
            id: "laws",
            title: "Laws",
            panels,
            restarts_on_edit: false,
        }
    }

    fn read(&mut self, keys: &mut Keys) {
        self.move_to(self.step.read(keys));
        self.prompt = keys.text("prompt").unwrap_or(std::mem::take(&mut self.prompt));
        self.answer = keys.text("answer").or(self.answer.take());
        self.hints = keys.number("hints", 0..=3).unwrap_or(self.hints);
        self.shows_program = keys.flag("program").unwrap_or(self.shows_program);
    }

    fn write(&self, session: &Session) -> Vec<Pair> {
        let typed = |text: &str| (!text.is_empty()).then(|| text.into());
        let others = [
            ("hints", (self.hints > 0).then(|| self.hints.to_string())),
            flag("program", self.shows_program),
            ("prompt", typed(&self.prompt)),
            ("answer", self.attempt(session).and_then(|attempt| typed(attempt.answer))),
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
        self.move_to(match movement {
            Move::Over => self.step.next_proof(),
            _ => Step::nth(movement.among_steps(self.step.index(), Step::all().count() as u64 - 1)),
        });
    }

    fn controls(&self, session: &Session) -> Option<Controls> {
        let last = Step::all().count() as u64 - 1;
        Some(Controls {
            parts: Self::chapters()
                .map(|(title, _, starts)| self.button(title, &starts))
                .collect(),
            timeline: Some(Timeline::new("Level", session.n())),
            ..Controls::by_step("step", self.step.index(), last, 6000.0)
        })
    }

    fn needs(&self, session: &Session) -> Vec<Request> {
        let Some(calculation) = Calculation::new(self.step, session) else {
            return Vec::new();
        };
        let prompt = Prompt {
            expression: &self.prompt,
            calculation: &calculation,
        };
        let attempt = self.attempt(session).and_then(Attempt::ask);
        // The next proof is asked for early, so that the step to it does not wait.
        let next = Calculation::new(self.step.next_proof(), session).map(|next| next.ask());
        chain!(
            [calculation.ask().into()],
            attempt.map(Request::from),
            prompt.ask().map(Request::from),
            next.map(Request::from)
        )
        .collect()
    }

    fn panels<'a>(&'a self, session: &'a Session) -> Result<Vec<Panel<'a>>, Obstacle> {
        Obstacle::check(session, MAX_DRAWN)?;
        let Some(calculation) = Calculation::new(self.step, session).map(Rc::new) else {
            return Ok(Vec::new());
        };
        let (expression, for_text, for_figure) =
            (&*self.prompt, calculation.clone(), calculation.clone());
        let field = move || Prompt { expression, calculation: &for_text }.blocks();
        let value = move || Prompt { expression, calculation: &for_figure }.board();
        let prompt =
            Panel::text("prompt", "Prompt", field).hint("any expression, with the same bindings");
        let width = if session.settings.present { 1.7 } else { 1.45 };
        Ok(vec![
            self.value_panel(calculation.clone())
                .at(0, 0, width)
                .stacked_height(520),
            self.text_panel(calculation).at(1, 0, 1.0),
            // Beside an exercise the prompt is for comparing, so it must not shrink the picture.
            if self.step.task.is_some() {
                prompt.at(1, 1, 1.0)
            } else {
                prompt.at(0, 1, width)
            }
            .height(None),
            Panel::figure(prompt::FIGURE, "Value", value),
        ])
    }

    fn sentence(&self, session: &Session, _: &Context) -> Prose {
        let verdict = self.attempt(session).and_then(Attempt::sentence);
        verdict
            .or_else(|| Some(Calculation::new(self.step, session)?.sentence()))
            .into()
    }
}
