use std::mem::needs_drop;

use crate::recurrence::combine::Combine;

/// With more elements aside, a tile would not stay in the cache.
const MOST_ASIDE: usize = 10;
/// A shorter list would leave most lanes empty.
const FEWEST_FOR_LANES: usize = 12;

/// The form that [`Subsets::steps`](crate::recurrence::Subsets::steps) makes.
pub struct Steps<W, C, V, F> {
    pub(crate) weights: Vec<W>,
    pub(crate) combine: C,
    pub(crate) start: V,
    pub(crate) step: F,
}

impl<W, C: Combine<V>, V, F> Steps<W, C, V, F> {
    /// A value that owns memory cannot be vectorised, so lanes would only clone it more often.
    pub(super) const CAN_USE_LANES: bool = !needs_drop::<C::Cell>();

    /// How many elements a run over `n` sets aside.
    pub(super) fn aside(n: usize) -> usize {
        if Self::CAN_USE_LANES && n >= FEWEST_FOR_LANES {
            // The lanes of a tile are rows, so the tree must keep enough elements to fill them.
            MOST_ASIDE.min(n / 2)
        } else {
            0
        }
    }
}
