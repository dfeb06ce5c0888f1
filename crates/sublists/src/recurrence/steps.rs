//! `h S = ⊕ over x in S of step (h (S∖x)) x |S| (weight S)`.
//!
//! A level is a matrix, with a row for each tip and a column for each subset of the elements set
//! aside. Dropping an element of the tip zips two rows, as clause 4 of `up` does. Dropping one that
//! is aside zips two columns, so that is done on some rows at a time, transposed into a tile.

use std::array;
use std::iter::zip;
use std::mem::needs_drop;

use super::columns::{Columns, lanes};
use super::combine::best_last;
use super::form::{Form, Optimise, Wanted};
use super::lanes::{LANES, add_steps, no_overflow, take_step};
use super::layout::Layout;
use super::ring::{Piece, Ring};
use super::split::Split;
use super::weight::whole;
use super::{Choose, Combine, Outcome, Weight};
use crate::{Result, Sublist};

/// With more, a tile would not stay in the cache.
const MOST_ASIDE: usize = 10;
/// A shorter list would leave most lanes empty.
const FEWEST_FOR_LANES: usize = 12;

/// The form that [`Subsets::steps`](super::Subsets::steps) makes.
pub struct Steps<W, C, V, F> {
    pub(super) weights: Vec<W>,
    pub(super) combine: C,
    pub(super) start: V,
    pub(super) step: F,
}

pub struct Tables<W, S> {
    split: Split<W>,
    columns: Columns,
    column_weights: Vec<W>,
    column_sizes: Vec<u8>,
    /// The second stage of each step, by `|S| - 1` and element.
    steps: Vec<Vec<S>>,
}

impl<W, C, V, F, S, O> Steps<W, C, V, F>
where
    W: Weight,
    C: Combine<V>,
    V: Clone,
    F: Fn(usize, usize) -> S,
    S: Fn(V, W) -> O,
    O: Outcome<V>,
{
    const HAS_LANES: bool = !needs_drop::<C::Cell>();

    fn aside(n: usize) -> usize {
        if Self::HAS_LANES && n >= FEWEST_FOR_LANES {
            MOST_ASIDE.min(n / 2)
        } else {
            0
        }
    }

    fn fill_rows<const L: usize>(
        &self,
        tables: &Tables<W, S>,
        piece: Piece<C::Cell>,
        scratch: &mut Vec<C::Cell>,
    ) -> Result<(), O::Error> {
        let (mut tips, Piece { shape, width, cells, below, .. }) = (piece.tips(), piece);
        scratch.resize(width * L, self.combine.empty());
        let (tile, k) = (scratch.as_chunks_mut::<L>().0, shape.k());

        let mut sources = Vec::with_capacity(k);
        for rows in cells.chunks_mut(width * L) {
            let (mut weights, mut filled) = ([W::default(); L], 0);
            for (lane, (row, (index, tip))) in zip(rows.chunks_mut(width), &mut tips).enumerate() {
                // A lane without a row repeats the last one.
                weights[lane..].fill(tables.split.tip_weight(tip));
                sources.clear();
                sources.extend(
                    shape
                        .sources(index, tip)
                        .map(|(x, at)| (x, below.row(at).as_chunks().0)),
                );
                self.drop_from_tip::<L>(tables, row.as_chunks_mut().0, &sources, weights[lane])?;
                filled += width;
            }
            if L > 1 {
                to_tile(&rows[..filled], tile);
                self.drop_from_aside(tables, k, tile, &weights)?;
                from_tile(tile, rows);
            }
        }
        Ok(())
    }

    /// Starts a row with the steps from the rows of the tip's immediate sublists.
    // A browser switches to optimised code only between calls, so the hot loops are calls.
    #[inline(never)]
    fn drop_from_tip<const L: usize>(
        &self,
        tables: &Tables<W, S>,
        row: &mut [[C::Cell; L]],
        sources: &[(usize, &[[C::Cell; L]])],
        tip_weight: W,
    ) -> Result<(), O::Error> {
        if sources.is_empty() {
            return Ok(self.start_row(tables, row.as_flattened_mut())?);
        }
        let groups = zip(row, tables.column_weights.as_chunks::<L>().0);
        for (group, (stored, column_weights)) in groups.enumerate() {
            let size = sources.len() + usize::from(tables.column_sizes[group * L]);
            let steps = &tables.steps[size - 1][..];
            let weights = array::from_fn(|lane| tip_weight.with(column_weights[lane]));
            let mut cells = array::from_fn(|_| self.combine.empty());
            for &(x, source) in sources {
                add_steps(&self.combine, &mut cells, &steps[x], &source[group], &weights, |_| {
                    true
                })?;
            }
            *stored = cells;
        }
        Ok(())
    }

    fn start_row(&self, tables: &Tables<W, S>, row: &mut [C::Cell]) -> Result<()> {
        zip(row, &tables.columns.subsets).try_for_each(|(cell, subset)| {
            *cell = self.combine.empty();
            no_overflow(self.combine.add(cell, subset.is_empty().then(|| self.start.clone())))
        })
    }

    /// Adds the steps that drop an element set aside, to rows of level `k`.
    #[inline(never)]
    fn drop_from_aside<const L: usize>(
        &self,
        tables: &Tables<W, S>,
        k: usize,
        tile: &mut [[C::Cell; L]],
        tip_weights: &[W; L],
    ) -> Result<(), O::Error> {
        // The first group is the empty subset, which has nothing to drop.
        for (column, &subset) in tables.columns.subsets.iter().enumerate().skip(L) {
            let size = k + usize::from(tables.column_sizes[column]);
            let steps = &tables.steps[size - 1][tables.split.in_tree..];
            let column_weight = tables.column_weights[column];
            let weights = array::from_fn(|lane| tip_weights[lane].with(column_weight));
            let mut cells = tile[column].clone();
            for x in subset.positions() {
                let source = &tile[tables.columns.place(subset.without(x))];
                add_steps(&self.combine, &mut cells, &steps[x], source, &weights, |_| true)?;
            }
            tile[column] = cells;
        }
        Ok(())
    }
}

