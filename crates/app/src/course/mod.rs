//! Decks and quizzes. They lead the page, and speak from a panel at its side.

pub mod deck;
pub mod quiz;
mod side_panel;

use self::deck::Player;
use self::quiz::Quiz;
pub use self::side_panel::SidePanel;
use crate::action::Action;
use crate::link::{Keys, Pair};
use crate::session::{Drafts, Session};

#[derive(Clone, Debug)]
pub enum Course {
    Deck(Player),
    Quiz(Quiz),
}

impl Course {
    /// The course that a fragment names, and the rest of its keys with those that the course implies.
    pub fn open(fragment: &str, drafts: &Drafts) -> (Option<Self>, Keys) {
        let mut keys = Keys::new(fragment);
        let player = Player::read(&mut keys, drafts);
        let course = Quiz::read(&mut keys, drafts)
            .map(Self::Quiz)
            .or(player.map(Self::Deck));
        if let Some(Self::Deck(player)) = course.as_ref().filter(|_| !keys.has("view")) {
            keys.fall_back_on(&player.slide().link);
        }
        (course, keys)
    }

    pub fn write(&self) -> Vec<Pair> {
        match self {
            Self::Deck(player) => player.write(),
            Self::Quiz(quiz) => quiz.write(),
        }
    }

    /// Whether its own keys say all there is to say about the input and the place.
    pub fn implies_place(&self) -> bool {
        match self {
            Self::Deck(player) => player.implies_place(),
            Self::Quiz(quiz) => matches!(quiz, Quiz::Homework(_)),
        }
    }

    pub fn side_panel(&self, session: &Session) -> SidePanel<Action> {
        match self {
            Self::Deck(player) => player.side_panel(session),
            Self::Quiz(quiz) => quiz.side_panel(session).map(Action::Quiz),
        }
    }
}
