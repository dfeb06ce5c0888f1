//! The shortest way to visit every town once, on the roads that there are: `paths`.

use sublists::recurrence::{Least, Subsets};

const TOWNS: [&str; 5] = ["Ash", "Birch", "Cedar", "Damson", "Elm"];
const ROADS: [(usize, usize, i32); 7] =
    [(0, 1, 4), (0, 2, 2), (1, 2, 5), (1, 3, 9), (2, 3, 3), (2, 4, 8), (3, 4, 6)];

fn road(from: usize, to: usize) -> Option<i32> {
    let joins = |&&(a, b, _): &&_| (a, b) == (from, to) || (a, b) == (to, from);
    ROADS.iter().find(joins).map(|&(_, _, length)| length)
}

fn main() -> sublists::Result<()> {
    // `None` forbids a step. Any town may come first or last, at no cost.
    let leg = |from, to| {
        let length = road(from, to);
        move |rest: i32, ()| length.map(|length| rest + length)
    };
    let run = Subsets::of(TOWNS.len()).paths(Least, |_| Some(0), leg, |rest, _| Some(rest));
    match run.best()? {
        Some(best) => {
            let towns: Vec<_> = best.order.iter().map(|&town| TOWNS[town]).collect();
            println!("{} is {} long.", towns.join(" → "), best.value);
        }
        None => println!("No path visits every town once."),
    }
    Ok(())
}
