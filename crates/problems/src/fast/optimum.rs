//! What every solver takes and returns.

use super::memory::TooLarge;
use super::square::Square;

/// A square matrix of costs, where `None` forbids the choice. Any `i64` is allowed, since totals
/// are added in up to 128 bits.
pub type Costs = Square<Option<i64>>;

/// The optimum, or `None` if every solution makes a forbidden choice.
pub type SolveResult = Result<Option<Optimum>, TooLarge>;

/// The least cost, and choices that achieve it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Optimum {
    pub cost: i128,
    /// For an assignment, each row's column. For a tour, every city once, starting with city 0.
    pub choices: Vec<usize>,
}

// The solvers work on shifted costs, so the total is added up again from the original ones.
impl Optimum {
    /// Gives each row its column in `columns`. Returns `None` if one of those is forbidden.
    pub(super) fn of_assignment(costs: &Costs, columns: Vec<usize>) -> Option<Self> {
        let cost = total(costs, columns.iter().copied().enumerate())?;
        Some(Self { cost, choices: columns })
    }

    /// Visits `cities` in order and returns to the first. Returns `None` if a leg is forbidden.
    pub(super) fn of_tour(costs: &Costs, cities: Vec<usize>) -> Option<Self> {
        let cost = total(costs, legs(&cities))?;
        Some(Self { cost, choices: cities })
    }
}

/// Pairs each city of a round trip with the next. A trip of one city has no legs.
pub(super) fn legs(cities: &[usize]) -> impl Iterator<Item = (usize, usize)> {
    let way_home = match *cities {
        [first, .., last] => Some((last, first)),
        _ => None,
    };
    cities.windows(2).map(|leg| (leg[0], leg[1])).chain(way_home)
}

fn total(costs: &Costs, cells: impl Iterator<Item = (usize, usize)>) -> Option<i128> {
    cells.map(|cell| costs[cell].map(i128::from)).sum()
}
