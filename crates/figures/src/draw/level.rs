//! The chips for the sublists of a run, which look the same in every figure.

use sublists::Sublist;

use super::callout::call_out;
use super::chip::{Cell, CellStyle, Chip, Look};
use super::format::Format;
use crate::text::{CHAR_EMS, elide};
use crate::{Context, Point, Scene, Size, Target};

/// Longer values are cut short in a chip, and shown whole when selected.
const VALUE_CHARS: usize = 8;
/// A value cut shorter than this would say nothing.
const FEWEST_CHARS: f64 = 5.0;

impl Context<'_> {
    pub(crate) fn value_ems(&self) -> Option<f64> {
        self.values.map(|values| values.width.clamp(1, VALUE_CHARS) as f64 * CHAR_EMS)
    }

    /// The width of a column in which a chip of level `k` is easy to read.
    pub(crate) fn comfortable_column(&self, k: usize) -> f64 {
        self.names.ems(k).max(self.value_ems().unwrap_or(0.0)) * 14.0 + 28.0
    }

    /// The fullest chips that fit: label and value, label and a shortened value, or label alone.
    pub(crate) fn format(&self, k: usize, room: Size, largest: f64) -> Option<Format> {
        let label = self.names.ems(k);
        let with_value = self.value_ems().and_then(|value| {
            Format::stacked(label.max(value), 2, room, largest).or_else(|| {
                let widest = ((room.w - 6.0) / crate::text::SMALLEST_FONT).min(value);
                Format::stacked(label.max(widest), 2, room, largest)
                    .filter(|_| widest >= FEWEST_CHARS * CHAR_EMS)
            })
        });
        with_value.or_else(|| Format::stacked(label, 1, room, largest))
    }

    /// How the selection marks a sublist, if it does.
    pub(crate) fn marking(&self, sublist: Sublist) -> Option<Look> {
        let made_from = |whole: Sublist| !self.asking && whole.subs().any(|sub| sub == sublist);
        match self.selected() {
            Some(selected) if selected == sublist => Some(Look::Selected),
            Some(selected) if made_from(selected) => Some(Look::Ingredient),
            _ if self.mistaken.contains(&sublist) => Some(Look::Struck),
            _ => self.trail.contains(&sublist).then_some(Look::Selected),
        }
    }

    /// A sublist's value as a chip shows it. The scene notes any that has not arrived.
    pub(crate) fn value(&self, scene: &mut Scene, sublist: Sublist) -> String {
        match self.values.map(|values| values.get(sublist)) {
            None => self.names.label(sublist),
            Some(Some(value)) => {
                elide(value, VALUE_CHARS as f64 * CHAR_EMS).replace(char::is_control, " ")
            }
            Some(None) => {
                scene.missing.push(sublist);
                "…".into()
            }
        }
    }

    /// The chip of a sublist, with as much text as `cells` has room for.
    pub(crate) fn chip(&self, scene: &mut Scene, sublist: Sublist, cells: usize) -> Chip {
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
                let value =
                    if self.is_computed(k) { self.value(scene, sublist) } else { "·".into() };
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
    pub(crate) fn call_out(&self, scene: &mut Scene, dots: &[(Sublist, Point)]) {
        let cells = |sublist| if self.selected() == Some(sublist) { 2 } else { 1 };
        let dots = Vec::from_iter(
            dots.iter().map(|&(sublist, at)| (self.chip(scene, sublist, cells(sublist)), at)),
        );
        call_out(scene, &dots);
    }
}
