//! Top-down recursion. The memo is an array indexed by bitmask, which beats any hash map.

use sublists::Sublist;

const UNKNOWN: i32 = i32::MIN;

pub fn assignment(costs: &[Vec<i32>]) -> i32 {
    fn h(rows: Sublist, costs: &[Vec<i32>], memo: &mut [i32]) -> i32 {
        let key = rows.bits() as usize;
        if memo[key] == UNKNOWN {
            let way = |row| h(rows.without(row), costs, memo) + costs[row][rows.len() - 1];
            memo[key] = rows.positions().map(way).min().unwrap_or(0);
        }
        memo[key]
    }
    h(Sublist::whole(costs.len()), costs, &mut vec![UNKNOWN; 1 << costs.len()])
}

/// The last city is home.
pub fn tour(costs: &[Vec<i32>]) -> i32 {
    fn h(cities: Sublist, to: usize, costs: &[Vec<i32>], memo: &mut [i32]) -> i32 {
        let key = cities.bits() as usize * costs.len() + to;
        if memo[key] == UNKNOWN {
            let way = |last| h(cities.without(last), last, costs, memo) + costs[last][to];
            memo[key] = cities
                .positions()
                .map(way)
                .min()
                .unwrap_or(costs[costs.len() - 1][to]);
        }
        memo[key]
    }
    let home = costs.len() - 1;
    h(Sublist::whole(home), home, costs, &mut vec![UNKNOWN; costs.len() << home])
}
