//! Finding the paths through a tip, by the element at which they end.

use std::array;

use super::arrivals::{Ending, WeightedTip};
use super::definition::{ASIDE, BUNDLE, Paths};
use super::tables::{PathTables, lane_has, lane_with};
use crate::recurrence::combine::Combine;
use crate::recurrence::lanes::{LANES, check_overflow, groups, take_step};
use crate::recurrence::outcome::Outcome;
use crate::recurrence::ring::StoredLevel;
use crate::recurrence::weight::Weight;
use crate::{Result, Shape, Sublist};

/// How many lanes lack any one element that is aside.
const HALF: usize = LANES / 2;

/// The paths through one tip and each subset of the elements aside, by their last element.
pub struct Endings<'a, Cell, const L: usize> {
    /// The paths that end in the tip. An element at which no path ends may be left out.
    pub in_tip: Vec<Ending<'a, Cell, L>>,
    /// The paths that end at each element aside. No path ends at an element that it lacks, so a
    /// lane without the element repeats the lane with it, as `add_steps` asks of unused lanes.
    pub aside: [[Cell; L]; ASIDE],
}

impl<Cell, const L: usize> Endings<'_, Cell, L> {
    /// Whether no path goes through `tip`, the tip that these were found for. If so, `aside` has
    /// not been computed, and must not be read.
    #[inline(always)]
    pub fn is_unreached(&self, tip: Sublist) -> bool {
        // A path that ends aside has left the tip at some element, unless the tip has none.
        self.in_tip.is_empty() && !tip.is_empty()
    }
}

/// Runs `$body` for each lane in ascending order. The loop is written out so that the lane is a
/// constant in each copy of the body, and the compiler can work out every test of its bits.
macro_rules! for_each_lane {
    ($lane:ident => $body:block) => {
        for_each_lane!($lane in 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 => $body)
    };
    ($lane:ident in $($index:literal)* => $body:block) => {
        $({
            let $lane: usize = $index;
            $body
        })*
    };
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
    /// Room for [`find_endings`](Self::find_endings), which can be used for one tip after another.
    pub(super) fn no_endings<'a, const L: usize>(&self) -> Endings<'a, C::Cell, L> {
        Endings {
            in_tip: Vec::new(),
            aside: array::from_fn(|_| self.empty_group()),
        }
    }

    /// Finds the endings of `tip`, which is at `index` in the level of this `shape`.
    #[inline(never)]
    pub(super) fn find_endings<'a, const L: usize>(
        &self,
        tables: &PathTables<W, S>,
        shape: Shape,
        index: usize,
        tip: Sublist,
        below: &StoredLevel<'a, C::Cell>,
        endings: &mut Endings<'a, C::Cell, L>,
    ) -> Result<(), O::Error> {
        endings.in_tip.clear();
        for (earlier_in_tip, (last, source)) in shape.sources(index, tip).enumerate() {
            // A row has groups only for the elements outside its tip.
            let group = last - earlier_in_tip;
            let row_in_bundle = source % BUNDLE;
            let bundle = groups(below.cells_from(source - row_in_bundle));
            let paths = &bundle[group * BUNDLE + row_in_bundle];

            // An ending that no path reaches would cost a group of steps for every next element.
            if L == 1 || !self.combine.are_unreached(paths) {
                endings.in_tip.push(Ending { last, paths });
            }
        }
        // With one lane nothing is aside.
        if L == 1 || endings.is_unreached(tip) {
            return Ok(());
        }

        // A path comes to an element aside either from the tip or from another element aside.
        let Endings { in_tip, aside } = endings;
        let tip = WeightedTip::new(tip, tables);
        let mut from_tip = array::from_fn(|_| self.empty_group());
        self.arrivals_aside::<L, 0>(tables, in_tip, tip, &mut from_tip[0])?;
        self.arrivals_aside::<L, 1>(tables, in_tip, tip, &mut from_tip[1])?;
        self.arrivals_aside::<L, 2>(tables, in_tip, tip, &mut from_tip[2])?;
        self.arrivals_aside::<L, 3>(tables, in_tip, tip, &mut from_tip[3])?;
        self.step_among_aside(tables, tip.weight, &from_tip, aside)
    }

    /// Stores the paths that arrive at the element aside `TO` straight from the tip, for the half
    /// of the lanes that lack it. `TO` is a constant, so the compiler knows which lanes those are.
    #[inline(never)]
    fn arrivals_aside<const L: usize, const TO: usize>(
        &self,
        tables: &PathTables<W, S>,
        in_tip: &[Ending<C::Cell, L>],
        tip: WeightedTip<W>,
        stored: &mut [C::Cell; HALF],
    ) -> Result<(), O::Error> {
        let to = tables.split.in_tree + TO;
        self.arrivals(tables, in_tip, tip, to, |index| insert_zero_bit(index, TO), stored)
    }

    /// Computes the paths that end at each element aside, given those that came `from_tip`.
    ///
    /// This is the recurrence in small, among the elements aside. A lane needs the lanes of its
    /// own subsets, so the lanes are computed one by one, in ascending order.
    #[inline(never)]
    fn step_among_aside<const L: usize>(
        &self,
        tables: &PathTables<W, S>,
        tip_weight: W,
        from_tip: &[[C::Cell; HALF]; ASIDE],
        aside: &mut [[C::Cell; L]; ASIDE],
    ) -> Result<(), O::Error> {
        // Slices of a fixed length need no more bounds checks below.
        let first = tables.split.in_tree;
        let steps: [_; ASIDE] = array::from_fn(|to| &tables.steps[first + to][first..][..ASIDE]);

        // Only `L = LANES` comes here. `% L` keeps the indices in range where `L = 1` is compiled.
        let mut overflows = false;
        for_each_lane!(visited => {
            for to in 0..ASIDE {
                if lane_has(visited, to) {
                    continue;
                }
                let extended = lane_with(visited, to);
                let weight = tip_weight.with(tables.lane_weights[extended]);

                let mut cell = from_tip[to][remove_zero_bit(visited, to)].clone();
                for from in 0..ASIDE {
                    if lane_has(visited, from) {
                        let rest = &aside[from][visited % L];
                        let value = take_step(&self.combine, &steps[to][from], rest, weight)?;
                        overflows |= self.combine.add(&mut cell, value);
                    }
                }
                // The lane without `to` repeats the lane with it.
                aside[to][visited % L] = cell.clone();
                aside[to][extended % L] = cell;
            }
        });
        Ok(check_overflow(overflows)?)
    }
}

/// Moves the bits of `index` from `bit` on up by one. That gives the lane which comes at `index`
/// among those that lack the element `bit`.
#[inline(always)]
fn insert_zero_bit(index: usize, bit: usize) -> usize {
    // Adding the high bits to themselves doubles them.
    let high_bits = index >> bit << bit;
    index + high_bits
}

/// The inverse of [`insert_zero_bit`].
#[inline(always)]
fn remove_zero_bit(lane: usize, bit: usize) -> usize {
    let half_of_high_bits = lane >> (bit + 1) << bit;
    lane - half_of_high_bits
}
