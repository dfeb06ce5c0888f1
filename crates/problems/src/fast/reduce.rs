//! Making costs small, so that they fit narrow lanes.
//!
//! An assignment or a tour takes one cell from each row and one from each column. Subtracting a
//! number from a row or a column therefore changes every total alike, and the best stays the best.

use super::lanes::{Lane, Width};
use super::{Costs, Square};

/// Dearer than any total of allowed cells, however reduced, yet safe to add up.
const FORBIDDEN: i128 = 1 << 100;

/// Past this size no lane is narrow enough for any machine, so none is searched for.
const MAX_SEARCHED: usize = 64;

/// Changes to a stretch of choices, which may make them cheaper.
const MOVES: [fn(&mut [usize]); 4] = [
    |stretch| stretch.swap(0, stretch.len() - 1),
    |stretch| stretch.reverse(),
    |stretch| stretch.rotate_left(1),
    |stretch| stretch.rotate_right(1),
];

/// Costs from 0 up, with the same best choices as the costs they came from.
pub struct Reduced(Square<i128>);

impl Reduced {
    /// `None` if some row or column is all forbidden. Symmetric costs stay so if `symmetric` asks.
    pub fn new(costs: &Costs, symmetric: bool) -> Option<Self> {
        let n = costs.size();
        let (mut rows, mut columns) = (vec![0; n], vec![0; n]);
        let least_in_row = |i: usize, columns: &[i128]| {
            (0..n).filter_map(|j| Some(i128::from(costs[(i, j)]?) - columns[j])).min()
        };
        if symmetric {
            // Half its cheapest edge leaves no cost negative. Then each city takes what is left.
            for (i, row) in rows.iter_mut().enumerate() {
                *row = least_in_row(i, &columns)?.div_euclid(2);
            }
            for i in 0..n {
                rows[i] = least_in_row(i, &rows)?;
            }
            columns.clone_from(&rows);
        } else {
            for (i, row) in rows.iter_mut().enumerate() {
                *row = least_in_row(i, &columns)?;
            }
            for (j, column) in columns.iter_mut().enumerate() {
                *column =
                    (0..n).filter_map(|i| Some(i128::from(costs[(i, j)]?) - rows[i])).min()?;
            }
        }
        Some(Self(Square::new(n, |i, j| {
            costs[(i, j)].map_or(FORBIDDEN, |cost| i128::from(cost) - rows[i] - columns[j])
        })))
    }

    /// The narrowest lanes that provably hold the optimum: it is no dearer than choices found by
    /// local search, nor than the dearest allowed cell of every row.
    pub fn width(&self, total: fn(&Square<i128>, &[usize]) -> i128) -> Width {
        let n = self.0.size();
        let dearest = |i| self.0.row(i).iter().filter(|&&cost| cost < FORBIDDEN).max();
        let bound = (0..n).filter_map(dearest).sum::<i128>();
        if n > MAX_SEARCHED {
            return Width::holding(bound);
        }
        Width::holding(bound.min(local_search(n, |choices| total(&self.0, choices))))
    }

    /// The costs in lanes. Any that is too dear to be in the optimum may become infinite.
    pub fn narrow<L: Lane>(&self) -> Square<L> {
        Square::new(self.0.size(), |i, j| L::saturating_from(self.0[(i, j)]))
    }
}

/// The total of some choices that no single move improves.
fn local_search(n: usize, total: impl Fn(&[usize]) -> i128) -> i128 {
    let mut best = Vec::from_iter(0..n);
    let mut tried = best.clone();
    let mut least = total(&best);
    loop {
        let before = least;
        for (first, last) in (0..n).flat_map(|last| (0..last).map(move |first| (first, last))) {
            for change in MOVES {
                tried.copy_from_slice(&best);
                change(&mut tried[first..=last]);
                let cost = total(&tried);
                if cost < least {
                    least = cost;
                    best.copy_from_slice(&tried);
                }
            }
        }
        if least == before {
            return least;
        }
    }
}
