//! Four elements set aside, so that every tip is a whole vector.
//!
//! Near its tips a tree has no long slices to vectorise. So the last few elements stay out of the
//! tree, and the tip for `S` has a lane for each subset `A` of them, with the value of `S ∪ A`.
//! Dropping an element of `S` is then one step for all lanes, and dropping one of `A` stays within
//! the tip. The tree is a sixteenth of the size, and its levels hold about as many numbers.

use super::lanes::{Lane, lanes};

/// How many elements are set aside.
pub const ASIDE: usize = 4;

/// A lane for each subset of them, read as bits.
pub const LANES: usize = 1 << ASIDE;

/// Visits each subset after its own subsets. Spelt out, so that every index is a constant.
#[inline(always)]
pub fn each_subset(mut visit: impl FnMut(usize)) {
    macro_rules! visit {
        ($($subset:literal)*) => { $(visit($subset);)* };
    }
    visit!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15);
}

#[inline(always)]
pub fn contains(subset: usize, element: usize) -> bool {
    subset >> element & 1 == 1
}

/// The cheapest pair so far of a lane going forward and its complement going backward.
pub struct BestPair<L, T> {
    /// The subset that has every element set aside. A short list has fewer than [`ASIDE`].
    whole: usize,
    cost: L,
    found: Option<(T, usize)>,
}

impl<L: Lane, T: Copy> BestPair<L, T> {
    pub fn new(aside: usize) -> Self {
        Self { whole: (1 << aside) - 1, cost: L::INFINITY, found: None }
    }

    /// Tries every way of sharing the elements set aside between two tips that meet at `place`.
    #[inline(always)]
    pub fn offer(&mut self, place: T, early: &L::Vector, late: &L::Vector) {
        let (early, late) = (lanes::<L>(early), lanes::<L>(late));
        each_subset(
            #[inline(always)]
            |subset| {
                let cost = self.cost.relax(early[subset], late[(subset ^ self.whole) % LANES]);
                if cost < self.cost {
                    (self.cost, self.found) = (cost, Some((place, subset)));
                }
            },
        );
    }

    /// Its place and its early subset, unless every pair was infinite.
    pub fn found(self) -> Option<(T, usize)> {
        self.found
    }
}
