//! Random inputs. Each is seeded with its size, so that every run measures the same ones.

use fastrand::Rng;
use sublists_bench::{Closure, MatrixProblem};

/// A problem with its costs, and its name in a table.
pub struct MatrixInput {
    pub name: String,
    pub problem: MatrixProblem,
    pub costs: Vec<Vec<i32>>,
}

/// An assignment with costs below 1,000.
pub fn assignment(n: usize) -> MatrixInput {
    MatrixInput {
        name: format!("assignment, {n} rows"),
        problem: MatrixProblem::Assignment,
        costs: random_costs(n),
    }
}

/// A tour with distances below 1,000, which differ each way.
pub fn asymmetric_tour(n: usize) -> MatrixInput {
    MatrixInput {
        name: format!("asymmetric tour, {n} cities"),
        problem: MatrixProblem::Tour,
        costs: random_costs(n),
    }
}

/// A tour of points in a square of side 1,000.
pub fn symmetric_tour(n: usize) -> MatrixInput {
    let mut rng = Rng::with_seed(n as u64);
    let points: Vec<_> = (0..n).map(|_| (rng.f64() * 1000.0, rng.f64() * 1000.0)).collect();
    let costs = points
        .iter()
        .map(|&from| points.iter().map(|&to| rounded_distance(from, to)).collect())
        .collect();
    MatrixInput {
        name: format!("symmetric tour, {n} cities"),
        problem: MatrixProblem::Tour,
        costs,
    }
}

fn rounded_distance((from_x, from_y): (f64, f64), (to_x, to_y): (f64, f64)) -> i32 {
    f64::hypot(to_x - from_x, to_y - from_y).round() as i32
}

/// Jobs with times below 100 and weights below 10, due within the first half of all the work.
pub fn jobs(n: usize) -> Closure {
    let mut rng = Rng::with_seed(n as u64);
    // A job takes 50 on average.
    let half_of_the_work = 25 * n as i32;
    let jobs = (0..n)
        .map(|_| [rng.i32(1..100), rng.i32(0..half_of_the_work), rng.i32(1..10)])
        .collect();
    Closure::Tardiness(jobs)
}

/// `n` tasks under `n` different rules.
pub fn rules(n: usize) -> Closure {
    let mut rng = Rng::with_seed(n as u64);
    let mut later = vec![0_u32; n];
    while rule_count(&later) < n {
        // Every rule points to a higher task, so there is no cycle.
        let after = rng.usize(1..n);
        let before = rng.usize(..after);
        later[before] |= 1 << after;
    }
    Closure::Orders(later)
}

fn rule_count(later: &[u32]) -> usize {
    later.iter().map(|tasks| tasks.count_ones() as usize).sum()
}

pub fn zeros_and_ones(n: usize) -> Vec<Vec<i32>> {
    random_costs(n)
        .iter()
        .map(|row| row.iter().map(|cell| cell % 2).collect())
        .collect()
}

/// A square matrix of costs below 1,000.
pub fn random_costs(n: usize) -> Vec<Vec<i32>> {
    let mut rng = Rng::with_seed(n as u64);
    (0..n).map(|_| (0..n).map(|_| rng.i32(0..1000)).collect()).collect()
}
