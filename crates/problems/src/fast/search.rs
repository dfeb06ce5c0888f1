//! Local search, which quickly finds a good solution. Its cost is an upper bound on the optimum.

use super::optimum::legs;
use super::square::Square;

/// The most cities that the search for a tour starts from.
const MAX_STARTS: usize = 8;

/// The cost of an assignment that no exchange of columns among two or three rows improves.
pub fn assignment(costs: &Square<i128>) -> i128 {
    let mut columns: Vec<usize> = (0..costs.size()).collect();
    until_none_improves(costs.size(), |rows| improve_assignment(costs, &mut columns, rows));
    columns.into_iter().enumerate().map(|cell| costs[cell]).sum()
}

/// Lets three rows exchange their columns if that is cheaper, and returns whether they did.
#[inline]
fn improve_assignment(costs: &Square<i128>, columns: &mut [usize], rows: [usize; 3]) -> bool {
    let [a, b, c] = rows;
    let x = columns[a];
    let y = columns[b];
    let z = columns[c];

    let cost = |[x, y, z]: [usize; 3]| costs[(a, x)] + costs[(b, y)] + costs[(c, z)];
    let present_cost = cost([x, y, z]);
    for exchange in [[y, x, z], [x, z, y], [z, y, x], [y, z, x], [z, x, y]] {
        if cost(exchange) < present_cost {
            [columns[a], columns[b], columns[c]] = exchange;
            return true;
        }
    }
    false
}

/// The length of a good tour: the best of a few greedy tours, each improved as far as it goes.
pub fn tour(costs: &Square<i128>) -> i128 {
    // For a small input the search is a large part of the time, so up to 15 cities get one start.
    // Every two cities more make the run at least four times as long, and earn another start.
    let starts = (costs.size() / 2).saturating_sub(6).clamp(1, MAX_STARTS);
    (0..starts)
        .map(|first| improved_length(costs, greedy_tour(costs, first)))
        .min()
        .unwrap_or_default()
}

/// The tour that starts at `first`, and always goes on to the nearest city not yet visited.
fn greedy_tour(costs: &Square<i128>, first: usize) -> Vec<usize> {
    let n = costs.size();
    let mut cities: Vec<usize> = (0..n).map(|i| (first + i) % n).collect();
    for next in 1..n {
        let here = cities[next - 1];
        let nearest = (next..n).min_by_key(|&i| costs[(here, cities[i])]).unwrap_or(next);
        cities.swap(next, nearest);
    }
    cities
}

/// The length of the tour through `cities`, once [`improve_tour`] can shorten it no further.
fn improved_length(costs: &Square<i128>, mut cities: Vec<usize>) -> i128 {
    // Reversing a stretch changes its own length, unless the costs are symmetric.
    let can_reverse = costs.is_symmetric();
    until_none_improves(cities.len(), |cuts| improve_tour(costs, &mut cities, cuts, can_reverse));
    legs(&cities).map(|leg| costs[leg]).sum()
}

/// Cuts the legs that leave three positions of a tour, and joins the pieces in a shorter way if
/// there is one. Returns whether there was. This is known as a 3-opt move.
#[inline]
fn improve_tour(
    costs: &Square<i128>,
    cities: &mut [usize],
    cuts: [usize; 3],
    can_reverse: bool,
) -> bool {
    // The cuts free two stretches: the first is `a + 1..=b`, and the second is `b + 1..=c`.
    let [a, b, c] = cuts;
    let after_c = if c + 1 < cities.len() { c + 1 } else { 0 };
    let leg = |from: usize, to: usize| costs[(cities[from], cities[to])];
    let removed = leg(a, a + 1) + leg(b, b + 1) + leg(c, after_c);

    if leg(a, b + 1) + leg(c, a + 1) + leg(b, after_c) < removed {
        // The stretches change places.
        cities[a + 1..=c].rotate_left(b - a);
    } else if can_reverse && leg(a, c) + leg(b, b + 1) + leg(a + 1, after_c) < removed {
        // Both stretches are reversed as one.
        cities[a + 1..=c].reverse();
    } else if can_reverse && leg(a, b + 1) + leg(c, b) + leg(a + 1, after_c) < removed {
        // The stretches change places, and the first is reversed.
        cities[a + 1..=b].reverse();
        cities[a + 1..=c].rotate_left(b - a);
    } else {
        return false;
    }
    true
}

/// Calls `improve` on every `a < b < c` below `n`, in rounds, until a round improves nothing.
fn until_none_improves(n: usize, mut improve: impl FnMut([usize; 3]) -> bool) {
    // Every improvement lowers a whole number that cannot be negative, so this ends.
    let mut has_improved = true;
    while has_improved {
        has_improved = false;
        for c in 0..n {
            for b in 0..c {
                for a in 0..b {
                    has_improved |= improve([a, b, c]);
                }
            }
        }
    }
}
