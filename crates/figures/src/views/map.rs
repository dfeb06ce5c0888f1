//! Places, and a round trip through them.

use crate::geometry::{point, size};
use crate::mark::{Text, pen, text};
use crate::text::elide;
use crate::{Figure, Ink, Mark, Point, Rect, Scene, Size};

/// `x` grows to the east and `y` to the north.
pub struct Map<'a> {
    pub places: &'a [(String, f64, f64)],
    pub tour: &'a [usize],
}

impl Figure for Map<'_> {
    fn comfortable(&self) -> Size {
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
            (range(|p| p.1), range(|p| p.2), area.grown(-40.0, -16.0));
        let scale = (inner.w / width).min(inner.h / height);
        let at = |index: usize| {
            inner
                .centre()
                .by((self.places[index].1 - x) * scale, (y - self.places[index].2) * scale)
        };
        let legs = self
            .tour
            .iter()
            .zip(self.tour.iter().cycle().skip(1))
            .map(|(&from, &to)| [at(from), at(to)]);
        scene.add(Mark::lines(legs.collect(), pen(Ink::Level(3), 2.2)));
        for index in 0..self.places.len() {
            let (radius, fill) = if index == 0 { (5.0, Ink::Text) } else { (3.5, Ink::Paper) };
            scene.add(Mark::dot(at(index), radius, fill, Some(pen(Ink::Text, 1.5))));
            scene.reserve(Rect::around(at(index), 6.0, 6.0));
        }
        for (index, (name, ..)) in self.places.iter().enumerate() {
            let label = |offset: Point| {
                text(
                    elide(name, 10.0).replace(char::is_control, " "),
                    at(index).by(offset.x, offset.y),
                    12.0,
                    Ink::Text,
                )
            };
            let (east, west) =
                (label(point(8.0, 0.0)).starting(), label(point(-8.0, 0.0)).ending());
            // Names point away from the middle, where the route is.
            let sides = if at(index).x < inner.centre().x { [west, east] } else { [east, west] };
            let mut places = sides.into_iter().chain([-12.0, 12.0].map(|dy| label(point(0.0, dy))));
            places.any(|label: Text| scene.label(label));
        }
    }
}
