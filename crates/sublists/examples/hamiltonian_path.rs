//! What is the shortest way to visit every town once, when only some towns are joined by roads?
//!
//! This shows `paths`, with steps that can be forbidden.

use sublists::recurrence::{Least, Subsets};

const TOWNS: [&str; 5] = ["Ash", "Birch", "Cedar", "Damson", "Elm"];
/// Each road has two towns and a length, and can be taken either way.
const ROADS: [(usize, usize, i32); 7] =
    [(0, 1, 4), (0, 2, 2), (1, 2, 5), (1, 3, 9), (2, 3, 3), (2, 4, 8), (3, 4, 6)];

/// The length of the road between two towns, if there is one.
fn road(from: usize, to: usize) -> Option<i32> {
    for (a, b, length) in ROADS {
        if (a, b) == (from, to) || (a, b) == (to, from) {
            return Some(length);
        }
    }
    None
}

fn main() -> sublists::Result<()> {
    let run = Subsets::of(TOWNS.len()).paths(
        Least,
        // Any town may come first, at no cost.
        |_first| Some(0),
        // Where there is no road the step gives `None`, which forbids it.
        |from, to| {
            let length = road(from, to);
            move |rest: i32, ()| Some(rest + length?)
        },
        // Any town may come last, at no further cost.
        |rest, _last| Some(rest),
    );
    match run.best()? {
        Some(best) => {
            let towns: Vec<_> = best.order.iter().map(|&town| TOWNS[town]).collect();
            println!("{} is {} long.", towns.join(" → "), best.value);
        }
        None => println!("No path visits every town once."),
    }
    Ok(())
}