/// Transposes up to `L` rows. A lane without a row repeats the last one.
#[inline(never)]
fn to_tile<T: Clone, const L: usize>(rows: &[T], tile: &mut [[T; L]]) {
    let (width, last) = (tile.len(), rows.len() / tile.len() - 1);
    let rows: [_; L] = array::from_fn(|lane| rows[lane.min(last) * width..].as_chunks::<L>().0);
    for (group, square) in tile.as_chunks_mut::<L>().0.iter_mut().enumerate() {
        for (lane, row) in rows.iter().enumerate() {
            zip(&mut *square, &row[group]).for_each(|(column, cell)| column[lane].clone_from(cell));
        }
    }
}

#[inline(never)]
fn from_tile<T: Clone, const L: usize>(tile: &[[T; L]], rows: &mut [T]) {
    let (squares, rows) = (tile.as_chunks::<L>().0, rows.as_chunks_mut::<L>().0);
    for (group, square) in squares.iter().enumerate() {
        for lane in 0..L {
            rows[lane * squares.len() + group] =
                array::from_fn(|column| square[column][lane].clone());
        }
    }
}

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
        whole(&self.weights)
    }

    fn layout(&self, n: usize) -> Result<Layout> {
        let width = Columns::count(Self::aside(n));
        Layout::new(n - Self::aside(n), lanes(Self::aside(n)), |_| width)
    }

    fn prepare(&self, among: Sublist, _: Wanted) -> Result<(Self::Tables, C::Cell), O::Error> {
        let split = Split::new(among, Self::aside(among.len()), &self.weights);
        let columns = Columns::new(split.aside());
        let of_size = |size| among.positions().map(|x| (self.step)(x, size)).collect();
        let tables = Tables {
            column_weights: columns
                .subsets
                .iter()
                .map(|&subset| split.aside_weight(subset))
                .collect(),
            column_sizes: columns.subsets.iter().map(|subset| subset.len() as u8).collect(),
            steps: (1..=among.len()).map(of_size).collect(),
            split,
            columns,
        };
        Ok((tables, self.combine.empty()))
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
        let (tip, aside) = split.parts(sublist);
        if !ring.holds_below(tip.len()) {
            return Ok(None);
        }
        let weight = split.tip_weight(tip).with(split.aside_weight(aside));
        let way = |x| {
            let (tip, aside) = split.parts(sublist.without(x));
            let rest = &ring.row(tip)[columns.place(aside)];
            take_step(&self.combine, &(self.step)(x, sublist.len()), rest, weight)
        };
        best_last(&self.combine, sublist, way)
    }
}
