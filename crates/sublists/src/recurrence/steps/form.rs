use std::iter::zip;

use super::columns::{Columns, lanes};
use super::definition::Steps;
use super::tables::Tables;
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
    type Tables = Tables<W, S>;

    fn whole(&self) -> Result<Sublist> {
        checked_whole(&self.weights)
    }

    fn layout(&self, n: usize) -> Result<Layout> {
        let width = Columns::count(Self::aside(n));
        Layout::new(n - Self::aside(n), lanes(Self::aside(n)), |_| width)
    }

    fn tables(&self, among: Sublist, _: Wanted) -> Self::Tables {
        let split = Split::new(among, Self::aside(among.len()), &self.weights);
        let columns = Columns::new(split.aside());
        let of_size = |size| among.positions().map(|x| (self.step)(x, size)).collect();
        Tables {
            column_weights: columns
                .subsets
                .iter()
                .map(|&subset| split.aside_weight(subset))
                .collect(),
            column_sizes: columns.subsets.iter().map(|subset| subset.len() as u8).collect(),
            steps: (1..=among.len()).map(of_size).collect(),
            split,
            columns,
        }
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
        match Self::HAS_LANES && tables.split.aside() > 0 {
            true => self.fill_rows::<LANES>(tables, piece, scratch),
            false => self.fill_rows::<1>(tables, piece, scratch),
        }
    }

    fn total(&self, tables: &Self::Tables, ring: &Ring<C::Cell>) -> Result<C::Total, O::Error> {
        let row = ring.row(Sublist::whole(tables.split.in_tree));
        Ok(self
            .combine
            .total(&row[tables.columns.place(Sublist::whole(tables.split.aside()))]))
    }

    fn visit(
        &self,
        tables: &Self::Tables,
        piece: &Piece<C::Cell>,
        visit: &mut impl FnMut(Sublist, C::Total),
    ) {
        for ((_, tip), row) in zip(piece.tips(), piece.cells.chunks(piece.width)) {
            for subset in (0..1 << tables.split.aside()).map(Sublist::from_bits) {
                let total = self.combine.total(&row[tables.columns.place(subset)]);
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

    fn best_last(
        &self,
        Tables { split, columns, .. }: &Self::Tables,
        ring: &Ring<C::Cell>,
        sublist: Sublist,
        _: Option<usize>,
    ) -> Result<Option<usize>, O::Error> {
        let Parts { tip, aside } = split.parts(sublist);
        if !ring.holds_level_below(tip.len()) {
            return Ok(None);
        }
        let weight = split.tip_weight(tip).with(split.aside_weight(aside));
        let way = |x| {
            let Parts { tip, aside } = split.parts(sublist.without(x));
            let rest = &ring.row(tip)[columns.place(aside)];
            take_step(&self.combine, &(self.step)(x, sublist.len()), rest, weight)
        };
        best_element(&self.combine, sublist, way)
    }
}
