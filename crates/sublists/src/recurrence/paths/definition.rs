use std::marker::PhantomData;

use crate::recurrence::lanes::LANES;

pub const ASIDE: usize = LANES.ilog2() as usize;
pub const BUNDLE: usize = 64;

/// The form that [`Subsets::paths`](crate::recurrence::Subsets::paths) makes.
pub struct Paths<W, C, V, First, F, Last> {
    pub(crate) weights: Vec<W>,
    pub(crate) combine: C,
    pub(crate) first: First,
    pub(crate) step: F,
    pub(crate) last: Last,
    pub(crate) value: PhantomData<fn() -> V>,
}
