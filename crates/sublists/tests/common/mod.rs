#![allow(dead_code, reason = "each test file uses its own part")]

/// The `g` of the golden files. It depends on the order of its arguments.
pub fn hash(ys: &[u64]) -> u64 {
    ys.iter().fold(7, |acc, y| (acc * 31 + y) % 1_000_003)
}

/// Seeded lists of every length from 1 to `longest`, some with repeated elements.
pub fn lists(longest: usize) -> impl Iterator<Item = Vec<u64>> {
    let mut rng = fastrand::Rng::with_seed(2024);
    (0..6 * longest).map(move |case| {
        let bound = if case < longest { 3 } else { 1000 };
        (0..=case % longest).map(|_| rng.u64(..bound)).collect()
    })
}

/// Each of those lists with each level that `up` is defined on.
pub fn lists_and_levels(longest: usize) -> impl Iterator<Item = (Vec<u64>, usize)> {
    lists(longest).flat_map(|xs| (1..xs.len()).map(move |k| (xs.clone(), k)))
}
