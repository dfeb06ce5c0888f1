use strum::{EnumDiscriminants, VariantArray};

use crate::action::{Action, Change};
use crate::course::CourseAction;
use crate::course::deck::{Deck, DeckEdit};
use crate::course::quiz::QuizAction;
use crate::link::Keys;

/// Everything that can happen to the [`Page`](super::Page).
#[derive(Clone, Debug, PartialEq, EnumDiscriminants)]
#[strum_discriminants(name(PageActionKind), derive(VariantArray))]
pub enum PageAction {
    /// Something happened to the picture or its input.
    State(Action),
    /// Something happened in the panel of the course.
    Course(CourseAction),

    /// The address now has these keys.
    Open(Keys),
    /// Something went wrong that is no fault of the input.
    Notify(String),
    ShowDialog(Option<Dialog>),
    DismissWelcome,

    /// Opens a deck at the slide with this index.
    StartDeck(Deck, usize),
    /// Opens the lesson at the step with this index.
    StartLesson(usize),
    /// Starts practice with this seed.
    StartPractice(u32),
    LeaveCourse,
    /// A clicker's keys. They play a deck or the lesson if one is open, and otherwise they step.
    PageDown,
    PageUp,

    EditDeck(DeckEdit),
    /// The lecturer has pasted this text, which holds results.
    MarkResults(String),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialog {
    Teach,
    Share,
    Help,
}

impl From<Action> for PageAction {
    fn from(action: Action) -> Self {
        Self::State(action)
    }
}

impl From<Change> for PageAction {
    fn from(change: Change) -> Self {
        Self::State(change.into())
    }
}

impl From<CourseAction> for PageAction {
    fn from(action: CourseAction) -> Self {
        Self::Course(action)
    }
}

impl From<QuizAction> for PageAction {
    fn from(action: QuizAction) -> Self {
        Self::Course(CourseAction::Quiz(action))
    }
}

impl From<DeckEdit> for PageAction {
    fn from(edit: DeckEdit) -> Self {
        Self::EditDeck(edit)
    }
}
