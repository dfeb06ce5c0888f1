//! A proof that is run on its example.
//!
//! It says what the worker must evaluate, and makes the text and the picture for the line on show.

use sublists_worker::question::Evaluate;

use super::comparison::{self, Evaluated, Side};
use super::example::Example;
use super::proof::{Line, Proof, as_prose};
use super::step::Step;
use super::value::Painter;
use crate::action::{Action, Move};
use crate::draw::{Board, Context};
use crate::prose::{Code, Notation, Prose, code, prose};
use crate::session::Session;
use crate::widgets::{Block, Button, ButtonStyle, CodeLine, IndexEntry, TextStyle};

/// An expression of more characters than this is too long to be the title of its own value.
const LONGEST_TITLE: usize = 30;

pub struct Calculation<'a> {
    pub step: Step,
    pub example: Example,
    pub session: &'a Session,
    context: Context<'a>,
}

impl<'a> Calculation<'a> {
    /// It returns `None` while the session has no list to draw.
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

    fn line(&self) -> &'static Line {
        &self.proof().lines[self.step.line]
    }

    fn notation(&self) -> Notation {
        self.context.notation
    }

    /// Asks for the values of the whole proof at once, so that a step within it never has to wait.
    pub fn ask(&self) -> Evaluate {
        self.ask_for(self.expressions())
    }

    /// Asks for the values of any expressions, under the bindings of the example.
    pub fn ask_for(&self, expressions: Vec<String>) -> Evaluate {
        Evaluate { program: self.example.program(), expressions }
    }

    /// Every line of the proof, followed by every expression that is drawn under a line.
    fn expressions(&self) -> Vec<String> {
        let proof = self.proof();
        let lines = proof.lines.iter().map(|line| proof.source(line));
        let below = proof
            .lines
            .iter()
            .flat_map(|line| line.below.expressions())
            .map(|&expression| expression.to_owned());
        lines.chain(below).collect()
    }

    /// The message of the first thing that went wrong while the proof was evaluated.
    pub fn failure(&self) -> Option<String> {
        match self.session.results.get(self.ask())? {
            Ok(results) => {
                let error = results.iter().find_map(|result| result.as_ref().err())?;
                Some(error.to_string())
            }
            Err(fault) => Some(fault.message.clone()),
        }
    }

    /// A painter for values that are made of the example's elements.
    pub fn painter(&self) -> Painter<'_> {
        Painter {
            context: Context { names: &self.example.names, ..self.context },
            is_text: self.example.is_text,
            shows_splits: self.proof().shows_splits,
        }
    }

    /// The picture of the line on show. It is `None` until the worker has sent the values.
    pub fn board(&self) -> Option<Board> {
        let results = self.session.results.get(self.ask())?.ok()?;
        let evaluated = Evaluated { expressions: self.expressions(), results };

        let lines = self.proof().lines;
        let this_line = self.side(self.line(), "this line");
        let (sides, current) = if self.step.line > 0 {
            let line_before = self.side(&lines[self.step.line - 1], "the line before");
            (vec![line_before, this_line], 1)
        } else if self.proof().opens_with_both_sides {
            let last_line = self.side(lines.last()?, "the last line");
            (vec![this_line, last_line], 0)
        } else {
            (vec![this_line], 0)
        };
        comparison::board(&sides, current, evaluated, self.painter())
    }

    fn side(&self, line: &Line, description: &str) -> Side {
        Side {
            title: self.title(line, description),
            expression: self.proof().source(line),
            below: line.below,
        }
    }

    /// The title over the value of a line. It is the line itself where that will do, and otherwise
    /// the `description`.
    fn title(&self, line: &Line, description: &str) -> Code {
        if self.step.task.is_some() {
            return code!("wanted");
        }
        let code = line.code();
        let is_short = code.text(self.notation()).chars().count() <= LONGEST_TITLE;
        // A line that is a function would be a wrong title, because the picture shows its result.
        let is_function = self.proof().argument.is_some();
        if is_short && !is_function {
            code
        } else {
            Code::source(description)
        }
    }

    /// What the page says about the line on show.
    pub fn sentence(&self) -> Prose {
        let title = self.proof().title;
        let sentence = as_prose(self.line().sentence);
        prose!({"{title}."} " " (sentence))
    }

    pub fn claim(&self) -> Block<'static> {
        let listing = Block::Listing(vec![CodeLine::new(self.proof().claim(), false)]);
        Block::group("claim", [listing])
    }

    /// The blocks that say when the claim holds, and what its variables stand for.
    pub fn setting(&self) -> Vec<Block<'static>> {
        let conditions = self.conditions_sentence();
        let argument = self.argument_sentence();
        let mut blocks = vec![Block::aside(prose!((conditions)(argument))), self.bindings()];
        if let Some(note) = &self.example.note {
            blocks.push(Block::Text(TextStyle::Note, note.as_str().into()));
        }
        blocks
    }

    fn conditions_sentence(&self) -> Option<Prose> {
        let (first, others) = self.proof().conditions.split_first()?;
        let others: Prose = others.iter().map(|other| prose!(" and "["{other}"])).collect();
        Some(prose!("It holds when " ["{first}"] (others) ". "))
    }

    fn argument_sentence(&self) -> Option<Prose> {
        // In the plain notation, each line is already written with its argument.
        if self.notation() == Notation::Plain {
            return None;
        }
        let argument = self.proof().argument?;
        Some(prose!("Each line is applied to " ["{argument}"] "."))
    }

    fn bindings(&self) -> Block<'static> {
        let mut blocks = vec![Block::aside("Here")];
        for declaration in self.example.bindings() {
            blocks.push(Block::text(prose!([(declaration)])));
        }
        Block::group("bindings", blocks)
    }

    /// All the lines of the proof, each with a button that gives its reason and leads to it.
    pub fn lines(&self) -> Block<'static> {
        let mut entries = Vec::new();
        for (index, line) in self.proof().lines.iter().enumerate() {
            entries.push(IndexEntry {
                button: self.button_to_line(index),
                statement: line.code(),
                is_shown: index == self.step.line,
            });
        }
        Block::Index(entries)
    }

    fn button_to_line(&self, index: usize) -> Button {
        let label = if index == 0 {
            "start".to_owned()
        } else {
            let reason = as_prose(self.proof().lines[index].reason);
            format!("= {}", reason.text(self.notation()))
        };
        let step = Step { line: index, ..self.step };
        Button::new(label, Action::Move(Move::ToStep(step.index()))).styled(ButtonStyle::Link)
    }
}
