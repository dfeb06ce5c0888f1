//! `h xs = g (L h (subs xs)) xs`, from the empty list up.
//!
//! This is the paper's `bu` on levels without trees. Nothing is set aside, so a row is one cell.
//! The paper starts at level 1, because the tree of level 0 does not say how long the list is. A
//! [`Shape`] does, so here a run can start at level 0, and needs no `f`.

use std::iter::zip;
use std::marker::PhantomData;

use super::form::{Form, Wanted};
use super::layout::Layout;
use super::ring::{Piece, Ring};
use crate::{Error, Result, Shape, Sublist};

/// The form that [`Subsets::general`](super::Subsets::general) makes.
pub struct General<G, V, E> {
    n: usize,
    g: G,
    /// A function type, so that `V` and `E` have no say in whether the form is `Send` or `Sync`.
    result: PhantomData<fn() -> Result<V, E>>,
}

impl<G, V, E> General<G, V, E> {
    pub(super) fn new(n: usize, g: G) -> Self {
        Self { n, g, result: PhantomData }
    }
}

impl<G: Fn(&[V], Sublist) -> Result<V, E>, V: Clone, E: From<Error>> Form for General<G, V, E> {
    type Total = V;
    type Error = E;
    type Cell = V;
    type Tables = ();

    const NAME: &str = "general";

    fn element_count(&self) -> usize {
        self.n
    }

    fn whole(&self) -> Result<Sublist> {
        // A list that is too long has no shape.
        Shape::new(0, self.n)?;
        Ok(Sublist::whole(self.n))
    }

    fn layout(&self, n: usize) -> Result<Layout> {
        let rows_in_bundle = 1;
        let cells_in_row = 1;
        Layout::new(n, rows_in_bundle, |_| cells_in_row)
    }

    fn tables(&self, _: Sublist, _: Wanted) {}

    /// The value of the empty list. No other `V` can be had before the run starts.
    fn filler(&self) -> Result<V, E> {
        (self.g)(&[], Sublist::EMPTY)
    }

    fn fill(&self, (): &(), piece: Piece<V>, ys: &mut Vec<V>) -> Result<(), E> {
        // The filler is already the value of level 0, and `g` is called only once for each sublist.
        if piece.shape.k() == 0 {
            return Ok(());
        }
        for ((index, tip), cell) in zip(piece.tips(), piece.cells) {
            // This gathers the list that `up` would leave at the tip.
            let sources = piece.shape.sources(index, tip);
            ys.clear();
            ys.extend(sources.map(|(_, source)| piece.below.cells_from(source)[0].clone()));
            // `sources` drops the first element first, and `subs` drops it last.
            ys.reverse();

            *cell = (self.g)(ys, tip)?;
        }
        Ok(())
    }

    fn total(&self, (): &(), ring: &Ring<V>) -> Result<V, E> {
        Ok(ring.row(Sublist::whole(self.n))[0].clone())
    }

    fn visit(&self, (): &(), piece: &Piece<V>, visit: &mut impl FnMut(Sublist, V)) {
        for ((_, tip), y) in zip(piece.tips(), &*piece.cells) {
            visit(tip, y.clone());
        }
    }
}
