//! The lines from each sublist to those it is made from.

use sublists::Sublist;

use super::{Lattice, Row};
use crate::draw::chip::FLIGHT_MILLIS;
use crate::geometry::point;
use crate::mark::{Motion, pen};
use crate::views::trees::{departure, is_sampled};
use crate::{Beat, Form, Ink, Mark, Point, Scene};

/// More edges than this between two levels would be a blur, so a band stands for them.
const MOST_EDGES: usize = 300;

pub fn edge(rows: &[Row], whole: Sublist, part: Sublist) -> [Point; 2] {
    let (upper, lower) = (&rows[whole.len() - 1], &rows[part.len() - 1]);
    [point(upper.at(whole).x, upper.extent().bottom()), point(lower.at(part).x, lower.extent().y)]
}

impl Lattice<'_> {
    pub(super) fn edges(&self, scene: &mut Scene, rows: &[Row]) {
        let gathering = self.context.beat == Some(Beat::Gather);
        for (lower, upper) in rows.iter().zip(&rows[1..]) {
            let (k, count) = (upper.shape.k(), upper.shape.size() * upper.shape.k());
            let current = k == self.context.level;
            scene.part();
            if count > MOST_EDGES {
                if !current && upper.y - lower.y > -24.0 {
                    continue;
                }
                let (top, low, visible) = (upper.extent(), lower.extent(), scene.visible());
                let corners = [
                    (top.x, top.bottom()),
                    (top.right(), top.bottom()),
                    (low.right(), low.y),
                    (low.x, low.y),
                ];
                let corners = corners.map(|(x, y)| visible.nearest(point(x, y)));
                scene.add(Form::Polygon(corners.into(), Ink::Wash(if current { k } else { 0 })));
                continue;
            }
            let pairs = upper
                .shape
                .sublists()
                .flat_map(|whole| whole.subs().map(move |part| (whole, part)));
            let lines = Vec::from_iter(pairs.map(|(whole, part)| edge(rows, whole, part)));
            let thin = if count > 70 { 0.36 } else { 1.0 };
            let faded = self.context.selected().is_some_and(|selected| selected.len() == k);
            let width = thin * if current && faded { 0.35 } else { 0.9 };
            scene.add(Mark::lines(
                lines.clone(),
                pen(if current { Ink::Level(k) } else { Ink::Faint }, width),
            ));
            let travels = |&(index, _): &(usize, _)| {
                current && gathering && is_sampled(index / k, upper.shape)
            };
            for (index, [to, from]) in lines.into_iter().enumerate().filter(travels) {
                let journey =
                    Motion::pass(from - to, departure(index / k, upper.shape), FLIGHT_MILLIS);
                scene.add(
                    Mark::dot(to, 3.5 * thin.max(0.7), Ink::Level(k - 1), None)
                        .moving(Some(journey)),
                );
            }
        }
    }

    pub(super) fn marked_edges(&self, scene: &mut Scene, rows: &[Row]) {
        let context = &self.context;
        let trail = context.trail.windows(2).map(|pair| (pair[0], pair[1]));
        let ingredients =
            context.ingredients().into_iter().filter_map(|part| Some((context.selected()?, part)));
        for (whole, part) in trail.chain(ingredients) {
            scene
                .add(Mark::lines(vec![edge(rows, whole, part)], pen(Ink::Level(whole.len()), 2.6)));
        }
    }
}
