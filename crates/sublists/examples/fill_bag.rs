//! What is the heaviest load that a bag can take?
//!
//! This shows `general`, whose `g` sees the values of all immediate sublists at once.

use sublists::Sublist;
use sublists::recurrence::Subsets;

const WEIGHTS: [u32; 5] = [9, 4, 6, 7, 3];
const LIMIT: u32 = 21;

/// The heaviest load from `items`, given the heaviest for each way to leave one of them out.
fn heaviest_load(without_one: &[u32], items: Sublist) -> u32 {
    let everything = items.pick(&WEIGHTS).sum();
    if everything <= LIMIT {
        everything
    } else {
        without_one.iter().copied().max().unwrap_or(0)
    }
}

fn main() -> sublists::Result<()> {
    let load = Subsets::of(WEIGHTS.len()).general(heaviest_load).value()?;
    println!("The heaviest load is {load}.");
    Ok(())
}
