//! The ways to combine the steps into a sublist to give its value.
//!
//! The paper's `g` gets a list of values, which `up` builds with `snoc`. Here `g` is a fold, so no
//! list is built: where `up` would `snoc`, a step is added to a cell at once.

use std::cmp::Ordering;
use std::ops::AddAssign;

use super::number::Number;
use crate::Sublist;

/// How the steps into a sublist make its value. Only this crate implements it; [`Fold`] takes an
/// operation of your own.
pub trait Combine<V> {
    /// What a run reports for a sublist: `V` for sums, and otherwise `Option<V>`, which is `None`
    /// if every way there is forbidden.
    type Total;
    /// A total as the levels store it.
    #[doc(hidden)]
    type Cell: Clone;

    /// The cell that no step has reached.
    #[doc(hidden)]
    fn empty(&self) -> Self::Cell;

    /// Combines one more step into `cell`, and says whether that overflowed. A forbidden step is
    /// `None`, and changes nothing.
    #[doc(hidden)]
    fn add(&self, cell: &mut Self::Cell, step: Option<V>) -> bool;

    /// The value that the next step starts from, or `None` if no way reaches the cell. Unless
    /// `can_forbid`, every cell is reached, and the test may be left out.
    #[doc(hidden)]
    fn value(&self, cell: &Self::Cell, can_forbid: bool) -> Option<V>;

    /// What the run reports for `cell`.
    #[doc(hidden)]
    fn total(&self, cell: &Self::Cell) -> Self::Total;

    /// Whether no way reaches any of the cells. [`Least`] and [`Most`] override this, because
    /// comparing a whole array of integers is quicker than testing each.
    #[doc(hidden)]
    #[inline(always)]
    fn are_unreached<const L: usize>(&self, cells: &[Self::Cell; L]) -> bool {
        cells.iter().all(|cell| self.value(cell, true).is_none())
    }
}

/// A [`Combine`] that picks one of the steps, so that there is a best order.
pub trait Choose<V>: Combine<V, Total = Option<V>> {
    /// Whether `step` is strictly better than what `cell` holds.
    #[doc(hidden)]
    fn improves(&self, step: &V, cell: &Self::Cell) -> bool;
}

/// The least [`Number`]. A step that gives NaN is forbidden.
///
/// The type's greatest value, or ∞, stands for "no way", and is reported as `None`. A step that
/// returns plain integers may get that value as its `rest`, and must then return it unchanged, as
/// `saturating_add` does.
#[derive(Clone, Copy, Debug)]
pub struct Least;

impl<N: Number> Combine<N> for Least {
    type Total = Option<N>;
    type Cell = N;

    #[inline(always)]
    fn empty(&self) -> N {
        N::TOP
    }

    #[inline(always)]
    fn add(&self, cell: &mut N, step: Option<N>) -> bool {
        let step = step.unwrap_or(N::TOP);
        // The cell is stored either way, so that there is no branch. NaN is never less.
        *cell = if step < *cell { step } else { *cell };
        false
    }

    #[inline(always)]
    fn value(&self, &cell: &N, can_forbid: bool) -> Option<N> {
        let is_reached = is_always_reached::<N>(can_forbid) || cell != N::TOP;
        is_reached.then_some(cell)
    }

    #[inline(always)]
    fn total(&self, cell: &N) -> Option<N> {
        self.value(cell, true)
    }

    #[inline(always)]
    fn are_unreached<const L: usize>(&self, cells: &[N; L]) -> bool {
        *cells == [N::TOP; L]
    }
}

impl<N: Number> Choose<N> for Least {
    fn improves(&self, step: &N, cell: &N) -> bool {
        step < cell
    }
}

/// The greatest [`Number`]. A step that gives NaN is forbidden.
///
/// For signed types the least value, or −∞, stands for "no way", as the greatest does for
/// [`Least`]. For unsigned types 0 is a value like any other, and reaching the greatest is
/// [`Error::Overflow`](crate::Error::Overflow).
#[derive(Clone, Copy, Debug)]
pub struct Most;

// An unsigned number is stored as its successor, which leaves 0 for "no way".
impl<N: Number> Combine<N> for Most {
    type Total = Option<N>;
    type Cell = N;

    #[inline(always)]
    fn empty(&self) -> N {
        N::BOTTOM
    }

    #[inline(always)]
    fn add(&self, cell: &mut N, step: Option<N>) -> bool {
        let is_unsigned = N::ONE_IF_UNSIGNED != N::default();
        let overflows = is_unsigned && step == Some(N::TOP);
        let step = step.map_or(N::BOTTOM, |step| step.wrapping_plus(N::ONE_IF_UNSIGNED));
        *cell = if step > *cell { step } else { *cell };
        overflows
    }

    #[inline(always)]
    fn value(&self, &cell: &N, can_forbid: bool) -> Option<N> {
        let is_reached = is_always_reached::<N>(can_forbid) || cell != N::BOTTOM;
        is_reached.then_some(cell.wrapping_minus(N::ONE_IF_UNSIGNED))
    }

    #[inline(always)]
    fn total(&self, cell: &N) -> Option<N> {
        self.value(cell, true)
    }

    #[inline(always)]
    fn are_unreached<const L: usize>(&self, cells: &[N; L]) -> bool {
        *cells == [N::BOTTOM; L]
    }
}

