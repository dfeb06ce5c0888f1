//! Every sublist once, on the level of its length (the paper's Figure 2).

mod edges;

use std::ops::Range;

use sublists::{Shape, Sublist};

use crate::draw::format::{Format, largest_font};
use crate::draw::tree_layout::NARROWEST_COLUMN;
use crate::geometry::{point, rect, size};
use crate::mark::{dashed, pen, text};
use crate::text::{SMALLEST_FONT, counted};
use crate::{Context, Figure, Ink, Mark, Point, Rect, Scene, Size};

pub(super) use edges::edge;

pub struct Lattice<'a> {
    pub context: Context<'a>,
}

/// One level.
pub struct Row {
    shape: Shape,
    left: f64,
    pitch: f64,
    y: f64,
    format: Option<Format>,
}

impl Row {
    fn extent(&self) -> Rect {
        let chip =
            self.format.map_or(rect(0.0, -4.0, 0.0, 8.0), |format| format.bounds(Point::default()));
        rect(self.left, self.y + chip.y, self.pitch * self.shape.size() as f64, chip.h)
    }

    fn at_index(&self, index: usize) -> Point {
        point(self.left + (index as f64 + 0.5) * self.pitch, self.y)
    }

    pub(super) fn at(&self, sublist: Sublist) -> Point {
        self.at_index(self.shape.index_of(sublist).unwrap_or(0))
    }

    fn is_band(&self) -> bool {
        self.pitch < NARROWEST_COLUMN
    }

    fn indices_within(&self, window: Rect) -> Range<usize> {
        let index = |x: f64| (((x - self.left) / self.pitch) as usize).min(self.shape.size());
        index(window.x)..index(window.right() + self.pitch)
    }
}

fn gutter(scene: &Scene) -> f64 {
    if scene.size.w < 420.0 { 20.0 } else { 40.0 }
}

