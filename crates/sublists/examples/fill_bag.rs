//! The heaviest load that a bag can take: `general`, where `g` sees every immediate sublist.

use sublists::Sublist;
use sublists::recurrence::Subsets;

const WEIGHTS: [u32; 5] = [9, 4, 6, 7, 3];
const LIMIT: u32 = 21;

fn main() -> sublists::Result<()> {
    // Take everything if it fits, else leave one out.
    let g = |ys: &[u32], xs: Sublist| match xs.pick(&WEIGHTS).sum() {
        all @ ..=LIMIT => all,
        _ => ys.iter().copied().max().unwrap_or(0),
    };
    println!("The heaviest load is {}.", Subsets::of(WEIGHTS.len()).general(g).value()?);
    Ok(())
}
