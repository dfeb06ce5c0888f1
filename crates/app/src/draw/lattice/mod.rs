//! Every sublist once, on the level of its length (the paper's Figure 2).

mod edges;
mod row;

use sublists::Shape;
use sublists_scene::prelude::*;

pub use self::row::{LatticeRow, edge};
use super::chip::largest_font;
use super::context::Context;
use crate::prose::counted;

pub struct Lattice<'a> {
    pub context: Context<'a>,
}

/// The measurements that all the rows of a lattice share.
struct RowSpace {
    /// The figure's area without its gutter and margins.
    area: Rect,
    /// How much of the width of that area is in sight at once.
    visible_width: f64,
    /// The distance from one row to the next.
    spacing: f64,
    largest_font: f64,
}

impl Lattice<'_> {
    /// Lays out every level, from level 1.
    pub fn rows(&self, scene: &Scene, area: Rect) -> Vec<LatticeRow> {
        let space = self.row_space(scene, area);
        let levels = (1..=self.context.n()).filter_map(|k| self.context.shape(k));
        levels.map(|level| self.row(level, &space)).collect()
    }

    fn row_space(&self, scene: &Scene, area: Rect) -> RowSpace {
        let gutter = gutter(scene);
        let width = area.width() - gutter * 1.25;
        let inner = rect(area.x0 + gutter, area.y0 + 3.0, width, area.height() - 8.0);

        let mut font = largest_font(area);
        let spacing = (inner.height() / self.context.n() as f64).min(font * 9.0);
        // Chips with values have two lines, and must still leave the edges some room.
        if self.context.values.is_some() {
            font = font.min(spacing * 0.24);
        }
        RowSpace {
            area: inner,
            visible_width: inner.width().min(scene.size.width),
            spacing,
            largest_font: font,
        }
    }

    fn row(&self, shape: Shape, space: &RowSpace) -> LatticeRow {
        let RowSpace { area, visible_width, spacing, largest_font: font } = *space;
        let k = shape.k();
        let count = shape.size() as f64;

        let natural_pitch = (self.context.natural_column(k) + 2.0 * font).max(5.4 * font);
        // A short row keeps its share of the width when zoomed, so edges keep their direction.
        let share = (count * natural_pitch / visible_width).min(1.0);
        let width = area.width() * share;
        let pitch = width / count;

        let room = size(pitch, spacing - (spacing / 6.0).max(3.0));
        let format = self.context.format(k, room, font);

        let bottom = area.center().y + spacing * self.context.n() as f64 / 2.0;
        let middle = bottom - (k as f64 - 0.5) * spacing;
        // A chip is placed by its first line, but the whole of it is to be in the middle.
        let chip_middle = format.map_or(0.0, |format| format.bounds(Point::ZERO).center().y);
        LatticeRow {
            shape,
            left: area.center().x - width / 2.0,
            pitch,
            y: middle - chip_middle,
            format,
        }
    }

    /// Draws the levels over whatever `draw_edges` draws between them.
    pub fn draw_with(
        &self,
        scene: &mut Scene,
        area: Rect,
        draw_edges: &dyn Fn(&mut Scene, &[LatticeRow]),
    ) {
        let rows = self.rows(scene, area);
        let Some(current) = rows.get(self.context.level - 1) else {
            return;
        };
        let margin = (area.height() / rows.len() as f64 / 8.0).min(9.0);
        draw_stripe(scene, current, margin);
        draw_edges(scene, &rows);

        scene.split();
        edges::draw_marked(scene, &self.context, &rows);
        for row in &rows {
            scene.split();
            self.draw_row(scene, row);
        }

        scene.split();
        draw_level_numbers(scene, &rows, current);
        self.call_out_marked(scene, &rows);
        self.draw_band_sizes(scene, &rows);

        let selected = self.context.selected();
        scene.anchor = selected.map(|sublist| LatticeRow::of(&rows, sublist).at(sublist));
    }

    /// Draws the usual edges, from each sublist to all that it is made from.
    pub fn edges(&self, scene: &mut Scene, rows: &[LatticeRow]) {
        edges::draw_all(scene, &self.context, rows);
    }

    fn draw_row(&self, scene: &mut Scene, row: &LatticeRow) {
        if row.is_band() {
            self.draw_band(scene, row);
            for sublist in self.context.marked() {
                if let Some(index) = row.shape.index_of(sublist) {
                    self.draw_chip(scene, row, index);
                }
            }
        } else if row.extent().overlaps(scene.bounds()) {
            for index in row.indices_within(window(scene)) {
                self.draw_chip(scene, row, index);
            }
        }
    }

    fn draw_band(&self, scene: &mut Scene, row: &LatticeRow) {
        let k = row.shape.k();
        let is_current = k == self.context.level;
        let (fill, outline) = match (is_current, self.context.is_computed(k)) {
            (true, true) => (Ink::Level(k), pen(Ink::Level(k), 1.0)),
            (true, false) => (Ink::Wash(k), pen(Ink::Level(k), 1.0)),
            (false, true) => (Ink::Wash(k), pen(Ink::Level(k), 0.5)),
            (false, false) => (Ink::Paper, dashed(Ink::Level(0), 0.5)),
        };
        let band = row.extent().intersect(window(scene));
        scene.add(Mark::rounded(band, 4.0, Some(fill), Some(outline)));
    }

    fn draw_chip(&self, scene: &mut Scene, row: &LatticeRow, index: usize) {
        let Some(sublist) = row.shape.sublist(index) else {
            return;
        };
        let at = row.at_index(index);
        let left = row.format.map_or(at.x, |format| format.bounds(at).x0);
        // A chip that is panned into the gutter would cover the number of its level.
        if left >= gutter(scene) - 2.0 {
            let cells = row.format.map_or(0, |format| format.cells);
            self.context
                .chip(sublist, cells)
                .draw(scene, at, row.format, row.pitch);
        }
    }

    /// Labels the marked sublists on the rows that have no room for labels.
    fn call_out_marked(&self, scene: &mut Scene, rows: &[LatticeRow]) {
        let dots = self.context.marked().into_iter().filter_map(|sublist| {
            let row = LatticeRow::of(rows, sublist);
            row.format.is_none().then(|| (sublist, row.at(sublist)))
        });
        self.context.call_out(scene, dots);
    }

    /// Writes on each band how many sublists it stands for.
    fn draw_band_sizes(&self, scene: &mut Scene, rows: &[LatticeRow]) {
        for row in rows.iter().filter(|row| row.is_band()) {
            let k = row.shape.k();
            let band = row.extent().intersect(window(scene));
            let count = counted(row.shape.size(), "sublist");
            let mut label =
                text(count, point(band.center().x, row.y), SMALLEST_FONT, Ink::Level(k));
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
        let spacing = if n > 8 { 52.0 } else { 72.0 };
        size(50.0 + widest, n as f64 * spacing + 8.0)
    }

    fn draw(&self, scene: &mut Scene, area: Rect) {
        self.draw_with(scene, area, &|scene, rows| self.edges(scene, rows));
    }
}

