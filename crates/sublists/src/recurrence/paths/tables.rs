use std::array;

use super::definition::ASIDE;
use crate::Sublist;
use crate::recurrence::form::Wanted;
use crate::recurrence::lanes::{LANES, Mask};
use crate::recurrence::split::Split;
use crate::recurrence::weight::Weight;

/// All that the inner loops look up, worked out before the first level.
pub struct PathTables<W, S> {
    pub(super) split: Split<W>,
    pub(super) wanted: Wanted,
    /// The weight of each lane's subset.
    pub(super) lane_weights: [W; LANES],
    /// For each element that is aside, the lanes whose subsets have it.
    pub(super) lanes_with: [Mask; ASIDE],
    /// For each element that is aside, the weight of each lane's subset once it has that element.
    pub(super) weights_with: [[W; LANES]; ASIDE],
    /// The second stage of each step, by the element that it goes to and then the one it is from.
    pub(super) steps: Vec<Vec<S>>,
}

impl<W: Weight, S> PathTables<W, S> {
    /// Calls `step`, the first stage of the caller's step, for every pair of different elements.
    pub(super) fn new(split: Split<W>, wanted: Wanted, step: impl Fn(usize, usize) -> S) -> Self {
        let lane_weights =
            array::from_fn(|lane| split.aside_weight(Sublist::from_bits(lane as u32)));
        let lanes_with = array::from_fn(|x| Mask::new(|lane| lane_has(lane, x)));
        let weights_with =
            array::from_fn(|x| array::from_fn(|lane| lane_weights[lane_with(lane, x)]));

        let elements = &split.elements;
        let steps = elements.iter().map(|&to| steps_to(to, elements, &step)).collect();
        Self {
            split,
            wanted,
            lane_weights,
            lanes_with,
            weights_with,
            steps,
        }
    }
}

/// The step from each of `elements` to `to`.
///
/// No path steps from `to` to itself, and the caller is never asked for such a step. Another step
/// fills its place, so that the list can still be indexed by element.
fn steps_to<S>(to: usize, elements: &[usize], step: impl Fn(usize, usize) -> S) -> Vec<S> {
    let Some(&other) = elements.iter().find(|&&x| x != to) else {
        return Vec::new();
    };
    elements
        .iter()
        .map(|&from| if from == to { other } else { from })
        .map(|from| step(from, to))
        .collect()
}

/// Whether the subset of `lane` has `x`, which counts from the first element that is aside.
#[inline(always)]
pub fn lane_has(lane: usize, x: usize) -> bool {
    (lane >> x) & 1 == 1
}

/// The lane whose subset is that of `lane` together with `x`.
#[inline(always)]
pub fn lane_with(lane: usize, x: usize) -> usize {
    lane | (1 << x)
}
