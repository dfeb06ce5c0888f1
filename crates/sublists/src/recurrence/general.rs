//! `h xs = g (L h (subs xs)) xs`, from the empty list up.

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

    fn whole(&self) -> Result<Sublist> {
        Shape::new(0, self.n).map(|_| Sublist::whole(self.n))
    }

    fn layout(&self, n: usize) -> Result<Layout> {
        Layout::new(n, 1, |_| 1)
    }

    /// New memory is filled with the value of the empty list, which makes level 0.
    fn prepare(&self, _: Sublist, _: Wanted) -> Result<((), V), E> {
        Ok(((), (self.g)(&[], Sublist::EMPTY)?))
    }

    fn fill(&self, (): &(), piece: Piece<V>, ys: &mut Vec<V>) -> Result<(), E> {
        for ((index, tip), cell) in zip(piece.tips(), piece.cells).filter(|_| piece.shape.k() > 0) {
            ys.clear();
            ys.extend(
                piece
                    .shape
                    .sources(index, tip)
                    .map(|(_, at)| piece.below.from(at)[0].clone()),
            );
            ys.reverse();
            *cell = (self.g)(ys, tip)?;
        }
        Ok(())
    }

    fn total(&self, (): &(), ring: &Ring<V>) -> Result<V, E> {
        Ok(ring.row(Sublist::whole(self.n))[0].clone())
    }

    fn visit(&self, (): &(), piece: &Piece<V>, visit: &mut impl FnMut(Sublist, V)) {
        zip(piece.tips(), &*piece.cells).for_each(|((_, tip), y)| visit(tip, y.clone()));
    }
}
