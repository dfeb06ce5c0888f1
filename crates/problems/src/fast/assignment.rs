//! The cheapest way to give each row its own column.
//!
//! `h S = min over x in S of h (S∖x) + cost[x][|S| - 1]`: the rows in `S` take the first columns.
//!
//! Near its tips a tree has no long slices to vectorise, so the last few rows are set aside and
//! each tip is a vector, with a lane for each subset of them. Every zip is then whole vectors.

use bytemuck::Zeroable;
use sublists::flat::raw::fold;
use sublists::{Shape, Sublist};

use super::lanes::{Lane, Width, lanes, lanes_mut, vector, with_lane};
use super::meet::{Meeting, Plan, Recurrence};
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

/// The most bytes that [`solve`] holds in levels, saturating. All else is about 100 KiB.
pub fn memory(costs: &Costs) -> u64 {
    let Some(width) = width(costs) else { return 0 };
    with_lane!(width, L => plan::<L>(costs.size()).memory::<<L as Lane>::Vector>())
}

/// The lanes that [`solve`] uses, unless it sees at once that there is no assignment.
pub fn width(costs: &Costs) -> Option<Width> {
    prepare(costs).map(|(_, width)| width)
}

fn prepare(costs: &Costs) -> Option<(Reduced, Width)> {
    let reduced = Reduced::new(costs, false)?;
    let width = reduced.width(&[|stretch| stretch.swap(0, stretch.len() - 1)], |costs, columns| {
        columns.iter().enumerate().map(|(row, &column)| costs[(row, column)]).sum()
    });
    Some((reduced, width))
}

/// At least two rows stay in the tree, so that a meeting has rows on both sides.
fn plan<L: Lane>(n: usize) -> Plan {
    Plan { depth: n.saturating_sub(L::COUNT.ilog2() as usize).max(n.min(2)), scale: 1 }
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
    let plan = plan::<L>(n);
    plan.check()?;
    let forward = Rows(Square::new(n, |i, j| costs[(rows[i], first + j)]));
    let backward = Rows(Square::new(n, |i, j| forward.0[(i, n - 1 - j)]));
    let early = plan.meet(&forward, Some(&backward), progress, |met| forward.early_rows(met))?;
    let Some(early) = early else { return Ok(false) };

    let (mut before, mut after) = (Vec::new(), Vec::new());
    for (i, &row) in rows.iter().enumerate() {
        if early >> i & 1 == 1 { &mut before } else { &mut after }.push(row);
    }
    let feasible = sort_by_column(costs, &mut before, first, &mut |_, _| ())?
        && sort_by_column(costs, &mut after, first + before.len(), &mut |_, _| ())?;
    rows.copy_from_slice(&[before, after].concat());
    Ok(feasible)
}

/// Lane `a` of the tip for `S` is `h (S ∪ a)`, reading `a` as bits that pick rows set aside.
struct Rows<L>(Square<L>);

impl<L: Lane> Rows<L> {
    fn rows_in_tree(&self) -> usize {
        plan::<L>(self.0.size()).depth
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
    fn early_rows(&self, Meeting { k, forward, backward }: Meeting<L::Vector>) -> Option<u64> {
        let in_tree = self.rows_in_tree();
        let all_aside = (1 << (self.0.size() - in_tree)) - 1;
        let (mut least, mut best) = (L::INFINITY, None);
        // Complements come in the opposite order, both among tips and among lanes.
        for (index, (early, late)) in forward.iter().zip(backward.iter().rev()).enumerate() {
            for aside in 0..=all_aside {
                let cost = least.relax(lanes(early)[aside], lanes(late)[all_aside - aside]);
                if cost < least {
                    (least, best) = (cost, Some((index, aside)));
                }
            }
        }
        let (index, aside) = best?;
        let sublist: Sublist = Shape::new(k, in_tree).ok()?.sublist(index)?;
        Some(u64::from(sublist.bits()) | (aside as u64) << in_tree)
    }
}

impl<L: Lane> Recurrence for Rows<L> {
    type Item = L::Vector;

    fn fill(&self, k: usize, below: &[L::Vector], level: &mut [L::Vector]) {
        let in_tree = self.rows_in_tree();
        let rows = 0..in_tree + L::COUNT.ilog2() as usize;
        let costs = Vec::from_iter(rows.map(|row| self.last_column(row, k)));
        let (costs, costs_aside) = costs.split_at(in_tree);

        level.fill(L::INFINITY.splat());
        match k.checked_sub(1).and_then(|k| Shape::new(k, in_tree).ok()) {
            Some(shape) => fold(shape, below, level, |best, &rest, row| {
                *best = L::relax_lanes(*best, rest, costs[row.position]);
            }),
            None => lanes_mut(&mut level[0])[0] = <L as Zeroable>::zeroed(),
        }
        for tip in level {
            add_rows_aside::<L>(tip, costs_aside);
        }
    }
}

/// Lets a row set aside take the last column: the same recurrence, within one tip.
#[inline(always)]
fn add_rows_aside<L: Lane>(tip: &mut L::Vector, costs: &[L::Vector]) {
    let h = lanes_mut::<L>(tip);
    for aside in 1..L::COUNT {
        for (row, cost) in costs[..L::COUNT.ilog2() as usize].iter().enumerate() {
            if aside >> row & 1 == 1 {
                h[aside] = h[aside].relax(h[aside ^ 1 << row], lanes(cost)[aside]);
            }
        }
    }
}
