use std::array;
use std::iter::zip;

use super::definition::Steps;
use super::tables::Tables;
use super::tile::{from_tile, to_tile};
use crate::Result;
use crate::recurrence::combine::Combine;
use crate::recurrence::lanes::{add_steps, check_overflow};
use crate::recurrence::outcome::Outcome;
use crate::recurrence::ring::Piece;
use crate::recurrence::weight::Weight;

impl<W, C, V, F, S, O> Steps<W, C, V, F>
where
    W: Weight,
    C: Combine<V>,
    V: Clone,
    F: Fn(usize, usize) -> S,
    S: Fn(V, W) -> O,
    O: Outcome<V>,
{
    pub(super) fn fill_rows<const L: usize>(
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
            check_overflow(self.combine.add(cell, subset.is_empty().then(|| self.start.clone())))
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
