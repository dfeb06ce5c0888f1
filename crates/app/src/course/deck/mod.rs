//! Slides for a lecture: two decks that are built in, and the lecturer's own.

mod file;
mod own;
mod paper;
mod presentation;
mod short;

pub use self::file::{OwnSlide, is_deck};
pub use self::own::{DeckEdit, DeckEditKind, OwnDeck};
pub use self::presentation::{Deck, DeckAction, DeckActionKind, Presentation};
