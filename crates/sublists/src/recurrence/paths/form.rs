use std::array;
use std::iter::zip;

use super::definition::{BUNDLE, Paths};
use super::tables::Tables;
use crate::recurrence::combine::{Choose, Combine, best_element};
use crate::recurrence::form::{Form, Optimise, Wanted};
use crate::recurrence::lanes::{LANES, Mask, check_overflow, take_step};
use crate::recurrence::layout::Layout;
use crate::recurrence::outcome::Outcome;
use crate::recurrence::ring::{Piece, Ring};
use crate::recurrence::split::Split;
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
    type Tables = Tables<W, S>;

    fn whole(&self) -> Result<Sublist> {
        checked_whole(&self.weights)
    }

    fn layout(&self, n: usize) -> Result<Layout> {
        let in_tree = n - Self::aside(n);
        Layout::new(in_tree, BUNDLE, |k| (in_tree - k + 1) << Self::aside(n))
    }

    fn tables(&self, among: Sublist, wanted: Wanted) -> Self::Tables {
        let split = Split::new(among, Self::aside(among.len()), &self.weights);
        let lane_weights =
            array::from_fn(|lane| split.aside_weight(Sublist::from_bits(lane as u32)));
        let weights_with = array::from_fn(|x| array::from_fn(|lane| lane_weights[lane | 1 << x]));
        let other_than =
            |to, from| among.without(to).positions().find(|&x| from == to || x == from);
        let into = |to| {
            among
                .positions()
                .flat_map(|from| other_than(to, from))
                .map(|from| (self.step)(from, to))
                .collect()
        };
        let has = array::from_fn(|x| Mask::new(|lane| lane >> x & 1 == 1));
        let steps = among.positions().map(into).collect();
        Tables {
            split,
            wanted,
            lane_weights,
            has,
            weights_with,
            steps,
        }
    }

    fn filler(&self) -> Result<C::Cell, O::Error> {
        Ok(self.combine.empty())
    }

    fn fill(
        &self,
        tables: &Self::Tables,
        piece: Piece<C::Cell>,
        _: &mut Vec<C::Cell>,
    ) -> Result<(), O::Error> {
        match Self::HAS_LANES && tables.split.aside() > 0 {
            true => self.fill_rows::<LANES>(tables, piece),
            false => self.fill_rows::<1>(tables, piece),
        }
    }

    fn total(&self, tables: &Self::Tables, ring: &Ring<C::Cell>) -> Result<C::Total, O::Error> {
        let (all, mut cell) =
            (Sublist::from_iter(tables.split.elements.iter().copied()), self.combine.empty());
        for (x, rest) in self.ways_through(tables, ring, all)? {
            check_overflow(
                self.combine
                    .add(&mut cell, take_step(&self.combine, &self.last, &rest, x)?),
            )?;
        }
        Ok(self.combine.total(&cell))
    }

    fn visit(
        &self,
        tables: &Self::Tables,
        piece: &Piece<C::Cell>,
        visit: &mut impl FnMut(Sublist, C::Total),
    ) {
        let lanes = 1 << tables.split.aside();
        let bundles = piece.cells.chunks(BUNDLE * piece.width);
        let ended =
            bundles.flat_map(|bundle| bundle[bundle.len() - BUNDLE * lanes..].chunks(lanes));
        for ((_, tip), cells) in zip(piece.tips(), ended) {
            for (lane, cell) in zip(0.., cells) {
                visit(tables.split.join(tip, Sublist::from_bits(lane)), self.combine.total(cell));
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
        if !ring.holds_level_below(tables.split.parts(sublist).tip.len()) {
            return Ok(None);
        }
        let rests = self.ways_through(tables, ring, sublist)?;
        best_element(&self.combine, sublist, |x| {
            let Some((_, rest)) = rests.iter().find(|(last, _)| *last == x) else {
                return Ok(None);
            };
            let Some(next) = next else {
                return take_step(&self.combine, &self.last, rest, x);
            };
            let weight = weight_of(sublist.with(next), &self.weights);
            take_step(&self.combine, &(self.step)(x, next), rest, weight)
        })
    }
}
