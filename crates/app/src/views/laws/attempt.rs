//! A student's answer to an exercise: the field, the verdict, the counterexample and the hints.

use sublists_haskell::{Counterexample, Verdict};
use sublists_worker::question;

use super::exercises::Task;
use super::message::explained;
use super::proof::as_prose;
use super::value::Painter;
use crate::action::{Action, Change};

use crate::draw::{Board, Context, Names, Relation};
use crate::prose::{Code, Prose, Verbatim, code, prose};
use crate::session::Session;
use crate::widgets::{Block, Button, ButtonStyle, Field};

/// The name of the field for the answer.
pub const ANSWER: &str = "answer";
/// The name of the control that chooses how many hints are shown.
pub const HINTS: &str = "hints";

// The indices of the trees in the picture of a counterexample.
const GIVEN: usize = 0;
const WANTED: usize = 1;
const YOURS: usize = 2;

#[derive(Clone, Copy)]
pub struct Attempt<'a> {
    pub task: &'static Task,
    pub answer: &'a str,
    /// How many hints are shown.
    pub hints: usize,
    pub session: &'a Session,
}

impl<'a> Attempt<'a> {
    /// The request that checks the answer, unless it is blank.
    pub fn ask(self) -> Option<question::Mark> {
        (!self.answer.trim().is_empty()).then(|| question::Mark {
            exercise: self.task.exercise,
            answer: self.answer.into(),
        })
    }

    fn verdict(self) -> Option<&'a Verdict> {
        self.session.results.get(self.ask()?)?.ok()
    }

    pub fn counterexample(self) -> Option<&'a Counterexample> {
        self.verdict()?.counterexample.as_ref()
    }

    /// A picture of what the answer gives beside what was wanted, above what it was given.
    pub fn board(self) -> Option<Board> {
        let Counterexample { given, wanted, got, .. } = self.counterexample()?;
        // Its letters are the checker's, and not the user's.
        let names = Names::default();
        let painter = Painter {
            context: Context::new(&names, 1),
            is_text: true,
            shows_splits: false,
        };
        let given = painter.framed(code!("given"), given)?;
        let wanted = painter.framed(code!("wanted"), wanted)?;
        // An answer that crashed has no value to draw.
        let Some(yours) = got.as_ref().and_then(|got| painter.framed(code!("yours"), got)) else {
            return Some(Board::new(vec![given, wanted], &[&[WANTED], &[GIVEN]], Vec::new()));
        };
        let unequal = vec![Relation::Compare(YOURS, WANTED, false)];
        let board = Board::new(vec![given, wanted, yours], &[&[YOURS, WANTED], &[GIVEN]], unequal);
        Some(Board { narrow: &[&[YOURS], &[WANTED], &[GIVEN]], ..board })
    }

    pub fn sentence(self) -> Option<Prose> {
        if self.verdict()?.right {
            return Some(prose!({"Right."} " Your answer meets the specification."));
        }
        let call = Code::from(Verbatim(self.counterexample()?.call.clone()));
        Some(prose!({"Not yet."} " The smallest case that goes wrong is " [(call)] "."))
    }

    pub fn blocks(self) -> Vec<Block<'static>> {
        let field =
            Field::new("Your answer", self.answer, |text| Change::Type(ANSWER, text).into())
                .placeholder("Your answer is checked as you type.")
                .multiline();
        let mut blocks = vec![
            Block::text(as_prose(self.task.instruction)),
            Block::Field(field),
            Block::Status(vec![self.verdict_block()]),
            Block::Status(self.shown_hints()),
        ];
        let is_right = self.verdict().is_some_and(|verdict| verdict.right);
        if self.hints < self.task.hints.len() && !is_right {
            blocks.push(self.hint_button().into());
        }
        blocks
    }

    fn verdict_block(self) -> Block<'static> {
        let Some(request) = self.ask() else {
            return Block::aside(Prose::default());
        };
        match self.session.results.get(request) {
            None => Block::aside("Checking…"),
            Some(Err(fault)) => {
                Block::alert(&fault.message, Some(Button::new("Try again", Action::Retry)))
            }
            Some(Ok(verdict)) => {
                let class = if verdict.right { "right" } else { "wrong" };
                Block::group(class, explained(&verdict.message, verdict.place, self.answer))
            }
        }
    }

    fn shown_hints(self) -> Vec<Block<'static>> {
        (1..=self.hints)
            .zip(self.task.hints)
            .map(|(number, hint)| Block::text(prose!({"Hint {number}."} " " (as_prose(hint)))))
            .collect()
    }

    fn hint_button(self) -> Button {
        let label = if self.hints == 0 {
            "Give me a hint"
        } else {
            "Another hint"
        };
        Button::new(label, Change::Choose(HINTS, self.hints + 1).into()).styled(ButtonStyle::Small)
    }
}
