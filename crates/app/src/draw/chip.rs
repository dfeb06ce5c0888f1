//! A sublist, a value or a list of them: in a small box where that fits, else as a dot.

use sublists_scene::text::{SMALLEST_FONT, elide, ems};
use sublists_scene::{Effect, Ink, Mark, Pen, Point, Rect, Scene, dashed, pen, point, text};

use super::animation::{after_landing, flight};
use super::chip_format::ChipFormat;
use super::target::Target;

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
    pub arrival: Option<Arrival>,
}

/// How a cell comes to its place while a step is animated.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Arrival {
    From(Point),
    AfterTheOthers,
}

impl Cell {
    pub fn new(text: String, style: CellStyle) -> Self {
        Self { text, style, arrival: None }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Chip {
    pub cells: Vec<Cell>,
    pub level: usize,
    pub look: Look,
    pub target: Option<Target>,
}

impl Chip {
    pub fn new(cells: Vec<Cell>, level: usize, look: Look) -> Self {
        Self { cells, level, look, target: None }
    }

    pub fn plain(text: String, level: usize, look: Look) -> Self {
        Self::new(vec![Cell::new(text, CellStyle::Plain)], level, look)
    }

    pub fn ems(&self) -> f64 {
        self.cells.iter().map(|cell| ems(&cell.text)).fold(0.0, f64::max)
    }

    /// Draws it in `format`, or else as a dot in a column of width `pitch`.
    pub fn draw(&self, scene: &mut Scene, at: Point, format: Option<ChipFormat>, pitch: f64) {
        let marks = match format {
            Some(format) if format.bounds(at).overlaps(scene.bounds()) => {
                scene.reserve(format.bounds(at));
                self.box_and_cells(scene, at, format)
            }
            None if Rect::from_center_size(at, (12.0, 12.0)).overlaps(scene.bounds()) => {
                self.dot(scene, at, pitch)
            }
            _ => return,
        };
        scene.add_item(self.target.map(Target::attributes).unwrap_or_default(), marks);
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
        let (strong, radius) = (Ink::Level(self.level), (pitch * 0.36).clamp(1.4, 5.0));
        let discs: &[(f64, Ink)] = match self.look {
            Look::Future => &[(radius * 0.7, Ink::Faint)],
            Look::Done | Look::Current => &[(radius, strong)],
            Look::Open => &[(radius + 0.5, strong), (radius - 0.5, Ink::Paper)],
            Look::Selected => &[(6.2, Ink::Text), (4.7, strong)],
            Look::Ingredient => &[(5.8, strong), (3.2, Ink::Paper)],
            Look::Struck => &[],
        };
        let mut marks =
            vec![Mark::unseen(Rect::from_center_size(at, (pitch.clamp(4.0, 24.0), 18.0)))];
        for &(radius, ink) in discs {
            match self.look {
                Look::Selected | Look::Ingredient => marks.push(Mark::dot(at, radius, ink, None)),
                _ => scene.add_dot(at, radius, ink),
            }
        }
        if self.look == Look::Struck {
            let stroke = |dx: f64| [at + (-dx, -radius), at + (dx, radius)];
            let cross = vec![stroke(radius * 0.8), stroke(-radius * 0.8)];
            marks.push(Mark::Lines(cross, pen(Ink::Muted, 1.1)));
        }
        marks
    }

    /// All of it as marks, for a chip that moves as one.
    pub fn marks(&self, at: Point, format: Option<ChipFormat>) -> Vec<Mark> {
        match format {
            Some(format) => self.box_and_cells(&mut Scene::default(), at, format),
            None => vec![Mark::dot(at, 3.0, Ink::Level(self.level), None)],
        }
    }

    /// Gives the marks that stand still. Cells that are still arriving go straight to the scene.
    fn box_and_cells(&self, scene: &mut Scene, at: Point, format: ChipFormat) -> Vec<Mark> {
        let (bounds, (fill, outline)) = (format.bounds(at), self.paint());
        let mut marks = vec![Mark::rounded(bounds, 5.0, Some(fill), Some(outline))];
        for (index, cell) in self.cells.iter().enumerate().take(format.cells()) {
            let centre = format.cell_centre(at, index);
            let own = self.cell_marks(cell, centre, format);
            match cell.arrival {
                Some(Arrival::From(from)) => {
                    scene.add_moving(flight(Effect::Arrive, from - centre), own);
                }
                Some(Arrival::AfterTheOthers) => scene.add_moving(after_landing(), own),
                None => marks.extend(own),
            }
        }
        if self.look == Look::Struck {
            let ends =
                [point(bounds.x0 + 2.0, bounds.y1 - 2.0), point(bounds.x1 - 2.0, bounds.y0 + 2.0)];
            marks.push(Mark::Lines(vec![ends], pen(Ink::Muted, 1.0)));
        }
        marks
    }

    fn cell_marks(&self, cell: &Cell, centre: Point, format: ChipFormat) -> Vec<Mark> {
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
        let mut label =
            text(elide(&cell.text, (format.cell.width - 3.0) / font), centre, font, ink);
        label.bold = cell.style == CellStyle::Value || self.look == Look::Selected;
        let patch = Rect::from_center_size(
            centre,
            (format.cell.width - if format.across { 2.0 } else { 4.0 }, format.cell.height - 1.0),
        );
        let backing = backing.map(|fill| Mark::rounded(patch, 3.0, Some(fill), None));
        backing.into_iter().chain([label.into()]).collect()
    }
}
