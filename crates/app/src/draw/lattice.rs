//! Every sublist once, on the level of its length (the paper's Figure 2).

use std::ops::Range;

use itertools::Itertools;
use sublists::{Shape, Sublist};
use sublists_scene::prelude::*;

use super::animation::flight;
use super::chip::{ChipFormat, largest_font};
use super::context::{Context, FollowedTip};
use super::tree_layout::NARROWEST_COLUMN;
use crate::prose::counted;

pub struct Lattice<'a> {
    pub context: Context<'a>,
}

fn gutter(scene: &Scene) -> f64 {
    if scene.size.width < 420.0 { 20.0 } else { 40.0 }
}

impl Lattice<'_> {
    /// Level `k` is row `k - 1`.
    pub fn rows(&self, scene: &Scene, area: Rect) -> Vec<LatticeRow> {
        let (context, font) = (&self.context, largest_font(area));
        let width = area.width() - gutter(scene) * 1.25;
        let inner = rect(area.x0 + gutter(scene), area.y0 + 3.0, width, area.height() - 8.0);
        let spacing = (inner.height() / context.n() as f64).min(font * 9.0);
        // Chips of two lines must leave the edges some room.
        let font = if context.values.is_some() {
            font.min(spacing * 0.24)
        } else {
            font
        };
        let bottom = inner.center().y + spacing * context.n() as f64 / 2.0;
        let row = |shape: Shape| {
            let (k, count) = (shape.k(), shape.size() as f64);
            // A short row keeps its share of the width when zoomed, so edges keep their direction.
            let natural = count * (context.natural_column(k) + 2.0 * font).max(5.4 * font);
            let width = inner.width() * (natural / inner.width().min(scene.size.width)).min(1.0);
            let room = size(width / count, spacing - (spacing / 6.0).max(3.0));
            let format = context.format(k, room, font);
            let drop = format.map_or(0.0, |format| format.bounds(Point::ZERO).center().y);
            let y = bottom - (k as f64 - 0.5) * spacing - drop;
            LatticeRow {
                shape,
                left: inner.center().x - width / 2.0,
                pitch: width / count,
                y,
                format,
            }
        };
        (1..=context.n()).filter_map(|k| context.shape(k)).map(row).collect()
    }

    /// Draws the levels over whatever `edges` draws between them.
    pub fn draw_with(
        &self,
        scene: &mut Scene,
        area: Rect,
        edges: &dyn Fn(&mut Scene, &[LatticeRow]),
    ) {
        let (context, rows) = (&self.context, self.rows(scene, area));
        let Some(current) = rows.get(context.level - 1) else {
            return;
        };
        let Size { width, height } = scene.size;
        let window = rect(gutter(scene), -20.0, width - gutter(scene), height + 40.0);
        let margin = (area.height() / rows.len() as f64 / 8.0).min(9.0);
        let extent = current.extent();
        let stripe = rect(4.0, extent.y0, width - 8.0, extent.height()).inflate(0.0, margin);
        scene.add(Mark::rounded(stripe, 8.0, Some(Ink::Wash(context.level)), None));
        edges(scene, &rows);
        scene.split();
        marked_edges(scene, context, &rows);
        for row in &rows {
            scene.split();
            self.level(scene, row, window);
        }
        scene.split();
        self.numbers(scene, &rows);
        let at = |sublist: Sublist| rows[sublist.len() - 1].at(sublist);
        scene.anchor = context.selected().map(at);
        let marked = context.marked().into_iter();
        let unlabelled = marked.filter(|sublist| rows[sublist.len() - 1].format.is_none());
        context.call_out(scene, unlabelled.map(|sublist| (sublist, at(sublist))));
        self.band_sizes(scene, &rows, window);
    }

    pub fn edges(&self, scene: &mut Scene, rows: &[LatticeRow]) {
        all_edges(scene, &self.context, rows);
    }

    fn level(&self, scene: &mut Scene, row: &LatticeRow, window: Rect) {
        let (context, k) = (&self.context, row.shape.k());
        let indices: Vec<usize> = if row.is_band() {
            let (fill, outline) = match (context.is_computed(k), k == context.level) {
                (true, true) => (Ink::Level(k), pen(Ink::Level(k), 1.0)),
                (false, false) => (Ink::Paper, dashed(Ink::Level(0), 0.5)),
                (true, false) => (Ink::Wash(k), pen(Ink::Level(k), 0.5)),
                _ => (Ink::Wash(k), pen(Ink::Level(k), 1.0)),
            };
            let band = row.extent().intersect(window);
            scene.add(Mark::rounded(band, 4.0, Some(fill), Some(outline)));
            context
                .marked()
                .iter()
                .filter_map(|&marked| row.shape.index_of(marked))
                .collect()
        } else if row.extent().overlaps(scene.bounds()) {
            row.indices_within(window).collect()
        } else {
            return;
        };
        for index in indices {
            let Some(sublist) = row.shape.sublist(index) else {
                continue;
            };
            let at = row.at_index(index);
            if row.format.map_or(at.x, |format| format.bounds(at).x0) >= window.x0 - 2.0 {
                let chip = context.chip(sublist, row.format.map_or(0, |format| format.cells));
                chip.draw(scene, at, row.format, row.pitch);
            }
        }
    }

    fn numbers(&self, scene: &mut Scene, rows: &[LatticeRow]) {
        let spacing = rows.get(1).map_or(f64::MAX, |second| rows[0].y - second.y);
        let font = if spacing < 24.0 || gutter(scene) < 30.0 {
            SMALLEST_FONT
        } else {
            15.0
        };
        let x = gutter(scene) / 2.0 + 1.0;
        for row in rows.get(self.context.level - 1).into_iter().chain(rows) {
            let (k, y) = (row.shape.k(), row.extent().center().y);
            scene.label(text(k.to_string(), point(x, y), font, Ink::Level(k)).bold());
        }
    }

    fn band_sizes(&self, scene: &mut Scene, rows: &[LatticeRow], window: Rect) {
        for row in rows.iter().filter(|row| row.is_band()) {
            let (k, at) = (row.shape.k(), row.extent().intersect(window).center());
            let count = counted(row.shape.size(), "sublist");
            let mut label = text(count, point(at.x, row.y), SMALLEST_FONT, Ink::Level(k));
            label.bold = k == self.context.level;
            if scene.has_room_for(label.bounds()) {
                scene.add_item(Vec::new(), label.on_paper(5.0, 0.5, 5.0));
            }
        }
    }
}

