//! Places, and a round trip through them.

use itertools::Itertools;
use sublists_scene::prelude::*;

const FONT: f64 = 12.0;
const WIDEST_NAME_EMS: f64 = 10.0;
/// Places that all lie on one line are taken to span this much, since the scale divides by it.
const LEAST_SPAN: f64 = f64::MIN_POSITIVE * 1e9;

pub struct Map<'a> {
    /// The name of each place, its `x`, which grows to the east, and its `y`, to the north.
    pub places: &'a [(String, f64, f64)],
    /// Indices of places, in the order in which they are visited.
    pub tour: &'a [usize],
}

impl Map<'_> {
    /// Where each place goes if the map fills `area` and has one scale in both directions.
    fn points(&self, area: Rect) -> Vec<Point> {
        let (middle_x, width) = middle_and_span(self.places.iter().map(|&(_, x, _)| x));
        let (middle_y, height) = middle_and_span(self.places.iter().map(|&(_, _, y)| y));
        let scale = (area.width() / width).min(area.height() / height);
        // On the screen, `y` grows downwards.
        self.places
            .iter()
            .map(|&(_, x, y)| area.center() + ((x - middle_x) * scale, (middle_y - y) * scale))
            .collect()
    }
}

impl Figure for Map<'_> {
    fn natural_size(&self) -> Size {
        size(720.0, 520.0)
    }

    fn draw(&self, scene: &mut Scene, area: Rect) {
        let inner = area.inflate(-40.0, -16.0);
        let points = self.points(inner);

        let stops = self.tour.iter().map(|&index| points[index]);
        let legs: Vec<_> = stops.circular_tuple_windows().map(|(from, to)| [from, to]).collect();
        scene.add(Mark::Lines(legs.clone(), pen(Ink::Level(3), 2.2)));

        for (index, &at) in points.iter().enumerate() {
            let is_start = index == 0;
            let (radius, fill) = if is_start { (5.0, Ink::Text) } else { (3.5, Ink::Paper) };
            scene.add(Mark::dot(at, radius, fill, Some(pen(Ink::Text, 1.5))));
            scene.reserve(Rect::from_center_size(at, (6.0, 6.0)));
        }

        for ((name, ..), &at) in self.places.iter().zip(&points) {
            let is_western = at.x < inner.center().x;
            let candidates = labels_around(&elide(name, WIDEST_NAME_EMS), at, is_western);
            add_best_label(scene, candidates, &legs);
        }
    }
}

/// The middle of the range that these coordinates cover, and its length.
fn middle_and_span(coordinates: impl Iterator<Item = f64> + Clone) -> (f64, f64) {
    let low = coordinates.clone().fold(f64::MAX, f64::min);
    let high = coordinates.fold(f64::MIN, f64::max);
    (low.midpoint(high), (high - low).max(LEAST_SPAN))
}

/// The labels that could name the place at `at`, the best first.
fn labels_around(name: &str, at: Point, is_western: bool) -> Vec<Text> {
    let above = text(name, at + (0.0, -12.0), FONT, Ink::Text);
    let below = text(name, at + (0.0, 12.0), FONT, Ink::Text);
    let beside = |dy| labels_beside(name, at + (0.0, dy), is_western);
    [beside(0.0), [above, below], beside(-9.0), beside(9.0)].concat()
}

/// The labels to the left and right of `at`. The one further from the middle of the map is first.
fn labels_beside(name: &str, at: Point, is_western: bool) -> [Text; 2] {
    let west = text(name, at + (-8.0, 0.0), FONT, Ink::Text).ending();
    let east = text(name, at + (8.0, 0.0), FONT, Ink::Text).starting();
    if is_western { [west, east] } else { [east, west] }
}

/// Adds the first candidate that there is room for. One that the tour crosses is a last resort.
fn add_best_label(scene: &mut Scene, candidates: Vec<Text>, legs: &[[Point; 2]]) {
    let (crossed, clear): (Vec<_>, Vec<_>) = candidates
        .into_iter()
        .partition(|label| legs.iter().any(|&leg| crosses(leg, label.bounds())));
    for label in clear.into_iter().chain(crossed) {
        if scene.label(label) {
            break;
        }
    }
}

/// Whether a line segment passes through `area`.
fn crosses([from, to]: [Point; 2], area: Rect) -> bool {
    // Both distances are measured at right angles to the segment, and multiplied by its length.
    let along = to - from;
    let line_to_centre = along.cross(area.center() - from).abs();
    let centre_to_corner = (along.x.abs() * area.height() + along.y.abs() * area.width()) / 2.0;
    Rect::from_points(from, to).overlaps(area) && line_to_centre < centre_to_corner
}
