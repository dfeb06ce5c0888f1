//! Matrices of costs, where the least total wins and some choices are forbidden.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive};

use crate::exact::Scale;
use crate::fast::{self, Square};
use crate::output::{Picture, Solution};

/// Exact costs, with a name for each row and column.
pub(crate) struct CostMatrix {
    pub rows: Vec<String>,
    pub columns: Vec<String>,
    pub scale: Scale,
    /// The costs as whole numbers on that scale. `None` forbids the choice.
    pub scaled: Square<Option<BigInt>>,
}

impl CostMatrix {
    /// `entries` go row by row. A rectangle is made square with choices that cost nothing.
    pub fn new(
        rows: Vec<String>,
        columns: Vec<String>,
        entries: &[Option<BigRational>],
        scale: Scale,
    ) -> Self {
        let height = rows.len();
        let width = columns.len();
        let scaled = Square::new(height.max(width), |i, j| {
            if i < height && j < width {
                entries[i * width + j].as_ref().map(|cost| scale.apply(cost))
            } else {
                Some(BigInt::ZERO)
            }
        });
        Self { rows, columns, scale, scaled }
    }

    /// A number that is larger than the size of any total with at most one cell from each row.
    pub fn bound(&self) -> BigInt {
        let sum_of_largest: BigInt = (0..self.rows.len())
            .filter_map(|i| self.scaled.row(i).iter().flatten().map(BigInt::abs).max())
            .sum();
        sum_of_largest + 1
    }

    /// The costs for the solvers in [`fast`], or `None` if some cost does not fit an `i64`.
    pub fn for_fast_solver(&self) -> Option<fast::Costs> {
        let mut allowed = self.scaled.cells().iter().flatten();
        if allowed.any(|cost| cost.to_i64().is_none()) {
            return None;
        }
        Some(Square::new(self.scaled.size(), |i, j| self.scaled[(i, j)].as_ref()?.to_i64()))
    }

    /// A picture of the matrix as it was given, with the `chosen` cells marked.
    pub fn grid(&self, chosen: Vec<(usize, usize)>) -> Picture {
        let cells = (0..self.rows.len())
            .map(|i| (0..self.columns.len()).map(|j| self.show_cell(i, j)).collect())
            .collect();
        Picture::Grid {
            rows: self.rows.clone(),
            columns: self.columns.clone(),
            cells,
            chosen,
        }
    }

    fn show_cell(&self, row: usize, column: usize) -> String {
        match &self.scaled[(row, column)] {
            Some(cost) => self.scale.show(cost),
            None => show_forbidden(&self.scale),
        }
    }
}

/// The cost of a forbidden choice, which is the worst there is: −∞ if the greatest total wins.
pub(super) fn show_forbidden(scale: &Scale) -> String {
    let symbol = if scale.is_negated() { "−∞" } else { "∞" };
    symbol.into()
}

/// The answer for an input in which every solution makes a forbidden choice.
pub(crate) fn infeasible(summary: &str, picture: Picture) -> Solution {
    Solution {
        value: "infeasible".into(),
        witness: None,
        summary: summary.into(),
        picture: Some(picture),
    }
}
