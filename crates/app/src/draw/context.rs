//! What every figure knows, and the chips made from it, which look the same in all of them.

use itertools::Itertools;
use sublists::{Shape, Sublist, Tree};
use sublists_scene::text::{CHAR_EMS, SMALLEST_FONT, elide};
use sublists_scene::{Point, Scene, Size};

use super::animation::Phase;
use super::callout::call_out;
use super::chip::{Cell, CellStyle, Chip, ChipFormat, Look};
use super::framed_tree::{FramedTree, Title};
use super::names::Names;
use super::target::Target;
use super::values::Values;
use crate::prose::{Code, Notation, Verbatim};

/// Longer values are cut short in a chip, and shown whole when selected.
const VALUE_CHARS: usize = 8;
/// A value cut shorter than this would say nothing.
const FEWEST_CHARS: f64 = 5.0;

#[derive(Clone, Copy, Debug)]
pub struct Context<'a> {
    pub names: &'a Names,
    /// `None` where a sublist's value is its own label.
    pub values: Option<&'a Values>,
    pub notation: Notation,
    pub level: usize,
    /// Whether `up` has gathered the lists of `level`, but `g` has not yet combined them.
    pub half: bool,
    pub phase: Option<Phase>,
    pub selection: Option<Target>,
    /// Whether to keep back what the selection is made from, because the reader is being asked.
    pub asking: bool,
    /// Sublists that the reader has pointed at, as an answer.
    pub chosen: &'a [Sublist],
    /// Sublists that the reader wrongly took for ingredients.
    pub mistaken: &'a [Sublist],
    /// The sublists that the witness comes through.
    pub trail: &'a [Sublist],
}

impl<'a> Context<'a> {
    /// A still picture of `level`, with nothing marked.
    pub fn new(names: &'a Names, level: usize) -> Self {
        Self {
            names,
            values: None,
            notation: Notation::Paper,
            level,
            half: false,
            phase: None,
            selection: None,
            asking: false,
            chosen: &[],
            mistaken: &[],
            trail: &[],
        }
    }

    pub fn n(&self) -> usize {
        self.names.count()
    }

    /// The shape of level `k`, if the list has one.
    pub fn shape(&self, k: usize) -> Option<Shape> {
        Shape::new(k, self.n()).ok()
    }

    pub fn selected(&self) -> Option<Sublist> {
        self.selection?.sublist()
    }

    /// What the selected sublist is made from.
    pub fn ingredients(&self) -> Vec<Sublist> {
        let made = self.selected().filter(|sublist| sublist.len() > 1 && !self.asking);
        made.into_iter().flat_map(Sublist::subs).collect()
    }

    /// The sublists that keep their labels however crowded the picture is, the foremost first.
    pub fn marked(&self) -> Vec<Sublist> {
        let others = [&self.ingredients(), self.chosen, self.mistaken, self.trail].concat();
        self.selected().into_iter().chain(others).unique().collect()
    }

    /// Whether the run has reached the values of level `k`.
    pub fn is_computed(&self, k: usize) -> bool {
        k + usize::from(self.half) <= self.level
    }

    /// While `up` is animated: the tip of the level below whose copies are followed, and their places.
    pub fn followed(&self) -> Option<(Sublist, Vec<Sublist>)> {
        let below = self
            .shape(self.level - 1)
            .filter(|_| self.phase == Some(Phase::Gather))?;
        let tip = below.sublist(below.size() / 2)?;
        Some((
            tip,
            (0..self.n())
                .filter(|&x| !tip.contains(x))
                .map(|x| tip.with(x))
                .collect(),
        ))
    }

    /// A sublist's label, for use inside code.
    pub fn name(&self, sublist: Sublist) -> Verbatim {
        let label = self.names.label(sublist);
        Verbatim(if label.contains(' ') {
            format!("[{label}]")
        } else {
            label
        })
    }

    /// The whole list for use inside code, or `xs` if it is long.
    pub fn xs(&self) -> Verbatim {
        let is_long = self.names.ems(self.n()) > 7.5;
        if is_long {
            Verbatim("xs".into())
        } else {
            self.name(Sublist::whole(self.n()))
        }
    }

    pub fn value_ems(&self, k: usize) -> Option<f64> {
        let width = self.values?.widths.get(k.wrapping_sub(1)).copied().unwrap_or(1);
        Some(width.clamp(1, VALUE_CHARS) as f64 * CHAR_EMS)
    }

