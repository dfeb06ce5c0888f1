//! One piece of text inside a chip.

use sublists_scene::Point;

#[derive(Clone, Debug, PartialEq)]
pub struct Cell {
    pub text: String,
    pub style: CellStyle,
    /// `None` for a cell that is in its place from the start of the step.
    pub arrival: Option<Arrival>,
}

impl Cell {
    pub fn new(text: String, style: CellStyle) -> Self {
        Self { text, style, arrival: None }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CellStyle {
    Plain,
    /// The label above a value.
    Caption,
    Value,
    /// An entry of a list, in the colour of the level it was copied from.
    Entry(usize),
    /// An entry that has just been added to a list, in the strong colour of this level.
    Added(usize),
}

/// How a cell comes to its place while a step is animated.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Arrival {
    /// It travels from this point.
    From(Point),
    /// It appears in its place once the cells that travel have landed.
    AfterTheOthers,
}
