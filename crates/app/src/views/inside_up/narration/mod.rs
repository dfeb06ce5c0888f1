//! A step in words: its sentence, and the clauses and the stack with what is running marked.

mod listings;
mod sentence;

pub use self::listings::{clauses, clauses_so_far, detour, stack};
pub use self::sentence::sentence;
