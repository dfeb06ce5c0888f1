//! One level of the lattice in its place.

use std::ops::Range;

use sublists::{Shape, Sublist};
use sublists_scene::{Point, Rect, point, rect};

use super::chip_format::ChipFormat;
use super::tree_layout::NARROWEST_COLUMN;

pub struct Row {
    pub shape: Shape,
    pub left: f64,
    pub pitch: f64,
    pub y: f64,
    pub format: Option<ChipFormat>,
}

impl Row {
    pub fn extent(&self) -> Rect {
        let chip =
            self.format.map_or(rect(0.0, -4.0, 0.0, 8.0), |format| format.bounds(Point::ZERO));
        rect(self.left, self.y + chip.y0, self.pitch * self.shape.size() as f64, chip.height())
    }

    pub fn at_index(&self, index: usize) -> Point {
        point(self.left + (index as f64 + 0.5) * self.pitch, self.y)
    }

    pub fn at(&self, sublist: Sublist) -> Point {
        self.at_index(self.shape.index_of(sublist).unwrap_or(0))
    }

    pub fn is_band(&self) -> bool {
        self.pitch < NARROWEST_COLUMN
    }

    pub fn indices_within(&self, window: Rect) -> Range<usize> {
        let index = |x: f64| (((x - self.left) / self.pitch) as usize).min(self.shape.size());
        index(window.x0)..index(window.x1 + self.pitch)
    }
}

/// The line from a sublist down to one that it is made from. Level `k` is row `k - 1`.
pub fn edge(rows: &[Row], whole: Sublist, part: Sublist) -> [Point; 2] {
    let (upper, lower) = (&rows[whole.len() - 1], &rows[part.len() - 1]);
    [point(upper.at(whole).x, upper.extent().y1), point(lower.at(part).x, lower.extent().y0)]
}