impl Lattice<'_> {
    /// Level `k` is row `k - 1`.
    pub(super) fn rows(&self, scene: &Scene, area: Rect) -> Vec<Row> {
        let (context, font) = (&self.context, largest_font(area));
        let inner =
            rect(area.x + gutter(scene), area.y + 3.0, area.w - gutter(scene) * 1.25, area.h - 8.0);
        let spacing = (inner.h / context.n() as f64).min(font * 9.0);
        // Chips of two lines must leave the edges some room.
        let font = if context.values.is_some() { font.min(spacing * 0.24) } else { font };
        let bottom = inner.centre().y + spacing * context.n() as f64 / 2.0;
        let row = |shape: Shape| {
            let (k, count) = (shape.k(), shape.size() as f64);
            // A short row keeps its share of the width when zoomed, so edges keep their direction.
            let natural = count * (context.comfortable_column(k) + 2.0 * font).max(5.4 * font);
            let width = inner.w * (natural / inner.w.min(scene.size.w)).min(1.0);
            let format =
                context.format(k, size(width / count, spacing - (spacing / 6.0).max(3.0)), font);
            let drop = format.map_or(0.0, |format| format.bounds(Point::default()).centre().y);
            let y = bottom - (k as f64 - 0.5) * spacing - drop;
            Row { shape, left: inner.centre().x - width / 2.0, pitch: width / count, y, format }
        };
        (1..=context.n()).filter_map(|k| context.shape(k)).map(row).collect()
    }

    /// Draws the levels over whatever `edges` draws between them.
    pub(super) fn draw_with(
        &self,
        scene: &mut Scene,
        area: Rect,
        edges: &dyn Fn(&mut Scene, &[Row]),
    ) {
        let (context, rows) = (&self.context, self.rows(scene, area));
        let Some(current) = rows.get(context.level - 1) else { return };
        let window = rect(gutter(scene), -20.0, scene.size.w - gutter(scene), scene.size.h + 40.0);
        let margin = (area.h / rows.len() as f64 / 8.0).min(9.0);
        let stripe = rect(4.0, current.extent().y, scene.size.w - 8.0, current.extent().h)
            .grown(0.0, margin);
        scene.add(Mark::rounded(stripe, 8.0, Some(Ink::Wash(context.level)), None));
        edges(scene, &rows);
        scene.part();
        self.marked_edges(scene, &rows);
        for row in &rows {
            scene.part();
            self.level(scene, row, window);
        }
        scene.part();
        self.numbers(scene, &rows);
        let at = |sublist: Sublist| rows[sublist.len() - 1].at(sublist);
        scene.anchor = context.selected().map(at);
        let unlabelled =
            context.marked().into_iter().filter(|sublist| rows[sublist.len() - 1].format.is_none());
        context.call_out(scene, &Vec::from_iter(unlabelled.map(|sublist| (sublist, at(sublist)))));
        self.band_sizes(scene, &rows, window);
    }

    fn level(&self, scene: &mut Scene, row: &Row, window: Rect) {
        let (context, k) = (&self.context, row.shape.k());
        let mut indices = Vec::new();
        if row.is_band() {
            let (fill, outline) = match (context.is_computed(k), k == context.level) {
                (true, true) => (Ink::Level(k), pen(Ink::Level(k), 1.0)),
                (false, false) => (Ink::Paper, dashed(Ink::Level(0), 0.5)),
                (true, false) => (Ink::Wash(k), pen(Ink::Level(k), 0.5)),
                _ => (Ink::Wash(k), pen(Ink::Level(k), 1.0)),
            };
            scene.add(Mark::rounded(
                row.extent().clipped_to(window),
                4.0,
                Some(fill),
                Some(outline),
            ));
            indices.extend(
                context.marked().into_iter().filter_map(|sublist| row.shape.index_of(sublist)),
            );
        } else if row.extent().meets(scene.bounds()) {
            indices.extend(row.indices_within(window));
        }
        for (at, sublist) in
            indices.into_iter().filter_map(|i| Some((row.at_index(i), row.shape.sublist(i)?)))
        {
            if row.format.map_or(at.x, |format| format.bounds(at).x) >= window.x - 2.0 {
                let chip = context.chip(scene, sublist, row.format.map_or(0, Format::cells));
                chip.draw(scene, at, row.format, row.pitch);
            }
        }
    }

    fn numbers(&self, scene: &mut Scene, rows: &[Row]) {
        let spacing = rows.get(1).map_or(f64::MAX, |second| rows[0].y - second.y);
        let font = if spacing < 24.0 || gutter(scene) < 30.0 { SMALLEST_FONT } else { 15.0 };
        let current = rows.get(self.context.level - 1);
        for row in current.into_iter().chain(rows) {
            let (k, at) =
                (row.shape.k(), point(gutter(scene) / 2.0 + 1.0, row.extent().centre().y));
            scene.label(text(k.to_string(), at, font, Ink::Level(k)).bold());
        }
    }

    fn band_sizes(&self, scene: &mut Scene, rows: &[Row], window: Rect) {
        for row in rows.iter().filter(|row| row.is_band()) {
            let (k, at) = (row.shape.k(), row.extent().clipped_to(window).centre());
            let mut label = text(
                counted(row.shape.size(), "sublist"),
                point(at.x, row.y),
                SMALLEST_FONT,
                Ink::Level(k),
            );
            label.bold = k == self.context.level;
            if scene.has_room_for(label.bounds()) {
                let backing =
                    Mark::rounded(label.bounds().grown(5.0, 0.5), 5.0, Some(Ink::Paper), None);
                scene.add_for(None, vec![backing, label.into()]);
            }
        }
    }
}

impl Figure for Lattice<'_> {
    fn comfortable(&self) -> Size {
        let context = &self.context;
        let width = |k| {
            context
                .shape(k)
                .map_or(0.0, |shape| shape.size() as f64 * context.comfortable_column(k))
        };
        let spacing = if context.n() > 8 { 52.0 } else { 72.0 };
        size(
            50.0 + (1..=context.n()).map(width).fold(300.0, f64::max),
            context.n() as f64 * spacing + 8.0,
        )
    }

    fn draw(&self, scene: &mut Scene, area: Rect) {
        self.draw_with(scene, area, &|scene, rows| self.edges(scene, rows));
    }
}
