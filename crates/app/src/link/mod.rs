//! The fragment of an address. `docs/links.md` lists the keys, which are stable.

mod input;
mod keys;
mod pairs;

pub use input::{data_pairs, naming_pairs, read_input, size_pair, write_input};
pub use keys::{Keys, notice};
pub use pairs::{Pair, flag, optional, pair, step, write};
