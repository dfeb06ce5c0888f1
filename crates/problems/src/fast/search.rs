//! Good choices, found quickly. What they cost bounds the optimum.

use super::{Square, legs};

/// What an assignment costs that no exchange among two or three rows improves.
pub fn assignment(costs: &Square<i128>) -> i128 {
    let mut columns = Vec::from_iter(0..costs.size());
    until_none_improves(costs.size(), |[a, b, c]| {
        let cost = |[x, y, z]: [usize; 3]| costs[(a, x)] + costs[(b, y)] + costs[(c, z)];
        let [x, y, z] = [columns[a], columns[b], columns[c]];
        let exchanges = [[y, x, z], [x, z, y], [z, y, x], [y, z, x], [z, x, y]];
        let better = exchanges.into_iter().find(|&other| cost(other) < cost([x, y, z]));
        better
            .map(|better| [columns[a], columns[b], columns[c]] = better)
            .is_some()
    });
    columns.into_iter().enumerate().map(|cell| costs[cell]).sum()
}

/// The length of a good tour. Longer lists are worth more tries.
pub fn tour(costs: &Square<i128>) -> i128 {
    let tries = (costs.size() / 2).saturating_sub(6).clamp(1, 8);
    (0..tries)
        .map(|first| improved(costs, nearest_first(costs, first)))
        .min()
        .unwrap_or_default()
}

fn nearest_first(costs: &Square<i128>, first: usize) -> Vec<usize> {
    let mut cities = Vec::from_iter((0..costs.size()).map(|i| (first + i) % costs.size()));
    for next in 1..cities.len() {
        let distance = |&i: &usize| costs[(cities[next - 1], cities[i])];
        let nearest = (next..cities.len()).min_by_key(distance).unwrap_or(next);
        cities.swap(next, nearest);
    }
    cities
}

/// Cuts three legs and swaps the two stretches between them, reversing one if that is symmetric.
fn improved(costs: &Square<i128>, mut cities: Vec<usize>) -> i128 {
    let (n, can_reverse) = (cities.len(), costs.is_symmetric());
    until_none_improves(n, |[a, b, c]| {
        let leg =
            |from: usize, to: usize| costs[(cities[from], cities[if to < n { to } else { 0 }])];
        let cut = leg(a, a + 1) + leg(b, b + 1) + leg(c, c + 1);
        if leg(a, b + 1) + leg(c, a + 1) + leg(b, c + 1) < cut {
            cities[a + 1..=c].rotate_left(b - a);
        } else if can_reverse && leg(a, c) + leg(b, b + 1) + leg(a + 1, c + 1) < cut {
            cities[a + 1..=c].reverse();
        } else if can_reverse && leg(a, b + 1) + leg(c, b) + leg(a + 1, c + 1) < cut {
            cities[a + 1..=b].reverse();
            cities[a + 1..=c].rotate_left(b - a);
        } else {
            return false;
        }
        true
    });
    legs(&cities).map(|leg| costs[leg]).sum()
}

/// Offers every `a < b < c` below `n`, again and again.
fn until_none_improves(n: usize, mut improves: impl FnMut([usize; 3]) -> bool) {
    let triples = || (0..n).flat_map(|c| (0..c).flat_map(move |b| (0..b).map(move |a| [a, b, c])));
    while triples().filter(|&triple| improves(triple)).count() > 0 {}
}
