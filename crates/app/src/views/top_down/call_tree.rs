//! The calls that `h` makes top-down (the paper's Figure 1), and how they merge into the lattice.

use std::iter::repeat;

use sublists_scene::prelude::*;

use super::call::HCall;
use crate::draw::animation::{after_landing, flight};
use crate::draw::callout::call_out;
use crate::draw::{Chip, ChipFormat, Context, Lattice, Look, largest_font};
use crate::prose::grouped;

/// Of more calls than these, only the copies of one sublist are seen to merge.
const MOST_MERGING: usize = 48;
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
struct CallRow {
    /// Each with its place and that of its caller.
    calls: Vec<(HCall, Point, Point)>,
    /// How many the whole row has.
    count: u64,
    pitch: f64,
    y: f64,
    format: Option<ChipFormat>,
    is_whole: bool,
}

impl CallTree<'_> {
    fn rows(&self, scene: &Scene, area: Rect) -> Vec<CallRow> {
        let (n, font, area) = (self.context.n(), largest_font(area), area.inflate(-8.0, -4.0));
        let spacing = (area.height() / n as f64).min(9.0 * font);
        let opened = HCall::root(n).path_to(self.opened);
        let mut rows: Vec<CallRow> = Vec::new();
        for depth in 0..n {
            let k = n - depth;
            let y = area.center().y + (depth as f64 + 0.5 - n as f64 / 2.0) * spacing;
            let count = rows.last().map_or(1, |above| above.count * (k as u64 + 1));
            let is_whole = area.width() / count as f64 >= NARROWEST_CALL;
            let fan = self
                .context
                .natural_column(k)
                .min((scene.size.width - 16.0) / (k + 1) as f64);
            let pitch = if is_whole { area.width() / count as f64 } else { fan };
            let mut calls = Vec::new();
            for &(caller, from, _) in rows.last().into_iter().flat_map(|above| &above.calls) {
                let half = pitch * (k + 1) as f64 / 2.0;
                let centre = if is_whole {
                    from.x
                } else {
                    area.inflate(-half, 0.0).nearest(from).x
                };
                let children = caller.children().filter(|_| is_whole || opened.contains(&caller));
                let at = |order: usize| point(centre - half + (order as f64 + 0.5) * pitch, y);
                calls.extend(children.enumerate().map(|(order, call)| (call, at(order), from)));
            }
            if depth == 0 {
                calls.push((HCall::root(n), point(area.center().x, y), point(area.center().x, y)));
            }
            let column = |at: Point| Rect::from_center_size(point(at.x, 0.0), (pitch, 1.0));
            calls.retain(|&(_, at, _)| column(at).overlaps(scene.visible()));
            let room = size(pitch, spacing * 0.7);
            let format = ChipFormat::stacked(self.context.names.ems(k), 1, room, font);
            rows.push(CallRow { calls, count, pitch, y, format, is_whole });
        }
        rows
    }

    fn chip(&self, call: HCall) -> Chip {
        let look = match self.context.selected() {
            Some(selected) if selected == call.sublist => Look::Selected,
            Some(_) if call.index == self.step => Look::Ingredient,
            None if call.index == self.step && !call.repeated => Look::Selected,
            _ if call.index > self.step => Look::Future,
            _ if call.repeated => Look::Struck,
            _ => Look::Current,
        };
        let chip = Chip::plain(self.context.names.label(call.sublist), call.sublist.len(), look);
        chip.pointing_at(call.target())
    }

    fn tree(&self, scene: &mut Scene, rows: &[CallRow]) {
        let running = HCall::root(self.context.n()).path_to(self.step);
        let reach = |row: &CallRow| row.format.map_or(3.0, ChipFormat::depth);
        for (above, row) in rows.iter().zip(&rows[1..]) {
            let edges = |keep: &dyn Fn(&HCall) -> bool| {
                let kept = row.calls.iter().filter(|(call, ..)| keep(call));
                kept.map(|&(_, at, from)| [from + (0.0, reach(above)), at + (0.0, -reach(row))])
                    .collect()
            };
            scene.add(Mark::Lines(edges(&|call| call.index > self.step), pen(Ink::Faint, 0.8)));
            scene.add(Mark::Lines(edges(&|call| call.index <= self.step), pen(Ink::Level(0), 0.8)));
            scene.add(Mark::Lines(edges(&|call| running.contains(call)), pen(Ink::Text, 2.4)));
        }
        for row in rows {
            scene.split();
            for &(call, at, _) in &row.calls {
                self.chip(call).draw(scene, at, row.format, row.pitch);
            }
        }
        for row in rows.iter().filter(|row| row.format.is_none()) {
            let selection = self.context.selection;
            let labelled =
                |call: &HCall| running.contains(call) || selection == Some(call.target());
            for &(call, at, _) in row.calls.iter().filter(|(call, ..)| labelled(call)) {
                call_out(scene, &[(self.chip(call), at)]);
            }
        }
        for row in rows.iter().filter(|row| !row.is_whole) {
            let (count, y) = (grouped(row.count), row.y);
            let note = |words: &str, at| text(words, at, SMALLEST_FONT, Ink::Muted);
            if row.calls.is_empty() {
                let band = rect(8.0, y - 10.0, scene.size.width - 16.0, 20.0);
                scene.add(Mark::rounded(band, 6.0, None, Some(dashed(Ink::Level(0), 1.0))));
                let words = format!("{count} calls: select one above to open it");
                scene.label(note(&words, band.center()));
            } else {
                let words = format!("{} of {count} calls", row.calls.len());
                _ = scene.label(note(&words, point(scene.size.width - 10.0, y)).ending())
                    || scene.label(note(&words, point(10.0, y)).starting());
            }
        }
    }

    fn lattice(&self) -> Lattice<'_> {
        Lattice {
            context: Context {
                level: self.context.n(),
                phase: None,
                ..self.context
            },
        }
    }

    /// Calls travel to their sublists in the lattice, which then shows.
    fn merge(&self, scene: &mut Scene, area: Rect, rows: &[CallRow]) {
        let (lattice, moving) = (self.lattice(), self.context.phase.is_some());
        let levels = lattice.rows(scene, area);
        scene.layer(Vec::new(), moving.then(after_landing));
        lattice.draw(scene, area);
        let rows = rows.iter().filter(|_| moving);
        let calls = Vec::from_iter(rows.flat_map(|row| row.calls.iter().zip(repeat(row.format))));
        let followed = calls.get(calls.len() / 2).map(|((call, ..), _)| call.sublist);
        for &(&(call, from, _), format) in &calls {
            let to = levels[call.sublist.len() - 1].at(call.sublist);
            let look = if call.repeated { Look::Struck } else { Look::Current };
            let (motion, at) = match calls.len() <= MOST_MERGING || Some(call.sublist) == followed {
                true => (flight(Effect::Merge, from - to), to),
                false => (Effect::Vanish.during(0.0, 600.0), from),
            };
            scene.add_moving(motion, Chip { look, ..self.chip(call) }.marks(at, format));
        }
    }
}

impl Figure for CallTree<'_> {
    fn natural_size(&self) -> Size {
        let n = self.context.n();
        let leaves: f64 = (2..=n).map(|len| len as f64).product();
        let width = (leaves * self.context.natural_column(1)).max(400.0) + 16.0;
        if self.merged {
            self.lattice().natural_size()
        } else {
            size(width, n as f64 * 70.0 + 8.0)
        }
    }

    fn draw(&self, scene: &mut Scene, area: Rect) {
        let rows = self.rows(scene, area);
        if self.merged {
            self.merge(scene, area, &rows)
        } else {
            self.tree(scene, &rows)
        }
    }
}
