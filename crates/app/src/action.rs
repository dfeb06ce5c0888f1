use std::rc::Rc;

use sublists::Sublist;
use sublists_problems::output::Progress;
use sublists_problems::{Fault, FullInput};
use sublists_worker::{Reply, Request};

use crate::course::deck::{Deck, DeckEdit};
use crate::course::quiz::QuizAction;
use crate::draw::{Direction, Target};
use crate::session::{Computation, Settings};

/// Everything that can happen to the page.
#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    /// The address has this fragment.
    Open(String),
    /// Leaves any course for the input and the place in this fragment.
    Visit(String),
    /// Show another input from its start.
    Load(FullInput),
    /// The user changed the input in place.
    Edit(FullInput),
    /// The same by an example or a file, which can be undone.
    Replace(FullInput),
    Undo,
    /// Asks the worker again, after it failed.
    Retry,
    /// Show this plain list at this level, in the same view.
    UseList(String, usize),
    /// Something went wrong that is no fault of the input.
    Notify(String),

    Move(Move),
    TogglePlay,
    /// The time that [`State::next_tick`](crate::State::next_tick) asked for has passed.
    Tick,

    /// Show the view with this id.
    Show(&'static str),
    /// The user worked one of the view's own controls.
    Change(Change),
    ShowEditor,
    ShowDialog(Option<Dialog>),
    TogglePanel(&'static str),
    ToggleMaximised(&'static str),
    Configure(Settings),
    /// Closes or clears the innermost thing that is open.
    Escape,

    Hover(Option<Target>),
    Pin(Option<Target>),
    /// An arrow key in the panel with this id.
    Walk(&'static str, Direction),
    Find(String),

    /// A figure shows these sublists, but lacks their values.
    Want(Vec<Sublist>),
    Progressed(Rc<Request>, Progress),
    Answered(Rc<Request>, Result<Reply, Fault>),
    Start(Computation),
    Cancel,

    /// Opens this slide of a deck, or ends the deck.
    Slide(Option<(Deck, usize)>),
    /// A clicker's keys, which play a deck if one is open, and otherwise step.
    PageDown,
    PageUp,
    EditDeck(DeckEdit),
    Quiz(QuizAction),
    /// The lecturer has pasted these results.
    Mark(String),
    DismissWelcome,
    /// Starts practice with this seed, or ends it.
    Practice(Option<u32>),
}

impl Action {
    /// Whether it may change what a link says of the input and the place.
    pub fn changes_the_picture(&self) -> bool {
        use Action::*;
        let changes_input = matches!(self, Load(_) | Edit(_) | Replace(_) | Undo | UseList(..));
        let changes_view =
            matches!(self, Show(_) | Change(_) | ShowEditor | TogglePanel(_) | ToggleMaximised(_));
        changes_input
            || changes_view
            || matches!(self, Move(_) | TogglePlay | Pin(_) | Walk(..) | Find(_))
    }
}

impl From<QuizAction> for Action {
    fn from(action: QuizAction) -> Self {
        Self::Quiz(action)
    }
}

/// What a view's own control was set to. A view names its controls, and ignores other names.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Change {
    /// A switch was turned on or off.
    Switch(&'static str, bool),
    /// The option with this index was chosen.
    Choose(&'static str, usize),
    /// A field now holds this text.
    Type(&'static str, String),
}

impl From<Change> for Action {
    fn from(change: Change) -> Self {
        Self::Change(change)
    }
}

/// Going back shows an earlier state; nothing is undone.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    Next,
    Back,
    /// Forwards, past what the running call leads to.
    Over,
    Restart,
    End,
    ToLevel(usize),
    ToStep(u64),
}

impl Move {
    /// Where it leads among steps from 0 to `last`. A move to another level stays at `step`.
    pub fn among_steps(self, step: u64, last: u64) -> u64 {
        match self {
            Self::Next | Self::Over => (step + 1).min(last),
            Self::Back => step.saturating_sub(1),
            Self::Restart => 0,
            Self::End => last,
            Self::ToLevel(_) => step,
            Self::ToStep(step) => step.min(last),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialog {
    Teach,
    Share,
    Help,
}
