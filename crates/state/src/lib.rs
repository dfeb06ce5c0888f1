//! One [`State`], one [`Action`] enum and one reducer. The screen is a function of the state, and
//! the state fits in a [`link`].
//!
//! This crate is a part of the page, not a library: nothing in it is stable.
#![doc(hidden)]

mod action;
pub mod annex;
mod editing;
pub mod export;
pub mod lesson;
pub mod link;
pub mod narration;
mod obstacle;
mod panel;
pub mod practice;
pub mod prose;
mod run;
mod selection;
pub mod share;
mod solving;
mod state;
mod stepping;
mod view;
mod work;

pub use action::Action;
pub use editing::{example, input_from};
pub use obstacle::Obstacle;
pub use panel::Panel;
pub use run::Run;
pub use selection::Direction;
pub use solving::Solving;
pub use state::{Dialog, Place, Settings, State, Tab};
pub use stepping::Move;
pub use view::{Relative, View};
