//! The views, a folder each.

pub mod inside_up;
pub mod laws;
pub mod levels;
pub mod relatives;
pub mod solve;
pub mod top_down;

use crate::widgets::View;

/// Every view as it starts, in the order of the tabs. The page opens on the first.
pub fn all() -> Vec<Box<dyn View>> {
    vec![
        Box::<levels::Levels>::default(),
        Box::<inside_up::InsideUp>::default(),
        Box::<top_down::TopDown>::default(),
        Box::<laws::Laws>::default(),
        Box::<relatives::Relatives>::default(),
        Box::<solve::Solve>::default(),
    ]
}
