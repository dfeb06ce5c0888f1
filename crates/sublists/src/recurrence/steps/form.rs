//! What a run asks of [`Steps`].

use std::iter::zip;

use super::columns::{Columns, lane_count};
use super::definition::Steps;
use super::tables::StepTables;
use crate::recurrence::combine::{Choose, Combine, best_element};
use crate::recurrence::form::{Form, Optimise, Wanted};
use crate::recurrence::lanes::{LANES, take_step};
use crate::recurrence::layout::Layout;
use crate::recurrence::outcome::Outcome;
use crate::recurrence::ring::{Piece, Ring};
use crate::recurrence::split::{Parts, Split};
use crate::recurrence::weight::{Weight, checked_whole};
use crate::{Result, Sublist};

impl<W, C, V, F, S, O> Form for Steps<W, C, V, F>
where
    W: Weight,
    C: Combine<V>,
    V: Clone,
    F: Fn(usize, usize) -> S,
    S: Fn(V, W) -> O,
    O: Outcome<V>,
{
    type Total = C::Total;
    type Error = O::Error;
    type Cell = C::Cell;
    type Tables = StepTables<W, S>;

    const NAME: &str = "steps";

    fn element_count(&self) -> usize {
        self.weights.len()
    }

    fn whole(&self) -> Result<Sublist> {
        checked_whole(&self.weights)
    }

    fn layout(&self, n: usize) -> Result<Layout> {
        let aside = Self::aside(n);
        let width = Columns::count(aside);
        // A bundle is the rows of one tile.
        let bundle = lane_count(aside);
        Layout::new(n - aside, bundle, |_| width)
    }

    fn tables(&self, among: Sublist, _: Wanted) -> Self::Tables {
        let split = Split::new(among, Self::aside(among.len()), &self.weights);
        StepTables::new(split, &self.step)
    }

    fn filler(&self) -> Result<C::Cell, O::Error> {
        Ok(self.combine.empty())
    }

    fn fill(
        &self,
        tables: &Self::Tables,
        piece: Piece<C::Cell>,
        scratch: &mut Vec<C::Cell>,
    ) -> Result<(), O::Error> {
        // The constant lets the compiler leave out the code for lanes where it can never run.
        if Self::CAN_USE_LANES && tables.split.aside() > 0 {
            self.fill_rows::<LANES>(tables, piece, scratch)
        } else {
            self.fill_rows::<1>(tables, piece, scratch)
        }
    }

    fn total(&self, tables: &Self::Tables, ring: &Ring<C::Cell>) -> Result<C::Total, O::Error> {
        let row = ring.row(Sublist::whole(tables.split.in_tree));
        let column = tables.columns.index_of(Sublist::whole(tables.split.aside()));
        Ok(self.combine.total(&row[column]))
    }

    fn visit(
        &self,
        tables: &Self::Tables,
        piece: &Piece<C::Cell>,
        visit: &mut impl FnMut(Sublist, C::Total),
    ) {
        let subset_count = 1 << tables.split.aside();
        for ((_, tip), row) in zip(piece.tips(), piece.cells.chunks(piece.width)) {
            // Counting through the bits skips the padding, and puts a subset after its own subsets.
            for subset in (0..subset_count).map(Sublist::from_bits) {
                let total = self.combine.total(&row[tables.columns.index_of(subset)]);
                visit(tables.split.join(tip, subset), total);
            }
        }
    }
}

impl<W, C, V, F, S, O> Optimise for Steps<W, C, V, F>
where
    W: Weight,
    C: Choose<V>,
    V: Clone,
    F: Fn(usize, usize) -> S,
    S: Fn(V, W) -> O,
    O: Outcome<V>,
{
    type Value = V;

    /// A step does not depend on the element before it, so what comes next makes no difference.
    fn best_last(
        &self,
        StepTables { split, columns, .. }: &Self::Tables,
        ring: &Ring<C::Cell>,
        sublist: Sublist,
        _next: Option<usize>,
    ) -> Result<Option<usize>, O::Error> {
        let Parts { tip, aside } = split.parts(sublist);
        if !ring.holds_level_below(tip.len()) {
            return Ok(None);
        }

        // The levels do not record which step won, so the steps into `sublist` are taken again.
        let weight = split.tip_weight(tip).with(split.aside_weight(aside));
        best_element(&self.combine, sublist, |x| {
            let source = split.parts(sublist.without(x));
            let rest = &ring.row(source.tip)[columns.index_of(source.aside)];
            let step = (self.step)(x, sublist.len());
            take_step(&self.combine, &step, rest, weight)
        })
    }
}
