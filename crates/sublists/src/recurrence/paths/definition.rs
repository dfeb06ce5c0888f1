use std::array;
use std::marker::PhantomData;
use std::mem::needs_drop;

use crate::recurrence::combine::Combine;
use crate::recurrence::lanes::LANES;

/// How many elements are set aside, if any are: so many that each subset of them has one lane.
pub const ASIDE: usize = LANES.ilog2() as usize;
/// How many rows a bundle holds.
pub const BUNDLE: usize = 64;
/// A run over a shorter list would be over before its lanes were set up.
const FEWEST_FOR_LANES: usize = 7;

/// The form that [`Subsets::paths`](crate::recurrence::Subsets::paths) makes.
pub struct Paths<W, C, V, First, F, Last> {
    pub(crate) weights: Vec<W>,
    pub(crate) combine: C,
    pub(crate) first: First,
    pub(crate) step: F,
    pub(crate) last: Last,
    /// A function type, so that `V` has no say in whether the form is `Send` or `Sync`.
    pub(crate) value: PhantomData<fn() -> V>,
}

impl<W, C: Combine<V>, V, First, F, Last> Paths<W, C, V, First, F, Last> {
    /// A value that owns memory cannot be vectorised, so lanes would only clone it more often.
    pub(super) const CAN_USE_LANES: bool = !needs_drop::<C::Cell>();

    /// How many elements a run over `n` sets aside.
    pub(super) fn aside(n: usize) -> usize {
        if Self::CAN_USE_LANES && n >= FEWEST_FOR_LANES {
            ASIDE
        } else {
            0
        }
    }

    /// A group of cells that no path has reached.
    #[inline(always)]
    pub(super) fn empty_group<const L: usize>(&self) -> [C::Cell; L] {
        array::from_fn(|_| self.combine.empty())
    }
}