    /// The width of a column in which a chip of level `k` is easy to read.
    pub fn natural_column(&self, k: usize) -> f64 {
        self.names.ems(k).max(self.value_ems(k).unwrap_or(0.0)) * 14.0 + 28.0
    }

    /// The width of all those columns together.
    pub fn natural_width(&self, k: usize) -> f64 {
        self.shape(k)
            .map_or(0.0, |shape| shape.size() as f64 * self.natural_column(k))
    }

    /// The fullest chips that fit: label and value, label and a shortened value, or label alone.
    pub fn format(&self, k: usize, room: Size, largest: f64) -> Option<ChipFormat> {
        let label = self.names.ems(k);
        let with_value = |value| ChipFormat::stacked(label.max(value), 2, room, largest);
        let whole = self.value_ems(k);
        let shortened = whole.map(|value| ((room.width - 6.0) / SMALLEST_FONT).min(value));
        let shortened = shortened.filter(|&value| value >= FEWEST_CHARS * CHAR_EMS);
        let fullest = whole.into_iter().chain(shortened).find_map(with_value);
        fullest.or_else(|| ChipFormat::stacked(label, 1, room, largest))
    }

    /// How the selection marks a sublist, if it does.
    pub fn marking(&self, sublist: Sublist) -> Option<Look> {
        let made_from = |whole: Sublist| !self.asking && whole.subs().any(|sub| sub == sublist);
        match self.selected() {
            Some(selected) if selected == sublist => Some(Look::Selected),
            Some(selected) if made_from(selected) => Some(Look::Ingredient),
            _ if self.chosen.contains(&sublist) => Some(Look::Ingredient),
            _ if self.mistaken.contains(&sublist) => Some(Look::Struck),
            _ => self.trail.contains(&sublist).then_some(Look::Selected),
        }
    }

    /// A sublist's value as a chip shows it.
    pub fn value(&self, sublist: Sublist) -> String {
        let Some(values) = self.values else {
            return self.names.label(sublist);
        };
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
        let label = |style| Cell::new(self.names.label(sublist), style);
        let cells = match cells {
            0 => Vec::new(),
            2.. if self.values.is_some() => {
                let value = if self.is_computed(k) {
                    self.value(sublist)
                } else {
                    "·".into()
                };
                vec![label(CellStyle::Caption), Cell::new(value, CellStyle::Value)]
            }
            _ => vec![label(CellStyle::Plain)],
        };
        Chip::new(cells, k, self.marking(sublist).unwrap_or(look))
            .pointing_at(Target::Sublist(sublist))
    }

    /// Gives marked sublists their labels where their level is drawn as dots or blocks.
    pub fn call_out(&self, scene: &mut Scene, dots: impl Iterator<Item = (Sublist, Point)>) {
        let cells = |sublist| if self.selected() == Some(sublist) { 2 } else { 1 };
        let dots = dots.map(|(sublist, at)| (self.chip(sublist, cells(sublist)), at));
        call_out(scene, &Vec::from_iter(dots));
    }

    /// A sublist's label alone, in the colour of level `ink`.
    pub fn label_chip(&self, sublist: Sublist, ink: usize) -> Chip {
        let look = self.marking(sublist).unwrap_or(Look::Done);
        let target = (!sublist.is_empty()).then_some(Target::Sublist(sublist));
        Chip {
            target,
            ..Chip::plain(self.names.label(sublist), ink, look)
        }
    }

    /// A tree that the core has computed on a list of positions.
    pub fn sublists(&self, name: Code, tree: &Tree<Vec<usize>>) -> Option<FramedTree> {
        let level = tree.tips().next()?.len();
        let chip = |positions: &Vec<_>| self.label_chip(positions.iter().copied().collect(), level);
        FramedTree::new(Title::new(name, level), tree, chip)
    }

    /// The same with a list of sublists at each tip.
    pub fn lists(&self, name: Code, tree: &Tree<Vec<Vec<usize>>>) -> Option<FramedTree> {
        let level = tree.tips().next()?.first()?.len();
        let label = |positions: &Vec<usize>| self.names.label(positions.iter().copied().collect());
        let cell = |positions: &Vec<usize>| Cell::new(label(positions), CellStyle::Entry(level));
        FramedTree::new(Title::new(name, level + 1), tree, |list| {
            let whole: Sublist = list.iter().flatten().copied().collect();
            let is_selected = self.selected() == Some(whole) && whole.len() == list.len();
            let look = if is_selected { Look::Selected } else { Look::Open };
            Chip::new(list.iter().map(cell).collect(), level + 1, look)
        })
    }
}
