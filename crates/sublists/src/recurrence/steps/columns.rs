//! The columns of a row of [`Steps`](super::Steps): the subsets of the elements set aside.

use crate::recurrence::lanes::LANES;
use crate::{Shape, Sublist, binomial};

/// The subsets are sorted by size, and each size is padded to whole groups of lanes by repeating
/// its last subset. So `|S|` is the same in all lanes of a group.
pub struct Columns {
    pub subsets: Vec<Sublist>,
    /// Where each subset is, by its bits.
    places: Vec<u16>,
}

impl Columns {
    pub fn new(aside: usize) -> Self {
        let mut columns = Self { subsets: Vec::new(), places: vec![0; 1 << aside] };
        for shape in (0..=aside).flat_map(|size| Shape::new(size, aside)) {
            for subset in shape.sublists() {
                columns.places[subset.bits() as usize] = columns.subsets.len() as u16;
                columns.subsets.push(subset);
            }
            let len = columns.subsets.len();
            columns
                .subsets
                .resize(len.next_multiple_of(lanes(aside)), columns.subsets[len - 1]);
        }
        columns
    }

    /// How many there would be.
    pub fn count(aside: usize) -> usize {
        let sizes = (0..=aside).flat_map(|size| binomial(aside, size));
        sizes.map(|count| count.next_multiple_of(lanes(aside))).sum()
    }

    #[inline(always)]
    pub fn place(&self, subset: Sublist) -> usize {
        self.places[subset.bits() as usize].into()
    }
}

/// With nothing aside, a row is one cell.
pub fn lanes(aside: usize) -> usize {
    if aside == 0 { 1 } else { LANES }
}
