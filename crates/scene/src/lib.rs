//! A [`Figure`] and a panel's size make a [`Scene`] of plain marks, which is written as SVG or
//! TikZ.
//!
//! This crate is a part of the page, not a library: nothing in it is stable.
#![doc(hidden)]

mod camera;
mod changes;
mod decimal;
mod geometry;
mod ink;
mod mark;
mod motion;
mod scene;
pub mod svg;
pub mod text;
pub mod tikz;

pub use camera::Camera;
pub use changes::changes;
pub use geometry::{Clip, point, rect, size};
pub use ink::Ink;
pub use kurbo::{Point, Rect, Size, Vec2};
pub use mark::{Mark, Pen, Text, dashed, pen, text};
pub use motion::{Effect, Motion};
pub use scene::{Attributes, Figure, Item, Layer, Scene};

/// Everything that a figure needs to draw itself.
pub mod prelude {
    pub use crate::mark::{Mark, Pen, Text, dashed, pen, text};
    pub use crate::text::{CHAR_EMS, SMALLEST_FONT, elide, ems};
    pub use crate::{Attributes, Effect, Figure, Ink, Motion, Scene};
    pub use crate::{Clip, Point, Rect, Size, Vec2, point, rect, size};
}
