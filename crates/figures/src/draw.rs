//! The pieces that several figures are made of.

pub mod board;
pub mod callout;
pub mod chip;
pub mod exhibit;
pub mod format;
pub mod level;
pub mod tree;
pub mod tree_layout;
