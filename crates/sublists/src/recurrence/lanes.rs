//! The inner loop: one step, taken for many sublists at once.
//!
//! A *cell* holds the value of one sublist. A *group* is an array of cells that take the same step
//! together, and a *lane* is an index into a group. There is no explicit SIMD: the step is fixed
//! along a loop of fixed length, and the compiler vectorises it.
//!
//! Code that is generic in the number of lanes `L` is used with [`LANES`], and with 1 where lanes
//! would not pay.

use std::array;

use super::combine::Combine;
use super::outcome::Outcome;
use crate::Error;

/// How many sublists take a step at once. Sixteen one-byte cells fill a 128-bit vector.
pub const LANES: usize = 16;

/// `items` as arrays of `L`. Any that are left over are ignored.
#[inline(always)]
pub fn groups<T, const L: usize>(items: &[T]) -> &[[T; L]] {
    items.as_chunks().0
}

/// [`groups`], for writing.
#[inline(always)]
pub fn groups_mut<T, const L: usize>(items: &mut [T]) -> &mut [[T; L]] {
    items.as_chunks_mut().0
}

/// Takes `step` from the value in `rest`. The result is `None` if no way reaches `rest`, or if the
/// step is forbidden.
#[inline(always)]
pub fn take_step<V, W, O: Outcome<V>, C: Combine<V>>(
    combine: &C,
    step: &impl Fn(V, W) -> O,
    rest: &C::Cell,
    weight: W,
) -> Result<Option<V>, O::Error> {
    // The compiler is sensitive to how this is written. With a `match`, a path that can be
    // forbidden takes over 50% more instructions.
    combine
        .value(rest, O::CAN_FORBID)
        .map_or(Ok(None), |rest| step(rest, weight).into_result())
}

/// Takes `step` from each lane of `rests`, and combines the result into that lane of `cells` if
/// `is_used` says so.
///
/// A branch around the step would not be vectorised, so unused lanes take it too. They must repeat
/// the arguments of a used lane, or the caller's step might fail on values that never occur.
#[inline(always)]
pub fn add_steps<V, W: Copy, O: Outcome<V>, C: Combine<V>, const L: usize>(
    combine: &C,
    cells: &mut [C::Cell; L],
    step: &impl Fn(V, W) -> O,
    rests: &[C::Cell; L],
    weights: &[W; L],
    is_used: impl Fn(usize) -> bool,
) -> Result<(), O::Error> {
    // Overflow is reported after the loop, because leaving it early would be a branch too.
    let mut overflows = false;
    for lane in 0..L {
        let value = take_step(combine, step, &rests[lane], weights[lane])?;
        // With an `if` in place of `filter`, paths on bytes take over 50% more instructions.
        overflows |= combine.add(&mut cells[lane], value.filter(|_| is_used(lane)));
    }
    Ok(check_overflow(overflows)?)
}

/// Tells [`add_steps`] that every lane is used.
#[inline(always)]
pub fn every_lane(_lane: usize) -> bool {
    true
}

#[inline(always)]
pub fn check_overflow(overflows: bool) -> Result<(), Error> {
    if overflows { Err(Error::Overflow) } else { Ok(()) }
}

/// A set of lanes.
///
/// It is stored once for each width of number. A vector of flags must be as wide as the cells that
/// it selects from, and WebAssembly would widen it one lane at a time.
pub struct Mask {
    as_u8: [u8; LANES],
    as_u16: [u16; LANES],
    as_u32: [u32; LANES],
    as_u64: [u64; LANES],
}

impl Mask {
    pub fn new(contains: impl Fn(usize) -> bool) -> Self {
        let flags: [bool; LANES] = array::from_fn(contains);
        Self {
            as_u8: flags.map(u8::from),
            as_u16: flags.map(u16::from),
            as_u32: flags.map(u32::from),
            as_u64: flags.map(u64::from),
        }
    }

    /// Whether `lane` is in the set, read from the copy that is as wide as `Cell`.
    #[inline(always)]
    pub fn contains<Cell>(&self, lane: usize) -> bool {
        match size_of::<Cell>() {
            2 => self.as_u16[lane] != 0,
            4 => self.as_u32[lane] != 0,
            8 => self.as_u64[lane] != 0,
            _ => self.as_u8[lane] != 0,
        }
    }
}
