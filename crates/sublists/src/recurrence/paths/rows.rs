//! Computing a tip's row from the rows of its immediate sublists.

use std::array;
use std::iter::zip;
use std::mem::needs_drop;

use super::definition::{ASIDE, BUNDLE, Paths};
use super::tables::Tables;
use crate::recurrence::form::Wanted;
use crate::recurrence::lanes::{LANES, add_steps, check_overflow, take_step};
use crate::recurrence::ring::{Piece, Ring, StoredLevel};
use crate::recurrence::split::Parts;
use crate::recurrence::{Combine, Outcome, Weight};
use crate::{Result, Shape, Sublist};

/// A shorter list is done before its lanes would be set up.
const FEWEST_FOR_LANES: usize = 7;

/// The paths through one tip, by the element that they end at.
struct Endings<'a, Cell, const L: usize> {
    /// Those that no path reaches are left out. If that is all of them, `aside` is stale.
    in_tip: Vec<(usize, &'a [Cell; L])>,
    /// A lane that lacks the element repeats the lane that adds it.
    aside: [[Cell; L]; ASIDE],
}

/// Last elements, as the caller numbers them, each with the paths that end there.
type Ways<Cell> = Vec<(usize, Cell)>;

/// Visits each subset of the elements aside after its own subsets. It is spelt out so that every
/// index is a constant.
macro_rules! for_each_lane {
    ($lane:ident => $body:block) => {
        for_each_lane!($lane in 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 => $body)
    };
    ($lane:ident in $($index:literal)* => $body:block) => {
        $({ let $lane: usize = $index; $body })*
    };
}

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
    pub(super) const HAS_LANES: bool = !needs_drop::<C::Cell>();

    pub(super) fn aside(n: usize) -> usize {
        if Self::HAS_LANES && n >= FEWEST_FOR_LANES {
            ASIDE
        } else {
            0
        }
    }

    #[inline(always)]
    fn empty<const L: usize>(&self) -> [C::Cell; L] {
        array::from_fn(|_| self.combine.empty())
    }

    fn no_endings<'a, const L: usize>(&self) -> Endings<'a, C::Cell, L> {
        Endings {
            in_tip: Vec::new(),
            aside: array::from_fn(|_| self.empty()),
        }
    }

    pub(super) fn fill_rows<const L: usize>(
        &self,
        tables: &Tables<W, S>,
        piece: Piece<C::Cell>,
    ) -> Result<(), O::Error> {
        let mut endings = self.no_endings::<L>();
        let mut tips = piece.tips();
        for bundle in piece.cells.chunks_mut(BUNDLE * piece.width) {
            let groups = bundle.as_chunks_mut::<L>().0.as_chunks_mut::<BUNDLE>().0;
            let Some((ended, onward)) = groups.split_last_mut() else {
                continue;
            };
            for (row, (index, tip)) in zip(0..BUNDLE, &mut tips) {
                self.find_endings(tables, (piece.shape, index), tip, piece.below, &mut endings)?;
                if endings.in_tip.is_empty() && !tip.is_empty() {
                    onward
                        .iter_mut()
                        .chain([&mut *ended])
                        .for_each(|group| group[row] = self.empty());
                    continue;
                }
                self.go_on(tables, tip, &endings.in_tip, onward, row)?;
                if L > 1 {
                    self.go_on_from_aside(tables, tip, &endings.aside, onward, row)?;
                }
                if tables.wanted == Wanted::Every {
                    self.end(tables, &endings, &mut ended[row])?;
                }
            }
        }
        Ok(())
    }

    /// The paths that come to `to` from an element of the tip. There is one for
    /// each lane that `pick` names.
    #[inline(always)]
    fn arrivals<const L: usize, const PICKED: usize>(
        &self,
        tables: &Tables<W, S>,
        in_tip: &[(usize, &[C::Cell; L])],
        (tip, tip_weight): (Sublist, W),
        to: usize,
        pick: impl Fn(usize) -> usize,
        stored: &mut [C::Cell; PICKED],
    ) -> Result<(), O::Error> {
        if tip.is_empty() {
            return self.start_at(tables.split.elements[to], stored);
        }
        let (mut cells, steps) = (self.empty(), &tables.steps[to][..]);
        let weight = tip_weight.with(tables.split.weights[to]);
        let weights = array::from_fn(|lane| weight.with(tables.lane_weights[pick(lane)]));

        for (from, rests) in in_tip {
            let rests = array::from_fn(|lane| rests[pick(lane)].clone());
            add_steps(&self.combine, &mut cells, &steps[*from], &rests, &weights, |_| true)?;
        }
        // An array that is returned in a `Result` is cut into pieces that do not vectorise.
        *stored = cells;
        Ok(())
    }

    /// The same for an element that is aside, in the half of the lanes that lack it.
    #[inline(never)]
    fn arrivals_aside<const L: usize, const TO: usize>(
        &self,
        tables: &Tables<W, S>,
        in_tip: &[(usize, &[C::Cell; L])],
        tip: (Sublist, W),
        stored: &mut [C::Cell; LANES / 2],
    ) -> Result<(), O::Error> {
        let to = tables.split.in_tree + TO;

        self.arrivals(tables, in_tip, tip, to, |half| half + (half >> TO << TO), stored)
    }

    /// The path that starts at `element`, in the lane that has no other.
    #[cold]
    #[inline(never)]
    fn start_at(&self, element: usize, cells: &mut [C::Cell]) -> Result<(), O::Error> {
        cells.fill(self.combine.empty());
        Ok(check_overflow(self.combine.add(&mut cells[0], (self.first)(element).into_result()?))?)
    }

    // A browser switches to optimised code only between calls, so the hot loops are calls.
    #[inline(never)]
    fn find_endings<'a, const L: usize>(
        &self,
        tables: &Tables<W, S>,
        (shape, index): (Shape, usize),
        tip: Sublist,
        below: &StoredLevel<'a, C::Cell>,
        Endings { in_tip, aside }: &mut Endings<'a, C::Cell, L>,
    ) -> Result<(), O::Error> {
        // The elements of the tip that come before `x` have no groups in the row without `x`.
        in_tip.clear();
        for (before, (x, at)) in shape.sources(index, tip).enumerate() {
            let bundle = below.cells_from(at - at % BUNDLE).as_chunks().0;
            let paths = &bundle[(x - before) * BUNDLE + at % BUNDLE];
            if L == 1 || !self.combine.are_unreached(paths) {
                in_tip.push((x, paths));
            }
        }
        if L == 1 || in_tip.is_empty() && !tip.is_empty() {
            return Ok(());
        }
        let tip_weight = tables.split.tip_weight(tip);
        let mut arrived = array::from_fn(|_| self.empty());
        self.arrivals_aside::<L, 0>(tables, in_tip, (tip, tip_weight), &mut arrived[0])?;
        self.arrivals_aside::<L, 1>(tables, in_tip, (tip, tip_weight), &mut arrived[1])?;
        self.arrivals_aside::<L, 2>(tables, in_tip, (tip, tip_weight), &mut arrived[2])?;
        self.arrivals_aside::<L, 3>(tables, in_tip, (tip, tip_weight), &mut arrived[3])?;
        self.end_aside(tables, tip_weight, &arrived, aside)
    }

    /// The recurrence among the elements aside, where each lane needs the lanes before it.
    #[inline(never)]
    fn end_aside<const L: usize>(
        &self,
        tables: &Tables<W, S>,
        tip_weight: W,
        arrived: &[[C::Cell; LANES / 2]; ASIDE],
        aside: &mut [[C::Cell; L]; ASIDE],
    ) -> Result<(), O::Error> {
        let first = tables.split.in_tree;
        let steps: [_; ASIDE] = array::from_fn(|to| &tables.steps[first + to][first..][..ASIDE]);
        let mut overflows = false;
        for_each_lane!(seen => {
            for to in 0..ASIDE {
                if seen >> to & 1 == 1 {
                    continue;
                }
                let weight = tip_weight.with(tables.lane_weights[seen | 1 << to]);
                let mut cell = arrived[to][seen - (seen >> (to + 1) << to)].clone();
                for from in 0..ASIDE {
                    if seen >> from & 1 == 1 {
                        let rest = &aside[from][seen % L];
                        let value = take_step(&self.combine, &steps[to][from], rest, weight)?;
                        overflows |= self.combine.add(&mut cell, value);
                    }
                }
                aside[to][seen % L] = cell.clone();
                aside[to][(seen | 1 << to) % L] = cell;
            }
        });
        Ok(check_overflow(overflows)?)
    }

    /// Extends the paths that end in `tip` to each element outside it.
    #[inline(never)]
    fn go_on<const L: usize>(
        &self,
        tables: &Tables<W, S>,
        tip: Sublist,
        in_tip: &[(usize, &[C::Cell; L])],
        onward: &mut [[[C::Cell; L]; BUNDLE]],
        row: usize,
    ) -> Result<(), O::Error> {
        let tip_weight = tables.split.tip_weight(tip);
        for (stored, to) in zip(onward, outside(tip)) {
            self.arrivals(tables, in_tip, (tip, tip_weight), to, |lane| lane, &mut stored[row])?;
        }
        Ok(())
    }

    /// Adds those that end at an element aside.
    #[inline(never)]
    fn go_on_from_aside<const L: usize>(
        &self,
        tables: &Tables<W, S>,
        tip: Sublist,
        aside: &[[C::Cell; L]; ASIDE],
        onward: &mut [[[C::Cell; L]; BUNDLE]],
        row: usize,
    ) -> Result<(), O::Error> {
        let tip_weight = tables.split.tip_weight(tip);
        for (stored, to) in zip(onward, outside(tip)) {
            let weight = tip_weight.with(tables.split.weights[to]);
            let steps = &tables.steps[to][tables.split.in_tree..][..ASIDE];
            let mut cells = stored[row].clone();
            for from in 0..ASIDE {
                let weights = array::from_fn(|lane| weight.with(tables.weights_with[from][lane]));
                let has = |lane| tables.has[from].contains::<C::Cell>(lane);
                add_steps(&self.combine, &mut cells, &steps[from], &aside[from], &weights, has)?;
            }
            stored[row] = cells;
        }
        Ok(())
    }

    /// Lets each path take its last step.
    #[inline(never)]
    fn end<const L: usize>(
        &self,
        tables: &Tables<W, S>,
        endings: &Endings<C::Cell, L>,
        stored: &mut [C::Cell; L],
    ) -> Result<(), O::Error> {
        let (mut cells, elements) = (self.empty(), &tables.split.elements);
        for &(x, rests) in &endings.in_tip {
            add_steps(&self.combine, &mut cells, &self.last, rests, &[elements[x]; L], |_| true)?;
        }
        for ((&x, rests), has) in
            zip(zip(&elements[tables.split.in_tree..], &endings.aside), &tables.has)
        {
            add_steps(&self.combine, &mut cells, &self.last, rests, &[x; L], |lane| {
                has.contains::<C::Cell>(lane)
            })?;
        }
        *stored = cells;
        Ok(())
    }

    /// The paths through the caller's `sublist` by their last element.
    fn ways<const L: usize>(
        &self,
        tables: &Tables<W, S>,
        ring: &Ring<C::Cell>,
        sublist: Sublist,
    ) -> Result<Ways<C::Cell>, O::Error> {
        let Parts { tip, aside: lane } = tables.split.parts(sublist);
        let mut endings = self.no_endings::<L>();
        let place = (ring.shape(tip.len()), ring.index_of(tip));
        self.find_endings(tables, place, tip, &ring.level_below(tip.len()), &mut endings)?;
        let is_reached = !endings.in_tip.is_empty() || tip.is_empty();
        let aside = lane
            .positions()
            .filter(|_| is_reached)
            .map(|x| (tables.split.in_tree + x, &endings.aside[x]));
        let groups = endings.in_tip.iter().copied().chain(aside);
        Ok(groups
            .map(|(x, cells)| (tables.split.elements[x], cells[lane.bits() as usize].clone()))
            .collect())
    }

    pub(super) fn ways_through(
        &self,
        tables: &Tables<W, S>,
        ring: &Ring<C::Cell>,
        sublist: Sublist,
    ) -> Result<Ways<C::Cell>, O::Error> {
        match Self::HAS_LANES && tables.split.aside() > 0 {
            true => self.ways::<LANES>(tables, ring, sublist),
            false => self.ways::<1>(tables, ring, sublist),
        }
    }
}

#[inline(always)]
fn outside(tip: Sublist) -> impl Iterator<Item = usize> {
    Sublist::from_bits(!tip.bits()).positions()
}
