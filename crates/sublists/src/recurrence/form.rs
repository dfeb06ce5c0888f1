use super::layout::Layout;
use super::ring::{Piece, Ring};
use crate::{Error, Result, Sublist};

/// A recurrence that is ready to [`Run`](super::Run). Only this crate implements it.
pub trait Form {
    /// The value of a sublist, as the run reports it.
    type Total;
    /// The step's own error if it has one, and otherwise [`Error`].
    type Error: From<Error>;
    #[doc(hidden)]
    type Cell: Clone;
    /// What is worked out once for a run.
    #[doc(hidden)]
    type Tables;

    /// Every element.
    #[doc(hidden)]
    fn whole(&self) -> Result<Sublist>;
    /// For a run over `n` of the elements.
    #[doc(hidden)]
    fn layout(&self, n: usize) -> Result<Layout>;
    /// For a run over the elements `among`, with a cell to fill new memory.
    #[doc(hidden)]
    fn prepare(
        &self,
        among: Sublist,
        wanted: Wanted,
    ) -> Result<(Self::Tables, Self::Cell), Self::Error>;
    /// Computes some rows. `scratch` is the thread's own.
    #[doc(hidden)]
    fn fill(
        &self,
        tables: &Self::Tables,
        piece: Piece<Self::Cell>,
        scratch: &mut Vec<Self::Cell>,
    ) -> Result<(), Self::Error>;
    /// The value of all the elements of a finished run.
    #[doc(hidden)]
    fn total(
        &self,
        tables: &Self::Tables,
        ring: &Ring<Self::Cell>,
    ) -> Result<Self::Total, Self::Error>;
    /// The value of each sublist in a piece that has been filled, in a run over every element.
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

    /// The element that is best added last to `sublist`, if `next` follows it. It is `None` if the
    /// ring no longer holds the levels that tell.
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
    Whole,
    Every,
}
