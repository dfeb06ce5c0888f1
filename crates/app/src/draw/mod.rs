//! Chips, trees, boards and the figures that several views share.

pub mod animation;
mod board;
pub mod callout;
mod chip;
mod context;
mod framed_tree;
pub mod gantt;
mod lattice;
pub mod map;
mod names;
mod note;
mod pascal;
mod target;
mod tree;
mod tree_layout;
mod values;

pub use animation::Phase;
pub use board::{Board, BoardTip, Flight, Relation, Tiers};
pub use chip::{Arrival, Cell, CellStyle, Chip, ChipFormat, Look, largest_font};
pub use context::{Context, FollowedTip};
pub use framed_tree::{FramedTree, Outline, Title};
pub use lattice::{Lattice, LatticeRow, edge};
pub use names::Names;
pub use note::note;
pub use pascal::Pascal;
pub use target::{Direction, Target};
pub use tree::{TreeDrawing, bracket};
pub use tree_layout::{NARROWEST_COLUMN, TreeLayout, rows};
pub use values::Values;
