//! Where the sublists of one level stand in the lattice.

use std::ops::Range;

use sublists::{Shape, Sublist};
use sublists_scene::prelude::*;

use crate::draw::chip::ChipFormat;
use crate::draw::tree_layout::NARROWEST_COLUMN;

/// One level in its place. In a slice of rows, level `k` has the index `k - 1`.
pub struct LatticeRow {
    pub(super) shape: Shape,
    pub(super) left: f64,
    /// The width of each sublist's column.
    pub(super) pitch: f64,
    pub(super) y: f64,
    /// `None` where the sublists are dots or a band.
    pub(super) format: Option<ChipFormat>,
}

impl LatticeRow {
    /// The row that a sublist is on. The empty sublist has none.
    pub fn of(rows: &[Self], sublist: Sublist) -> &Self {
        &rows[sublist.len() - 1]
    }

    /// Where a sublist of this level is.
    pub fn at(&self, sublist: Sublist) -> Point {
        self.at_index(self.shape.index_of(sublist).unwrap_or(0))
    }

    /// Where edges leave a sublist for the level below.
    pub fn foot(&self, sublist: Sublist) -> Point {
        point(self.at(sublist).x, self.extent().y1)
    }

    /// Where edges from the level above reach a sublist.
    fn head(&self, sublist: Sublist) -> Point {
        point(self.at(sublist).x, self.extent().y0)
    }

    pub(super) fn at_index(&self, index: usize) -> Point {
        point(self.left + (index as f64 + 0.5) * self.pitch, self.y)
    }

    /// The area that the row's chips or dots cover.
    pub(super) fn extent(&self) -> Rect {
        let chip = match self.format {
            Some(format) => format.bounds(Point::ZERO),
            None => rect(0.0, -4.0, 0.0, 8.0),
        };
        let width = self.pitch * self.shape.size() as f64;
        rect(self.left, self.y + chip.y0, width, chip.height())
    }

    /// Whether it is too crowded even for dots, so that one band stands for all its sublists.
    pub(super) fn is_band(&self) -> bool {
        self.pitch < NARROWEST_COLUMN
    }

    /// The indices of the sublists whose columns reach into `window`.
    pub(super) fn indices_within(&self, window: Rect) -> Range<usize> {
        // The cast saturates, so anything left of the row gives 0.
        let index = |x: f64| (((x - self.left) / self.pitch) as usize).min(self.shape.size());
        index(window.x0)..index(window.x1 + self.pitch)
    }
}

/// The line from a sublist down to one that it is made from.
pub fn edge(rows: &[LatticeRow], whole: Sublist, part: Sublist) -> [Point; 2] {
    [LatticeRow::of(rows, whole).foot(whole), LatticeRow::of(rows, part).head(part)]
}
