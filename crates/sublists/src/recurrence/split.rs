use super::Weight;
use super::weight::weight_of;
use crate::Sublist;

/// The elements of a run: those that its tree chooses from, and after them those set aside.
///
/// Near its tips a tree has no long slices to vectorise. So the last elements stay out of it, and
/// the row of a tip holds the values of that tip with each subset of them. Within a run, elements
/// go by their index here.
pub struct Split<W> {
    /// The caller's position for each index.
    pub elements: Vec<usize>,
    pub weights: Vec<W>,
    pub in_tree: usize,
}

impl<W: Weight> Split<W> {
    pub fn new(among: Sublist, aside: usize, weights: &[W]) -> Self {
        let elements = Vec::from_iter(among.positions());
        Self {
            in_tree: elements.len() - aside,
            elements,
            weights: among.pick(weights).copied().collect(),
        }
    }

    pub fn aside(&self) -> usize {
        self.elements.len() - self.in_tree
    }

    /// The tip and the subset of the elements aside that make up the caller's `sublist`.
    pub fn parts(&self, sublist: Sublist) -> (Sublist, Sublist) {
        let within =
            |part: &[usize]| (0..part.len()).filter(|&i| sublist.contains(part[i])).collect();
        let (tree, aside) = self.elements.split_at(self.in_tree);
        (within(tree), within(aside))
    }

    /// The inverse of [`parts`](Self::parts), in a run over every element.
    #[inline]
    pub fn join(&self, tip: Sublist, aside: Sublist) -> Sublist {
        Sublist::from_bits(tip.bits() | aside.bits().unbounded_shl(self.in_tree as u32))
    }

    #[inline]
    pub fn tip_weight(&self, tip: Sublist) -> W {
        weight_of(tip, &self.weights)
    }

    pub fn aside_weight(&self, aside: Sublist) -> W {
        weight_of(aside, &self.weights[self.in_tree..])
    }
}
