//! The number types that costs are added in.

use sublists::recurrence::Number;

/// Names one of the `Cost` types, from the narrowest to the widest. Half the width takes half the
/// memory, and gives up to twice the speed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Width {
    U8,
    U16,
    I32,
    I64,
    I128,
}

/// Evaluates `$body` with `$cost` as the [`Cost`] type that `$width` names.
#[rustfmt::skip]
macro_rules! with_cost {
    ($width:expr, $cost:ident => $body:expr) => {
        match $width {
            Width::U8 => { type $cost = u8; $body }
            Width::U16 => { type $cost = u16; $body }
            Width::I32 => { type $cost = i32; $body }
            Width::I64 => { type $cost = i64; $body }
            Width::I128 => { type $cost = i128; $body }
        }
    };
}
pub(super) use with_cost;

impl Width {
    /// The narrowest type in which every sum up to `bound` is less than infinity.
    pub(super) fn holding(bound: i128) -> Self {
        [Self::U8, Self::U16, Self::I32, Self::I64]
            .into_iter()
            .find(|width| width.holds(bound))
            .unwrap_or(Self::I128)
    }

    fn holds(self, bound: i128) -> bool {
        with_cost!(self, C => C::saturating_from(bound) < C::INFINITY)
    }
}

/// A cost from 0 to `INFINITY`.
///
/// A sum that reaches `INFINITY` stays there. That is harmless as long as the optimum is less:
/// costs are never negative, so no partial sum of the optimum can reach it.
pub trait Cost: Number + Ord + Into<i128> + TryFrom<i128> {
    /// The type's greatest value, which [`Least`](sublists::recurrence::Least) treats as forbidden.
    const INFINITY: Self;

    /// The sum of two costs, or `INFINITY` if the sum is past that.
    fn saturating_plus(self, other: Self) -> Self;

    /// Converts a cost that is not negative. One that does not fit becomes `INFINITY`.
    fn saturating_from(cost: i128) -> Self {
        Self::try_from(cost).unwrap_or(Self::INFINITY)
    }
}

macro_rules! impl_narrow_cost {
    ($($type:ty),*) => {$(
        impl Cost for $type {
            const INFINITY: Self = Self::MAX;

            #[inline(always)]
            fn saturating_plus(self, other: Self) -> Self {
                // For 8 and 16 bits, SIMD does this in one instruction.
                self.saturating_add(other)
            }
        }
    )*};
}

macro_rules! impl_wide_cost {
    ($($type:ty),*) => {$(
        impl Cost for $type {
            const INFINITY: Self = Self::MAX;

            #[inline(always)]
            fn saturating_plus(self, other: Self) -> Self {
                // SIMD has no saturating addition at these widths. But a step's `other` is fixed,
                // so `room` is computed outside the loop, which leaves a minimum and an addition.
                // Nothing wraps: the wrapping operations only keep overflow checks out of the loop.
                let room = Self::MAX.wrapping_sub(other);
                self.min(room).wrapping_add(other)
            }
        }
    )*};
}

impl_narrow_cost!(u8, u16);
impl_wide_cost!(i32, i64, i128);
