//! Four elements set aside, so that every tip is a whole vector.
//!
//! Near its tips a tree has no long slices to vectorise. So the last few elements stay out of the
//! tree, and the tip for `S` has a lane for each subset `A` of them, with the value of `S ∪ A`.
//! Dropping an element of `S` is then one step for all lanes, and dropping one of `A` stays within
//! the tip. The tree is a sixteenth of the size, and its levels hold about as many numbers.

use super::lanes::{LANES, Lane, lanes};

/// How many elements are set aside.
pub const ASIDE: usize = LANES.ilog2() as usize;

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

/// Where two runs of tips meet most cheaply, unless every way is infinite: an index into
/// `forward`, and which of the `aside` elements come early. A short list has fewer than [`ASIDE`].
pub fn cheapest_pair<L: Lane>(
    forward: &[L::Vector],
    backward: &[L::Vector],
    aside: usize,
) -> Option<Pair<L>> {
    let whole = (1 << aside) - 1;
    let (mut least, mut best) = (L::INFINITY, None);
    // Complements come in the opposite order, both among tips and among lanes.
    for (index, (early, late)) in forward.iter().zip(backward.iter().rev()).enumerate() {
        each_subset(
            #[inline(always)]
            |subset| {
                let late = lanes(late)[(subset ^ whole) % LANES];
                let cost = L::INFINITY.relax(lanes(early)[subset], late);
                if cost < least {
                    (least, best) = (cost, Some(Pair { cost, index, early_aside: subset as u32 }));
                }
            },
        );
    }
    best
}

pub struct Pair<L> {
    pub cost: L,
    pub index: usize,
    pub early_aside: u32,
}
