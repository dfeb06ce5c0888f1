//! What a run asks of [`Paths`].

use std::iter::zip;

use super::definition::{BUNDLE, Paths};
use super::tables::PathTables;
use crate::recurrence::combine::{Choose, Combine, best_element};
use crate::recurrence::form::{Form, Optimise, Wanted};
use crate::recurrence::lanes::{LANES, check_overflow, take_step};
use crate::recurrence::layout::Layout;
use crate::recurrence::outcome::Outcome;
use crate::recurrence::ring::{Piece, Ring};
use crate::recurrence::split::{Parts, Split};
use crate::recurrence::weight::{Weight, checked_whole, weight_of};
use crate::{Result, Sublist};

impl<W, C, V, First, F, Last, S, O> Form for Paths<W, C, V, First, F, Last>
where
    W: Weight,
    C: Combine<V>,
    First: Fn(usize) -> O,
    F: Fn(usize, usize) -> S,
    Last: Fn(V, usize) -> O,
    S: Fn(V, W) -> O,
    O: Outcome<V>,
{
    type Total = C::Total;
    type Error = O::Error;
    type Cell = C::Cell;
    type Tables = PathTables<W, S>;

    const NAME: &str = "paths";

    fn element_count(&self) -> usize {
        self.weights.len()
    }

    fn whole(&self) -> Result<Sublist> {
        checked_whole(&self.weights)
    }

    fn layout(&self, n: usize) -> Result<Layout> {
        let aside = Self::aside(n);
        let in_tree = n - aside;
        let lanes = 1 << aside;
        // A row has a group for each element outside its tip, and one for its totals.
        Layout::new(in_tree, BUNDLE, |k| (in_tree - k + 1) * lanes)
    }

    fn tables(&self, among: Sublist, wanted: Wanted) -> Self::Tables {
        let split = Split::new(among, Self::aside(among.len()), &self.weights);
        PathTables::new(split, wanted, &self.step)
    }

    fn filler(&self) -> Result<C::Cell, O::Error> {
        Ok(self.combine.empty())
    }

    fn fill(
        &self,
        tables: &Self::Tables,
        piece: Piece<C::Cell>,
        _scratch: &mut Vec<C::Cell>,
    ) -> Result<(), O::Error> {
        if Self::uses_lanes(tables) {
            self.fill_rows::<LANES>(tables, piece)
        } else {
            self.fill_rows::<1>(tables, piece)
        }
    }

    fn total(&self, tables: &Self::Tables, ring: &Ring<C::Cell>) -> Result<C::Total, O::Error> {
        // Rows have totals only when every sublist is wanted, so this one is worked out here.
        let whole: Sublist = tables.split.elements.iter().copied().collect();
        let mut total = self.combine.empty();
        for EndingAt { element, cell } in self.paths_through(tables, ring, whole)? {
            let value = take_step(&self.combine, &self.last, &cell, element)?;
            check_overflow(self.combine.add(&mut total, value))?;
        }
        Ok(self.combine.total(&total))
    }

    fn visit(
        &self,
        tables: &Self::Tables,
        piece: &Piece<C::Cell>,
        visit: &mut impl FnMut(Sublist, C::Total),
    ) {
        // The totals of a bundle's rows lie together at its end.
        let lanes = 1 << tables.split.aside();
        let bundles = piece.cells.chunks(BUNDLE * piece.width);
        let totals =
            bundles.flat_map(|bundle| bundle[bundle.len() - BUNDLE * lanes..].chunks(lanes));

        for ((_, tip), cells) in zip(piece.tips(), totals) {
            for (lane, cell) in zip(0.., cells) {
                let sublist = tables.split.join(tip, Sublist::from_bits(lane));
                visit(sublist, self.combine.total(cell));
            }
        }
    }
}

impl<W, C, V, First, F, Last, S, O> Optimise for Paths<W, C, V, First, F, Last>
where
    W: Weight,
    C: Choose<V>,
    First: Fn(usize) -> O,
    F: Fn(usize, usize) -> S,
    Last: Fn(V, usize) -> O,
    S: Fn(V, W) -> O,
    O: Outcome<V>,
{
    type Value = V;

    fn best_last(
        &self,
        tables: &Self::Tables,
        ring: &Ring<C::Cell>,
        sublist: Sublist,
        next: Option<usize>,
    ) -> Result<Option<usize>, O::Error> {
        let tip = tables.split.parts(sublist).tip;
        if !ring.holds_level_below(tip.len()) {
            return Ok(None);
        }

        // The best ending depends on what follows, so each is judged after one more step.
        let endings = self.paths_through(tables, ring, sublist)?;
        best_element(&self.combine, sublist, |x| {
            let Some(ending) = endings.iter().find(|ending| ending.element == x) else {
                return Ok(None);
            };
            match next {
                Some(next) => {
                    let weight = weight_of(sublist.with(next), &self.weights);
                    let step = (self.step)(x, next);
                    take_step(&self.combine, &step, &ending.cell, weight)
                }
                None => take_step(&self.combine, &self.last, &ending.cell, x),
            }
        })
    }
}

/// The paths through one of the caller's sublists that end at one element.
struct EndingAt<Cell> {
    /// The caller's position of that element.
    element: usize,
    cell: Cell,
}

impl<W, C, V, First, F, Last, S, O> Paths<W, C, V, First, F, Last>
where
    W: Weight,
    C: Combine<V>,
    First: Fn(usize) -> O,
    F: Fn(usize, usize) -> S,
    S: Fn(V, W) -> O,
    O: Outcome<V>,
{
    #[inline(always)]
    fn uses_lanes(tables: &PathTables<W, S>) -> bool {
        // The constant lets the compiler leave out the code for lanes where it can never run.
        Self::CAN_USE_LANES && tables.split.aside() > 0
    }

    /// The paths through the caller's `sublist`, by their last element. The ring must still hold
    /// the level below that of its tip.
    fn paths_through(
        &self,
        tables: &PathTables<W, S>,
        ring: &Ring<C::Cell>,
        sublist: Sublist,
    ) -> Result<Vec<EndingAt<C::Cell>>, O::Error> {
        if Self::uses_lanes(tables) {
            self.paths_in_lane::<LANES>(tables, ring, sublist)
        } else {
            self.paths_in_lane::<1>(tables, ring, sublist)
        }
    }

    /// Finds the endings of the whole tip of `sublist` again, and reads its one lane of each.
    fn paths_in_lane<const L: usize>(
        &self,
        tables: &PathTables<W, S>,
        ring: &Ring<C::Cell>,
        sublist: Sublist,
    ) -> Result<Vec<EndingAt<C::Cell>>, O::Error> {
        let Parts { tip, aside } = tables.split.parts(sublist);
        let shape = ring.shape(tip.len());
        let below = ring.level_below(tip.len());
        let mut endings = self.no_endings::<L>();
        self.find_endings(tables, shape, ring.index_of(tip), tip, &below, &mut endings)?;
        if endings.is_unreached(tip) {
            return Ok(Vec::new());
        }

        let lane = aside.bits() as usize;
        let elements = &tables.split.elements;
        let mut found = Vec::with_capacity(sublist.len());
        for ending in &endings.in_tip {
            let element = elements[ending.last];
            found.push(EndingAt { element, cell: ending.paths[lane].clone() });
        }
        for x in aside.positions() {
            let element = elements[tables.split.in_tree + x];
            found.push(EndingAt { element, cell: endings.aside[x][lane].clone() });
        }
        Ok(found)
    }
}