impl<N: Number> Choose<N> for Most {
    fn improves(&self, step: &N, cell: &N) -> bool {
        step.wrapping_plus(N::ONE_IF_UNSIGNED) > *cell
    }
}

/// Whether every cell of [`Least`] or [`Most`] is sure to be reached. A step on floats can always
/// be forbidden, whatever type it returns, by giving NaN.
#[inline(always)]
fn is_always_reached<N: Number>(can_forbid: bool) -> bool {
    !can_forbid && !N::IS_FLOAT
}

/// The sum, of any type whose default is zero. A sum of no steps is zero, and later steps go on
/// from that. It overflows as `+=` does; see [`CheckedSum`] and [`Wrapping`](std::num::Wrapping).
#[derive(Clone, Copy, Debug)]
pub struct Sum;

impl<V: Clone + Default + AddAssign> Combine<V> for Sum {
    type Total = V;
    type Cell = V;

    #[inline(always)]
    fn empty(&self) -> V {
        V::default()
    }

    #[inline(always)]
    fn add(&self, cell: &mut V, step: Option<V>) -> bool {
        *cell += step.unwrap_or_default();
        false
    }

    #[inline(always)]
    fn value(&self, cell: &V, _: bool) -> Option<V> {
        Some(cell.clone())
    }

    #[inline(always)]
    fn total(&self, cell: &V) -> V {
        cell.clone()
    }
}

/// A [`Sum`] of [`Number`]s for which overflow is [`Error::Overflow`](crate::Error::Overflow).
/// For floats that is any sum that is not finite.
#[derive(Clone, Copy, Debug)]
pub struct CheckedSum;

impl<N: Number> Combine<N> for CheckedSum {
    type Total = N;
    type Cell = N;

    #[inline(always)]
    fn empty(&self) -> N {
        N::default()
    }

    #[inline(always)]
    fn add(&self, cell: &mut N, step: Option<N>) -> bool {
        let (sum, overflows) = cell.plus(step.unwrap_or_default());
        *cell = sum;
        overflows
    }

    #[inline(always)]
    fn value(&self, cell: &N, _: bool) -> Option<N> {
        Some(*cell)
    }

    #[inline(always)]
    fn total(&self, cell: &N) -> N {
        *cell
    }
}

/// An operation of your own on two values. It must be associative and commutative, because steps
/// come in no fixed order.
#[derive(Clone, Copy, Debug)]
pub struct Fold<F>(pub F);

impl<V: Clone, F: Fn(V, V) -> V> Combine<V> for Fold<F> {
    type Total = Option<V>;
    type Cell = Option<V>;

    fn empty(&self) -> Option<V> {
        None
    }

    #[inline(always)]
    fn add(&self, cell: &mut Option<V>, step: Option<V>) -> bool {
        *cell = match (cell.take(), step) {
            (Some(so_far), Some(step)) => Some((self.0)(so_far, step)),
            (so_far, step) => so_far.or(step),
        };
        false
    }

    fn value(&self, cell: &Option<V>, _: bool) -> Option<V> {
        cell.clone()
    }

    fn total(&self, cell: &Option<V>) -> Option<V> {
        cell.clone()
    }
}

/// The least by a comparison, for values that are not [`Number`]s: `LeastBy(Ord::cmp)`.
/// Reverse the comparison for the greatest.
#[derive(Clone, Copy, Debug)]
pub struct LeastBy<F>(pub F);

impl<V: Clone, F: Fn(&V, &V) -> Ordering> Combine<V> for LeastBy<F> {
    type Total = Option<V>;
    type Cell = Option<V>;

    fn empty(&self) -> Option<V> {
        None
    }

    #[inline(always)]
    fn add(&self, cell: &mut Option<V>, step: Option<V>) -> bool {
        if step.as_ref().is_some_and(|step| self.improves(step, cell)) {
            *cell = step;
        }
        false
    }

    fn value(&self, cell: &Option<V>, _: bool) -> Option<V> {
        cell.clone()
    }

    fn total(&self, cell: &Option<V>) -> Option<V> {
        cell.clone()
    }
}

impl<V: Clone, F: Fn(&V, &V) -> Ordering> Choose<V> for LeastBy<F> {
    fn improves(&self, step: &V, cell: &Option<V>) -> bool {
        cell.as_ref().is_none_or(|least| (self.0)(step, least).is_lt())
    }
}

/// The element `x` of `sublist` for which `value_ending_in(x)` is best.
///
/// Of several that are equally good it is the last, so that an order which is built from its end
/// keeps such elements in the order of the list.
pub(super) fn best_element<V, E>(
    choose: &impl Choose<V>,
    sublist: Sublist,
    value_ending_in: impl Fn(usize) -> Result<Option<V>, E>,
) -> Result<Option<usize>, E> {
    let mut best_value = choose.empty();
    // Some element is named even if none improves on "no way", so that an order is always finished.
    let mut best = sublist.positions().next_back();
    for x in sublist.positions().rev() {
        if let Some(value) = value_ending_in(x)?
            && choose.improves(&value, &best_value)
        {
            choose.add(&mut best_value, Some(value));
            best = Some(x);
        }
    }
    Ok(best)
}
