//! Decks, practice and homework. They lead the page by links, and speak from a panel at its side.

pub mod deck;
mod dice;
pub mod homework;
mod practice;

pub use practice::{Practice, Question};

use self::deck::Player;
use self::homework::Homework;
use crate::link::{Keys, Pair};
use crate::session::{Drafts, Session};
use crate::widgets::SidePanel;

#[derive(Clone, Debug)]
pub enum Course {
    Deck(Player),
    Practice(Practice),
    Homework(Homework),
}

impl Course {
    /// The course that a fragment names, and the rest of its keys with those that the course implies.
    pub fn open(fragment: &str, drafts: &Drafts) -> (Option<Self>, Keys) {
        let mut keys = Keys::new(fragment);
        let player = Player::read(&mut keys, drafts);
        let homework = Homework::read(&mut keys, drafts);
        let practice = Practice::read(&mut keys);
        let course = homework
            .map(Self::Homework)
            .or(practice.map(Self::Practice))
            .or(player.map(Self::Deck));
        if let Some(Self::Deck(player)) = course.as_ref().filter(|_| !keys.has("view")) {
            keys.fall_back_on(&player.slide().link);
        }
        (course, keys)
    }

    pub fn write(&self) -> Vec<Pair> {
        match self {
            Self::Deck(player) => player.write(),
            Self::Practice(practice) => practice.write(),
            Self::Homework(homework) => homework.write(),
        }
    }

    /// Whether its own keys say all there is to say about the input and the place.
    pub fn implies_place(&self) -> bool {
        match self {
            Self::Deck(player) => player.implies_place(),
            Self::Practice(_) => false,
            Self::Homework(_) => true,
        }
    }

    pub fn side_panel(&self, session: &Session) -> SidePanel {
        match self {
            Self::Deck(player) => player.side_panel(session),
            Self::Practice(practice) => practice.side_panel(session),
            Self::Homework(homework) => homework.side_panel(session),
        }
    }
}
