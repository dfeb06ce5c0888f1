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
    combine
        .value(rest, O::CAN_FORBID)
        .map_or(Ok(None), |rest| step(rest, weight).into_result())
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

/// A choice of lanes, in each width of number. WebAssembly widens a mask one lane at a time, so it
/// must be as wide as the cells already.
pub struct Mask([u8; LANES], [u16; LANES], [u32; LANES], [u64; LANES]);

impl Mask {
    pub fn new(has: impl Fn(usize) -> bool) -> Self {
        let has: [bool; LANES] = std::array::from_fn(has);
        Self(has.map(u8::from), has.map(u16::from), has.map(u32::from), has.map(u64::from))
    }

    #[inline(always)]
    pub fn has<Cell>(&self, lane: usize) -> bool {
        match size_of::<Cell>() {
            2 => self.1[lane] != 0,
            4 => self.2[lane] != 0,
            8 => self.3[lane] != 0,
            _ => self.0[lane] != 0,
        }
    }
}
