//! Making costs small, so that they fit narrow numbers.
//!
//! An assignment or a tour takes one cell from each row and one from each column. Subtracting a
//! number from a row or a column therefore changes every total alike, and the best stays the best.

use super::cost::{Cost, Width};
use super::optimum::Costs;
use super::search;
use super::square::Square;

/// The cost of a forbidden cell. It is more than any total of allowed cells, which come from
/// `i64`s, and yet millions of these add up without overflow.
const FORBIDDEN: i128 = 1 << 100;

/// A larger matrix fits no machine in any type, so a search for a tight bound would be wasted.
const MAX_SEARCHED: usize = 64;

/// Costs that are never negative, and have the same best choices as the costs that they came from.
pub struct Reduced {
    costs: Square<i128>,
    /// The optimum of these costs is at most this, if there is one.
    pub bound: i128,
}

impl Reduced {
    /// Returns `None` if some row or column has only forbidden cells.
    pub fn for_assignment(costs: &Costs) -> Option<Self> {
        let offsets = Offsets::rows_then_columns(costs)?;
        Some(Self::new(costs, &offsets, search::assignment))
    }

    /// Ignores the diagonal. Returns `None` if some city cannot be entered or cannot be left.
    pub fn for_tour(costs: &Costs) -> Option<Self> {
        let roads = Costs::new(costs.size(), |i, j| if i == j { None } else { costs[(i, j)] });
        // A symmetric tour takes half the time, so symmetry is worth keeping.
        let offsets = if roads.is_symmetric() {
            Offsets::symmetric(&roads)?
        } else {
            Offsets::rows_then_columns(&roads)?
        };
        Some(Self::new(&roads, &offsets, search::tour))
    }

    /// `search` finds the cost of some good solution.
    fn new(costs: &Costs, offsets: &Offsets, search: fn(&Square<i128>) -> i128) -> Self {
        let costs = Square::new(costs.size(), |i, j| match costs[(i, j)] {
            Some(cost) => i128::from(cost) - offsets.rows[i] - offsets.columns[j],
            None => FORBIDDEN,
        });

        // The search may end on a forbidden cell, and then this simple bound is the better one.
        let mut bound = sum_of_row_maxima(&costs);
        if costs.size() <= MAX_SEARCHED {
            bound = bound.min(search(&costs));
        }
        Self { costs, bound }
    }

    /// The narrowest numbers that provably hold the optimum.
    pub fn width(&self) -> Width {
        Width::holding(self.bound)
    }

    /// Converts the costs to `C`, which must be at least as wide as [`width`](Self::width). A cost
    /// that does not fit becomes infinite: it is past the bound, so the optimum cannot include it.
    pub fn narrow<C: Cost>(&self) -> Square<C> {
        Square::new(self.costs.size(), |i, j| C::saturating_from(self.costs[(i, j)]))
    }
}

/// What to subtract from each row and each column, so that no cell is left negative.
struct Offsets {
    rows: Vec<i128>,
    columns: Vec<i128>,
}

impl Offsets {
    /// Takes from each row its least cell, and then from each column its least remaining cell.
    fn rows_then_columns(costs: &Costs) -> Option<Self> {
        let n = costs.size();
        let rows: Vec<i128> = (0..n).map(|i| least_in_row(costs, i)).collect::<Option<_>>()?;
        let columns = (0..n)
            .map(|j| least_left_in_column(costs, j, &rows))
            .collect::<Option<_>>()?;
        Some(Self { rows, columns })
    }

    /// Takes as much from each city's column as from its row, so symmetric costs stay symmetric.
    fn symmetric(costs: &Costs) -> Option<Self> {
        // A road loses the offsets of both its ends. So each city can safely start with half of
        // its shortest road, rounded down.
        let mut offsets = Vec::with_capacity(costs.size());
        for city in 0..costs.size() {
            offsets.push(least_in_row(costs, city)?.div_euclid(2));
        }
        // Then each city in turn raises its offset until one of its roads costs nothing.
        for city in 0..costs.size() {
            offsets[city] = least_left_in_column(costs, city, &offsets)?;
        }
        Some(Self { rows: offsets.clone(), columns: offsets })
    }
}

fn least_in_row(costs: &Costs, row: usize) -> Option<i128> {
    costs.row(row).iter().flatten().copied().min().map(i128::from)
}

/// The least allowed cell of a column, after each row's offset has been subtracted.
fn least_left_in_column(costs: &Costs, column: usize, row_offsets: &[i128]) -> Option<i128> {
    (0..costs.size())
        .filter_map(|row| Some(i128::from(costs[(row, column)]?) - row_offsets[row]))
        .min()
}

/// Adds up the greatest allowed cell of each row. No solution costs more than that.
fn sum_of_row_maxima(costs: &Square<i128>) -> i128 {
    (0..costs.size())
        .filter_map(|row| costs.row(row).iter().filter(|&&cost| cost < FORBIDDEN).max())
        .sum()
}
