//! The page without a browser. A [`PageAction`] changes the [`Page`], the screen is a function of
//! the page, and the page fits in a link.
//!
//! This crate is a part of the page, not a library: nothing in it is stable.
#![doc(hidden)]

mod action;
pub mod course;
pub mod draw;
pub mod export;
pub mod input;
pub mod link;
mod page;
pub mod prose;
pub mod script;
pub mod session;
pub mod share;
mod state;
pub mod views;
pub mod widgets;

pub use action::{Action, ActionKind, Change, Move};
pub use page::{Dialog, Page, PageAction, PageActionKind, PageAddress};
pub use state::{Alert, Destination, Drawing, PanelSwitch, State};
