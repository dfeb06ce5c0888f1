//! The chips for the sublists of a run, which look the same in every figure.

use sublists::{Sublist, Tree};
use sublists_scene::text::{CHAR_EMS, SMALLEST_FONT, elide};
use sublists_scene::{Point, Scene, Size};

use super::callout::call_out;
use super::chip::{Cell, CellStyle, Chip, Look};
use super::chip_format::ChipFormat;
use super::context::Context;
use super::framed_tree::{FramedTree, Title};
use super::target::Target;
use crate::prose::Code;

/// Longer values are cut short in a chip, and shown whole when selected.
const VALUE_CHARS: usize = 8;
/// A value cut shorter than this would say nothing.
const FEWEST_CHARS: f64 = 5.0;

impl Context<'_> {
    pub fn value_ems(&self) -> Option<f64> {
        self.values.map(|values| values.width.clamp(1, VALUE_CHARS) as f64 * CHAR_EMS)
    }

    /// The width of a column in which a chip of level `k` is easy to read.
    pub fn natural_column(&self, k: usize) -> f64 {
        self.names.ems(k).max(self.value_ems().unwrap_or(0.0)) * 14.0 + 28.0
    }

    /// The fullest chips that fit: label and value, label and a shortened value, or label alone.
    pub fn format(&self, k: usize, room: Size, largest: f64) -> Option<ChipFormat> {
        let label = self.names.ems(k);
        let with_value = self.value_ems().and_then(|value| {
            ChipFormat::stacked(label.max(value), 2, room, largest).or_else(|| {
                let widest = ((room.width - 6.0) / SMALLEST_FONT).min(value);
                ChipFormat::stacked(label.max(widest), 2, room, largest)
                    .filter(|_| widest >= FEWEST_CHARS * CHAR_EMS)
            })
        });
        with_value.or_else(|| ChipFormat::stacked(label, 1, room, largest))
    }

    /// How the selection marks a sublist, if it does.
    pub fn marking(&self, sublist: Sublist) -> Option<Look> {
        let made_from = |whole: Sublist| !self.asking && whole.subs().any(|sub| sub == sublist);
        match self.selected() {
            Some(selected) if selected == sublist => Some(Look::Selected),
            Some(selected) if made_from(selected) => Some(Look::Ingredient),
            _ if self.mistaken.contains(&sublist) => Some(Look::Struck),
            _ => self.trail.contains(&sublist).then_some(Look::Selected),
        }
    }

    /// A sublist's value as a chip shows it.
    pub fn value(&self, sublist: Sublist) -> String {
        let Some(values) = self.values else { return self.names.label(sublist) };
        elide(values.look_up(sublist).unwrap_or("…"), VALUE_CHARS as f64 * CHAR_EMS)
    }

    /// The chip of a sublist, with as much text as `cells` has room for.
    pub fn chip(&self, sublist: Sublist, cells: usize) -> Chip {
        let k = sublist.len();
        let look = match (k == self.level, self.is_computed(k)) {
            (true, true) => Look::Current,
            (true, false) => Look::Open,
            (false, true) => Look::Done,
            (false, false) => Look::Future,
        };
        let cells = match cells {
            0 => Vec::new(),
            2.. if self.values.is_some() => {
                let value = if self.is_computed(k) { self.value(sublist) } else { "·".into() };
                vec![
                    Cell::new(self.names.label(sublist), CellStyle::Caption),
                    Cell::new(value, CellStyle::Value),
                ]
            }
            _ => vec![Cell::new(self.names.label(sublist), CellStyle::Plain)],
        };
        let look = self.marking(sublist).unwrap_or(look);
        Chip { target: Some(Target::Sublist(sublist)), ..Chip::new(cells, k, look) }
    }

    /// Gives marked sublists their labels where their level is drawn as dots or blocks.
    pub fn call_out(&self, scene: &mut Scene, dots: &[(Sublist, Point)]) {
        let cells = |sublist| if self.selected() == Some(sublist) { 2 } else { 1 };
        let dots = Vec::from_iter(
            dots.iter().map(|&(sublist, at)| (self.chip(sublist, cells(sublist)), at)),
        );
        call_out(scene, &dots);
    }

    /// A sublist's label alone, in the colour of level `ink`.
    pub fn label_chip(&self, sublist: Sublist, ink: usize) -> Chip {
        let look = self.marking(sublist).unwrap_or(Look::Done);
        let target = (!sublist.is_empty()).then_some(Target::Sublist(sublist));
        Chip { target, ..Chip::plain(self.names.label(sublist), ink, look) }
    }

    /// A tree that the core has computed on a list of positions.
    pub fn sublists(&self, name: Code, tree: &Tree<Vec<usize>>) -> Option<FramedTree> {
        let level = tree.tips().next()?.len();
        let chip =
            |positions: &Vec<usize>| self.label_chip(positions.iter().copied().collect(), level);
        FramedTree::new(Title::new(name, level), tree, chip)
    }

    /// The same with a list of sublists at each tip.
    pub fn lists(&self, name: Code, tree: &Tree<Vec<Vec<usize>>>) -> Option<FramedTree> {
        let level = tree.tips().next()?.first()?.len();
        let cell = |positions: &Vec<usize>| {
            Cell::new(
                self.names.label(positions.iter().copied().collect()),
                CellStyle::Entry(level),
            )
        };
        FramedTree::new(Title::new(name, level + 1), tree, |list| {
            let whole: Sublist = list.iter().flatten().copied().collect();
            let is_selected = self.selected() == Some(whole) && whole.len() == list.len();
            let look = if is_selected { Look::Selected } else { Look::Open };
            Chip::new(list.iter().map(cell).collect(), level + 1, look)
        })
    }
}
