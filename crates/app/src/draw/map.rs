//! Places, and a round trip through them.

use sublists_scene::text::elide;
use sublists_scene::{Figure, Ink, Mark, Point, Rect, Scene, Size, Text, pen, size, text};

/// `x` grows to the east and `y` to the north.
pub struct Map<'a> {
    pub places: &'a [(String, f64, f64)],
    pub tour: &'a [usize],
}

impl Figure for Map<'_> {
    fn natural_size(&self) -> Size {
        size(720.0, 520.0)
    }

    fn draw(&self, scene: &mut Scene, area: Rect) {
        let range = |of: fn(&(String, f64, f64)) -> f64| {
            let (low, high) = self
                .places
                .iter()
                .map(of)
                .fold((f64::MAX, f64::MIN), |(low, high), v| (low.min(v), high.max(v)));
            (low.midpoint(high), (high - low).max(f64::MIN_POSITIVE * 1e9))
        };
        let ((x, width), (y, height), inner) =
            (range(|p| p.1), range(|p| p.2), area.inflate(-40.0, -16.0));
        let scale = (inner.width() / width).min(inner.height() / height);
        let at = |index: usize| {
            inner.center()
                + ((self.places[index].1 - x) * scale, (y - self.places[index].2) * scale)
        };
        let legs = self
            .tour
            .iter()
            .zip(self.tour.iter().cycle().skip(1))
            .map(|(&from, &to)| [at(from), at(to)]);
        let legs = Vec::from_iter(legs);
        scene.add(Mark::Lines(legs.clone(), pen(Ink::Level(3), 2.2)));
        for index in 0..self.places.len() {
            let (radius, fill) = if index == 0 {
                (5.0, Ink::Text)
            } else {
                (3.5, Ink::Paper)
            };
            scene.add(Mark::dot(at(index), radius, fill, Some(pen(Ink::Text, 1.5))));
            scene.reserve(Rect::from_center_size(at(index), (6.0, 6.0)));
        }
        for (index, (name, ..)) in self.places.iter().enumerate() {
            let name = elide(name, 10.0);
            let places = around(&name, at(index), at(index).x < inner.center().x);
            let is_clear = |label: &&Text| !legs.iter().any(|&leg| crosses(leg, label.bounds()));
            places
                .iter()
                .filter(is_clear)
                .chain(&places)
                .any(|label| scene.label(label.clone()));
        }
    }
}

/// Where a name may stand, the best place first.
fn around(name: &str, at: Point, is_western: bool) -> Vec<Text> {
    let label = |dx: f64, dy| text(name, at + (dx, dy), 12.0, Ink::Text);
    let beside = |dy| {
        let (west, east) = (label(-8.0, dy).ending(), label(8.0, dy).starting());
        if is_western { [west, east] } else { [east, west] }
    };
    [beside(0.0), [label(0.0, -12.0), label(0.0, 12.0)], beside(-9.0), beside(9.0)].concat()
}

fn crosses([from, to]: [Point; 2], area: Rect) -> bool {
    let along = to - from;
    let reach = (along.x.abs() * area.height() + along.y.abs() * area.width()) / 2.0;
    Rect::from_points(from, to).overlaps(area) && along.cross(area.center() - from).abs() < reach
}
