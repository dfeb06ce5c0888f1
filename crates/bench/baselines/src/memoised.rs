//! Top-down recursion. The memo is an array indexed by bitmask, which beats any hash map.

use sublists::Sublist;

/// Marks an entry of the memo that has not been computed yet.
const UNKNOWN: i32 = i32::MIN;

/// The least cost of giving each row its own column.
pub fn assignment(costs: &[Vec<i32>]) -> i32 {
    let mut memo = vec![UNKNOWN; 1 << costs.len()];
    least_cost(Sublist::whole(costs.len()), costs, &mut memo)
}

/// The least cost of giving `rows` the first columns.
fn least_cost(rows: Sublist, costs: &[Vec<i32>], memo: &mut [i32]) -> i32 {
    let key = rows.bits() as usize;
    if memo[key] == UNKNOWN {
        memo[key] = rows
            .positions()
            .map(|row| least_cost(rows.without(row), costs, memo) + costs[row][rows.len() - 1])
            .min()
            .unwrap_or(0);
    }
    memo[key]
}

/// The length of the shortest tour.
pub fn tour(costs: &[Vec<i32>]) -> i32 {
    let home = costs.len() - 1;
    let mut memo = vec![UNKNOWN; costs.len() << home];
    shortest_path(Sublist::whole(home), home, costs, &mut memo)
}

/// The length of the shortest path from home, which is the last city, through `cities` to `to`.
fn shortest_path(cities: Sublist, to: usize, costs: &[Vec<i32>], memo: &mut [i32]) -> i32 {
    let key = cities.bits() as usize * costs.len() + to;
    if memo[key] == UNKNOWN {
        let home = costs.len() - 1;
        memo[key] = cities
            .positions()
            .map(|last| shortest_path(cities.without(last), last, costs, memo) + costs[last][to])
            .min()
            .unwrap_or(costs[home][to]);
    }
    memo[key]
}
