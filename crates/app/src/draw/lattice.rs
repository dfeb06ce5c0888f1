//! Every sublist once, on the level of its length (the paper's Figure 2).

use sublists::{Shape, Sublist};
use sublists_scene::text::SMALLEST_FONT;
use sublists_scene::{
    Figure, Ink, Mark, Point, Rect, Scene, Size, dashed, pen, point, rect, size, text,
};

use super::chip_format::{ChipFormat, largest_font};
use super::context::Context;
use super::lattice_edges;
use super::lattice_row::Row;
use crate::prose::counted;

pub struct Lattice<'a> {
    pub context: Context<'a>,
}

fn gutter(scene: &Scene) -> f64 {
    if scene.size.width < 420.0 { 20.0 } else { 40.0 }
}

impl Lattice<'_> {
    /// Level `k` is row `k - 1`.
    pub fn rows(&self, scene: &Scene, area: Rect) -> Vec<Row> {
        let (context, font) = (&self.context, largest_font(area));
        let inner = rect(
            area.x0 + gutter(scene),
            area.y0 + 3.0,
            area.width() - gutter(scene) * 1.25,
            area.height() - 8.0,
        );
        let spacing = (inner.height() / context.n() as f64).min(font * 9.0);
        // Chips of two lines must leave the edges some room.
        let font = if context.values.is_some() { font.min(spacing * 0.24) } else { font };
        let bottom = inner.center().y + spacing * context.n() as f64 / 2.0;
        let row = |shape: Shape| {
            let (k, count) = (shape.k(), shape.size() as f64);
            // A short row keeps its share of the width when zoomed, so edges keep their direction.
            let natural = count * (context.natural_column(k) + 2.0 * font).max(5.4 * font);
            let width = inner.width() * (natural / inner.width().min(scene.size.width)).min(1.0);
            let format =
                context.format(k, size(width / count, spacing - (spacing / 6.0).max(3.0)), font);
            let drop = format.map_or(0.0, |format| format.bounds(Point::ZERO).center().y);
            let y = bottom - (k as f64 - 0.5) * spacing - drop;
            Row { shape, left: inner.center().x - width / 2.0, pitch: width / count, y, format }
        };
        (1..=context.n()).filter_map(|k| context.shape(k)).map(row).collect()
    }

    /// Draws the levels over whatever `edges` draws between them.
    pub fn draw_with(&self, scene: &mut Scene, area: Rect, edges: &dyn Fn(&mut Scene, &[Row])) {
        let (context, rows) = (&self.context, self.rows(scene, area));
        let Some(current) = rows.get(context.level - 1) else { return };
        let window =
            rect(gutter(scene), -20.0, scene.size.width - gutter(scene), scene.size.height + 40.0);
        let margin = (area.height() / rows.len() as f64 / 8.0).min(9.0);
        let stripe =
            rect(4.0, current.extent().y0, scene.size.width - 8.0, current.extent().height())
                .inflate(0.0, margin);
        scene.add(Mark::rounded(stripe, 8.0, Some(Ink::Wash(context.level)), None));
        edges(scene, &rows);
        scene.split();
        lattice_edges::marked(scene, context, &rows);
        for row in &rows {
            scene.split();
            self.level(scene, row, window);
        }
        scene.split();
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
                row.extent().intersect(window),
                4.0,
                Some(fill),
                Some(outline),
            ));
            indices.extend(
                context.marked().into_iter().filter_map(|sublist| row.shape.index_of(sublist)),
            );
        } else if row.extent().overlaps(scene.bounds()) {
            indices.extend(row.indices_within(window));
        }
        for (at, sublist) in
            indices.into_iter().filter_map(|i| Some((row.at_index(i), row.shape.sublist(i)?)))
        {
            if row.format.map_or(at.x, |format| format.bounds(at).x0) >= window.x0 - 2.0 {
                let chip = context.chip(sublist, row.format.map_or(0, ChipFormat::cells));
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
                (row.shape.k(), point(gutter(scene) / 2.0 + 1.0, row.extent().center().y));
            scene.label(text(k.to_string(), at, font, Ink::Level(k)).bold());
        }
    }

    fn band_sizes(&self, scene: &mut Scene, rows: &[Row], window: Rect) {
        for row in rows.iter().filter(|row| row.is_band()) {
            let (k, at) = (row.shape.k(), row.extent().intersect(window).center());
            let mut label = text(
                counted(row.shape.size(), "sublist"),
                point(at.x, row.y),
                SMALLEST_FONT,
                Ink::Level(k),
            );
            label.bold = k == self.context.level;
            if scene.has_room_for(label.bounds()) {
                let backing =
                    Mark::rounded(label.bounds().inflate(5.0, 0.5), 5.0, Some(Ink::Paper), None);
                scene.add_item(Vec::new(), vec![backing, label.into()]);
            }
        }
    }
}

impl Figure for Lattice<'_> {
    fn natural_size(&self) -> Size {
        let context = &self.context;
        let width = |k| {
            context.shape(k).map_or(0.0, |shape| shape.size() as f64 * context.natural_column(k))
        };
        let spacing = if context.n() > 8 { 52.0 } else { 72.0 };
        size(
            50.0 + (1..=context.n()).map(width).fold(300.0, f64::max),
            context.n() as f64 * spacing + 8.0,
        )
    }

    fn draw(&self, scene: &mut Scene, area: Rect) {
        self.draw_with(scene, area, &|scene, rows| lattice_edges::all(scene, &self.context, rows));
    }
}
