//! The calls that `h` makes top-down (the paper's Figure 1), and how they merge into the lattice.

mod call;

use super::Lattice;
use crate::draw::callout::call_out;
use crate::draw::chip::{Chip, Look};
use crate::draw::format::{Format, largest_font};
use crate::geometry::{point, rect, size};
use crate::mark::{Motion, dashed, pen, text};
use crate::text::{SMALLEST_FONT, grouped};
use crate::{Context, Figure, Ink, Mark, Point, Rect, Scene, Size, Target};

pub use call::{Call, calls};

/// The longest list whose calls are drawn. It makes 823,059,745.
pub const MAX_LEN: usize = 12;
const NARROWEST_CALL: f64 = 5.5;

pub struct CallTree<'a> {
    pub context: Context<'a>,
    /// The index of the latest call.
    pub step: u64,
    /// Rows too wide to draw show only the calls on the way to this one, and its own.
    pub opened: u64,
    pub merged: bool,
}

/// The calls of one depth that are drawn.
struct Row {
    /// Each with its place and that of its caller.
    calls: Vec<(Call, Point, Point)>,
    /// How many the whole row has.
    count: u64,
    pitch: f64,
    y: f64,
    format: Option<Format>,
    is_whole: bool,
}

impl CallTree<'_> {
    fn rows(&self, scene: &Scene, area: Rect) -> Vec<Row> {
        let (n, font, area) = (self.context.n(), largest_font(area), area.grown(-8.0, -4.0));
        let spacing = (area.h / n as f64).min(9.0 * font);
        let opened = Call::root(n).path_to(self.opened);
        let mut rows: Vec<Row> = Vec::new();
        for depth in 0..n {
            let (k, y) =
                (n - depth, area.centre().y + (depth as f64 + 0.5 - n as f64 / 2.0) * spacing);
            let count = rows.last().map_or(1, |above| above.count * (k as u64 + 1));
            let is_whole = area.w / count as f64 >= NARROWEST_CALL;
            let fan =
                self.context.comfortable_column(k).min((scene.size.w - 16.0) / (k + 1) as f64);
            let pitch = if is_whole { area.w / count as f64 } else { fan };
            let mut calls = Vec::new();
            for &(caller, from, _) in rows.last().into_iter().flat_map(|above| &above.calls) {
                let half = pitch * (k + 1) as f64 / 2.0;
                let centre = if is_whole { from.x } else { area.grown(-half, 0.0).nearest(from).x };
                let children = caller.children().filter(|_| is_whole || opened.contains(&caller));
                let at = |order: usize| point(centre - half + (order as f64 + 0.5) * pitch, y);
                calls.extend(children.enumerate().map(|(order, call)| (call, at(order), from)));
            }
            if depth == 0 {
                calls.push((Call::root(n), point(area.centre().x, y), point(area.centre().x, y)));
            }
            calls.retain(|(_, at, _)| {
                Rect::around(point(at.x, 0.0), pitch, 1.0).meets(scene.visible())
            });
            let format =
                Format::stacked(self.context.names.ems(k), 1, size(pitch, spacing * 0.7), font);
            rows.push(Row { calls, count, pitch, y, format, is_whole });
        }
        rows
    }

    fn chip(&self, call: Call) -> Chip {
        let look = match self.context.selected() {
            Some(selected) if selected == call.sublist => Look::Selected,
            Some(_) if call.index == self.step => Look::Ingredient,
            None if call.index == self.step && !call.repeated => Look::Selected,
            _ if call.index > self.step => Look::Future,
            _ if call.repeated => Look::Struck,
            _ => Look::Current,
        };
        let chip = Chip::plain(self.context.names.label(call.sublist), call.sublist.len(), look);
        Chip { target: Some(Target::Call(call.index, call.sublist)), ..chip }
    }

    fn tree(&self, scene: &mut Scene, rows: &[Row]) {
        let running = Call::root(self.context.n()).path_to(self.step);
        let reach = |row: &Row| row.format.map_or(3.0, Format::depth);
        for (above, row) in rows.iter().zip(&rows[1..]) {
            let edges = |keep: &dyn Fn(&Call) -> bool| {
                let kept = row.calls.iter().filter(|(call, ..)| keep(call));
                kept.map(|&(_, at, from)| [from.by(0.0, reach(above)), at.by(0.0, -reach(row))])
                    .collect()
            };
            scene.add(Mark::lines(edges(&|call| call.index > self.step), pen(Ink::Faint, 0.8)));
            scene.add(Mark::lines(edges(&|call| call.index <= self.step), pen(Ink::Level(0), 0.8)));
            scene.add(Mark::lines(edges(&|call| running.contains(call)), pen(Ink::Text, 2.4)));
        }
        for row in rows {
            scene.part();
            for &(call, at, _) in &row.calls {
                self.chip(call).draw(scene, at, row.format, row.pitch);
            }
        }
        for row in rows.iter().filter(|row| row.format.is_none()) {
            let labelled = |call: &Call| {
                running.contains(call)
                    || self.context.selection == Some(Target::Call(call.index, call.sublist))
            };
            for &(call, at, _) in row.calls.iter().filter(|(call, ..)| labelled(call)) {
                call_out(scene, &[(self.chip(call), at)]);
            }
        }
        for row in rows.iter().filter(|row| !row.is_whole) {
            let (count, y) = (grouped(row.count), row.y);
            if row.calls.is_empty() {
                let band = rect(8.0, y - 10.0, scene.size.w - 16.0, 20.0);
                scene.add(Mark::rounded(band, 6.0, None, Some(dashed(Ink::Level(0), 1.0))));
                scene.label(text(
                    format!("{count} calls: select one above to open it"),
                    band.centre(),
                    SMALLEST_FONT,
                    Ink::Muted,
                ));
            } else {
                let note = |x| {
                    text(
                        format!("{} of {count} calls", row.calls.len()),
                        point(x, y),
                        SMALLEST_FONT,
                        Ink::Muted,
                    )
                };
                _ = scene.label(note(scene.size.w - 10.0).ending())
                    || scene.label(note(10.0).starting());
            }
        }
    }

    fn lattice(&self) -> Lattice<'_> {
        Lattice { context: Context { level: self.context.n(), beat: None, ..self.context } }
    }

    /// Every drawn call travels to its sublist in the lattice, which then shows.
    fn merge(&self, scene: &mut Scene, area: Rect, rows: &[Row]) {
        let (lattice, moving) = (self.lattice(), self.context.beat.is_some());
        let levels = lattice.rows(scene, area);
        scene.group(None, moving.then(|| Motion::appear(1200.0)));
        lattice.draw(scene, area);
        scene.group(None, None);
        for row in rows.iter().filter(|_| moving) {
            for &(call, from, _) in &row.calls {
                let to = levels[call.sublist.len() - 1].at(call.sublist);
                let look = if call.repeated { Look::Struck } else { Look::Current };
                let motion = Some(Motion::pass(from - to, 0.0, 1500.0));
                Chip { look, motion, target: None, ..self.chip(call) }
                    .draw(scene, to, row.format, row.pitch);
            }
        }
    }
}

impl Figure for CallTree<'_> {
    fn comfortable(&self) -> Size {
        let n = self.context.n();
        let leaves: f64 = (2..=n).map(|len| len as f64).product();
        let tree = size(
            (leaves * self.context.comfortable_column(1)).max(400.0) + 16.0,
            n as f64 * 70.0 + 8.0,
        );
        if self.merged { self.lattice().comfortable() } else { tree }
    }

    fn draw(&self, scene: &mut Scene, area: Rect) {
        let rows = self.rows(scene, area);
        if self.merged { self.merge(scene, area, &rows) } else { self.tree(scene, &rows) }
    }
}