fn is_narrow(scene: &Scene) -> bool {
    scene.size.width < 420.0
}

/// The width of the strip on the left that holds the numbers of the levels.
fn gutter(scene: &Scene) -> f64 {
    if is_narrow(scene) { 20.0 } else { 40.0 }
}

/// The part of the scene to the right of the gutter, with a margin above and below it.
fn window(scene: &Scene) -> Rect {
    let gutter = gutter(scene);
    rect(gutter, -20.0, scene.size.width - gutter, scene.size.height + 40.0)
}

/// Draws a stripe across the whole scene behind a row, which reaches `margin` above and below it.
fn draw_stripe(scene: &mut Scene, row: &LatticeRow, margin: f64) {
    let extent = row.extent();
    let stripe = rect(4.0, extent.y0, scene.size.width - 8.0, extent.height());
    let fill = Ink::Wash(row.shape.k());
    scene.add(Mark::rounded(stripe.inflate(0.0, margin), 8.0, Some(fill), None));
}

fn draw_level_numbers(scene: &mut Scene, rows: &[LatticeRow], current: &LatticeRow) {
    let are_close = matches!(rows, [first, second, ..] if first.y - second.y < 24.0);
    let font = if are_close || is_narrow(scene) {
        SMALLEST_FONT
    } else {
        15.0
    };
    let x = gutter(scene) / 2.0 + 1.0;
    // The current level goes first, so that it has its number even if not all the numbers fit.
    // When its turn comes again, its place is taken.
    for row in std::iter::once(current).chain(rows) {
        let k = row.shape.k();
        let at = point(x, row.extent().center().y);
        scene.label(text(k.to_string(), at, font, Ink::Level(k)).bold());
    }
}
