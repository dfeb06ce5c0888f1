//! The columns of a row: the subsets of the elements set aside.

use crate::recurrence::lanes::LANES;
use crate::{Shape, Sublist, binomial};

/// The order of the columns.
///
/// The subsets are sorted by size, and each size is padded to whole groups of lanes by repeating
/// its last subset. So all lanes of a group have the same `|S|`, and can take the same step.
pub struct Columns {
    /// The subset of each column.
    pub subsets: Vec<Sublist>,
    /// The first column of each subset, indexed by its bits.
    by_bits: Vec<u16>,
}

impl Columns {
    /// The columns for `aside` elements.
    pub fn new(aside: usize) -> Self {
        let mut subsets = Vec::new();
        let mut by_bits = vec![0; 1 << aside];
        for shape in (0..=aside).flat_map(|size| Shape::new(size, aside)) {
            for subset in shape.sublists() {
                by_bits[subset.bits() as usize] = subsets.len() as u16;
                subsets.push(subset);
            }
            let last = subsets[subsets.len() - 1];
            let padded_len = subsets.len().next_multiple_of(lane_count(aside));
            subsets.resize(padded_len, last);
        }
        Self { subsets, by_bits }
    }

    /// How many columns [`new`](Self::new) would make, padding included.
    pub fn count(aside: usize) -> usize {
        (0..=aside)
            .filter_map(|size| binomial(aside, size))
            .map(|subsets| subsets.next_multiple_of(lane_count(aside)))
            .sum()
    }

    #[inline(always)]
    pub fn index_of(&self, subset: Sublist) -> usize {
        self.by_bits[subset.bits() as usize].into()
    }
}

/// How many lanes a group has. With nothing aside, a row is a single cell.
pub fn lane_count(aside: usize) -> usize {
    if aside == 0 { 1 } else { LANES }
}
