use super::definition::ASIDE;
use crate::recurrence::form::Wanted;
use crate::recurrence::lanes::{LANES, Mask};
use crate::recurrence::split::Split;

pub struct Tables<W, S> {
    pub(super) split: Split<W>,
    pub(super) wanted: Wanted,
    pub(super) lane_weights: [W; LANES],
    /// Whether each lane's subset has each element that is aside.
    pub(super) has: [Mask; ASIDE],
    /// The weight of each lane's subset with each element that is aside.
    pub(super) weights_with: [[W; LANES]; ASIDE],
    /// The second stage of each step, by `to` and `from`. A step to itself is some other step.
    pub(super) steps: Vec<Vec<S>>,
}
