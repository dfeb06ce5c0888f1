//! The edges between the levels of the lattice.

use itertools::Itertools;
use sublists::{Shape, Sublist};
use sublists_scene::prelude::*;

use super::row::{LatticeRow, edge};
use crate::draw::animation::flight;
use crate::draw::context::{Context, FollowedTip};

/// More edges than this between two levels would be a blur, so a shaded area stands for them.
const MOST_EDGES: usize = 300;
/// More edges than this between two levels are drawn thin.
const MOST_THICK_EDGES: usize = 70;
/// Between levels that are closer than this, only the edges of the current level are shaded.
const LEAST_SHADED_SPACING: f64 = 24.0;

/// Draws the edges between each level and the one below it.
pub fn draw_all(scene: &mut Scene, context: &Context, rows: &[LatticeRow]) {
    for (lower, upper) in rows.iter().tuple_windows() {
        let k = upper.shape.k();
        scene.split();
        if edge_count(upper.shape) <= MOST_EDGES {
            draw_lines(scene, context, rows, upper.shape);
        } else if k == context.level {
            shade_between(scene, upper, lower, Ink::Wash(k));
        } else if lower.y - upper.y >= LEAST_SHADED_SPACING {
            shade_between(scene, upper, lower, Ink::Wash(0));
        }
    }
}

/// How many edges go down from a level. Each of its sublists has one for each of its elements.
fn edge_count(level: Shape) -> usize {
    level.size() * level.k()
}

/// Draws each edge that goes down from `level`.
fn draw_lines(scene: &mut Scene, context: &Context, rows: &[LatticeRow], level: Shape) {
    let mut lines = Vec::new();
    for whole in level.sublists() {
        lines.extend(whole.subs().map(|part| edge(rows, whole, part)));
    }

    let k = level.k();
    let is_current = k == context.level;
    let has_selection = context.selected().is_some_and(|selected| selected.len() == k);
    let has_marked_edges = has_selection || context.followed().is_some();
    // The edges of the current level have its colour, so they thin out to let marked ones show.
    let width = if is_current && has_marked_edges { 0.35 } else { 0.9 };
    let crowding = if edge_count(level) > MOST_THICK_EDGES {
        0.36
    } else {
        1.0
    };
    let ink = if is_current { Ink::Level(k) } else { Ink::Faint };
    scene.add(Mark::Lines(lines, pen(ink, crowding * width)));
}

fn shade_between(scene: &mut Scene, upper: &LatticeRow, lower: &LatticeRow, ink: Ink) {
    let upper = upper.extent();
    let lower = lower.extent();
    let corners = [
        point(upper.x0, upper.y1),
        point(upper.x1, upper.y1),
        point(lower.x1, lower.y0),
        point(lower.x0, lower.y0),
    ];
    let corners = corners.map(|corner| scene.visible().nearest(corner));
    scene.add(Mark::Polygon(corners.into(), ink));
}

/// Thickens the edges of the trail, of the selection, and of the tip whose copies are followed.
pub fn draw_marked(scene: &mut Scene, context: &Context, rows: &[LatticeRow]) {
    for (&whole, &part) in context.trail.iter().tuple_windows() {
        draw_thick(scene, rows, whole, part);
    }
    if let Some(selected) = context.selected() {
        for ingredient in context.ingredients() {
            draw_thick(scene, rows, selected, ingredient);
        }
    }
    if let Some(followed) = context.followed() {
        draw_copies(scene, rows, &followed);
    }
}

fn draw_thick(scene: &mut Scene, rows: &[LatticeRow], whole: Sublist, part: Sublist) {
    let [from, to] = edge(rows, whole, part);
    scene.add(Mark::line(from, to, pen(Ink::Level(whole.len()), 2.6)));
}

/// Sends a dot up each edge of the followed tip.
fn draw_copies(scene: &mut Scene, rows: &[LatticeRow], followed: &FollowedTip) {
    let ink = Ink::Level(followed.tip.len());
    let mut lines = Vec::new();
    for &destination in &followed.destinations {
        let [top, bottom] = edge(rows, destination, followed.tip);
        let copy = Mark::dot(top, 4.5, ink, None);
        scene.add_moving(flight(Effect::Pass, bottom - top), vec![copy]);
        lines.push([top, bottom]);
    }
    scene.add(Mark::Lines(lines, pen(ink, 2.0)));
}
