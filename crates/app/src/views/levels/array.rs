//! A level as one array under its tree, with the slices that `up` zips.

use std::ops::Range;

use sublists_scene::prelude::*;

use crate::draw::{Context, TreeDrawing, TreeLayout, bracket};

/// The room that an array takes under its tree.
pub const HEIGHT: f64 = 46.0;
const CELL: f64 = 18.0;

/// A tree, and the `y` at which it ends.
type Above<'a> = (&'a TreeLayout, f64);

pub fn draw(scene: &mut Scene, context: &Context, new: Above, old: Above) {
    let Some((t, u)) = old.0.shape.split() else {
        return cells(scene, context, new, 0..0);
    };
    let (t_len, u_len) = (t.size(), u.size());
    cells(scene, context, old, t_len..t_len + u_len);
    cells(scene, context, new, 0..u_len);
    slice(scene, old, 0..t_len, "t");
    slice(scene, old, t_len..t_len + u_len, "u");
    slice(
        scene,
        new,
        0..u_len,
        if t.is_tip() {
            "t paired with u"
        } else {
            "up t zipped with u"
        },
    );
    slice(scene, new, u_len..new.0.shape.size(), "up u");
}

/// The cells, with those that take part in the outermost zip filled.
fn cells(scene: &mut Scene, context: &Context, (layout, top): Above, zipped: Range<usize>) {
    let (k, y) = (layout.shape.k(), top + 6.0);
    let span = |cells: Range<usize>| {
        rect(layout.edge(cells.start), y, layout.edge(cells.end) - layout.edge(cells.start), CELL)
    };
    let (whole, ink) = (span(0..layout.shape.size()), Ink::Level(k));
    scene.add(Mark::rounded(whole, 0.0, Some(Ink::Paper), Some(pen(ink, 1.0))));
    scene.add(Mark::rounded(span(zipped), 0.0, Some(Ink::Wash(k)), Some(pen(ink, 2.2))));
    let drawing = TreeDrawing::new(scene, layout);
    let wall = |(index, _)| [y, y + CELL].map(|y| point(layout.edge(index), y));
    scene.add(Mark::Lines(drawing.tips().map(wall).collect(), pen(ink, 0.6)));
    let has_value = |index| context.is_computed(k) && layout.column(index) >= 16.0;
    for (index, at) in drawing.tips().filter(|&(index, _)| has_value(index)) {
        let Some(sublist) = layout.shape.sublist(index) else {
            continue;
        };
        let at = point(at.x, y + CELL / 2.0);
        let value = text(context.value(sublist), at, SMALLEST_FONT, Ink::Text);
        if value.bounds().width() + 3.0 <= layout.column(index) {
            scene.label(value);
        }
    }
}

fn slice(scene: &mut Scene, (layout, top): Above, cells: Range<usize>, name: &str) {
    if cells.is_empty() {
        return;
    }
    let (y, bounds, ink) = (top + CELL + 11.0, scene.bounds(), Ink::Level(layout.shape.k()));
    let [from, to] = [layout.edge(cells.start) + 2.0, layout.edge(cells.end) - 2.0]
        .map(|x| point(x.max(-9.0).min(bounds.width() + 9.0), y));
    scene.add(Mark::Lines(bracket([from, to]).into(), pen(ink, 1.2)));
    for caption in [format!("{name} [{}..{}]", cells.start, cells.end), name.into()] {
        let caption = text(caption, point((from.x + to.x) / 2.0, y + 9.0), 12.0, ink).bold();
        if caption.bounds().width() <= to.x - from.x + 8.0 && scene.label(caption) {
            break;
        }
    }
}
