#![allow(dead_code, reason = "each test file uses its own part")]

/// The `g` of the golden files. It depends on the order of its arguments.
pub fn hash(ys: &[u64]) -> u64 {
    ys.iter().fold(7, |acc, y| (acc * 31 + y) % 1_000_003)
}

/// The `f` that leaves an element as it is.
pub fn id(x: &u64) -> u64 {
    *x
}

/// Seeded lists of every length from 1 to `longest`, some with repeated elements.
pub fn lists(longest: usize) -> impl Iterator<Item = Vec<u64>> {
    let mut rng = fastrand::Rng::with_seed(2024);
    (0..6 * longest).map(move |case| {
        // The first list of each length draws on few values, so that they repeat.
        let bound = if case < longest { 3 } else { 1000 };
        let len = 1 + case % longest;
        (0..len).map(|_| rng.u64(..bound)).collect()
    })
}

/// Each of the [`lists`] with each level `k` that `up` is defined on.
pub fn lists_and_levels(longest: usize) -> impl Iterator<Item = (Vec<u64>, usize)> {
    lists(longest).flat_map(|xs| (1..xs.len()).map(move |k| (xs.clone(), k)))
}
