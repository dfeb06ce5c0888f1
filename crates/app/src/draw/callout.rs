//! Labels for dots that must not go unlabelled.

use sublists_scene::prelude::*;

use super::chip::{Chip, ChipFormat, Look};

/// Puts each chip near its dot, as far as there is room. Earlier ones get the better places.
pub fn call_out(scene: &mut Scene, dots: &[(Chip, Point)]) {
    let bounds = scene.bounds();
    let dots = dots.iter().filter(|(_, at)| bounds.contains(*at));
    for (_, at) in dots.clone() {
        scene.reserve(Rect::from_center_size(*at, (9.0, 9.0)));
    }
    let mut placed = Vec::new();
    for (chip, at) in dots {
        if let Some((place, format)) = find_room(scene, chip, *at) {
            let bounds = format.bounds(place);
            scene.reserve(bounds);
            scene.add(Mark::line(*at, bounds.nearest(*at), pen(Ink::Level(chip.level), 1.0)));
            placed.push((chip, place, format));
        }
    }
    // After all the leaders, so that none crosses a label.
    for (chip, place, format) in placed {
        Chip { target: None, ..chip.clone() }.draw(scene, place, Some(format), 0.0);
    }
}

fn find_room(scene: &Scene, chip: &Chip, at: Point) -> Option<(Point, ChipFormat)> {
    let room = size(scene.size.width / 2.0, 200.0);
    let format = ChipFormat::stacked(chip.ems(), chip.cells.len(), room, 12.0)?;
    let own = format.bounds(Point::ZERO);
    let inside = scene.bounds().inflate(-own.width() / 2.0 - 1.0, 0.0);
    // The selection goes above its dot and its ingredients below theirs, away from the edges between.
    let side = if chip.look == Look::Selected { -1.0 } else { 1.0 };
    let rows = [0.8, -0.8, 1.9, -1.9, 3.0, -3.0]
        .map(|row| side * row * (own.height() + 1.0) - own.center().y);
    let shifts = [0.0, 0.55, -0.55, 1.1, -1.1, 2.2, -2.2].map(|column| column * own.width());
    let mut places = rows
        .iter()
        .flat_map(|&dy| shifts.map(|dx| inside.nearest(at + (dx, dy))));
    places
        .find(|&place| scene.has_room_for(format.bounds(place)))
        .map(|place| (place, format))
}
