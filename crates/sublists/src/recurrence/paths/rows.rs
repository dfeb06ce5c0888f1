//! Computing the rows of a level from the level below.

use std::array;
use std::iter::zip;

use super::arrivals::{Ending, WeightedTip};
use super::definition::{ASIDE, BUNDLE, Paths};
use super::endings::Endings;
use super::tables::PathTables;
use crate::recurrence::combine::Combine;
use crate::recurrence::form::Wanted;
use crate::recurrence::lanes::{add_steps, every_lane, groups_mut};
use crate::recurrence::outcome::Outcome;
use crate::recurrence::ring::Piece;
use crate::recurrence::weight::Weight;
use crate::{Result, Sublist};

/// One entry of every row in a bundle, such as the first group of each.
type Entries<Cell, const L: usize> = [[Cell; L]; BUNDLE];

impl<W, C, V, First, F, Last, S, O> Paths<W, C, V, First, F, Last>
where
    W: Weight,
    C: Combine<V>,
    First: Fn(usize) -> O,
    F: Fn(usize, usize) -> S,
    Last: Fn(V, usize) -> O,
    S: Fn(V, W) -> O,
    O: Outcome<V>,
{
    pub(super) fn fill_rows<const L: usize>(
        &self,
        tables: &PathTables<W, S>,
        piece: Piece<C::Cell>,
    ) -> Result<(), O::Error> {
        let mut endings = self.no_endings::<L>();
        let mut tips = piece.tips();
        for bundle in piece.cells.chunks_mut(BUNDLE * piece.width) {
            let entries: &mut [Entries<C::Cell, L>] = groups_mut(groups_mut(bundle));
            let Some((totals, onward)) = entries.split_last_mut() else {
                continue;
            };

            for (row, (index, tip)) in zip(0..BUNDLE, &mut tips) {
                self.find_endings(tables, piece.shape, index, tip, piece.below, &mut endings)?;
                if endings.is_unreached(tip) {
                    // The row must still be written, because its memory holds an earlier level.
                    for entries in &mut *onward {
                        entries[row] = self.empty_group();
                    }
                    totals[row] = self.empty_group();
                    continue;
                }

                self.go_on_from_tip(tables, tip, &endings.in_tip, onward, row)?;
                // With one lane nothing is aside.
                if L > 1 {
                    self.go_on_from_aside(tables, tip, &endings.aside, onward, row)?;
                }
                // No later level reads a total, so it is computed only if the caller will see it.
                if tables.wanted == Wanted::Every {
                    self.take_last_steps(tables, &endings, &mut totals[row])?;
                }
            }
        }
        Ok(())
    }

    /// Starts a row with the paths that end in `tip`, extended to each element outside it.
    #[inline(never)]
    fn go_on_from_tip<const L: usize>(
        &self,
        tables: &PathTables<W, S>,
        tip: Sublist,
        in_tip: &[Ending<C::Cell, L>],
        onward: &mut [Entries<C::Cell, L>],
        row: usize,
    ) -> Result<(), O::Error> {
        let weighted_tip = WeightedTip::new(tip, tables);
        for (entries, to) in zip(onward, outside(tip)) {
            self.arrivals(tables, in_tip, weighted_tip, to, |lane| lane, &mut entries[row])?;
        }
        Ok(())
    }

    /// Adds the paths that end at an element aside, extended to each element outside `tip`.
    #[inline(never)]
    fn go_on_from_aside<const L: usize>(
        &self,
        tables: &PathTables<W, S>,
        tip: Sublist,
        aside: &[[C::Cell; L]; ASIDE],
        onward: &mut [Entries<C::Cell, L>],
        row: usize,
    ) -> Result<(), O::Error> {
        let tip_weight = tables.split.tip_weight(tip);
        for (entries, to) in zip(onward, outside(tip)) {
            let weight = tip_weight.with(tables.split.weights[to]);
            let steps = &tables.steps[to][tables.split.in_tree..][..ASIDE];

            let mut cells = entries[row].clone();
            for from in 0..ASIDE {
                // A lane without `from` is unused. It repeats the lane with it, weight and all.
                let weights = array::from_fn(|lane| weight.with(tables.weights_with[from][lane]));
                let used = |lane| tables.lanes_with[from].contains::<C::Cell>(lane);
                add_steps(&self.combine, &mut cells, &steps[from], &aside[from], &weights, used)?;
            }
            entries[row] = cells;
        }
        Ok(())
    }

    /// Stores the value of the tip with each lane's subset, by giving every path to `self.last`.
    #[inline(never)]
    fn take_last_steps<const L: usize>(
        &self,
        tables: &PathTables<W, S>,
        endings: &Endings<C::Cell, L>,
        stored: &mut [C::Cell; L],
    ) -> Result<(), O::Error> {
        // `self.last` is taken as a step, which gets the element where another gets a weight.
        let mut cells = self.empty_group();
        let elements = &tables.split.elements;
        for ending in &endings.in_tip {
            let element = [elements[ending.last]; L];
            add_steps(&self.combine, &mut cells, &self.last, ending.paths, &element, every_lane)?;
        }

        let endings_aside = zip(&elements[tables.split.in_tree..], &endings.aside);
        for ((&element, paths), lanes) in zip(endings_aside, &tables.lanes_with) {
            let used = |lane| lanes.contains::<C::Cell>(lane);
            add_steps(&self.combine, &mut cells, &self.last, paths, &[element; L], used)?;
        }
        *stored = cells;
        Ok(())
    }
}

/// The positions that `tip` lacks, in ascending order. They run on past the elements of the tree,
/// so they must be zipped with the entries of a row, which end there.
#[inline(always)]
fn outside(tip: Sublist) -> impl Iterator<Item = usize> {
    Sublist::from_bits(!tip.bits()).positions()
}
