//! The parts that a view or a course describes its screen with.

mod block;
mod button;
mod controls;
pub mod editor;
mod field;
mod level_steps;
mod obstacle;
mod panel;
pub mod picture;
pub mod reference;
pub mod selection;

pub use self::block::{Block, CodeLine, IndexEntry, TextStyle};
pub use self::button::{Button, ButtonStyle};
pub use self::controls::{Controls, StepPosition, Timeline};
pub use self::field::Field;
pub use self::level_steps::LevelSteps;
pub use self::obstacle::Obstacle;
pub use self::panel::{Body, Panel, Placement};
