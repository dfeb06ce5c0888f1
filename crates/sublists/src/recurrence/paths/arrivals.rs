//! Extending the paths that end in a tip by one more element. This is where most of the time goes.

use std::array;

use super::definition::Paths;
use super::tables::PathTables;
use crate::recurrence::combine::Combine;
use crate::recurrence::lanes::{add_steps, check_overflow, every_lane};
use crate::recurrence::outcome::Outcome;
use crate::recurrence::weight::Weight;
use crate::{Result, Sublist};

/// The paths through a tip that end at one of its own elements.
pub struct Ending<'a, Cell, const L: usize> {
    pub last: usize,
    /// A group in the row of the tip without `last`.
    pub paths: &'a [Cell; L],
}

/// A tip with its weight, which is added up once for all the steps from the tip.
#[derive(Clone, Copy)]
pub struct WeightedTip<W> {
    pub sublist: Sublist,
    pub weight: W,
}

impl<W: Weight> WeightedTip<W> {
    #[inline(always)]
    pub fn new<S>(sublist: Sublist, tables: &PathTables<W, S>) -> Self {
        Self { sublist, weight: tables.split.tip_weight(sublist) }
    }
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
    /// Stores the paths that arrive at `to` straight from an element of `tip`.
    ///
    /// Only some of the `L` lanes may be wanted: `stored[i]` is for the lane `pick(i)`. The result
    /// is not returned, because an array in a `Result` is cut into pieces that do not vectorise.
    #[inline(always)]
    pub(super) fn arrivals<const L: usize, const PICKED: usize>(
        &self,
        tables: &PathTables<W, S>,
        endings: &[Ending<C::Cell, L>],
        tip: WeightedTip<W>,
        to: usize,
        pick: impl Fn(usize) -> usize,
        stored: &mut [C::Cell; PICKED],
    ) -> Result<(), O::Error> {
        if tip.sublist.is_empty() {
            return self.start_at(tables.split.elements[to], stored);
        }

        // A local group can stay in registers through all the steps, and is stored once.
        let mut cells = self.empty_group();
        let steps = tables.steps[to].as_slice();
        let weight = tip.weight.with(tables.split.weights[to]);
        let weights = array::from_fn(|index| weight.with(tables.lane_weights[pick(index)]));
        for ending in endings {
            let rests = array::from_fn(|index| ending.paths[pick(index)].clone());
            let step = &steps[ending.last];
            add_steps(&self.combine, &mut cells, step, &rests, &weights, every_lane)?;
        }
        *stored = cells;
        Ok(())
    }

    /// Stores the path that is just the caller's `element`. It belongs to lane 0, the empty subset,
    /// because it has been through nothing else. Only the one tip of level 0 comes here.
    #[cold]
    #[inline(never)]
    fn start_at(&self, element: usize, cells: &mut [C::Cell]) -> Result<(), O::Error> {
        cells.fill(self.combine.empty());
        let value = (self.first)(element).into_result()?;
        let overflows = self.combine.add(&mut cells[0], value);
        Ok(check_overflow(overflows)?)
    }
}
