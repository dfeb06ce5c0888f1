//! The calls that `h` makes top-down (the paper's Figure 1), and how they merge into the lattice.

use itertools::Itertools;
use sublists_scene::prelude::*;

use super::call::HCall;
use crate::draw::animation::{after_landing, flight};
use crate::draw::callout::call_out;
use crate::draw::{Chip, ChipFormat, Context, Lattice, LatticeRow, Look, largest_font, note};
use crate::prose::grouped;

/// Of more calls than these, only the copies of one sublist are seen to merge.
const MOST_MERGING: usize = 48;
/// A row is drawn whole only if each of its calls gets a column at least this wide.
const NARROWEST_CALL: f64 = 5.5;

pub struct CallTree<'a> {
    pub context: Context<'a>,
    /// The index of the latest call.
    pub step: u64,
    /// The index of the call that is opened. A row that is too wide to draw whole shows only the
    /// children of this call, or of a call on the way to it.
    pub opened: u64,
    /// Whether the calls have been merged into the lattice.
    pub merged: bool,
}

/// The calls of one depth.
struct CallRow {
    /// The calls that are drawn.
    calls: Vec<PlacedCall>,
    /// How many calls the whole row has.
    count: u64,
    /// Whether the row has room for all of them.
    is_whole: bool,
    /// The width of each call's column.
    pitch: f64,
    y: f64,
    /// `None` where the calls are dots.
    format: Option<ChipFormat>,
}

#[derive(Clone, Copy)]
struct PlacedCall {
    call: HCall,
    at: Point,
    /// The first call has no caller, and has its own place here.
    caller_at: Point,
}

impl CallRow {
    /// How far a chip or a dot reaches above and below the row's `y`.
    fn reach(&self) -> f64 {
        self.format.map_or(3.0, ChipFormat::depth)
    }

    /// Adds the children of a call in the row above, side by side and centred on `centre`.
    fn add_children(&mut self, caller: &PlacedCall, centre: f64) {
        let left = centre - self.half_width_of_children(caller.call);
        for (order, call) in caller.call.children().enumerate() {
            let at = point(left + (order as f64 + 0.5) * self.pitch, self.y);
            self.calls.push(PlacedCall { call, at, caller_at: caller.at });
        }
    }

    fn half_width_of_children(&self, caller: HCall) -> f64 {
        self.pitch * caller.sublist.len() as f64 / 2.0
    }

    /// Drops the calls whose columns are out of sight. Their children, which are drawn in the same
    /// columns, then need not be worked out.
    fn keep_visible(&mut self, visible: Rect) {
        self.calls.retain(|placed| {
            let column = Rect::from_center_size(point(placed.at.x, 0.0), (self.pitch, 1.0));
            column.overlaps(visible)
        });
    }

    /// The edges that lead down from the row `above` to those calls that are `wanted`.
    fn edges(&self, above: &Self, wanted: impl Fn(HCall) -> bool) -> Vec<[Point; 2]> {
        let mut edges = Vec::new();
        for placed in self.calls.iter().filter(|placed| wanted(placed.call)) {
            let from = placed.caller_at + (0.0, above.reach());
            let to = placed.at - (0.0, self.reach());
            edges.push([from, to]);
        }
        edges
    }

    /// Says how many calls a row has that is not drawn whole.
    fn draw_count(&self, scene: &mut Scene) {
        let count = grouped(self.count);
        let width = scene.size.width;
        if self.calls.is_empty() {
            let band = rect(8.0, self.y - 10.0, width - 16.0, 20.0);
            scene.add(Mark::rounded(band, 6.0, None, Some(dashed(Ink::Level(0), 1.0))));
            let words = format!("{count} calls: select one above to open it");
            scene.label(note(words, band.center()));
        } else {
            let words = format!("{} of {count} calls", self.calls.len());
            let fits_on_the_right = scene.label(note(&words, point(width - 10.0, self.y)).ending());
            if !fits_on_the_right {
                scene.label(note(words, point(10.0, self.y)).starting());
            }
        }
    }
}

/// Laying out.
impl CallTree<'_> {
    fn root(&self) -> HCall {
        HCall::root(self.context.n())
    }

    /// Lays out the rows, from the first call down.
    fn rows(&self, scene: &Scene, area: Rect) -> Vec<CallRow> {
        let font = largest_font(area);
        let area = area.inflate(-8.0, -4.0);

        let mut rows: Vec<CallRow> = Vec::new();
        for depth in 0..self.context.n() {
            let mut row = self.empty_row(scene, area, font, depth);
            if let Some(above) = rows.last() {
                self.fill_row(&mut row, above, area);
            } else {
                let at = point(area.center().x, row.y);
                row.calls.push(PlacedCall { call: self.root(), at, caller_at: at });
            }
            row.keep_visible(scene.visible());
            rows.push(row);
        }
        rows
    }

    /// The measurements of the row at `depth`, with no calls in it yet.
    fn empty_row(&self, scene: &Scene, area: Rect, font: f64, depth: usize) -> CallRow {
        let n = self.context.n();
        let k = n - depth;
        let spacing = (area.height() / n as f64).min(9.0 * font);
        let y = area.center().y + (depth as f64 + 0.5 - n as f64 / 2.0) * spacing;

        // Each call above this row makes as many calls as its sublist has elements.
        let count: u64 = (k + 1..=n).map(|len| len as u64).product();
        let pitch_if_whole = area.width() / count as f64;
        let is_whole = pitch_if_whole >= NARROWEST_CALL;
        let pitch = if is_whole {
            pitch_if_whole
        } else {
            // Only the `k + 1` children of one call are shown, and they must fit the scene.
            let widest = (scene.size.width - 16.0) / (k + 1) as f64;
            self.context.natural_column(k).min(widest)
        };

        let room = size(pitch, spacing * 0.7);
        let format = ChipFormat::stacked(self.context.names.ems(k), 1, room, font);
        CallRow {
            calls: Vec::new(),
            count,
            is_whole,
            pitch,
            y,
            format,
        }
    }

    /// Adds the children of the calls in the row `above`: all of them if they fit, or else those of
    /// the one call that is opened.
    fn fill_row(&self, row: &mut CallRow, above: &CallRow, area: Rect) {
        let opened = self.root().path_to(self.opened);
        for caller in &above.calls {
            if row.is_whole {
                row.add_children(caller, caller.at.x);
            } else if opened.contains(&caller.call) {
                // These children may be wider than their caller's column, so they keep to the area.
                let centres = area.inflate(-row.half_width_of_children(caller.call), 0.0);
                row.add_children(caller, centres.nearest(caller.at).x);
            }
        }
    }
}

