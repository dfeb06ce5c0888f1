/// A primitive integer or float. Only this crate implements it.
pub trait Number: Copy + PartialOrd + Default {
    /// The least value, or −∞.
    #[doc(hidden)]
    const BOTTOM: Self;
    /// The greatest value, or ∞.
    #[doc(hidden)]
    const TOP: Self;
    #[doc(hidden)]
    const IS_FLOAT: bool;
    /// 1 for the types that have no number below 0, and otherwise 0.
    #[doc(hidden)]
    const ONE_IF_UNSIGNED: Self;

    /// The sum, and whether it overflowed. A sum of floats overflows if it is not finite.
    #[doc(hidden)]
    fn plus(self, other: Self) -> (Self, bool);
    #[doc(hidden)]
    fn wrapping_plus(self, other: Self) -> Self;
    #[doc(hidden)]
    fn wrapping_minus(self, other: Self) -> Self;
}

macro_rules! integers {
    ($($integer:ty)*) => {$(
        impl Number for $integer {
            const BOTTOM: Self = Self::MIN;
            const TOP: Self = Self::MAX;
            const IS_FLOAT: bool = false;
            const ONE_IF_UNSIGNED: Self = (Self::MIN == 0) as Self;

            #[inline(always)]
            fn plus(self, other: Self) -> (Self, bool) {
                (self.wrapping_add(other), self.checked_add(other).is_none())
            }

            #[inline(always)]
            fn wrapping_plus(self, other: Self) -> Self {
                self.wrapping_add(other)
            }

            #[inline(always)]
            fn wrapping_minus(self, other: Self) -> Self {
                self.wrapping_sub(other)
            }
        }
    )*};
}

macro_rules! floats {
    ($($float:ty)*) => {$(
        impl Number for $float {
            const BOTTOM: Self = Self::NEG_INFINITY;
            const TOP: Self = Self::INFINITY;
            const IS_FLOAT: bool = true;
            const ONE_IF_UNSIGNED: Self = 0.0;

            #[inline(always)]
            fn plus(self, other: Self) -> (Self, bool) {
                let sum = self + other;
                (sum, !sum.is_finite())
            }

            #[inline(always)]
            fn wrapping_plus(self, other: Self) -> Self {
                self + other
            }

            #[inline(always)]
            fn wrapping_minus(self, other: Self) -> Self {
                self - other
            }
        }
    )*};
}

integers!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
floats!(f32 f64);
