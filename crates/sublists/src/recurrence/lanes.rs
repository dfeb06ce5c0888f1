//! The inner loop: one step, taken for many sublists at once.
//!
//! There is no explicit SIMD. The step is fixed along a loop of fixed length, and the compiler
//! vectorises it.

use super::{Combine, Outcome};
use crate::Error;

/// How many sublists take a step at once.
pub const LANES: usize = 16;

/// The outcome of `step` from `rest`, or `None` if there is no way there.
#[inline(always)]
pub fn take_step<V, W, O: Outcome<V>, C: Combine<V>>(
    combine: &C,
    step: &impl Fn(V, W) -> O,
    rest: &C::Cell,
    weight: W,
) -> Result<Option<V>, O::Error> {
    combine.value(rest, O::CAN_FORBID).map_or(Ok(None), |rest| step(rest, weight).into_result())
}

/// Combines `step` from each lane of `rests` into the same lane of `cells`, where `is_used`.
/// A branch would not be vectorised, so the other lanes take the step too: they must repeat a used one.
#[inline(always)]
pub fn add_steps<V, W: Copy, O: Outcome<V>, C: Combine<V>, const L: usize>(
    combine: &C,
    cells: &mut [C::Cell; L],
    step: &impl Fn(V, W) -> O,
    rests: &[C::Cell; L],
    weights: &[W; L],
    is_used: impl Fn(usize) -> bool,
) -> Result<(), O::Error> {
    let mut overflows = false;
    for lane in 0..L {
        let value = take_step(combine, step, &rests[lane], weights[lane])?;
        overflows |= combine.add(&mut cells[lane], value.filter(|_| is_used(lane)));
    }
    Ok(no_overflow(overflows)?)
}

#[inline(always)]
pub fn no_overflow(overflows: bool) -> Result<(), Error> {
    if overflows { Err(Error::Overflow) } else { Ok(()) }
}

/// Whether there is no way to any of the lanes.
#[inline(always)]
pub fn is_unreached<V, C: Combine<V>, const L: usize>(combine: &C, cells: &[C::Cell; L]) -> bool {
    // Unlike `all`, this has no branch.
    L > 1 && cells.iter().fold(true, |none, cell| none & combine.value(cell, true).is_none())
}