/// Drawing.
impl CallTree<'_> {
    fn chip(&self, call: HCall) -> Chip {
        let is_latest = call.index == self.step;
        let look = match self.context.selected() {
            Some(selected) if selected == call.sublist => Look::Selected,
            // The latest call stands out less while the copies of a sublist are selected.
            Some(_) if is_latest => Look::Ingredient,
            None if is_latest && !call.repeated => Look::Selected,
            _ if call.index > self.step => Look::Future,
            _ if call.repeated => Look::Struck,
            _ => Look::Current,
        };
        let label = self.context.names.label(call.sublist);
        Chip::plain(label, call.sublist.len(), look).pointing_at(call.target())
    }

    fn draw_tree(&self, scene: &mut Scene, rows: &[CallRow]) {
        let running = self.root().path_to(self.step);
        for (above, row) in rows.iter().tuple_windows() {
            let to_come = row.edges(above, |call| call.index > self.step);
            let made = row.edges(above, |call| call.index <= self.step);
            let under_way = row.edges(above, |call| running.contains(&call));
            scene.add(Mark::Lines(to_come, pen(Ink::Faint, 0.8)));
            scene.add(Mark::Lines(made, pen(Ink::Level(0), 0.8)));
            scene.add(Mark::Lines(under_way, pen(Ink::Text, 2.4)));
        }

        for row in rows {
            scene.split();
            for placed in &row.calls {
                self.chip(placed.call).draw(scene, placed.at, row.format, row.pitch);
            }
        }

        let rows_of_dots = rows.iter().filter(|row| row.format.is_none());
        for &PlacedCall { call, at, .. } in rows_of_dots.flat_map(|row| &row.calls) {
            if running.contains(&call) || self.context.selection == Some(call.target()) {
                call_out(scene, &[(self.chip(call), at)]);
            }
        }

        for row in rows.iter().filter(|row| !row.is_whole) {
            row.draw_count(scene);
        }
    }

    /// The still lattice of a finished run, which the calls merge into.
    fn lattice(&self) -> Lattice<'_> {
        let context = Context {
            level: self.context.n(),
            phase: None,
            ..self.context
        };
        Lattice { context }
    }

    /// Sends the calls to their sublists in the lattice, which appears once they have landed.
    fn draw_merging(&self, scene: &mut Scene, area: Rect) {
        let lattice = self.lattice();
        scene.layer(Vec::new(), Some(after_landing()));
        lattice.draw(scene, area);

        let mut calls = Vec::new();
        for row in self.rows(scene, area) {
            calls.extend(row.calls.iter().map(|&placed| (placed, row.format)));
        }
        let are_few = calls.len() <= MOST_MERGING;
        let followed = calls.get(calls.len() / 2).map(|(placed, _)| placed.call.sublist);

        let levels = lattice.rows(scene, area);
        for (PlacedCall { call, at, .. }, format) in calls {
            let look = if call.repeated { Look::Struck } else { Look::Current };
            let chip = Chip { look, ..self.chip(call) };
            if are_few || Some(call.sublist) == followed {
                let to = LatticeRow::of(&levels, call.sublist).at(call.sublist);
                scene.add_moving(flight(Effect::Merge, at - to), chip.marks(to, format));
            } else {
                scene.add_moving(Effect::Vanish.during(0.0, 600.0), chip.marks(at, format));
            }
        }
    }
}

impl Figure for CallTree<'_> {
    fn natural_size(&self) -> Size {
        if self.merged {
            return self.lattice().natural_size();
        }
        let n = self.context.n();
        let leaves: f64 = (2..=n).map(|len| len as f64).product();
        let width = (leaves * self.context.natural_column(1)).max(400.0);
        size(width + 16.0, n as f64 * 70.0 + 8.0)
    }

    fn draw(&self, scene: &mut Scene, area: Rect) {
        if !self.merged {
            let rows = self.rows(scene, area);
            self.draw_tree(scene, &rows);
        } else if self.context.phase.is_some() {
            self.draw_merging(scene, area);
        } else {
            scene.layer(Vec::new(), None);
            self.lattice().draw(scene, area);
        }
    }
}
