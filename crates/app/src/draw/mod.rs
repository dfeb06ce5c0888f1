//! Chips, trees, boards and the figures that several views share.

pub mod animation;
pub mod board;
pub mod callout;
pub mod chip;
pub mod chip_format;
mod context;
pub mod framed_tree;
pub mod lattice;
mod lattice_edges;
pub mod lattice_row;
pub mod map;
mod names;
pub mod pascal;
mod sublist_chips;
mod target;
pub mod tree;
pub mod tree_layout;
mod values;

pub use animation::Phase;
pub use context::Context;
pub use names::Names;
pub use target::{Direction, Target};
pub use values::Values;
