//! What every figure knows, and the chips made from it, which look the same in all of them.

use itertools::{Itertools, chain};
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
const MOST_VALUE_CHARS: usize = 8;
/// A value cut shorter than this would say nothing.
const FEWEST_VALUE_CHARS: f64 = 5.0;
/// A wider list is written as `xs` in code.
const WIDEST_LIST_EMS: f64 = 7.5;

/// The list, how far its run has come, and what the reader has selected in it.
#[derive(Clone, Copy, Debug)]
pub struct Context<'a> {
    pub names: &'a Names,
    /// `None` where a sublist's value is its own label.
    pub values: Option<&'a Values>,
    pub notation: Notation,
    pub level: usize,
    /// Whether `up` has gathered the lists of `level`, but `g` has not yet combined them.
    pub half: bool,
    /// `None` in a still picture.
    pub phase: Option<Phase>,
    pub selection: Option<Target>,
    /// Whether to keep back what the selection is made from, because the reader is being asked.
    pub asking: bool,
    /// Sublists that the reader has pointed at, as an answer.
    pub chosen: &'a [Sublist],
    /// Sublists that the reader wrongly took for ingredients.
    pub mistaken: &'a [Sublist],
    /// The sublists that the best solution is built up through, the longest first.
    pub trail: &'a [Sublist],
}

/// The one tip whose copies are seen to travel while `up` is animated.
pub struct FollowedTip {
    /// A sublist of the level below the current one.
    pub tip: Sublist,
    /// The sublists of the current level that each get a copy of its value.
    pub destinations: Vec<Sublist>,
}

/// The run and the selection.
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

    /// The length of the list.
    pub fn n(&self) -> usize {
        self.names.count()
    }

    /// The shape of level `k`, if the list has one.
    pub fn shape(&self, k: usize) -> Option<Shape> {
        Shape::new(k, self.n()).ok()
    }

    /// Whether the run has reached the values of level `k`.
    pub fn is_computed(&self, k: usize) -> bool {
        if self.half { k < self.level } else { k <= self.level }
    }

    /// The tip whose copies travel, if `up` is being animated. It is the middle one of its level.
    pub fn followed(&self) -> Option<FollowedTip> {
        if self.phase != Some(Phase::Gather) {
            return None;
        }
        let below = self.shape(self.level - 1)?;
        let tip = below.sublist(below.size() / 2)?;
        let missing = (0..self.n()).filter(|&x| !tip.contains(x));
        let destinations = missing.map(|x| tip.with(x)).collect();
        Some(FollowedTip { tip, destinations })
    }

    pub fn selected(&self) -> Option<Sublist> {
        self.selection?.sublist()
    }

    /// The sublists that the selected one is made from, unless the reader is being asked for them.
    pub fn ingredients(&self) -> Vec<Sublist> {
        match self.selected() {
            Some(selected) if selected.len() > 1 && !self.asking => selected.subs().collect(),
            _ => Vec::new(),
        }
    }

    /// The sublists that keep their labels however crowded the picture is. The most important
    /// comes first.
    pub fn marked(&self) -> Vec<Sublist> {
        let others = chain!(self.chosen, self.mistaken, self.trail).copied();
        chain!(self.selected(), self.ingredients(), others).unique().collect()
    }

    /// The look that sets a sublist apart, if the selection, an answer or the trail marks it.
    pub fn marking(&self, sublist: Sublist) -> Option<Look> {
        match self.selected() {
            Some(selected) if selected == sublist => Some(Look::Selected),
            Some(selected) if !self.asking && selected.subs().contains(&sublist) => {
                Some(Look::Ingredient)
            }
            _ if self.chosen.contains(&sublist) => Some(Look::Ingredient),
            _ if self.mistaken.contains(&sublist) => Some(Look::Struck),
            _ if self.trail.contains(&sublist) => Some(Look::Selected),
            _ => None,
        }
    }
}

