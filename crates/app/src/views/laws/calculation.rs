//! A proof on its example: what to have evaluated, and the text and the picture of a line.

use itertools::{Itertools, chain};
use sublists_haskell::Value;
use sublists_worker::question::Evaluate;

use super::example::Example;
use super::proof::{Below, Line, Proof, as_prose};
use super::step::Step;
use super::value::Painter;
use crate::action::{Action, Move};
use crate::draw::Relation::{Arrow, Compare};
use crate::draw::{Board, Context, Tiers};
use crate::prose::{Code, Notation, Prose, code, prose};
use crate::session::Session;
use crate::widgets::{Block, Button, ButtonStyle, CodeLine, TextStyle};

/// A longer expression does not stand above its own value.
const LONGEST_TITLE: usize = 30;

pub struct Calculation<'a> {
    pub step: Step,
    pub example: Example,
    pub session: &'a Session,
    context: Context<'a>,
}

impl<'a> Calculation<'a> {
    pub fn new(step: Step, session: &'a Session) -> Option<Self> {
        let context = session.context()?;
        Some(Self {
            step,
            example: Example::new(step.proof, &context),
            session,
            context,
        })
    }

    fn proof(&self) -> &'static Proof {
        self.step.proof
    }

    /// Every line and all that is drawn under one, so that stepping through the proof never waits.
    fn expressions(&self) -> Vec<String> {
        let lines = self.proof().lines.iter();
        let below = lines
            .clone()
            .flat_map(|line| line.below.expressions())
            .map(|&it| it.into());
        lines.map(|line| self.proof().source(line)).chain(below).collect()
    }

    pub fn ask(&self) -> Evaluate {
        self.ask_for(self.expressions())
    }

    pub fn ask_for(&self, expressions: Vec<String>) -> Evaluate {
        Evaluate { program: self.example.program(), expressions }
    }

    pub fn painter(&self) -> Painter<'_> {
        let context = Context { names: &self.example.names, ..self.context };
        Painter {
            context,
            is_text: self.example.is_text,
            shows_splits: self.proof().shows_splits,
        }
    }

    /// The line's value beside that of the line before, over what they come from.
    pub fn board(&self) -> Option<Board> {
        let values = self.session.results.get(self.ask())?.ok()?;
        let (expressions, painter) = (self.expressions(), self.painter());
        let value = |source: &str| -> Option<&Value> {
            values[expressions.iter().position(|it| it == source)?].as_ref().ok()
        };

        let sides = self.sides();
        let (mut trees, mut relations, mut shown) = (Vec::new(), Vec::new(), Vec::new());
        for &(line, name) in &sides {
            shown.push(value(&self.proof().source(line))?);
            trees.push(painter.framed(self.title(line, name), shown.last()?)?);
        }
        if let [left, right] = shown[..] {
            relations.push(Compare(0, 1, left == right));
        }
        // Two sides may each show one thing under them. Otherwise this line alone shows its own.
        let are_alike = sides.iter().all(|(line, _)| line.below.expressions().len() == 1);
        let own = usize::from(self.step.line > 0);
        let sides = sides.iter().enumerate().filter(|&(side, _)| are_alike || side == own);
        for (side, (line, _)) in sides {
            relations.extend(match line.below {
                Below::Source(_, by) if are_alike => {
                    Some(Arrow(trees.len(), side, Code::source(by)))
                }
                Below::Owed(_) => Some(Arrow(side, trees.len(), code!("up?"))),
                _ => None,
            });
            for &source in line.below.expressions() {
                shown.push(value(source)?);
                trees.push(painter.framed(Code::source(source), shown.last()?)?);
            }
        }
        if let (Below::Owed(_), [_, _, left, right]) = (self.line().below, &shown[..]) {
            relations.push(Compare(2, 3, left == right));
        }
        let (wide, narrow): (Tiers, Tiers) = match (self.sides().len(), trees.len()) {
            (1, 1) => (&[&[0]], &[&[0]]),
            (1, 2) => (&[&[0], &[1]], &[&[0], &[1]]),
            (1, _) => (&[&[0], &[1, 2]], &[&[0], &[1, 2]]),
            (_, 2) => (&[&[0, 1]], &[&[0], &[1]]),
            (_, 3) => (&[&[0, 1], &[2]], &[&[0], &[1], &[2]]),
            _ if matches!(self.line().below, Below::Source(..)) => {
                (&[&[0, 1], &[2, 3]], &[&[2], &[0], &[1], &[3]])
            }
            _ if are_alike => (&[&[0, 1], &[2, 3]], &[&[0, 1], &[2, 3]]),
            _ => (&[&[0, 1], &[2, 3]], &[&[0], &[1], &[2, 3]]),
        };
        Some(Board { narrow, ..Board::new(trees, wide, relations) }.in_notation(self.notation()))
    }

    /// Why a line has no value.
    pub fn failure(&self) -> Option<String> {
        match self.session.results.get(self.ask())? {
            Ok(values) => Some(values.iter().find_map(|it| it.as_ref().err())?.to_string()),
            Err(fault) => Some(fault.message.clone()),
        }
    }

    fn notation(&self) -> Notation {
        self.context.notation
    }

    fn line(&self) -> &'static Line {
        &self.proof().lines[self.step.line]
    }

    /// The lines that are compared, each with a name.
    fn sides(&self) -> Vec<(&'static Line, &'static str)> {
        let (lines, this) = (self.proof().lines, (self.line(), "this line"));
        match self.step.line.checked_sub(1) {
            Some(before) => vec![(&lines[before], "the line before"), this],
            None if self.proof().opens_with_both_sides => {
                vec![this, (&lines[lines.len() - 1], "the last line")]
            }
            None => vec![this],
        }
    }

    fn title(&self, line: &Line, name: &str) -> Code {
        let is_short = line.code().text(self.notation()).chars().count() <= LONGEST_TITLE;
        match self.step.task {
            Some(_) => code!("wanted"),
            None if is_short && self.proof().argument.is_none() => line.code(),
            None => Code::source(name),
        }
    }

    pub fn sentence(&self) -> Prose {
        let title = self.proof().title;
        prose!({"{title}."} " " (as_prose(self.line().sentence)))
    }

    pub fn claim(&self) -> Block<'static> {
        let listing = Block::Listing(vec![CodeLine::new(self.proof().claim(), false)]);
        Block::group("claim", [listing])
    }

    /// When the proof holds, and what its variables stand for.
    pub fn setting(&self) -> Vec<Block<'static>> {
        let in_words = |codes: Vec<Code>, between: &str| {
            let codes = codes.into_iter().map(|code| prose!([(code)]));
            Itertools::intersperse(codes, between.into()).collect::<Prose>()
        };
        let conditions = self
            .proof()
            .conditions
            .iter()
            .map(|it| Code::source(it))
            .collect_vec();
        let holds = (!conditions.is_empty())
            .then(|| prose!("It holds when " (in_words(conditions, " and ")) ". "));
        let argument = self.proof().argument.filter(|_| self.notation() == Notation::Paper);
        let applied =
            argument.map(|argument| prose!("Each line is applied to " ["{argument}"] "."));
        let bindings = self
            .example
            .bindings()
            .into_iter()
            .map(|code| Block::text(prose!([(code)])));
        let note = self
            .example
            .note
            .as_deref()
            .map(|note| Block::Text(TextStyle::Note, note.into()));
        let bindings = Block::group("bindings", chain!([Block::aside("Here")], bindings));
        chain!([Block::aside(prose!((holds)(applied))), bindings], note).collect()
    }

    pub fn lines(&self) -> Block<'static> {
        let first = self.step.index() - self.step.line as u64;
        let entry = |(index, line): (usize, &Line)| {
            let reason = as_prose(line.reason).text(self.notation());
            let label = if index == 0 {
                "start".into()
            } else {
                format!("= {reason}")
            };
            let button = Button::new(label, Action::Move(Move::ToStep(first + index as u64)));
            (button.styled(ButtonStyle::Link), line.code(), index == self.step.line)
        };
        Block::Index(self.proof().lines.iter().enumerate().map(entry).collect())
    }
}
