//! The lattice over level 0, which the paper leaves out.

use sublists::Sublist;
use sublists_scene::prelude::*;

use crate::draw::{Chip, ChipFormat, Lattice, LatticeRow, Look, largest_font};

pub struct OverEmptyList<'a> {
    pub lattice: Lattice<'a>,
    /// Draws the edges between the other levels.
    pub edges: fn(&Lattice, &mut Scene, &[LatticeRow]),
    /// The pen for the edge down from the element at this position, of so many.
    pub pen: fn(usize, usize) -> Pen,
}

impl Figure for OverEmptyList<'_> {
    fn natural_size(&self) -> Size {
        self.lattice.natural_size() + size(0.0, 64.0)
    }

    fn draw(&self, scene: &mut Scene, area: Rect) {
        let (n, font) = (self.lattice.context.n(), largest_font(area));
        let height = (area.height() / (n + 1) as f64).min(4.0 * font);
        let above = Rect { y1: area.y1 - height, ..area };
        self.lattice.draw_with(scene, above, &|scene, rows| {
            (self.edges)(&self.lattice, scene, rows);
            let feet = Vec::from_iter((0..n).map(|x| rows[0].foot(Sublist::EMPTY.with(x))));
            let at = feet[0].midpoint(feet[n - 1]);
            let at = point(at.x, area.y1 - height / 2.0);
            scene.split();
            for (x, foot) in feet.into_iter().enumerate() {
                scene.add(Mark::line(foot, at, (self.pen)(x, n)));
            }
            let format = ChipFormat::stacked(ems("[]"), 1, size(80.0, height - 4.0), font);
            Chip::plain("[]".into(), 0, Look::Current).draw(scene, at, format, 20.0);
        });
    }
}
