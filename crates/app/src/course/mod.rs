//! The lesson and practice. They lead the page by links, and speak from a panel at its side.

mod lesson;
mod lesson_steps;
mod practice;

pub use lesson::Lesson;
pub use practice::{Practice, Question};

use crate::link::{Keys, Pair};
use crate::session::Session;
use crate::view::SidePanel;

#[derive(Clone, Debug)]
pub enum Course {
    Lesson(Lesson),
    Practice(Practice),
}

impl Course {
    pub fn read(keys: &mut Keys) -> Option<Self> {
        let (lesson, practice) = (Lesson::read(keys), Practice::read(keys));
        practice.map(Self::Practice).or(lesson.map(Self::Lesson))
    }

    pub fn write(&self) -> Vec<Pair> {
        match self {
            Self::Lesson(lesson) => vec![("lesson", Some((lesson.step + 1).to_string()))],
            Self::Practice(practice) => practice.write(),
        }
    }

    pub fn side_panel(&self, session: &Session) -> SidePanel {
        match self {
            Self::Lesson(lesson) => lesson.side_panel(session),
            Self::Practice(practice) => practice.side_panel(session),
        }
    }
}
