//! What is on screen, as plain data: a [`Figure`] and a panel's size make a [`Scene`].
//!
//! This crate is a part of the page, not a library: nothing in it is stable.
#![doc(hidden)]

mod camera;
mod context;
mod draw;
pub mod export;
mod geometry;
mod ink;
mod mark;
mod names;
pub mod notation;
mod scene;
pub mod text;
pub mod views;

pub use camera::Camera;
pub use context::{Beat, Context, Target, Values};
pub use geometry::{Point, Rect, Size};
pub use ink::Ink;
pub use mark::{Form, Mark};
pub use names::Names;
pub use scene::{Figure, Scene};
