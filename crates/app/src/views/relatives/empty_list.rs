//! The lattice over level 0, which the paper leaves out.

use sublists::Sublist;
use sublists_scene::prelude::*;

use crate::draw::{Chip, ChipFormat, Lattice, LatticeRow, Look, largest_font};

const LABEL: &str = "[]";

pub struct OverEmptyList<'a> {
    pub lattice: Lattice<'a>,
    /// Draws the edges between the other levels.
    pub edges: fn(&Lattice, &mut Scene, &[LatticeRow]),
    /// Gives the pen for the edge from an element down to the empty list. It takes the element's
    /// position and the length of the list.
    pub pen: fn(usize, usize) -> Pen,
}

/// The plain lattice, with an edge from each element to the empty list.
pub fn figure(lattice: Lattice) -> OverEmptyList {
    OverEmptyList {
        lattice,
        edges: |lattice, scene, rows| lattice.edges(scene, rows),
        pen: |_, _| pen(Ink::Level(1), 0.9),
    }
}

impl OverEmptyList<'_> {
    /// The height of level 0, which is at the bottom of `area`.
    fn level_height(&self, area: Rect) -> f64 {
        let levels = self.lattice.context.n() + 1;
        (area.height() / levels as f64).min(4.0 * largest_font(area))
    }

    /// Draws the empty list under the middle of level 1, with an edge from each element.
    fn draw_empty_list(&self, scene: &mut Scene, area: Rect, level_one: &LatticeRow) {
        let n = self.lattice.context.n();
        let feet: Vec<Point> = (0..n)
            .map(|position| level_one.foot(Sublist::EMPTY.with(position)))
            .collect();
        let height = self.level_height(area);
        let at = point(feet[0].midpoint(feet[n - 1]).x, area.y1 - height / 2.0);

        scene.split();
        for (position, foot) in feet.into_iter().enumerate() {
            scene.add(Mark::line(foot, at, (self.pen)(position, n)));
        }
        let room = size(80.0, height - 4.0);
        let format = ChipFormat::stacked(ems(LABEL), 1, room, largest_font(area));
        Chip::plain(LABEL.into(), 0, Look::Current).draw(scene, at, format, 20.0);
    }
}

impl Figure for OverEmptyList<'_> {
    fn natural_size(&self) -> Size {
        self.lattice.natural_size() + size(0.0, 64.0)
    }

    fn draw(&self, scene: &mut Scene, area: Rect) {
        let above = Rect { y1: area.y1 - self.level_height(area), ..area };
        self.lattice.draw_with(scene, above, &|scene, rows| {
            (self.edges)(&self.lattice, scene, rows);
            self.draw_empty_list(scene, area, &rows[0]);
        });
    }
}
