//! A matrix of costs in the number type that a recurrence computes in.

use super::cost_matrix::{CostMatrix, show_forbidden};
use crate::exact::{Integer, Scale};
use crate::fast::Square;
use crate::words::{joined, operand};

/// The costs of a [`CostMatrix`] in the type `N`, which must hold the matrix's bound.
pub(crate) struct NarrowCosts<N> {
    /// The transpose, since each step of a recurrence reads down one column.
    by_column: Square<N>,
    /// The cost of a forbidden choice. It is the matrix's bound, which no real total reaches.
    pub infinity: N,
    scale: Scale,
}

impl<N: Integer> NarrowCosts<N> {
    pub fn new(matrix: &CostMatrix) -> Self {
        let bound = matrix.bound();
        let by_column = Square::new(matrix.scaled.size(), |column, row| {
            N::narrow(matrix.scaled[(row, column)].as_ref().unwrap_or(&bound))
        });
        Self {
            by_column,
            infinity: N::narrow(&bound),
            scale: matrix.scale.clone(),
        }
    }

    pub fn column(&self, column: usize) -> &[N] {
        self.by_column.row(column)
    }

    /// The sum of two costs, which is infinite if either is.
    #[inline]
    pub fn add(&self, a: &N, b: &N) -> N {
        // A cost may be negative, so a plain sum could bring infinity back into range.
        if *a == self.infinity || *b == self.infinity {
            self.infinity.clone()
        } else {
            a.plus(b)
        }
    }

    /// The least sum of any pair.
    #[inline]
    pub fn least_sum<'a>(&self, pairs: impl Iterator<Item = (&'a N, &'a N)>) -> N {
        pairs.fold(self.infinity.clone(), |least, (a, b)| least.min(self.add(a, b)))
    }

    /// The index of the first pair with the least sum.
    pub fn index_of_least_sum<'a>(&self, pairs: impl Iterator<Item = (&'a N, &'a N)>) -> usize {
        pairs
            .enumerate()
            .min_by_key(|(_, (a, b))| self.add(a, b))
            .map_or(0, |(index, _)| index)
    }

    pub fn show(&self, cost: &N) -> String {
        if *cost == self.infinity {
            show_forbidden(&self.scale)
        } else {
            self.scale.show(cost)
        }
    }

    /// Shows how the least sum is found: `min (7+6) (5+1) = 6`, or `5+1 = 6` for a single pair.
    pub fn show_least_sum<'a>(&self, pairs: impl Iterator<Item = (&'a N, &'a N)>) -> String {
        let pairs: Vec<_> = pairs.collect();
        let least = self.show(&self.least_sum(pairs.iter().copied()));
        if let [(a, b)] = pairs[..] {
            return format!("{} = {least}", self.show_sum(a, b));
        }
        let function = if self.scale.is_negated() { "max" } else { "min" };
        let sums = joined(pairs.iter().map(|(a, b)| self.show_sum(a, b)), ") (");
        format!("{function} ({sums}) = {least}")
    }

    fn show_sum(&self, a: &N, b: &N) -> String {
        format!("{}+{}", operand(self.show(a)), operand(self.show(b)))
    }
}
