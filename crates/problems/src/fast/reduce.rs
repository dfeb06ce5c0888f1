//! Making costs small, so that they fit narrow numbers.
//!
//! An assignment or a tour takes one cell from each row and one from each column. Subtracting a
//! number from a row or a column therefore changes every total alike, and the best stays the best.

use super::cost::{Cost, Width};
use super::{Costs, Square};

/// Dearer than any total of allowed cells, however reduced, yet safe to add up.
const FORBIDDEN: i128 = 1 << 100;

/// Past this size no type is narrow enough for any machine, so none is searched for.
const MAX_SEARCHED: usize = 64;

/// Costs from 0 up, with the same best choices as the costs they came from.
pub struct Reduced {
    costs: Square<i128>,
    /// No optimum is dearer.
    pub bound: i128,
}

/// What some good choices cost.
type Search = fn(&Square<i128>) -> i128;

impl Reduced {
    /// `None` if some row or column is all forbidden. Symmetric costs stay so if `symmetric` asks.
    pub fn new(costs: &Costs, symmetric: bool, search: Search) -> Option<Self> {
        let n = costs.size();
        let (mut rows, mut columns) = (vec![0; n], vec![0; n]);
        let least_in_row = |i: usize, columns: &[i128]| {
            (0..n)
                .filter_map(|j| Some(i128::from(costs[(i, j)]?) - columns[j]))
                .min()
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
                *column = (0..n)
                    .filter_map(|i| Some(i128::from(costs[(i, j)]?) - rows[i]))
                    .min()?;
            }
        }
        let costs = Square::new(n, |i, j| {
            costs[(i, j)].map_or(FORBIDDEN, |cost| i128::from(cost) - rows[i] - columns[j])
        });
        Some(Self { bound: bound(&costs, search), costs })
    }

    /// The narrowest numbers that provably hold the optimum.
    pub fn width(&self) -> Width {
        Width::holding(self.bound)
    }

    /// The costs in such numbers. Any that is too dear to be in the optimum may become infinite.
    pub fn narrow<C: Cost>(&self) -> Square<C> {
        Square::new(self.costs.size(), |i, j| C::saturating_from(self.costs[(i, j)]))
    }
}

/// The optimum is no dearer than choices found by local search, nor than the dearest allowed cell
/// of every row.
fn bound(costs: &Square<i128>, search: Search) -> i128 {
    let n = costs.size();
    let dearest = |i| costs.row(i).iter().filter(|&&cost| cost < FORBIDDEN).max();
    let bound = (0..n).filter_map(dearest).sum::<i128>();
    if n > MAX_SEARCHED {
        bound
    } else {
        bound.min(search(costs))
    }
}
