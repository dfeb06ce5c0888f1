use super::Number;
use crate::{Error, MAX_LEN, Result, Sublist};

/// What adds up over the elements of a sublist: nothing, a [`Number`], a [`Sublist`] (by union), or
/// a pair of weights. Only this crate implements it.
///
/// A sublist's weight is never stored. Floats are added in no fixed order, so they round in none.
pub trait Weight: Copy + Default {
    #[doc(hidden)]
    fn with(self, other: Self) -> Self;

    /// Whether no sum of some of `weights` overflows.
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
        self.plus(other).0
    }

    fn fit(weights: &[Self]) -> bool {
        [true, false].into_iter().all(|negative| {
            let mut of_one_sign = weights.iter().filter(|&&w| (w < N::default()) == negative);
            let add =
                |sum: N, &weight| Some(sum.plus(weight)).filter(|sum| !sum.1).map(|sum| sum.0);
            of_one_sign.try_fold(N::default(), add).is_some()
        })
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

/// Every element, if there are not too many and their weights can be added.
pub(super) fn whole<W: Weight>(weights: &[W]) -> Result<Sublist> {
    match weights.len() {
        n if n > MAX_LEN => Err(Error::TooLong { n }),
        n => W::fit(weights).then(|| Sublist::whole(n)).ok_or(Error::Overflow),
    }
}
