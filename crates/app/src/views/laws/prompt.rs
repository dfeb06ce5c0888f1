//! A field for any expression, and its value under the bindings of the proof on show.

use sublists_haskell::{Error, Value};
use sublists_scene::text::elide;
use sublists_worker::question::Evaluate;

use super::calculation::Calculation;
use super::message::explained;
use crate::action::Change;
use crate::draw::Board;
use crate::prose::code;
use crate::widgets::{Block, Field, TextStyle};

/// The name of the field.
pub const EXPRESSION: &str = "prompt";
/// The panel that draws the value.
pub const FIGURE: &str = "value";
/// A longer value is cut short.
const LONGEST_TEXT_EMS: f64 = 1200.0;

pub struct Prompt<'a> {
    pub expression: &'a str,
    pub calculation: &'a Calculation<'a>,
}

impl Prompt<'_> {
    pub fn ask(&self) -> Option<Evaluate> {
        let is_typed = !self.expression.trim().is_empty();
        is_typed.then(|| self.calculation.ask_for(vec![self.expression.into()]))
    }

    fn result(&self) -> Option<Result<&Value, Error>> {
        match self.calculation.session.results.get(self.ask()?)? {
            Ok(values) => Some(values.first()?.as_ref().map_err(Error::clone)),
            Err(fault) => Some(Err(Error { message: fault.message.clone(), place: None })),
        }
    }

    /// A picture of the value, unless it is a number or a word, which needs none.
    pub fn board(&self) -> Option<Board> {
        let value = self.result()?.ok()?;
        let tree = self.calculation.painter().framed(code!("its value"), value)?;
        (tree.chips.len() > 1 || tree.cells() > 1).then(|| Board::single(tree))
    }

    pub fn blocks(&self) -> Vec<Block<'static>> {
        let field =
            Field::new("Expression", self.expression, |text| Change::Type(EXPRESSION, text).into())
                .placeholder("such as  up (ch 2 \"abcd\")");
        let mut blocks = vec![Block::Field(field), Block::Status(self.status())];
        if self.board().is_some() {
            blocks.push(Block::Figure(FIGURE));
        }
        blocks
    }

    /// The value as text, or why there is none.
    fn status(&self) -> Vec<Block<'static>> {
        match self.result() {
            Some(Ok(value)) => {
                let shown = elide(&value.to_string(), LONGEST_TEXT_EMS);
                vec![Block::group("shown", [Block::Text(TextStyle::Working, shown.into())])]
            }
            Some(Err(Error { message, place })) => {
                vec![Block::group("wrong", explained(&message, place, self.expression))]
            }
            None if self.ask().is_some() => vec![Block::aside("Evaluating…")],
            None => Vec::new(),
        }
    }
}
