//! A sublist, a value or a list of them: in a small box where that fits, else as a dot.

use sublists_scene::prelude::*;

use super::animation::{after_landing, flight};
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

    pub fn pointing_at(self, target: Target) -> Self {
        Self { target: Some(target), ..self }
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
        let reach = Rect::from_center_size(at, (pitch.clamp(4.0, 24.0), 18.0));
        let mut marks = vec![Mark::unseen(reach)];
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
        for (index, cell) in self.cells.iter().enumerate().take(format.cells) {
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
            let Rect { x0, y0, x1, y1 } = bounds.inflate(-2.0, -2.0);
            marks.push(Mark::line(point(x0, y1), point(x1, y0), pen(Ink::Muted, 1.0)));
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
        let Size { width, height } = format.cell;
        let mut label = text(elide(&cell.text, (width - 3.0) / font), centre, font, ink);
        label.bold = cell.style == CellStyle::Value || self.look == Look::Selected;
        let margin = if format.across { 2.0 } else { 4.0 };
        let patch = Rect::from_center_size(centre, (width - margin, height - 1.0));
        let backing = backing.map(|fill| Mark::rounded(patch, 3.0, Some(fill), None));
        backing.into_iter().chain([label.into()]).collect()
    }
}

/// The measurements that the chips of one row or tree share.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ChipFormat {
    pub font: f64,
    pub cell: Size,
    pub cells: usize,
    pub across: bool,
}

const PADDING: f64 = 3.0;

/// The largest font for chips, which grows with the room that the whole figure has.
pub fn largest_font(area: Rect) -> f64 {
    (area.width() / 44.0)
        .min(area.height() / 19.0)
        .clamp(14.0, 22.0)
        .floor()
}

impl ChipFormat {
    /// The best format for `cells` texts of this width, one above the other, if one fits `room`.
    pub fn stacked(ems: f64, cells: usize, room: Size, largest: f64) -> Option<Self> {
        let inside = room.height - 2.0 * PADDING;
        let tallest = inside / (1.25 * cells as f64);
        let font = (room.width / (ems + 1.9))
            .min(largest)
            .max(SMALLEST_FONT)
            .min(tallest)
            .floor();
        let w = ((ems + 1.3).max(2.4) * font).min(room.width - (room.width / 9.0).clamp(2.0, 6.0));
        let h = if cells == 1 {
            (1.35 * font).min(inside)
        } else {
            1.25 * font
        };
        let cell = size(w.max(ems * font + 3.0), h);
        let fits = font >= SMALLEST_FONT && cell.width + 1.5 <= room.width;
        fits.then_some(Self { font, cell, cells, across: false })
    }

    /// The same for the entries of a list, side by side if there is room.
    pub fn list(ems: f64, cells: usize, room: Size, largest: f64) -> Option<Self> {
        let font = ((room.width - 12.0) / (cells as f64 * (ems + 0.65)))
            .min(largest)
            .floor();
        let cell = size((ems + 0.65) * font, 1.35 * font);
        let fits = cells > 1 && font >= 12.0 && cell.height + 2.0 * PADDING <= room.height;
        let across = fits.then_some(Self { font, cell, cells, across: true });
        across.or_else(|| Self::stacked(ems, cells, room, largest))
    }

    /// The box of a chip whose first line is centred on `at`.
    pub fn bounds(self, at: Point) -> Rect {
        let (Size { width: w, height: h }, cells) = (self.cell, self.cells as f64);
        let (w, tall) = if self.across {
            (w * cells + 2.0 * PADDING, h)
        } else {
            (w, h * cells)
        };
        rect(at.x - w / 2.0, at.y - h / 2.0 - PADDING, w, tall + 2.0 * PADDING)
    }

    /// How far a chip reaches below the point it hangs on.
    pub fn depth(self) -> f64 {
        self.bounds(Point::ZERO).y1
    }

    pub fn cell_centre(self, at: Point, index: usize) -> Point {
        match self.across {
            true => at + ((index as f64 - (self.cells - 1) as f64 / 2.0) * self.cell.width, 0.0),
            false => at + (0.0, index as f64 * self.cell.height),
        }
    }
}
