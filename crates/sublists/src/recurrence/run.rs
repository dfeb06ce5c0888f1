//! The loop of the paper's `bu`, for any form: one level after another, until one tip is left.

use std::fmt;
use std::ops::ControlFlow;

use super::form::{Form, Optimise, Wanted};
use super::ring::{Piece, Ring};
use crate::{Error, Result, Sublist};

/// A recurrence, and how to run it. Nothing is computed until it is asked for its
/// [`value`](Self::value), its [`best`](Self::best) order, or the value of
/// [each](Self::for_each) sublist.
#[must_use = "a run computes nothing until it is asked"]
pub struct Run<'a, F: Form> {
    form: F,
    watcher: Box<dyn FnMut(f64) -> ControlFlow<()> + 'a>,
    /// [`Form::fill`], or its parallel version. It is a pointer so that only `parallel` needs to
    /// ask that the form is `Sync`.
    fill: Fill<F>,
}

/// Shows the form and the number of elements. It asks nothing of the closures, values or weights.
impl<F: Form> fmt::Debug for Run<'_, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Run")
            .field("form", &F::NAME)
            .field("elements", &self.form.element_count())
            .finish_non_exhaustive()
    }
}

type Fill<F> = fn(
    &F,
    &<F as Form>::Tables,
    Piece<<F as Form>::Cell>,
    &mut Vec<<F as Form>::Cell>,
) -> Result<(), <F as Form>::Error>;

/// A function that is shown each piece of a level as soon as it has been filled.
type OnPiece<'a, F> = &'a mut dyn FnMut(&F, &<F as Form>::Tables, &Piece<<F as Form>::Cell>);

/// What is left when every level has been computed.
struct Finished<F: Form> {
    tables: F::Tables,
    /// It still holds the top levels.
    ring: Ring<F::Cell>,
}

/// The progress of a run that has not started.
const NOTHING_DONE: f64 = 0.0;
/// The progress of a run that has computed its top level.
const ALL_DONE: f64 = 1.0;

/// The best value, and an order that achieves it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Best<V> {
    /// The value of the whole list.
    pub value: V,
    /// Every element once, from the first that was added to the last.
    pub order: Vec<usize>,
}

impl<'a, F: Form> Run<'a, F> {
    pub(super) fn new(form: F) -> Self {
        Self {
            form,
            watcher: Box::new(|_| ControlFlow::Continue(())),
            fill: F::fill,
        }
    }

    /// The bytes that its levels will take, with or without a witness.
    ///
    /// That leaves out what values own on the heap, and some tables and scratch space: under
    /// 256 KiB a thread for numbers of up to 8 bytes.
    pub fn memory(&self) -> Result<u64> {
        let n = self.form.whole()?.len();
        Ok(self.form.layout(n)?.bytes::<F::Cell>())
    }

    /// Tells `watcher` how much is done, from 0 to 1, about a hundred times in a long run.
    /// If it breaks, the run ends in [`Error::Cancelled`].
    ///
    /// ```
    /// use std::ops::ControlFlow::{Break, Continue};
    /// use sublists::recurrence::{Subsets, Sum};
    ///
    /// let orders = Subsets::of(16).steps(Sum, 1_u64, |_, _| |rest, ()| rest);
    /// let half = orders.watch(|done| if done < 0.5 { Continue(()) } else { Break(()) });
    /// assert_eq!(half.value(), Err(sublists::Error::Cancelled));
    /// ```
    pub fn watch(self, watcher: impl FnMut(f64) -> ControlFlow<()> + 'a) -> Self {
        Self { watcher: Box::new(watcher), ..self }
    }

    /// Runs on as many threads as Rayon's current pool has. The results are those of one thread,
    /// except that of several errors any may be the one returned. It needs the feature `rayon`.
    #[cfg(feature = "rayon")]
    pub fn parallel(self) -> Self
    where
        F: Form<Cell: Send + Sync, Tables: Sync, Error: Send> + Sync,
    {
        Self { fill: super::threads::fill, ..self }
    }

