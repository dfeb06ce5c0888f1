//! Other ways to solve the benchmark's problems. They are a crate of their own so that they are
//! compiled for speed, like what they race, while the benchmark is linked for size, like the page.
//!
//! A matrix is square, with two rows or more. No total may overflow.

pub mod bottom_up;
pub mod memoised;
pub mod ryser;
pub mod table;

/// The shortest tour by the `held-karp-core` crate, which stops at 20 cities.
pub fn held_karp_core(costs: &[Vec<i32>]) -> Option<i32> {
    let cells: Vec<f64> = costs.iter().flatten().map(|&cost| f64::from(cost)).collect();
    let (_, length) = held_karp_core::solve(&cells, costs.len()).ok()?;
    Some(length as i32)
}
