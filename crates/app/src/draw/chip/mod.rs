//! A chip shows a sublist, a value or a list of them: in a small box if that fits, else as a dot.

mod cell;
mod format;

use sublists_scene::prelude::*;

pub use self::cell::{Arrival, Cell, CellStyle};
pub use self::format::{ChipFormat, ENTRY_GAP_EMS, largest_font};
use super::animation::{after_landing, flight};
use super::target::Target;

/// What a chip's appearance says about it. Each look differs from the others in more than colour.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Look {
    /// The run has not reached it yet.
    Future,
    /// An earlier step computed it.
    Done,
    /// The latest step computed it.
    Current,
    /// It is a list that `g` has yet to combine.
    Open,
    Selected,
    /// The selection is made from it.
    Ingredient,
    /// It is crossed out, as wasted work or a wrong answer.
    Struck,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Chip {
    pub cells: Vec<Cell>,
    /// The level whose colour it has.
    pub level: usize,
    pub look: Look,
    /// What pointing at it selects.
    pub target: Option<Target>,
}

impl Chip {
    pub fn new(cells: Vec<Cell>, level: usize, look: Look) -> Self {
        Self { cells, level, look, target: None }
    }

    /// A chip with one plain cell.
    pub fn plain(text: String, level: usize, look: Look) -> Self {
        Self::new(vec![Cell::new(text, CellStyle::Plain)], level, look)
    }

    pub fn pointing_at(self, target: Target) -> Self {
        Self { target: Some(target), ..self }
    }

    /// The width of its widest text.
    pub fn ems(&self) -> f64 {
        self.cells.iter().map(|cell| ems(&cell.text)).fold(0.0, f64::max)
    }

    /// Draws it in `format`, or without one as a dot in a column that is `pitch` wide.
    pub fn draw(&self, scene: &mut Scene, at: Point, format: Option<ChipFormat>, pitch: f64) {
        let bounds = match format {
            Some(format) => format.bounds(at),
            None => Rect::from_center_size(at, (12.0, 12.0)),
        };
        if !bounds.overlaps(scene.bounds()) {
            return;
        }

        let marks = if let Some(format) = format {
            scene.reserve(bounds);
            self.box_marks(scene, at, format)
        } else {
            self.dot_marks(scene, at, pitch)
        };
        let attributes = self.target.map(Target::attributes).unwrap_or_default();
        scene.add_item(attributes, marks);
    }

    /// The marks of a chip that moves as a whole. None of its cells may have an arrival of its own.
    pub fn marks(&self, at: Point, format: Option<ChipFormat>) -> Vec<Mark> {
        match format {
            // Only cells that arrive on their own are added to the scene, so this one stays empty.
            Some(format) => self.box_marks(&mut Scene::default(), at, format),
            None => vec![Mark::dot(at, 3.0, Ink::Level(self.level), None)],
        }
    }

    /// Returns the marks of the chip as a dot. An ordinary dot is added to the scene instead, where
    /// it shares one mark with all like it, and only the area to point at is returned.
    fn dot_marks(&self, scene: &mut Scene, at: Point, pitch: f64) -> Vec<Mark> {
        let ink = Ink::Level(self.level);
        let radius = (pitch * 0.36).clamp(1.4, 5.0);
        let pointer_area = Rect::from_center_size(at, (pitch.clamp(4.0, 24.0), 18.0));

        let mut marks = vec![Mark::unseen(pointer_area)];
        match self.look {
            Look::Future => scene.add_dot(at, radius * 0.7, Ink::Faint),
            Look::Done | Look::Current => scene.add_dot(at, radius, ink),
            Look::Open => {
                scene.add_dot(at, radius + 0.5, ink);
                scene.add_dot(at, radius - 0.5, Ink::Paper);
            }
            Look::Selected => {
                marks.push(Mark::dot(at, 6.2, Ink::Text, None));
                marks.push(Mark::dot(at, 4.7, ink, None));
            }
            Look::Ingredient => {
                marks.push(Mark::dot(at, 5.8, ink, None));
                marks.push(Mark::dot(at, 3.2, Ink::Paper, None));
            }
            Look::Struck => marks.push(cross(at, radius)),
        }
        marks
    }

    /// Returns the marks of the box and of the cells that stand still. Cells that are still
    /// arriving are added to the scene instead, since each has a motion of its own.
    fn box_marks(&self, scene: &mut Scene, at: Point, format: ChipFormat) -> Vec<Mark> {
        let bounds = format.bounds(at);
        let (fill, outline) = self.fill_and_outline();
        let mut marks = vec![Mark::rounded(bounds, 5.0, Some(fill), Some(outline))];

        for (index, cell) in self.cells.iter().enumerate().take(format.cells) {
            let centre = format.cell_centre(at, index);
            let cell_marks = self.cell_marks(cell, centre, format);
            match cell.arrival {
                Some(Arrival::From(start)) => {
                    scene.add_moving(flight(Effect::Arrive, start - centre), cell_marks);
                }
                Some(Arrival::AfterTheOthers) => scene.add_moving(after_landing(), cell_marks),
                None => marks.extend(cell_marks),
            }
        }

        if self.look == Look::Struck {
            let Rect { x0, y0, x1, y1 } = bounds.inflate(-2.0, -2.0);
            marks.push(Mark::line(point(x0, y1), point(x1, y0), pen(Ink::Muted, 1.0)));
        }
        marks
    }

    fn fill_and_outline(&self) -> (Ink, Pen) {
        let strong = Ink::Level(self.level);
        let wash = Ink::Wash(self.level);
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

    /// A cell's text, over a coloured patch if it is an entry of a list.
    fn cell_marks(&self, cell: &Cell, centre: Point, format: ChipFormat) -> Vec<Mark> {
        let (ink, patch_fill) = match (cell.style, self.look) {
            (CellStyle::Entry(level), _) => (Ink::Text, Some(Ink::Wash(level))),
            (CellStyle::Added(level), _) => (Ink::Paper, Some(Ink::Level(level))),
            (_, Look::Selected) => (Ink::Paper, None),
            (CellStyle::Caption, _) | (_, Look::Future | Look::Struck) => (Ink::Muted, None),
            _ => (Ink::Text, None),
        };
        let Size { width, height } = format.cell;

        let mut marks = Vec::new();
        if patch_fill.is_some() {
            let margin = if format.across { 2.0 } else { 4.0 };
            let patch = Rect::from_center_size(centre, (width - margin, height - 1.0));
            marks.push(Mark::rounded(patch, 3.0, patch_fill, None));
        }

        let font = match cell.style {
            CellStyle::Caption => (format.font - 2.0).max(SMALLEST_FONT),
            _ => format.font,
        };
        let content = elide(&cell.text, (width - 3.0) / font);
        let mut label = text(content, centre, font, ink);
        label.bold = cell.style == CellStyle::Value || self.look == Look::Selected;
        marks.push(label.into());
        marks
    }
}

/// A small ×, which stands for a dot that is crossed out.
fn cross(centre: Point, radius: f64) -> Mark {
    let dx = radius * 0.8;
    let falling = [centre + (-dx, -radius), centre + (dx, radius)];
    let rising = [centre + (dx, -radius), centre + (-dx, radius)];
    Mark::Lines(vec![falling, rising], pen(Ink::Muted, 1.1))
}
