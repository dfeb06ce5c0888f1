//! The cheapest way to give each row its own column.
//!
//! `h S = min over x in S of h (S∖x) + cost[x][|S| - 1]`: the rows in `S` take the first columns.

use std::array;

use sublists::flat::raw::fold;
use sublists::{MAX_LEN, Shape, Sublist};

use super::aside::{ASIDE, cheapest_pair, contains, each_subset};
use super::lanes::{Lane, Width, lanes, lanes_mut, start, vector, with_lane};
use super::meet::{FillLevel, Meeting, Plan};
use super::reduce::Reduced;
use super::{Costs, Optimum, Outcome, Progress, Square, TooLarge};

/// The least cost, and each row's column.
pub fn solve(costs: &Costs, progress: Progress) -> Outcome {
    solve_at_least(Width::U8, costs, progress)
}

/// [`solve`] in lanes no narrower than `least`.
pub fn solve_at_least(least: Width, costs: &Costs, progress: Progress) -> Outcome {
    let Some((reduced, width)) = prepare(costs) else { return Ok(None) };
    let mut rows = Vec::from_iter(0..costs.size());
    let feasible = with_lane!(width.max(least), L => {
        sort_by_column::<L>(&reduced.narrow(), &mut rows, 0, progress)?
    });
    let mut choices = vec![0; rows.len()];
    for (column, row) in rows.into_iter().enumerate() {
        choices[row] = column;
    }
    Ok(feasible.then(|| Optimum::of_assignment(costs, choices)).flatten())
}

/// The most bytes that [`solve`] holds in levels, saturating. All else is under 256 KiB.
pub fn memory(costs: &Costs) -> u64 {
    let Some(width) = width(costs) else { return 0 };
    with_lane!(width, L => plan(costs.size()).memory::<<L as Lane>::Vector>())
}

/// The lanes that [`solve`] uses, unless it sees at once that there is no assignment.
pub fn width(costs: &Costs) -> Option<Width> {
    prepare(costs).map(|(_, width)| width)
}

fn prepare(costs: &Costs) -> Option<(Reduced, Width)> {
    let reduced = Reduced::new(costs, false)?;
    let width = reduced.width(|costs, columns| {
        columns.iter().enumerate().map(|(row, &column)| costs[(row, column)]).sum()
    });
    Some((reduced, width))
}

/// At least two rows stay in the tree, so that a meeting has rows on both sides.
fn plan(n: usize) -> Plan {
    Plan { depth: n.saturating_sub(ASIDE).max(n.min(2)), scale: 1 }
}

/// Puts `rows` in the best order to take the columns from `first` on, and says if there is one.
fn sort_by_column<L: Lane>(
    costs: &Square<L>,
    rows: &mut [usize],
    first: usize,
    progress: Progress,
) -> Result<bool, TooLarge> {
    let n = rows.len();
    if n < 2 {
        return Ok(true);
    }
    if n > MAX_LEN {
        return Err(TooLarge::Memory);
    }
    let forward = Rows(Square::new(n, |i, j| costs[(rows[i], first + j)]));
    let backward = Rows(Square::new(n, |i, j| forward.0[(i, n - 1 - j)]));
    let early = plan(n).meet(&forward, Some(&backward), progress, |met| forward.early_rows(met))?;
    let Some(early) = early else { return Ok(false) };

    let pick = |part: u32| Vec::from_iter(Sublist::from_bits(part).pick(rows).copied());
    let (mut before, mut after) = (pick(early), pick(!early));
    let feasible = sort_by_column(costs, &mut before, first, &mut |_, _| ())?
        && sort_by_column(costs, &mut after, first + before.len(), &mut |_, _| ())?;
    rows.copy_from_slice(&[before, after].concat());
    Ok(feasible)
}

/// The recurrence for these costs.
struct Rows<L>(Square<L>);

impl<L: Lane> Rows<L> {
    fn rows_in_tree(&self) -> usize {
        plan(self.0.size()).depth
    }

    /// In each lane of level `k`, what `row` pays for the last column. There may be no such cell.
    fn last_column(&self, row: usize, k: usize) -> L::Vector {
        let n = self.0.size();
        vector(|aside| match (k + aside.count_ones() as usize).checked_sub(1) {
            Some(column) if row < n && column < n => self.0[(row, column)],
            _ => L::INFINITY,
        })
    }

    /// The rows that take the first columns in a best assignment, as bits.
    fn early_rows(&self, Meeting { k, forward, backward }: Meeting<L::Vector>) -> Option<u32> {
        let in_tree = self.rows_in_tree();
        let pair = cheapest_pair::<L>(forward, backward, self.0.size() - in_tree)?;
        Some(Shape::new(k, in_tree).ok()?.sublist(pair.index)?.bits() | pair.early_aside << in_tree)
    }
}

impl<L: Lane> FillLevel for Rows<L> {
    type Item = L::Vector;

    fn fill(&self, k: usize, below: &[L::Vector], level: &mut [L::Vector]) {
        let in_tree = self.rows_in_tree();
        let costs: [_; MAX_LEN] = array::from_fn(|row| self.last_column(row, k));
        let costs_aside = array::from_fn(|row| self.last_column(in_tree + row, k));

        if let Some(shape) = k.checked_sub(1).and_then(|k| Shape::new(k, in_tree).ok()) {
            level.fill(L::INFINITY.splat());
            fold(shape, below, level, move |best, &rest, row| {
                *best = L::relax_lanes(*best, rest, costs[row.position % MAX_LEN]);
            });
        } else {
            level.fill(start::<L>());
        }
        for tips in level.chunks_mut(CHUNK) {
            add_rows_aside::<L>(tips, &costs_aside);
        }
    }
}

/// A browser switches to optimised code only between calls, so no call takes more tips than this.
const CHUNK: usize = 256;

/// Lets a row set aside take the last column: the same recurrence, within each tip.
#[inline(never)]
fn add_rows_aside<L: Lane>(tips: &mut [L::Vector], costs: &[L::Vector; ASIDE]) {
    for h in tips.iter_mut().map(lanes_mut::<L>) {
        each_subset(
            #[inline(always)]
            |rows| {
                for (row, cost) in costs.iter().enumerate() {
                    if contains(rows, row) {
                        h[rows] = h[rows].relax(h[rows ^ 1 << row], lanes(cost)[rows]);
                    }
                }
            },
        );
    }
}
