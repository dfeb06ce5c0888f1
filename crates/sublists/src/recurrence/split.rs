//! Setting some elements aside, so that a tip has a row of values where the paper has one.
//!
//! Clause 4 of `up` zips two subtrees, which is a loop over two slices. But near the tips the
//! subtrees are small, and their slices are too short to vectorise. So the tree chooses among the
//! first elements only, and the last few are *set aside*. The row of a tip holds the values of that
//! tip together with each subset of the elements aside, and even one tip is then a long slice.

use super::weight::{Weight, weight_of};
use crate::Sublist;

/// The elements of a run: those that its tree chooses from, and after them those set aside.
///
/// A run may be over only some of the caller's elements. Within a run, an element is therefore
/// named by its index here, and not by the caller's position.
pub struct Split<W> {
    /// The caller's position for each index.
    pub elements: Vec<usize>,
    /// The weight for each index.
    pub weights: Vec<W>,
    /// How many elements the tree chooses from. It is also the index of the first that is aside.
    pub in_tree: usize,
}

/// Where a run keeps one of the caller's sublists.
pub struct Parts {
    /// Its elements in the tree, which say what row it is in.
    pub tip: Sublist,
    /// Its other elements, counted from the first that is aside. They say where in the row it is.
    pub aside: Sublist,
}

impl<W: Weight> Split<W> {
    /// Sets aside the last `aside` of the elements `among`. `weights` has all the caller's weights.
    pub fn new(among: Sublist, aside: usize, weights: &[W]) -> Self {
        Self {
            elements: among.positions().collect(),
            weights: among.pick(weights).copied().collect(),
            in_tree: among.len() - aside,
        }
    }

    /// How many elements are aside.
    pub fn aside(&self) -> usize {
        self.elements.len() - self.in_tree
    }

    pub fn parts(&self, sublist: Sublist) -> Parts {
        let (in_tree, aside) = self.elements.split_at(self.in_tree);
        Parts {
            tip: indices_in(in_tree, sublist),
            aside: indices_in(aside, sublist),
        }
    }

    /// The inverse of [`parts`](Self::parts). It is only for a run over all the caller's elements,
    /// in which indices and positions are the same.
    #[inline]
    pub fn join(&self, tip: Sublist, aside: Sublist) -> Sublist {
        // A plain shift would overflow when all 32 elements are in the tree.
        let aside_bits = aside.bits().unbounded_shl(self.in_tree as u32);
        Sublist::from_bits(tip.bits() | aside_bits)
    }

    #[inline]
    pub fn tip_weight(&self, tip: Sublist) -> W {
        weight_of(tip, &self.weights)
    }

    pub fn aside_weight(&self, aside: Sublist) -> W {
        weight_of(aside, &self.weights[self.in_tree..])
    }
}

/// The indices of those `positions` that `sublist` keeps.
fn indices_in(positions: &[usize], sublist: Sublist) -> Sublist {
    (0..positions.len())
        .filter(|&index| sublist.contains(positions[index]))
        .collect()
}
