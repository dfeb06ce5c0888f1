//! Labels for the dots that matter, where a figure is too crowded to label them all.

use itertools::iproduct;
use sublists_scene::prelude::*;

use super::chip::{Chip, ChipFormat, Look};

const FONT: f64 = 12.0;
/// The area around a dot that no label may cover.
const DOT: Size = Size::new(9.0, 9.0);
/// How far up or down from its dot a label may stand, in its own heights. The best comes first.
const ROWS: [f64; 6] = [0.8, -0.8, 1.9, -1.9, 3.0, -3.0];
/// How far to the side of its dot a label may stand, in its own widths. The best comes first.
const COLUMNS: [f64; 7] = [0.0, 0.55, -0.55, 1.1, -1.1, 2.2, -2.2];

/// Puts each chip near its dot, as far as there is room. Earlier ones get the better places.
pub fn call_out(scene: &mut Scene, dots: &[(Chip, Point)]) {
    let bounds = scene.bounds();
    let visible: Vec<_> = dots.iter().filter(|(_, dot)| bounds.contains(*dot)).collect();
    for (_, dot) in &visible {
        scene.reserve(Rect::from_center_size(*dot, DOT));
    }

    let mut placed = Vec::new();
    for (chip, dot) in visible {
        let Some((place, format)) = find_room(scene, chip, *dot) else {
            continue;
        };
        let label = format.bounds(place);
        scene.reserve(label);
        scene.add(Mark::line(*dot, label.nearest(*dot), pen(Ink::Level(chip.level), 1.0)));
        placed.push((chip, place, format));
    }

    // The labels are drawn after all the lines that lead to them, so that no line crosses one.
    for (chip, place, format) in placed {
        let label = Chip { target: None, ..chip.clone() };
        label.draw(scene, place, Some(format), 0.0);
    }
}

/// The best free place for `chip` near `dot`, and the format to draw it in.
fn find_room(scene: &Scene, chip: &Chip, dot: Point) -> Option<(Point, ChipFormat)> {
    let room = size(scene.size.width / 2.0, 200.0);
    let format = ChipFormat::stacked(chip.ems(), chip.cells.len(), room, FONT)?;
    let label = format.bounds(Point::ZERO);
    let allowed = scene.bounds().inflate(-label.width() / 2.0 - 1.0, 0.0);
    // The selection goes above its dot and its ingredients below theirs, which keeps the labels
    // away from the edges between them.
    let direction = if chip.look == Look::Selected { -1.0 } else { 1.0 };

    for (row, column) in iproduct!(ROWS, COLUMNS) {
        let dx = column * label.width();
        let dy = direction * row * (label.height() + 1.0) - label.center().y;
        let place = allowed.nearest(dot + (dx, dy));
        if scene.has_room_for(format.bounds(place)) {
            return Some((place, format));
        }
    }
    None
}