impl Figure for Lattice<'_> {
    fn natural_size(&self) -> Size {
        let n = self.context.n();
        let widest = (1..=n).map(|k| self.context.natural_width(k)).fold(300.0, f64::max);
        size(50.0 + widest, n as f64 * if n > 8 { 52.0 } else { 72.0 } + 8.0)
    }

    fn draw(&self, scene: &mut Scene, area: Rect) {
        self.draw_with(scene, area, &|scene, rows| self.edges(scene, rows));
    }
}

/// One level in its place.
pub struct LatticeRow {
    shape: Shape,
    left: f64,
    pitch: f64,
    y: f64,
    format: Option<ChipFormat>,
}

impl LatticeRow {
    fn extent(&self) -> Rect {
        let dot = rect(0.0, -4.0, 0.0, 8.0);
        let chip = self.format.map_or(dot, |format| format.bounds(Point::ZERO));
        rect(self.left, self.y + chip.y0, self.pitch * self.shape.size() as f64, chip.height())
    }

    fn at_index(&self, index: usize) -> Point {
        point(self.left + (index as f64 + 0.5) * self.pitch, self.y)
    }

    pub fn at(&self, sublist: Sublist) -> Point {
        self.at_index(self.shape.index_of(sublist).unwrap_or(0))
    }

    /// Where edges leave a sublist for the level below.
    pub fn foot(&self, sublist: Sublist) -> Point {
        point(self.at(sublist).x, self.extent().y1)
    }

    fn is_band(&self) -> bool {
        self.pitch < NARROWEST_COLUMN
    }

    fn indices_within(&self, window: Rect) -> Range<usize> {
        let index = |x: f64| (((x - self.left) / self.pitch) as usize).min(self.shape.size());
        index(window.x0)..index(window.x1 + self.pitch)
    }
}

/// The line from a sublist down to one that it is made from. Level `k` is row `k - 1`.
pub fn edge(rows: &[LatticeRow], whole: Sublist, part: Sublist) -> [Point; 2] {
    let (upper, lower) = (&rows[whole.len() - 1], &rows[part.len() - 1]);
    [upper.foot(whole), point(lower.at(part).x, lower.extent().y0)]
}

/// More edges than this between two levels would be a blur, so a band stands for them.
const MOST_EDGES: usize = 300;

fn all_edges(scene: &mut Scene, context: &Context, rows: &[LatticeRow]) {
    for (lower, upper) in rows.iter().tuple_windows() {
        let (k, count) = (upper.shape.k(), upper.shape.size() * upper.shape.k());
        let current = k == context.level;
        scene.split();
        if count <= MOST_EDGES {
            let edges = |whole: Sublist| whole.subs().map(move |part| edge(rows, whole, part));
            let lines = upper.shape.sublists().flat_map(edges);
            let is_behind = context.selected().is_some_and(|selected| selected.len() == k)
                || context.followed().is_some();
            let width =
                if count > 70 { 0.36 } else { 1.0 } * if current && is_behind { 0.35 } else { 0.9 };
            let ink = if current { Ink::Level(k) } else { Ink::Faint };
            scene.add(Mark::Lines(lines.collect(), pen(ink, width)));
        } else if current || lower.y - upper.y >= 24.0 {
            let (top, low, visible) = (upper.extent(), lower.extent(), scene.visible());
            let corners = [(top.x0, top.y1), (top.x1, top.y1), (low.x1, low.y0), (low.x0, low.y0)];
            let corners = corners.map(|(x, y)| visible.nearest(point(x, y)));
            scene.add(Mark::Polygon(corners.into(), Ink::Wash(if current { k } else { 0 })));
        }
    }
}

/// The edges of the witness, of the selection, and of the tip whose copies are followed.
fn marked_edges(scene: &mut Scene, context: &Context, rows: &[LatticeRow]) {
    let trail = context.trail.iter().copied().tuple_windows();
    let ingredients = context
        .ingredients()
        .into_iter()
        .filter_map(|part| Some((context.selected()?, part)));
    for (whole, part) in trail.chain(ingredients) {
        scene.add(Mark::Lines(vec![edge(rows, whole, part)], pen(Ink::Level(whole.len()), 2.6)));
    }
    if let Some(FollowedTip { tip, destinations: wholes }) = context.followed() {
        let lines = wholes.iter().map(|&whole| edge(rows, whole, tip)).collect_vec();
        let ink = Ink::Level(tip.len());
        for &[to, from] in &lines {
            scene.add_moving(flight(Effect::Pass, from - to), vec![Mark::dot(to, 4.5, ink, None)]);
        }
        scene.add(Mark::Lines(lines, pen(ink, 2.0)));
    }
}
