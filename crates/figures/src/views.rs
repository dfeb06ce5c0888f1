//! The figures, one a file.

mod array;
pub mod call_tree;
mod chart;
pub mod inside_up;
mod lattice;
pub mod laws;
mod map;
mod nexus;
mod pascal;
pub mod relatives;
mod segments;
mod trees;

pub use chart::CostChart;
pub use lattice::Lattice;
pub use map::Map;
pub use nexus::NexusFigure;
pub use pascal::Pascal;
pub use segments::SegmentTriangle;
pub use trees::Trees;
