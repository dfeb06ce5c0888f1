use std::ops::ControlFlow;

use super::form::{Form, Optimise, Wanted};
use super::ring::{Piece, Ring};
use crate::{Error, Result, Sublist};

/// A recurrence, and how to run it. Nothing is computed until it is asked for its
/// [`value`](Self::value), its [`best`](Self::best) order or [each](Self::for_each) sublist's value.
#[must_use = "a run computes nothing until it is asked"]
pub struct Run<'a, F: Form> {
    form: F,
    watcher: Box<dyn FnMut(f64) -> ControlFlow<()> + 'a>,
    fill: Fill<F>,
}

type Fill<F> = fn(
    &F,
    &<F as Form>::Tables,
    Piece<<F as Form>::Cell>,
    &mut Vec<<F as Form>::Cell>,
) -> Result<(), <F as Form>::Error>;

type Finished<F> = (<F as Form>::Tables, Ring<<F as Form>::Cell>);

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
        Ok(self.form.layout(self.form.whole()?.len())?.bytes::<F::Cell>())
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
        let (tables, ring) = self.finish(self.form.whole()?, 0.0)?;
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
        let mut on_piece =
            |form: &F, tables: &_, piece: &Piece<_>| form.visit(tables, piece, &mut visit);
        self.levels(self.form.whole()?, Some(&mut on_piece), 0.0).map(drop)
    }

    fn finish(&mut self, among: Sublist, done: f64) -> Result<Finished<F>, F::Error> {
        self.levels(among, None, done)
    }

    /// Computes every level over the elements `among`. The watcher hears no less than `done`.
    fn levels(
        &mut self,
        among: Sublist,
        mut on_piece: Option<OnPiece<F>>,
        done: f64,
    ) -> Result<Finished<F>, F::Error> {
        let wanted = if on_piece.is_some() {
            Wanted::Every
        } else {
            Wanted::Whole
        };
        let (tables, filler) = self.form.prepare(among, wanted)?;
        let mut ring = Ring::new(self.form.layout(among.len())?, &filler)?;
        let mut scratch = Vec::new();
        ring.write_all(|piece, share| {
            (self.fill)(&self.form, &tables, Piece { cells: piece.cells, ..piece }, &mut scratch)?;
            if let Some(on_piece) = &mut on_piece {
                on_piece(&self.form, &tables, &piece);
            }
            let goes_on = (self.watcher)(share.max(done)).is_continue();
            goes_on.then_some(()).ok_or(F::Error::from(Error::Cancelled))
        })?;
        Ok((tables, ring))
    }
}

type OnPiece<'a, F> = &'a mut dyn FnMut(&F, &<F as Form>::Tables, &Piece<<F as Form>::Cell>);

impl<F: Optimise> Run<'_, F> {
    /// The value of the whole list with an order that achieves it, or `None` if every order takes
    /// a forbidden step. It needs no more memory than the value alone, and a few percent more time.
    pub fn best(mut self) -> Result<Option<Best<F::Value>>, F::Error> {
        let mut rest = self.form.whole()?;
        let (mut tables, mut ring) = self.finish(rest, 0.0)?;
        let Some(value) = self.form.total(&tables, &ring)? else {
            return Ok(None);
        };

        // The top levels are narrow, so several outlast the run. They give the last elements, and
        // what is left is short enough to solve again.
        let mut order = Vec::with_capacity(rest.len());
        while !rest.is_empty() {
            if let Some(last) = self.form.best_last(&tables, &ring, rest, order.last().copied())? {
                order.push(last);
                rest = rest.without(last);
            } else {
                drop(ring);
                (tables, ring) = self.finish(rest, 1.0)?;
            }
        }
        order.reverse();
        Ok(Some(Best { value, order }))
    }
}
