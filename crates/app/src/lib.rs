//! The page without a browser. An [`Action`] changes the [`State`], the screen is a function of the
//! state, and the state fits in a link.
//!
//! This crate is a part of the page, not a library: nothing in it is stable.
#![doc(hidden)]

mod action;
pub mod course;
pub mod draw;
pub mod export;
pub mod input;
pub mod link;
pub mod prose;
pub mod script;
pub mod session;
pub mod share;
mod state;
pub mod views;
pub mod widgets;

pub use action::{Action, Change, Dialog, Move};
pub use state::{Destination, Drawing, State};
