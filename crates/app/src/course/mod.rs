//! A deck, the lesson or a quiz. Each stands above the state, leads it from one [`Destination`] to
//! the next, and speaks from a panel at its side.

pub mod deck;
pub mod lesson;
mod player;
pub mod quiz;
mod side_panel;
mod slide;

use std::ops::ControlFlow;

use self::deck::{DeckAction, Presentation};
use self::lesson::{Lesson, LessonAction};
pub use self::player::Pace;
use self::quiz::{Quiz, QuizAction};
pub use self::side_panel::SidePanel;
use crate::action::Action;
use crate::link::{Keys, Pair};
use crate::session::{Drafts, Session};
use crate::state::{Destination, State};

#[derive(Clone, Debug)]
pub enum Course {
    Deck(Presentation),
    Lesson(Lesson),
    Quiz(Quiz),
}

/// What the user does in the panel of a course.
#[derive(Clone, Debug, PartialEq, Eq, strum::EnumDiscriminants)]
#[strum_discriminants(name(CourseActionKind), derive(strum::VariantArray))]
pub enum CourseAction {
    Deck(DeckAction),
    Lesson(LessonAction),
    Quiz(QuizAction),
}

impl Course {
    /// Takes from a link the course that it names, if any, and where the page must be.
    pub fn read(keys: &mut Keys, drafts: &Drafts) -> (Option<Self>, Destination) {
        // Each takes its keys even if another wins, so that none is reported as unknown.
        let lesson = Lesson::read(keys).map(Self::Lesson);
        let deck = Presentation::read(keys, drafts).map(Self::Deck);
        let quiz = Quiz::read(keys, drafts).map(Self::Quiz);
        let course = quiz.or(deck).or(lesson);

        let destination = match &course {
            None => Destination::read(keys),
            Some(Self::Deck(presentation)) => presentation.read_destination(keys),
            Some(Self::Lesson(lesson)) => lesson.read_destination(keys),
            Some(Self::Quiz(quiz)) => quiz.read_destination(keys),
        };
        (course, destination)
    }

    /// Whether a link names a course that must not open on the user's own draft.
    pub fn is_same_for_everyone(keys: &Keys) -> bool {
        Lesson::is_in(keys) || Quiz::is_in(keys)
    }

    pub fn write(&self) -> Vec<Pair> {
        match self {
            Self::Deck(presentation) => presentation.write(),
            Self::Lesson(lesson) => lesson.write(),
            Self::Quiz(quiz) => quiz.write(),
        }
    }

    /// Whether its own keys say all there is to say about the input and the place.
    pub fn implies_place(&self) -> bool {
        match self {
            Self::Deck(presentation) => presentation.implies_place(),
            Self::Lesson(_) => false,
            Self::Quiz(quiz) => quiz.implies_place(),
        }
    }

    /// The index of the slide on show, if it has slides.
    pub fn slide_index(&self) -> Option<usize> {
        match self {
            Self::Deck(presentation) => Some(presentation.index()),
            Self::Lesson(lesson) => Some(lesson.index()),
            Self::Quiz(_) => None,
        }
    }

    /// Takes an action from its own panel, and breaks if the course has ended.
    pub fn apply(&mut self, action: CourseAction, state: &mut State) -> ControlFlow<()> {
        match (self, action) {
            (Self::Deck(presentation), CourseAction::Deck(action)) => {
                presentation.apply(action, state)
            }
            (Self::Lesson(lesson), CourseAction::Lesson(action)) => lesson.apply(action, state),
            (Self::Quiz(quiz), CourseAction::Quiz(action)) => {
                quiz.apply(action, state);
                ControlFlow::Continue(())
            }
            // The action comes from the panel of a course that has since been left.
            _ => ControlFlow::Continue(()),
        }
    }

    /// Sees an action of the state before it takes effect.
    pub fn observe(&mut self, action: &Action, drafts: &mut Drafts) {
        match self {
            Self::Deck(presentation) => presentation.observe(action),
            Self::Lesson(lesson) => lesson.observe(action),
            Self::Quiz(quiz) => quiz.observe(action, drafts),
        }
    }

    /// Does whatever the state has become ready for.
    pub fn follow(&mut self, state: &mut State, pace: Pace) {
        match self {
            Self::Deck(presentation) => presentation.follow(state, pace),
            Self::Lesson(lesson) => lesson.follow(state, pace),
            Self::Quiz(quiz) => quiz.follow(state),
        }
    }

    pub fn side_panel(&self, session: &Session) -> SidePanel<CourseAction> {
        match self {
            Self::Deck(presentation) => presentation.side_panel().map(CourseAction::Deck),
            Self::Lesson(lesson) => lesson.side_panel(session).map(CourseAction::Lesson),
            Self::Quiz(quiz) => quiz.side_panel(session).map(CourseAction::Quiz),
        }
    }
}
