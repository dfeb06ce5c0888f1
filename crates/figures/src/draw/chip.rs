//! A sublist, a value or a list of them: in a small box where that fits, else as a dot.

use super::format::Format;
use crate::geometry::{Within, point};
use crate::mark::{Motion, Pen, dashed, pen, text};
use crate::text::{SMALLEST_FONT, elide, ems};
use crate::{Ink, Mark, Point, Rect, Scene, Target};

/// Each differs from the others in more than colour.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Look {
    Future,
    Done,
    Current,
    /// A list that `g` has yet to combine.
    Open,
    Selected,
    Ingredient,
    /// Wasted or wrong.
    Struck,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CellStyle {
    Plain,
    /// The label above a value.
    Caption,
    Value,
    /// An entry of a list, in the colour of the level it was copied from.
    Entry(usize),
    /// An entry that has just been added.
    Added(usize),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Cell {
    pub text: String,
    pub style: CellStyle,
    /// Where it travels from, and after how many milliseconds.
    pub journey: Option<(Point, f64)>,
}

impl Cell {
    pub fn new(text: String, style: CellStyle) -> Self {
        Self { text, style, journey: None }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Chip {
    pub cells: Vec<Cell>,
    pub level: usize,
    pub look: Look,
    pub target: Option<Target>,
    pub motion: Option<Motion>,
}

pub const FLIGHT_MILLIS: f64 = 620.0;

impl Chip {
    pub fn new(cells: Vec<Cell>, level: usize, look: Look) -> Self {
        Self { cells, level, look, target: None, motion: None }
    }

    pub fn plain(text: String, level: usize, look: Look) -> Self {
        Self::new(vec![Cell::new(text, CellStyle::Plain)], level, look)
    }

    pub fn ems(&self) -> f64 {
        self.cells.iter().map(|cell| ems(&cell.text)).fold(0.0, f64::max)
    }

    /// Draws it in `format`, or else as a dot in a column of width `pitch`.
    pub fn draw(&self, scene: &mut Scene, at: Point, format: Option<Format>, pitch: f64) {
        let marks = match format {
            Some(format) if format.bounds(at).meets(scene.bounds()) => {
                scene.reserve(format.bounds(at));
                self.marks(at, format)
            }
            None if Rect::around(at, 12.0, 12.0).meets(scene.bounds()) => {
                self.dot(scene, at, pitch)
            }
            _ => return,
        };
        scene.add_for(self.target, marks);
    }

    fn paint(&self) -> (Ink, Pen) {
        let (strong, wash) = (Ink::Level(self.level), Ink::Wash(self.level));
        match self.look {
            Look::Future => (Ink::Paper, dashed(Ink::Level(0), 1.0)),
            Look::Done => (wash, pen(strong, 0.8)),
            Look::Current => (wash, pen(strong, 1.5)),
            Look::Open => (Ink::Paper, pen(strong, 1.2)),
            Look::Selected => (strong, pen(strong, 1.5)),
            Look::Ingredient => (wash, pen(strong, 3.0)),
            Look::Struck => (Ink::Wash(0), pen(Ink::Level(0), 0.8)),
        }
    }

    /// Gives the marks that are its own. A plain dot joins the others in the scene.
    fn dot(&self, scene: &mut Scene, at: Point, pitch: f64) -> Vec<Mark> {
        let (strong, radius) = (Ink::Level(self.level), (pitch * 0.36).within(1.4, 5.0));
        let discs: &[(f64, Ink)] = match self.look {
            Look::Future => &[(radius * 0.7, Ink::Faint)],
            Look::Done | Look::Current => &[(radius, strong)],
            Look::Open => &[(radius + 0.5, strong), (radius - 0.5, Ink::Paper)],
            Look::Selected => &[(6.2, Ink::Text), (4.7, strong)],
            Look::Ingredient => &[(5.8, strong), (3.2, Ink::Paper)],
            Look::Struck => &[],
        };
        let is_plain =
            self.motion.is_none() && !matches!(self.look, Look::Selected | Look::Ingredient);
        let mut marks =
            vec![Mark::rounded(Rect::around(at, pitch.within(4.0, 24.0), 18.0), 0.0, None, None)];
        for &(radius, ink) in discs {
            if is_plain {
                scene.add_dot(at, radius, ink);
            } else {
                marks.push(Mark::dot(at, radius, ink, None).moving(self.motion));
            }
        }
        if self.look == Look::Struck {
            let stroke = |dx: f64| [at.by(-dx, -radius), at.by(dx, radius)];
            marks.push(
                Mark::lines(
                    vec![stroke(radius * 0.8), stroke(-radius * 0.8)],
                    pen(Ink::Muted, 1.1),
                )
                .moving(self.motion),
            );
        }
        marks
    }

    fn marks(&self, at: Point, format: Format) -> Vec<Mark> {
        let (bounds, (fill, outline)) = (format.bounds(at), self.paint());
        let mut marks =
            vec![Mark::rounded(bounds, 5.0, Some(fill), Some(outline)).moving(self.motion)];
        for (index, cell) in self.cells.iter().enumerate().take(format.cells()) {
            let centre = format.cell_centre(at, index);
            let flight = |(from, delay)| Motion::arrive(from - centre, delay, FLIGHT_MILLIS);
            let motion = cell.journey.map(flight).or(self.motion);
            marks.extend(
                self.cell_marks(cell, centre, format).into_iter().map(|mark| mark.moving(motion)),
            );
        }
        if self.look == Look::Struck {
            let ends = [
                point(bounds.x + 2.0, bounds.bottom() - 2.0),
                point(bounds.right() - 2.0, bounds.y + 2.0),
            ];
            marks.push(Mark::lines(vec![ends], pen(Ink::Muted, 1.0)));
        }
        marks
    }

    pub fn cell_marks(&self, cell: &Cell, centre: Point, format: Format) -> Vec<Mark> {
        let (ink, backing) = match (cell.style, self.look) {
            (CellStyle::Entry(level), _) => (Ink::Text, Some(Ink::Wash(level))),
            (CellStyle::Added(level), _) => (Ink::Paper, Some(Ink::Level(level))),
            (_, Look::Selected) => (Ink::Paper, None),
            (CellStyle::Caption, _) | (_, Look::Future | Look::Struck) => (Ink::Muted, None),
            _ => (Ink::Text, None),
        };
        let font = match cell.style {
            CellStyle::Caption => (format.font - 2.0).max(SMALLEST_FONT),
            _ => format.font,
        };
        let mut label = text(elide(&cell.text, (format.cell.w - 3.0) / font), centre, font, ink);
        label.bold = cell.style == CellStyle::Value || self.look == Look::Selected;
        let patch = Rect::around(
            centre,
            format.cell.w - if format.across { 2.0 } else { 4.0 },
            format.cell.h - 1.0,
        );
        let backing = backing.map(|fill| Mark::rounded(patch, 3.0, Some(fill), None));
        backing.into_iter().chain([label.into()]).collect()
    }
}
