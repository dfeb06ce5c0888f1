//! In how many orders can you get dressed?
//!
//! This shows `steps` that see their sublist and can be forbidden, and a sum that reports overflow.

use sublists::Sublist;
use sublists::recurrence::{CheckedSum, Subsets};

const CLOTHES: [&str; 5] = ["socks", "boots", "trousers", "jumper", "coat"];
/// The first of a pair goes on before the second.
const RULES: [(usize, usize); 4] = [(0, 1), (2, 1), (2, 4), (3, 4)];

/// The items that must be on before `item`.
fn needed_for(item: usize) -> Sublist {
    let rules = RULES.into_iter().filter(|&(_, later)| later == item);
    rules.map(|(earlier, _)| earlier).collect()
}

fn main() -> sublists::Result<()> {
    let run = Subsets::with_sublists(CLOTHES.len()).steps(CheckedSum, 1_u64, |item, _size| {
        let needed = needed_for(item);
        move |orders: u64, worn: Sublist| {
            // A test of the bits is vectorised, where a loop over the positions would not be.
            let missing = needed.bits() & !worn.bits();
            if missing == 0 { Some(orders) } else { None }
        }
    });
    println!("The run needs {} bytes.", run.memory()?);
    println!("There are {} orders.", run.value()?);
    Ok(())
}
