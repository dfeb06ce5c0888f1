//! Computing the rows of a level from the level below.
//!
//! The hot loops are in functions that are never inlined. A browser starts WebAssembly with quickly
//! compiled code, and can switch to optimised code only between calls.

use std::array;
use std::iter::zip;

use super::definition::Steps;
use super::tables::StepTables;
use super::tile::{from_tile, to_tile};
use crate::Result;
use crate::recurrence::combine::Combine;
use crate::recurrence::lanes::{add_steps, check_overflow, every_lane, groups, groups_mut};
use crate::recurrence::outcome::Outcome;
use crate::recurrence::ring::Piece;
use crate::recurrence::weight::Weight;

/// One of the immediate sublists of a tip.
struct SourceRow<'a, Cell, const L: usize> {
    /// The element of the tip that it lacks.
    dropped: usize,
    /// Its row in the level below.
    row: &'a [[Cell; L]],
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
    /// Computes `piece` in bundles of `L` rows, which is as many as a tile holds.
    pub(super) fn fill_rows<const L: usize>(
        &self,
        tables: &StepTables<W, S>,
        piece: Piece<C::Cell>,
        scratch: &mut Vec<C::Cell>,
    ) -> Result<(), O::Error> {
        let mut tips = piece.tips();
        let Piece { shape, width, cells, below, .. } = piece;
        scratch.resize(width * L, self.combine.empty());
        let tile = groups_mut::<_, L>(scratch);
        let mut sources = Vec::with_capacity(shape.k());

        for bundle in cells.chunks_mut(width * L) {
            let mut tip_weights = [W::default(); L];
            let mut filled_cells = 0;
            let rows = zip(bundle.chunks_mut(width), &mut tips);
            for (lane, (row, (index, tip))) in rows.enumerate() {
                // If the level ends within this bundle, the lanes left over repeat its last tip.
                tip_weights[lane..].fill(tables.split.tip_weight(tip));

                sources.clear();
                sources.extend(shape.sources(index, tip).map(|(dropped, source)| SourceRow {
                    dropped,
                    row: groups(below.row(source)),
                }));
                self.drop_from_tip::<L>(tables, groups_mut(row), &sources, tip_weights[lane])?;
                filled_cells += width;
            }

            // With one lane nothing is aside, and the rows are already complete.
            if L > 1 {
                to_tile(&bundle[..filled_cells], tile);
                self.drop_from_aside(tables, shape.k(), tile, &tip_weights)?;
                from_tile(tile, bundle);
            }
        }
        Ok(())
    }

    /// Starts a row with the steps from the sublists that drop an element of its tip.
    #[inline(never)]
    fn drop_from_tip<const L: usize>(
        &self,
        tables: &StepTables<W, S>,
        row: &mut [[C::Cell; L]],
        sources: &[SourceRow<C::Cell, L>],
        tip_weight: W,
    ) -> Result<(), O::Error> {
        // A tip of level `k` has `k` immediate sublists.
        let k = sources.len();
        if k == 0 {
            return Ok(self.start_level_zero(tables, row.as_flattened_mut())?);
        }

        let weighted_groups = zip(row, groups::<_, L>(&tables.column_weights));
        for (group, (stored, column_weights)) in weighted_groups.enumerate() {
            let steps = tables.steps_into(k, group * L);
            let weights = array::from_fn(|lane| tip_weight.with(column_weights[lane]));

            // A local group can stay in registers through all `k` steps, and is stored once.
            let mut cells = array::from_fn(|_| self.combine.empty());
            for source in sources {
                let step = &steps[source.dropped];
                let rests = &source.row[group];
                add_steps(&self.combine, &mut cells, step, rests, &weights, every_lane)?;
            }
            *stored = cells;
        }
        Ok(())
    }

    /// Starts the only row of level 0. The empty list has its value, and the others have none yet.
    fn start_level_zero(&self, tables: &StepTables<W, S>, row: &mut [C::Cell]) -> Result<()> {
        for (cell, subset) in zip(row, &tables.columns.subsets) {
            *cell = self.combine.empty();
            if subset.is_empty() {
                let overflows = self.combine.add(cell, Some(self.start.clone()));
                check_overflow(overflows)?;
            }
        }
        Ok(())
    }

    /// Completes a tile of level `k` with the steps from the sublists that drop an element aside.
    #[inline(never)]
    fn drop_from_aside<const L: usize>(
        &self,
        tables: &StepTables<W, S>,
        k: usize,
        tile: &mut [[C::Cell; L]],
        tip_weights: &[W; L],
    ) -> Result<(), O::Error> {
        // Columns are sorted by size, so each is complete before a larger one reads it. The first
        // `L` are the empty subset and its padding, which have nothing to drop.
        for (column, &subset) in tables.columns.subsets.iter().enumerate().skip(L) {
            let steps = &tables.steps_into(k, column)[tables.split.in_tree..];
            let column_weight = tables.column_weights[column];
            let weights = array::from_fn(|lane| tip_weights[lane].with(column_weight));

            let mut cells = tile[column].clone();
            for x in subset.positions() {
                let rests = &tile[tables.columns.index_of(subset.without(x))];
                add_steps(&self.combine, &mut cells, &steps[x], rests, &weights, every_lane)?;
            }
            tile[column] = cells;
        }
        Ok(())
    }
}
