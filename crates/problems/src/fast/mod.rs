//! What makes assignments and tours quick on [`sublists::recurrence`]: a solve reduces the costs,
//! and picks the narrowest numbers that hold the optimum. [`bitmask`] is the textbook method, to
//! compare with.

pub mod assignment;
pub mod bitmask;
mod cost;
mod reduce;
mod search;
mod square;
pub mod tour;

use std::fmt;
use std::ops::ControlFlow;

pub use cost::Width;
pub use square::Square;
use sublists::Error;

/// A square matrix of costs, where `None` forbids the choice. Every `i64` fits the widest type.
pub type Costs = Square<Option<i64>>;

/// Is told how many parts are done, and how many there are.
pub type Progress<'a> = &'a mut dyn FnMut(usize, usize);

/// The optimum, or `None` if every way makes a forbidden choice.
pub type Outcome = Result<Option<Optimum>, TooLarge>;

/// The least cost, and choices that achieve it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Optimum {
    pub cost: i128,
    /// For an assignment, each row's column. For a tour, every city once, from 0.
    pub choices: Vec<usize>,
}

impl Optimum {
    /// These columns with their cost, unless one is forbidden.
    fn of_assignment(costs: &Costs, choices: Vec<usize>) -> Option<Self> {
        Some(Self {
            cost: total(costs, choices.iter().copied().enumerate())?,
            choices,
        })
    }

    /// This round trip with its length, unless a leg is forbidden.
    fn of_tour(costs: &Costs, choices: Vec<usize>) -> Option<Self> {
        Some(Self { cost: total(costs, legs(&choices))?, choices })
    }
}

/// Each city of a round trip with the next. A trip of one city has no legs.
fn legs(cities: &[usize]) -> impl Iterator<Item = (usize, usize)> {
    let home = cities.last().zip(cities.first()).filter(|_| cities.len() > 1);
    cities
        .windows(2)
        .map(|leg| (leg[0], leg[1]))
        .chain(home.map(|(&from, &to)| (from, to)))
}

fn total(costs: &Costs, cells: impl Iterator<Item = (usize, usize)>) -> Option<i128> {
    cells.map(|cell| costs[cell].map(i128::from)).sum()
}

/// Why a solve could not start.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TooLarge {
    /// The memory it needs could not be had.
    Memory,
    /// The costs are too far apart for the `i32` entries of [`bitmask`].
    Costs,
}

impl fmt::Display for TooLarge {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Memory => "there is not enough memory for an input this large",
            Self::Costs => "the costs are too far apart for a table of 32-bit numbers",
        })
    }
}

impl std::error::Error for TooLarge {}

/// Costs saturate and nothing cancels, so a run fails only for its size.
impl From<Error> for TooLarge {
    fn from(_: Error) -> Self {
        Self::Memory
    }
}

/// Tells `progress` of a run, in hundredths.
pub(crate) fn watcher(
    mut progress: impl FnMut(usize, usize),
) -> impl FnMut(f64) -> ControlFlow<()> {
    move |done| {
        progress((done * 100.0) as usize, 100);
        ControlFlow::Continue(())
    }
}

/// `vec![value; len]`, where running out of memory is an error and not an abort.
fn try_vec<T: Clone>(value: T, len: u64) -> Result<Vec<T>, Error> {
    let refused = Error::OutOfMemory { bytes: len.saturating_mul(size_of::<T>() as u64) };
    let len = usize::try_from(len).map_err(|_| refused)?;
    let mut items = Vec::new();
    items.try_reserve_exact(len).map_err(|_| refused)?;
    items.resize(len, value);
    Ok(items)
}
