//! A student's answer to an exercise: the field, the verdict, the counterexample and the hints.

use itertools::chain;
use sublists_haskell::{Counterexample, Verdict};
use sublists_worker::question;

use super::exercises::Task;
use super::message::explained;
use super::proof::as_prose;
use super::value::Painter;
use crate::action::{Action, Change};
use crate::draw::Relation::Compare;
use crate::draw::{Board, Context, Names, Tiers};
use crate::prose::{Code, Prose, Verbatim, code, prose};
use crate::session::Session;
use crate::widgets::{Block, Button, ButtonStyle, Field};

/// The name of the field for the answer.
pub const ANSWER: &str = "answer";
/// The name of the control that chooses how many hints are shown.
pub const HINTS: &str = "hints";

#[derive(Clone, Copy)]
pub struct Attempt<'a> {
    pub task: &'static Task,
    pub answer: &'a str,
    /// How many are shown.
    pub hints: usize,
    pub session: &'a Session,
}

impl<'a> Attempt<'a> {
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

    /// What the answer gives beside what was wanted, over what it was given.
    pub fn board(self) -> Option<Board> {
        let Counterexample { given, wanted, got, .. } = self.counterexample()?;
        // Its letters are the checker's, and not the user's.
        let names = Names::default();
        let painter = Painter {
            context: Context::new(&names, 1),
            is_text: true,
            shows_splits: false,
        };
        let values = [(code!("given"), given), (code!("wanted"), wanted)].into_iter();
        let values = values.chain(got.as_ref().map(|got| (code!("yours"), got)));
        let trees = Vec::from_iter(values.map_while(|(name, value)| painter.framed(name, value)));
        let (tiers, narrow, relations): (Tiers, Tiers, _) = match trees.len() {
            3 => (&[&[2, 1], &[0]], &[&[2], &[1], &[0]], vec![Compare(2, 1, false)]),
            2 => (&[&[1], &[0]], &[&[1], &[0]], Vec::new()),
            _ => return None,
        };
        Some(Board { narrow, ..Board::new(trees, tiers, relations) })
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
        let failure = self.ask().and_then(|ask| self.session.results.get(ask)?.err());
        let verdict = match (self.verdict(), failure) {
            (Some(Verdict { right, message, place, .. }), _) => {
                let class = if *right { "right" } else { "wrong" };
                Block::group(class, explained(message, *place, self.answer))
            }
            (_, Some(fault)) => {
                let retry = Button::new("Try again", Action::Retry);
                Block::Alert(fault.message.clone(), None, Some(retry))
            }
            _ => Block::aside(self.ask().map(|_| "Checking…")),
        };
        let hint = |(&hint, number)| Block::text(prose!({"Hint {number}."} " " (as_prose(hint))));
        let hints = self.task.hints.iter().zip(1..=self.hints).map(hint);
        let is_right = self.verdict().is_some_and(|verdict| verdict.right);
        let label = if self.hints == 0 {
            "Give me a hint"
        } else {
            "Another hint"
        };
        let has_more = self.hints < self.task.hints.len() && !is_right;
        let more = has_more.then(|| {
            let show_next = Change::Choose(HINTS, self.hints + 1).into();
            Button::new(label, show_next).styled(ButtonStyle::Small).into()
        });
        let instruction = Block::text(as_prose(self.task.instruction));
        let blocks = [instruction, Block::Field(field), Block::Status(vec![verdict])];
        chain!(blocks, [Block::Status(hints.collect())], more).collect()
    }
}
