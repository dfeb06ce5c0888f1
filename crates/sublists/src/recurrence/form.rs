//! What a run asks of a recurrence. The run owns the memory and goes through the levels, and the
//! form says how large a row is and how to compute it.

use super::layout::Layout;
use super::ring::{Piece, Ring};
use crate::{Error, Result, Sublist};

/// A recurrence that is ready to [`Run`](super::Run). Only this crate implements it.
pub trait Form {
    /// The value of a sublist, as the run reports it.
    type Total;
    /// The step's own error if it has one, and otherwise [`Error`].
    type Error: From<Error>;
    /// A value as the levels store it.
    #[doc(hidden)]
    type Cell: Clone;
    /// What is worked out once, before the first level.
    #[doc(hidden)]
    type Tables;

    /// The name of the method of [`Subsets`](super::Subsets) that makes this form.
    #[doc(hidden)]
    const NAME: &str;

    /// How many elements the caller named, even if they are too many.
    #[doc(hidden)]
    fn element_count(&self) -> usize;

    /// The sublist that keeps every element, or the reason why there can be no run over them.
    #[doc(hidden)]
    fn whole(&self) -> Result<Sublist>;

    /// The layout of a run over `n` of the elements.
    #[doc(hidden)]
    fn layout(&self, n: usize) -> Result<Layout>;

    /// The tables of a run over the elements `among`.
    #[doc(hidden)]
    fn tables(&self, among: Sublist, wanted: Wanted) -> Self::Tables;

    /// The cell that new memory is filled with.
    #[doc(hidden)]
    fn filler(&self) -> Result<Self::Cell, Self::Error>;

    /// Computes the rows of `piece` from the level below: this is the paper's `B g ∘ up`. Each
    /// thread has a `scratch` of its own, which saves allocating for each piece.
    #[doc(hidden)]
    fn fill(
        &self,
        tables: &Self::Tables,
        piece: Piece<Self::Cell>,
        scratch: &mut Vec<Self::Cell>,
    ) -> Result<(), Self::Error>;

    /// The value of the whole list, read from a finished run.
    #[doc(hidden)]
    fn total(
        &self,
        tables: &Self::Tables,
        ring: &Ring<Self::Cell>,
    ) -> Result<Self::Total, Self::Error>;

    /// Gives `visit` each sublist of a filled piece with its value. The run must be over every
    /// element, and for [`Wanted::Every`].
    #[doc(hidden)]
    fn visit(
        &self,
        tables: &Self::Tables,
        piece: &Piece<Self::Cell>,
        visit: &mut impl FnMut(Sublist, Self::Total),
    );
}

/// A [`Form`] whose value comes from one order of the elements. Only this crate implements it.
pub trait Optimise: Form<Total = Option<Self::Value>> {
    /// The type of the best value.
    type Value;

    /// The last element in the best order of `sublist`, given that `next` comes after it. The
    /// result is `None` if the levels that would tell have been overwritten.
    #[doc(hidden)]
    fn best_last(
        &self,
        tables: &Self::Tables,
        ring: &Ring<Self::Cell>,
        sublist: Sublist,
        next: Option<usize>,
    ) -> Result<Option<usize>, Self::Error>;
}

/// The sublists whose values a run is for.
#[derive(Clone, Copy, PartialEq)]
pub enum Wanted {
    /// Only the value of the whole list is read.
    Whole,
    /// The value of every sublist is read.
    Every,
}
