//! The lines from each sublist to those it is made from.

use itertools::Itertools;
use sublists_scene::{Clip, Effect, Ink, Mark, Scene, pen, point};

use super::animation::flight;
use super::context::Context;
use super::lattice_row::{Row, edge};

/// More edges than this between two levels would be a blur, so a band stands for them.
const MOST_EDGES: usize = 300;

pub fn all(scene: &mut Scene, context: &Context, rows: &[Row]) {
    for (lower, upper) in rows.iter().tuple_windows() {
        let (k, count) = (upper.shape.k(), upper.shape.size() * upper.shape.k());
        let current = k == context.level;
        scene.split();
        if count <= MOST_EDGES {
            let wholes = upper.shape.sublists();
            let lines =
                wholes.flat_map(|whole| whole.subs().map(move |part| edge(rows, whole, part)));
            let is_behind = context.selected().is_some_and(|selected| selected.len() == k)
                || context.followed().is_some();
            let width =
                if count > 70 { 0.36 } else { 1.0 } * if current && is_behind { 0.35 } else { 0.9 };
            scene.add(Mark::Lines(
                lines.collect(),
                pen(if current { Ink::Level(k) } else { Ink::Faint }, width),
            ));
        } else if current || lower.y - upper.y >= 24.0 {
            let (top, low, visible) = (upper.extent(), lower.extent(), scene.visible());
            let corners = [(top.x0, top.y1), (top.x1, top.y1), (low.x1, low.y0), (low.x0, low.y0)];
            let corners = corners.map(|(x, y)| visible.nearest(point(x, y)));
            scene.add(Mark::Polygon(corners.into(), Ink::Wash(if current { k } else { 0 })));
        }
    }
}

/// Those of the witness, of the selection, and of the tip whose copies are followed.
pub fn marked(scene: &mut Scene, context: &Context, rows: &[Row]) {
    let trail = context.trail.iter().copied().tuple_windows();
    let ingredients =
        context.ingredients().into_iter().filter_map(|part| Some((context.selected()?, part)));
    for (whole, part) in trail.chain(ingredients) {
        scene.add(Mark::Lines(vec![edge(rows, whole, part)], pen(Ink::Level(whole.len()), 2.6)));
    }
    if let Some((tip, wholes)) = context.followed() {
        let (lines, ink) = (
            wholes.iter().map(|&whole| edge(rows, whole, tip)).collect_vec(),
            Ink::Level(tip.len()),
        );
        for &[to, from] in &lines {
            scene.add_moving(flight(Effect::Pass, from - to), vec![Mark::dot(to, 4.5, ink, None)]);
        }
        scene.add(Mark::Lines(lines, pen(ink, 2.0)));
    }
}
