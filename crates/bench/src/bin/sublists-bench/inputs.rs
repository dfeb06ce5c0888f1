//! Seeded random inputs.

use fastrand::Rng;
use sublists_bench::{Closure, Problem};

pub struct Input {
    pub name: String,
    pub problem: Problem,
    pub costs: Vec<Vec<i32>>,
}

/// Costs below 1,000.
pub fn assignment(n: usize) -> Input {
    Input {
        name: format!("assignment, {n} rows"),
        problem: Problem::Assignment,
        costs: random(n),
    }
}

/// Distances below 1,000, which differ each way.
pub fn asymmetric_tour(n: usize) -> Input {
    Input {
        name: format!("asymmetric tour, {n} cities"),
        problem: Problem::Tour,
        costs: random(n),
    }
}

/// Points in a square of side 1,000.
pub fn symmetric_tour(n: usize) -> Input {
    let mut rng = Rng::with_seed(n as u64);
    let points = Vec::from_iter((0..n).map(|_| (rng.f64() * 1000.0, rng.f64() * 1000.0)));
    let from = |&(x, y): &(f64, f64)| {
        points
            .iter()
            .map(|(to_x, to_y)| f64::hypot(to_x - x, to_y - y).round() as i32)
            .collect()
    };
    let costs = points.iter().map(from).collect();
    Input {
        name: format!("symmetric tour, {n} cities"),
        problem: Problem::Tour,
        costs,
    }
}

/// Times below 100, due within the first half of all the work, with weights below 10.
pub fn jobs(n: usize) -> Closure {
    let mut rng = Rng::with_seed(n as u64);
    let job = |_| [rng.i32(1..100), rng.i32(0..25 * n as i32), rng.i32(1..10)];
    Closure::Tardiness((0..n).map(job).collect())
}

/// `n` tasks under `n` rules.
pub fn rules(n: usize) -> Closure {
    let (mut rng, mut later) = (Rng::with_seed(n as u64), vec![0_u32; n]);
    while later.iter().map(|tasks| tasks.count_ones() as usize).sum::<usize>() < n {
        let after = rng.usize(1..n);
        later[rng.usize(..after)] |= 1 << after;
    }
    Closure::Orders(later)
}

pub fn zeros_and_ones(n: usize) -> Vec<Vec<i32>> {
    random(n)
        .iter()
        .map(|row| row.iter().map(|cell| cell % 2).collect())
        .collect()
}

pub fn random(n: usize) -> Vec<Vec<i32>> {
    let mut rng = Rng::with_seed(n as u64);
    (0..n).map(|_| (0..n).map(|_| rng.i32(0..1000)).collect()).collect()
}
