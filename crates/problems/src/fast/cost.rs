//! The number types that costs are added in.

use sublists::recurrence::Number;

/// A choice of type. Half the width is half the memory, and up to twice the speed.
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
    /// The narrowest type that tells every sum up to `bound` from infinity.
    pub(super) fn holding(bound: i128) -> Self {
        let holds = |&width: &Self| with_cost!(width, C => C::saturating_from(bound) < C::INFINITY);
        [Self::U8, Self::U16, Self::I32, Self::I64]
            .into_iter()
            .find(holds)
            .unwrap_or(Self::I128)
    }
}

/// A cost from 0 to `INFINITY`. A sum that reaches `INFINITY` stays there, which is harmless
/// while the optimum is below it: costs are never negative, so no part of the optimum gets there.
pub trait Cost: Number + Ord + Into<i128> + TryFrom<i128> {
    /// What [`Least`](sublists::recurrence::Least) takes for "no way".
    const INFINITY: Self;

    fn then(self, cost: Self) -> Self;

    fn saturating_from(cost: i128) -> Self {
        Self::try_from(cost).unwrap_or(Self::INFINITY)
    }
}

macro_rules! cost {
    ($($type:ty)* => $then:expr) => {$(
        impl Cost for $type {
            const INFINITY: Self = Self::MAX;

            #[inline(always)]
            fn then(self, cost: Self) -> Self {
                $then(self, cost)
            }
        }
    )*};
}

// SIMD saturates 8 and 16 bits in one instruction. For more, this is the shortest way.
cost!(u8 u16 => Self::saturating_add);
cost!(i32 i64 i128 => |rest: Self, cost: Self| rest.min(Self::MAX.wrapping_sub(cost)).wrapping_add(cost));
