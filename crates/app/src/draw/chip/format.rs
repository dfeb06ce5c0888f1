//! How large chips are, and whether they fit at all.

use sublists_scene::prelude::*;

/// The space between a chip's cells and its outline.
const PADDING: f64 = 3.0;
/// The height of a cell in a chip of one line, in ems.
const SINGLE_LINE_EMS: f64 = 1.35;
/// The height of a cell in a chip of several lines, in ems.
const STACKED_LINE_EMS: f64 = 1.25;
/// The space between the texts of cells that stand side by side, in ems.
pub const ENTRY_GAP_EMS: f64 = 0.65;
/// A list is stacked if its cells would need a smaller font than this to stand side by side.
const SMALLEST_FONT_ACROSS: f64 = 12.0;

/// The largest font for chips, which grows with the room that the whole figure has.
pub fn largest_font(area: Rect) -> f64 {
    let for_width = area.width() / 44.0;
    let for_height = area.height() / 19.0;
    for_width.min(for_height).clamp(14.0, 22.0).floor()
}

/// The measurements that the chips of one row or tree share.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ChipFormat {
    pub font: f64,
    /// The size of each cell.
    pub cell: Size,
    /// How many cells a chip has room for.
    pub cells: usize,
    /// Whether the cells stand side by side, and not one above the other.
    pub across: bool,
}

impl ChipFormat {
    /// The best format for `cells` texts that are `ems` wide and stand one above the other.
    /// It is `None` if they do not fit `room` even in the smallest font.
    pub fn stacked(ems: f64, cells: usize, room: Size, largest_font: f64) -> Option<Self> {
        let inner_height = room.height - 2.0 * PADDING;
        let font_for_height = inner_height / (STACKED_LINE_EMS * cells as f64);
        // This leaves generous margins, so a font that comes out too small may be raised again.
        let font_for_width = room.width / (ems + 1.9);
        let font = font_for_width
            .min(largest_font)
            .max(SMALLEST_FONT)
            .min(font_for_height)
            .floor();

        let preferred_width = (ems + 1.3).max(2.4) * font;
        let least_width = ems * font + 3.0;
        let gap = (room.width / 9.0).clamp(2.0, 6.0);
        let width = preferred_width.min(room.width - gap).max(least_width);
        let height = if cells == 1 {
            (SINGLE_LINE_EMS * font).min(inner_height)
        } else {
            STACKED_LINE_EMS * font
        };

        let cell = size(width, height);
        let fits = font >= SMALLEST_FONT && width + 1.5 <= room.width;
        fits.then_some(Self { font, cell, cells, across: false })
    }

    /// The best format for the entries of a list: side by side if there is room, else stacked.
    pub fn list(ems: f64, cells: usize, room: Size, largest_font: f64) -> Option<Self> {
        let cell_ems = ems + ENTRY_GAP_EMS;
        let font_for_width = (room.width - 12.0) / (cells as f64 * cell_ems);
        let font = font_for_width.min(largest_font).floor();
        let cell = size(cell_ems * font, SINGLE_LINE_EMS * font);

        let fits = font >= SMALLEST_FONT_ACROSS && cell.height + 2.0 * PADDING <= room.height;
        if cells > 1 && fits {
            Some(Self { font, cell, cells, across: true })
        } else {
            Self::stacked(ems, cells, room, largest_font)
        }
    }

    /// The box of a chip whose first line is centred on `at`.
    pub fn bounds(self, at: Point) -> Rect {
        let cells = self.cells as f64;
        let (width, inner_height) = if self.across {
            (self.cell.width * cells + 2.0 * PADDING, self.cell.height)
        } else {
            (self.cell.width, self.cell.height * cells)
        };
        let top = at.y - self.cell.height / 2.0 - PADDING;
        rect(at.x - width / 2.0, top, width, inner_height + 2.0 * PADDING)
    }

    /// How far a chip reaches below the centre of its first line.
    pub fn depth(self) -> f64 {
        self.bounds(Point::ZERO).y1
    }

    /// The centre of a cell, in a chip whose first line is centred on `at`.
    pub fn cell_centre(self, at: Point, index: usize) -> Point {
        if self.across {
            let middle = (self.cells - 1) as f64 / 2.0;
            at + ((index as f64 - middle) * self.cell.width, 0.0)
        } else {
            at + (0.0, index as f64 * self.cell.height)
        }
    }
}