    /// The value of the whole list.
    pub fn value(mut self) -> Result<F::Total, F::Error> {
        let whole = self.form.whole()?;
        let Finished { tables, ring } = self.compute_levels(whole, None, NOTHING_DONE)?;
        self.form.total(&tables, &ring)
    }

    /// Gives `visit` every sublist once with its value, after its own sublists.
    ///
    /// ```
    /// use sublists::recurrence::{Subsets, Sum};
    ///
    /// let mut table = [0; 8];
    /// let orders = Subsets::of(3).steps(Sum, 1, |_, _| |rest, ()| rest);
    /// orders.for_each(|sublist, count| table[sublist.bits() as usize] = count)?;
    /// assert_eq!(table, [1, 1, 1, 2, 1, 2, 2, 6]);
    /// # Ok::<(), sublists::Error>(())
    /// ```
    pub fn for_each(mut self, mut visit: impl FnMut(Sublist, F::Total)) -> Result<(), F::Error> {
        let whole = self.form.whole()?;
        let on_piece: OnPiece<F> = &mut |form, tables, piece| form.visit(tables, piece, &mut visit);
        self.compute_levels(whole, Some(on_piece), NOTHING_DONE)?;
        Ok(())
    }

    /// Computes every level over the elements `among`. The watcher is never told that less than
    /// `already_done` is done, so that progress does not fall back when a part is solved again.
    fn compute_levels(
        &mut self,
        among: Sublist,
        mut on_piece: Option<OnPiece<F>>,
        already_done: f64,
    ) -> Result<Finished<F>, F::Error> {
        let wanted = match on_piece {
            Some(_) => Wanted::Every,
            None => Wanted::Whole,
        };
        let tables = self.form.tables(among, wanted);
        let filler = self.form.filler()?;
        let mut ring = Ring::new(self.form.layout(among.len())?, &filler)?;

        let mut scratch = Vec::new();
        ring.write_all(|mut piece, done| {
            (self.fill)(&self.form, &tables, piece.reborrow(), &mut scratch)?;
            if let Some(on_piece) = &mut on_piece {
                on_piece(&self.form, &tables, &piece);
            }
            match (self.watcher)(done.max(already_done)) {
                ControlFlow::Continue(()) => Ok(()),
                ControlFlow::Break(()) => Err(F::Error::from(Error::Cancelled)),
            }
        })?;
        Ok(Finished { tables, ring })
    }
}

impl<F: Optimise> Run<'_, F> {
    /// The value of the whole list with an order that achieves it, or `None` if every order takes
    /// a forbidden step. It needs no more memory than the value alone, and a few percent more time.
    pub fn best(mut self) -> Result<Option<Best<F::Value>>, F::Error> {
        let whole = self.form.whole()?;
        let mut finished = self.compute_levels(whole, None, NOTHING_DONE)?;
        let Some(value) = self.form.total(&finished.tables, &finished.ring)? else {
            return Ok(None);
        };

        // The order is found from its end. A full table would be walked back to the empty list, but
        // the lower levels have been overwritten. The top levels are narrow, so several of them
        // survive, and they give the last few elements. The rest is then solved again, which is
        // cheap because each element fewer halves the work.
        let mut order = Vec::with_capacity(whole.len());
        let mut rest = whole;
        while !rest.is_empty() {
            let next = order.last().copied();
            if let Some(last) = self.form.best_last(&finished.tables, &finished.ring, rest, next)? {
                order.push(last);
                rest = rest.without(last);
            } else {
                // The old levels are freed first, so that two runs never hold memory at once.
                drop(finished);
                finished = self.compute_levels(rest, None, ALL_DONE)?;
            }
        }
        order.reverse();
        Ok(Some(Best { value, order }))
    }
}
