use super::number::Number;
use crate::{Error, MAX_LEN, Result, Sublist};

/// What adds up over the elements of a sublist: nothing, a [`Number`], a [`Sublist`] (by union), or
/// a pair of weights. Only this crate implements it.
///
/// A sublist's weight is worked out when it is needed, and never stored. Weights are added in no
/// fixed order, so the rounding of a sum of floats may vary.
pub trait Weight: Copy + Default {
    /// The weight of two sublists together, which have no element in common.
    #[doc(hidden)]
    fn with(self, other: Self) -> Self;

    /// Whether every subset of `weights` can be added up without overflow.
    #[doc(hidden)]
    fn fit(_weights: &[Self]) -> bool {
        true
    }
}

impl Weight for () {
    #[inline(always)]
    fn with(self, (): Self) {}
}

impl Weight for Sublist {
    #[inline(always)]
    fn with(self, other: Self) -> Self {
        Self::from_bits(self.bits() | other.bits())
    }
}

impl<N: Number> Weight for N {
    #[inline(always)]
    fn with(self, other: Self) -> Self {
        // `fit` has ruled out overflow before the run starts.
        self.wrapping_plus(other)
    }

    fn fit(weights: &[Self]) -> bool {
        // Every sum lies between that of all the negative weights and that of all the others.
        let zero = N::default();
        let mut least = zero;
        let mut greatest = zero;
        for &weight in weights {
            let bound = if weight < zero { &mut least } else { &mut greatest };
            let (sum, overflows) = bound.plus(weight);
            if overflows {
                return false;
            }
            *bound = sum;
        }
        true
    }
}

impl<A: Weight, B: Weight> Weight for (A, B) {
    #[inline(always)]
    fn with(self, other: Self) -> Self {
        (self.0.with(other.0), self.1.with(other.1))
    }

    fn fit(weights: &[Self]) -> bool {
        let (first, second): (Vec<A>, Vec<B>) = weights.iter().copied().unzip();
        A::fit(&first) && B::fit(&second)
    }
}

/// The weight of `sublist`, where element `x` weighs `weights[x]`.
#[inline]
pub(super) fn weight_of<W: Weight>(sublist: Sublist, weights: &[W]) -> W {
    sublist
        .pick(weights)
        .fold(W::default(), |sum, &weight| sum.with(weight))
}

/// The sublist that keeps every element, if there are not too many and their weights can be added.
pub(super) fn checked_whole<W: Weight>(weights: &[W]) -> Result<Sublist> {
    let n = weights.len();
    if n > MAX_LEN {
        return Err(Error::TooLong { n });
    }
    if !W::fit(weights) {
        return Err(Error::Overflow);
    }
    Ok(Sublist::whole(n))
}
