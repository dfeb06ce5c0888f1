//! In how many orders can you get dressed? `steps` that see the sublist, and a checked sum.

use sublists::Sublist;
use sublists::recurrence::{CheckedSum, Subsets};

const CLOTHES: [&str; 5] = ["socks", "boots", "trousers", "jumper", "coat"];
/// The first of a pair goes on before the second.
const RULES: [(usize, usize); 4] = [(0, 1), (2, 1), (2, 4), (3, 4)];

fn main() -> sublists::Result<()> {
    let run = Subsets::with_sublists(CLOTHES.len()).steps(CheckedSum, 1_u64, |item, _| {
        let needed: Sublist = RULES
            .iter()
            .filter(|rule| rule.1 == item)
            .map(|rule| rule.0)
            .collect();
        move |orders: u64, worn: Sublist| (needed.bits() & !worn.bits() == 0).then_some(orders)
    });
    println!("The run needs {} bytes.", run.memory()?);
    println!("There are {} orders.", run.value()?);
    Ok(())
}
