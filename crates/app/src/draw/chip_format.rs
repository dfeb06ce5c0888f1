use sublists_scene::text::SMALLEST_FONT;
use sublists_scene::{Point, Rect, Size, rect, size};

/// The measurements that the chips of one row or tree share.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ChipFormat {
    pub font: f64,
    pub cell: Size,
    cells: usize,
    pub across: bool,
}

const PADDING: f64 = 3.0;
/// The largest font for chips, which grows with the room that the whole figure has.
pub fn largest_font(area: Rect) -> f64 {
    (area.width() / 44.0).min(area.height() / 19.0).clamp(14.0, 22.0).floor()
}

impl ChipFormat {
    /// The best format for `cells` texts of this width, one above the other, if one fits `room`.
    pub fn stacked(ems: f64, cells: usize, room: Size, largest: f64) -> Option<Self> {
        let tallest = (room.height - 2.0 * PADDING) / (1.25 * cells as f64);
        let font = (room.width / (ems + 1.9)).min(largest).max(SMALLEST_FONT).min(tallest).floor();
        let w = ((ems + 1.3).max(2.4) * font).min(room.width - (room.width / 9.0).clamp(2.0, 6.0));
        let h =
            if cells == 1 { (1.35 * font).min(room.height - 2.0 * PADDING) } else { 1.25 * font };
        let cell = size(w.max(ems * font + 3.0), h);
        (font >= SMALLEST_FONT && cell.width + 1.5 <= room.width).then_some(Self {
            font,
            cell,
            cells,
            across: false,
        })
    }

    /// The same for the entries of a list, side by side if there is room.
    pub fn list(ems: f64, cells: usize, room: Size, largest: f64) -> Option<Self> {
        let font = ((room.width - 12.0) / (cells as f64 * (ems + 0.65))).min(largest).floor();
        let cell = size((ems + 0.65) * font, 1.35 * font);
        if cells > 1 && font >= 12.0 && cell.height + 2.0 * PADDING <= room.height {
            Some(Self { font, cell, cells, across: true })
        } else {
            Self::stacked(ems, cells, room, largest)
        }
    }

    /// The box of a chip whose first line is centred on `at`.
    pub fn bounds(self, at: Point) -> Rect {
        let (Size { width: w, height: h }, cells) = (self.cell, self.cells as f64);
        let (w, tall) = if self.across { (w * cells + 2.0 * PADDING, h) } else { (w, h * cells) };
        rect(at.x - w / 2.0, at.y - h / 2.0 - PADDING, w, tall + 2.0 * PADDING)
    }

    /// How far a chip reaches below the point it hangs on.
    pub fn depth(self) -> f64 {
        self.bounds(Point::ZERO).y1
    }

    pub fn cells(self) -> usize {
        self.cells
    }

    pub fn cell_centre(self, at: Point, index: usize) -> Point {
        match self.across {
            true => at + ((index as f64 - (self.cells - 1) as f64 / 2.0) * self.cell.width, 0.0),
            false => at + (0.0, index as f64 * self.cell.height),
        }
    }
}
