//! The number types that costs are added in, and their SIMD vectors.
//!
//! The vectors are explicit because the page is linked for size, which turns the vectoriser off.

use std::array;

use bytemuck::Pod;
use wide::{i32x16, u8x16, u16x16};

/// How many numbers a vector holds.
pub const LANES: usize = 16;

/// A choice of lane. Half the width is half the memory, and up to twice the speed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Width {
    U8,
    U16,
    I32,
    I64,
    I128,
}

/// Evaluates `$body` with `$lane` as the [`Lane`] type that `$width` names.
#[rustfmt::skip]
macro_rules! with_lane {
    ($width:expr, $lane:ident => $body:expr) => {
        match $width {
            Width::U8 => { type $lane = u8; $body }
            Width::U16 => { type $lane = u16; $body }
            Width::I32 => { type $lane = i32; $body }
            Width::I64 => { type $lane = i64; $body }
            Width::I128 => { type $lane = i128; $body }
        }
    };
}
pub(super) use with_lane;

impl Width {
    /// The narrowest lane that tells every sum up to `bound` from infinity.
    pub(super) fn holding(bound: i128) -> Self {
        let holds = |&width: &Self| with_lane!(width, L => L::saturating_from(bound) < L::INFINITY);
        [Self::U8, Self::U16, Self::I32, Self::I64].into_iter().find(holds).unwrap_or(Self::I128)
    }
}

/// A cost from 0 to `INFINITY`. A sum that reaches `INFINITY` stays there, which is harmless
/// while the optimum is below it: costs are never negative, so no part of the optimum gets there.
pub trait Lane: Pod + Ord + Into<i128> + TryFrom<i128> {
    /// [`LANES`] of them.
    type Vector: Pod;

    const INFINITY: Self;

    fn splat(self) -> Self::Vector;

    /// `min(self, a + b)`
    fn relax(self, a: Self, b: Self) -> Self;

    /// [`relax`](Self::relax) in each lane.
    fn relax_lanes(best: Self::Vector, a: Self::Vector, b: Self::Vector) -> Self::Vector;

    fn saturating_from(cost: i128) -> Self {
        Self::try_from(cost).map_or(Self::INFINITY, |cost| cost.min(Self::INFINITY))
    }
}

/// SIMD can saturate 8 and 16 bits, so these use their whole range.
macro_rules! saturating_lane {
    ($lane:ty, $vector:ty) => {
        impl Lane for $lane {
            type Vector = $vector;
            const INFINITY: Self = Self::MAX;

            #[inline(always)]
            fn splat(self) -> $vector {
                <$vector>::splat(self)
            }

            #[inline(always)]
            fn relax(self, a: Self, b: Self) -> Self {
                (u32::from(a) + u32::from(b)).min(self.into()) as Self
            }

            #[inline(always)]
            fn relax_lanes(best: $vector, a: $vector, b: $vector) -> $vector {
                // This is `min`, which `wide` does lane by lane for `u16` on plain x86-64.
                best - best.saturating_sub(a.saturating_add(b))
            }
        }
    };
}

/// Wider lanes use half their range, so that a sum cannot overflow before `min` brings it back.
macro_rules! roomy_lane {
    ($lane:ty, $vector:ty, $relax_lanes:expr) => {
        impl Lane for $lane {
            type Vector = $vector;
            const INFINITY: Self = Self::MAX / 2;

            #[inline(always)]
            fn splat(self) -> $vector {
                [self; LANES].into()
            }

            #[inline(always)]
            fn relax(self, a: Self, b: Self) -> Self {
                self.min(a + b)
            }

            #[inline(always)]
            fn relax_lanes(best: $vector, a: $vector, b: $vector) -> $vector {
                $relax_lanes(best, a, b)
            }
        }
    };
}

saturating_lane!(u8, u8x16);
saturating_lane!(u16, u16x16);
roomy_lane!(i32, i32x16, |best: i32x16, a, b| best.min(a + b));
roomy_lane!(i64, [i64; LANES], one_by_one);
roomy_lane!(i128, [i128; LANES], one_by_one);

/// WebAssembly has no SIMD `min` past 32 bits.
#[inline(always)]
fn one_by_one<L: Lane>(best: [L; LANES], a: [L; LANES], b: [L; LANES]) -> [L; LANES] {
    array::from_fn(|lane| best[lane].relax(a[lane], b[lane]))
}

/// The vector with `lane(i)` in lane `i`.
pub fn vector<L: Lane>(lane: impl FnMut(usize) -> L) -> L::Vector {
    bytemuck::cast::<[L; LANES], _>(array::from_fn(lane))
}

/// Level 0: taking nothing is free, and nothing else is reached yet.
pub fn start<L: Lane>() -> L::Vector {
    vector(|subset| if subset == 0 { L::zeroed() } else { L::INFINITY })
}

#[inline(always)]
pub fn lanes<L: Lane>(vector: &L::Vector) -> &[L; LANES] {
    bytemuck::cast_ref(vector)
}

#[inline(always)]
pub fn lanes_mut<L: Lane>(vector: &mut L::Vector) -> &mut [L; LANES] {
    bytemuck::cast_mut(vector)
}
