//! A deck is a list of slides, and a slide is a link with a few words and some steps.

mod file;
mod lesson;
mod own;
mod paper;
mod player;
mod short;

use std::rc::Rc;

pub use self::file::is_deck;
pub use self::own::{DeckEdit, OwnDeck, OwnSlide};
pub use self::player::Player;
use crate::action::Action;
use crate::prose::Prose;
use crate::session::Session;
use crate::views::Views;
use crate::widgets::Button;

pub const LESSON_STEPS: usize = 13;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Deck {
    Lesson,
    Short,
    Paper,
    Own(Rc<[OwnSlide]>),
}

#[derive(Clone, Debug, Default)]
pub struct Slide {
    pub title: String,
    pub text: Prose,
    /// An input and a place, with no settings.
    pub link: String,
    /// How often Page Down steps before it goes on. It goes on sooner if the view runs out.
    pub steps: usize,
    pub task: Option<Task>,
    /// Ways on from the deck.
    pub offers: Vec<Button>,
}

/// What a slide asks its reader to do.
#[derive(Clone, Debug)]
pub struct Task {
    pub text: Prose,
    /// Shown once it is done.
    pub moral: Prose,
    /// Shown while something else is selected than it asks for.
    pub retry: &'static str,
    /// What Page Down does after the slide's steps, if those do not do it.
    pub action: Option<Action>,
    pub is_done: fn(&Views, &Session) -> bool,
}

impl Deck {
    pub fn slides(&self) -> Vec<Slide> {
        match self {
            Self::Lesson => lesson::slides().into(),
            Self::Short => short::slides(),
            Self::Paper => paper::slides(),
            Self::Own(slides) => {
                let slide = |own: &OwnSlide| {
                    Slide::new(&own.title, own.text.as_str(), &own.link, own.steps)
                };
                slides.iter().map(slide).collect()
            }
        }
    }
}

impl Slide {
    fn new(title: &str, text: impl Into<Prose>, link: &str, steps: usize) -> Self {
        Self {
            title: title.into(),
            text: text.into(),
            link: link.into(),
            steps,
            ..Self::default()
        }
    }

    fn asking(self, task: Task) -> Self {
        Self { task: Some(task), ..self }
    }

    /// How often Page Down acts within it, at most.
    pub fn presses(&self) -> usize {
        self.steps + usize::from(self.task.as_ref().is_some_and(|task| task.action.is_some()))
    }
}
