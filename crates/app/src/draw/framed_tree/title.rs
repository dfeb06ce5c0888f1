//! The title on the frame of a tree.

use sublists_scene::prelude::*;

use crate::prose::{Code, Notation};

const FONT: f64 = 12.0;

/// Code such as `t : B 1 4`, in a level's colour.
#[derive(Clone, Debug, PartialEq)]
pub struct Title {
    name: Code,
    /// What follows the colon. It is left out where room is short.
    shape: Option<String>,
    /// The level whose colour the title and its frame have.
    pub ink: usize,
}

impl Title {
    pub fn new(name: Code, ink: usize) -> Self {
        Self { name, shape: None, ink }
    }

    pub fn with_shape(self, shape: impl ToString) -> Self {
        Self { shape: Some(shape.to_string()), ..self }
    }

    fn text(&self, notation: Notation) -> String {
        let name = self.name.text(notation);
        match &self.shape {
            Some(shape) => format!("{name} : {shape}"),
            None => name,
        }
    }

    /// The width of the whole title in the paper's notation.
    pub fn width(&self) -> f64 {
        ems(&self.text(Notation::Paper)) * FONT
    }

    /// Writes it over the border of `frame` at height `y`, if there is room.
    pub fn draw(&self, scene: &mut Scene, notation: Notation, frame: Rect, y: f64) {
        let frame = frame.intersect(scene.bounds());
        let room_ems = (frame.width() - 12.0) / FONT;
        let mut content = self.text(notation);
        if ems(&content) > room_ems {
            content = elide(&self.name.text(notation), room_ems.max(1.3));
        }

        // It is centred on a narrow frame, and near the left corner of a wide one.
        let indent = ((frame.width() - ems(&content) * FONT) / 2.0).min(14.0);
        let at = point(frame.x0 + indent, y);
        let label = text(content, at, FONT, Ink::Level(self.ink)).bold().starting();
        if scene.has_room_for(label.bounds()) {
            let gap_in_border = label.bounds().inflate(3.0, 0.0);
            scene.add(Mark::rounded(gap_in_border, 0.0, Some(Ink::Paper), None));
            scene.add(label);
        }
    }
}