/// Labels and values, and the room that they take.
impl Context<'_> {
    /// A sublist's label, for use inside code.
    pub fn name(&self, sublist: Sublist) -> Verbatim {
        let label = self.names.label(sublist);
        // Without brackets, a label with spaces would read as several arguments.
        if label.contains(' ') {
            Verbatim(format!("[{label}]"))
        } else {
            Verbatim(label)
        }
    }

    /// The whole list for use inside code, or `xs` if it is long.
    pub fn xs(&self) -> Verbatim {
        if self.names.ems(self.n()) > WIDEST_LIST_EMS {
            Verbatim("xs".into())
        } else {
            self.name(Sublist::whole(self.n()))
        }
    }

    /// A sublist's value as a chip shows it. One that has yet to arrive is an ellipsis.
    pub fn value(&self, sublist: Sublist) -> String {
        let Some(values) = self.values else {
            return self.names.label(sublist);
        };
        let value = values.look_up(sublist).unwrap_or("…");
        elide(value, MOST_VALUE_CHARS as f64 * CHAR_EMS)
    }

    /// The width to allow for the values of level `k`, or `None` if values are just labels.
    pub fn value_ems(&self, k: usize) -> Option<f64> {
        let widths = &self.values?.widths;
        let known = k.checked_sub(1).and_then(|index| widths.get(index));
        let chars = known.copied().unwrap_or(1).clamp(1, MOST_VALUE_CHARS);
        Some(chars as f64 * CHAR_EMS)
    }

    /// The width of a column in which a chip of level `k` is easy to read.
    pub fn natural_column(&self, k: usize) -> f64 {
        let text_ems = self.names.ems(k).max(self.value_ems(k).unwrap_or(0.0));
        text_ems * 14.0 + 28.0
    }

    /// The width in which all the chips of level `k` are easy to read.
    pub fn natural_width(&self, k: usize) -> f64 {
        let chips = self.shape(k).map_or(0, |shape| shape.size());
        chips as f64 * self.natural_column(k)
    }

    /// The format of the fullest chips of level `k` that fit `room`: with label and value, with
    /// label and a shortened value, or with the label alone.
    pub fn format(&self, k: usize, room: Size, largest_font: f64) -> Option<ChipFormat> {
        self.format_with_value(k, room, largest_font)
            .or_else(|| ChipFormat::stacked(self.names.ems(k), 1, room, largest_font))
    }

    fn format_with_value(&self, k: usize, room: Size, largest_font: f64) -> Option<ChipFormat> {
        let value_ems = self.value_ems(k)?;
        let label_ems = self.names.ems(k);
        let whole = ChipFormat::stacked(label_ems.max(value_ems), 2, room, largest_font);
        if whole.is_some() {
            return whole;
        }

        let shortened_ems = ((room.width - 6.0) / SMALLEST_FONT).min(value_ems);
        if shortened_ems < FEWEST_VALUE_CHARS * CHAR_EMS {
            return None;
        }
        ChipFormat::stacked(label_ems.max(shortened_ems), 2, room, largest_font)
    }
}

/// Chips, and trees of chips.
impl Context<'_> {
    /// The chip of a sublist, with at most this many cells: none for a dot, one for its label, or
    /// two for its label and its value.
    pub fn chip(&self, sublist: Sublist, cells: usize) -> Chip {
        let k = sublist.len();
        let label = |style| Cell::new(self.names.label(sublist), style);
        let cells = match cells {
            0 => Vec::new(),
            2.. if self.values.is_some() => {
                vec![label(CellStyle::Caption), self.value_cell(sublist)]
            }
            _ => vec![label(CellStyle::Plain)],
        };
        let look = self.marking(sublist).unwrap_or(self.level_look(k));
        Chip::new(cells, k, look).pointing_at(Target::Sublist(sublist))
    }

    fn value_cell(&self, sublist: Sublist) -> Cell {
        let value = if self.is_computed(sublist.len()) {
            self.value(sublist)
        } else {
            "·".into()
        };
        Cell::new(value, CellStyle::Value)
    }

    /// The look of the chips of level `k` that nothing marks.
    fn level_look(&self, k: usize) -> Look {
        match (k == self.level, self.is_computed(k)) {
            (true, true) => Look::Current,
            (true, false) => Look::Open,
            (false, true) => Look::Done,
            (false, false) => Look::Future,
        }
    }

    /// A chip with a sublist's label alone, in the colour of level `ink`.
    pub fn label_chip(&self, sublist: Sublist, ink: usize) -> Chip {
        let look = self.marking(sublist).unwrap_or(Look::Done);
        let chip = Chip::plain(self.names.label(sublist), ink, look);
        if sublist.is_empty() {
            chip
        } else {
            chip.pointing_at(Target::Sublist(sublist))
        }
    }

    /// Labels sublists that are drawn as dots at these points. The selection gets its value too.
    pub fn call_out(&self, scene: &mut Scene, dots: impl Iterator<Item = (Sublist, Point)>) {
        let mut chips = Vec::new();
        for (sublist, at) in dots {
            let cells = if self.selected() == Some(sublist) { 2 } else { 1 };
            chips.push((self.chip(sublist, cells), at));
        }
        call_out(scene, &chips);
    }

    /// The picture of a tree with a sublist at each tip, each given by its positions.
    pub fn sublists(&self, name: Code, tree: &Tree<Vec<usize>>) -> Option<FramedTree> {
        let level = tree.tips().next()?.len();
        FramedTree::new(Title::new(name, level), tree, |positions| {
            self.label_chip(positions.iter().copied().collect(), level)
        })
    }

    /// The picture of a tree with a list of sublists at each tip, as `up` returns it.
    pub fn lists(&self, name: Code, tree: &Tree<Vec<Vec<usize>>>) -> Option<FramedTree> {
        let entry_level = tree.tips().next()?.first()?.len();
        let title = Title::new(name, entry_level + 1);
        FramedTree::new(title, tree, |list| self.list_chip(list, entry_level))
    }

    fn list_chip(&self, list: &[Vec<usize>], entry_level: usize) -> Chip {
        let mut cells = Vec::new();
        for positions in list {
            let label = self.names.label(positions.iter().copied().collect());
            cells.push(Cell::new(label, CellStyle::Entry(entry_level)));
        }

        // A list stands for the union of its entries only if it has all its immediate sublists.
        let union: Sublist = list.iter().flatten().copied().collect();
        let is_selected = self.selected() == Some(union) && union.len() == list.len();
        let look = if is_selected { Look::Selected } else { Look::Open };
        Chip::new(cells, entry_level + 1, look)
    }
}
