//! A level as one array under its tree, with the slices that `up` zips.

use std::ops::Range;

use sublists_scene::prelude::*;

use crate::draw::{Context, TreeDrawing, TreeLayout, bracket};

/// The room that an array takes under its tree.
pub const HEIGHT: f64 = 46.0;
const CELL_HEIGHT: f64 = 18.0;
/// A narrower cell does not look its value up, since hardly any value would fit.
const NARROWEST_CELL_WITH_VALUE: f64 = 16.0;
/// How far a bracket may reach beyond the sides of the scene.
const OVERHANG: f64 = 9.0;

/// The array under one tree. Each of its cells is in the column of a tip.
pub struct LevelArray<'a> {
    pub layout: &'a TreeLayout,
    /// The `y` at which the tree ends.
    pub top: f64,
}

/// Draws the arrays of the current level and the previous one, and marks the slices that the
/// outermost call of `up` works on.
pub fn draw(scene: &mut Scene, context: &Context, new: &LevelArray, old: &LevelArray) {
    let Some((t, u)) = old.layout.shape.split() else {
        // Level 1 is not made by `up`, so it has no slices.
        new.draw_cells(scene, context, 0..0);
        return;
    };
    let t_cells = 0..t.size();
    let u_cells = t.size()..t.size() + u.size();
    let zipped_cells = 0..u.size();
    let up_u_cells = u.size()..new.layout.shape.size();

    old.draw_cells(scene, context, u_cells.clone());
    new.draw_cells(scene, context, zipped_cells.clone());

    let zip = if t.is_tip() {
        "t paired with u"
    } else {
        "up t zipped with u"
    };
    old.draw_slice(scene, t_cells, "t");
    old.draw_slice(scene, u_cells, "u");
    new.draw_slice(scene, zipped_cells, zip);
    new.draw_slice(scene, up_u_cells, "up u");
}

impl LevelArray<'_> {
    fn cells_top(&self) -> f64 {
        self.top + 6.0
    }

    fn area_of(&self, cells: Range<usize>) -> Rect {
        let left = self.layout.edge(cells.start);
        let right = self.layout.edge(cells.end);
        rect(left, self.cells_top(), right - left, CELL_HEIGHT)
    }

    /// Draws the cells, and fills those that take part in the outermost zip.
    fn draw_cells(&self, scene: &mut Scene, context: &Context, zipped: Range<usize>) {
        let k = self.layout.shape.k();
        let ink = Ink::Level(k);
        let all = self.area_of(0..self.layout.shape.size());
        scene.add(Mark::rounded(all, 0.0, Some(Ink::Paper), Some(pen(ink, 1.0))));
        let zipped = self.area_of(zipped);
        scene.add(Mark::rounded(zipped, 0.0, Some(Ink::Wash(k)), Some(pen(ink, 2.2))));

        let drawing = TreeDrawing::new(scene, self.layout);
        let walls = drawing.tips().map(|(index, _)| self.left_wall(index));
        scene.add(Mark::Lines(walls.collect(), pen(ink, 0.6)));

        if context.is_computed(k) {
            for (index, tip) in drawing.tips() {
                self.draw_value(scene, context, index, tip.x);
            }
        }
    }

    fn left_wall(&self, index: usize) -> [Point; 2] {
        let top = point(self.layout.edge(index), self.cells_top());
        [top, top + (0.0, CELL_HEIGHT)]
    }

    /// Writes the value of the cell at `index`, centred on `x`, if it fits.
    fn draw_value(&self, scene: &mut Scene, context: &Context, index: usize, x: f64) {
        let width = self.layout.column(index);
        if width < NARROWEST_CELL_WITH_VALUE {
            return;
        }
        let Some(sublist) = self.layout.shape.sublist(index) else {
            return;
        };
        let at = point(x, self.cells_top() + CELL_HEIGHT / 2.0);
        let value = text(context.value(sublist), at, SMALLEST_FONT, Ink::Text);
        if value.bounds().width() + 3.0 <= width {
            scene.label(value);
        }
    }

    /// Draws a bracket under some cells, with their name and, if there is room, their indices.
    fn draw_slice(&self, scene: &mut Scene, cells: Range<usize>, name: &str) {
        if cells.is_empty() {
            return;
        }
        let ink = Ink::Level(self.layout.shape.k());
        let y = self.top + CELL_HEIGHT + 11.0;
        // The bracket is cut off near the sides, so that its caption is under the part in sight.
        let ends = [self.layout.edge(cells.start) + 2.0, self.layout.edge(cells.end) - 2.0];
        let [left, right] = ends.map(|x| x.max(-OVERHANG).min(scene.size.width + OVERHANG));
        let strokes = bracket([point(left, y), point(right, y)]);
        scene.add(Mark::Lines(strokes.into(), pen(ink, 1.2)));

        let at = point((left + right) / 2.0, y + 9.0);
        let with_indices = format!("{name} [{}..{}]", cells.start, cells.end);
        for caption in [&with_indices, name] {
            let caption = text(caption, at, 12.0, ink).bold();
            let fits_bracket = caption.bounds().width() <= right - left + 8.0;
            if fits_bracket && scene.label(caption) {
                break;
            }
        }
    }
}
