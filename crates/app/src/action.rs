//! What can happen to the picture and its input.

use std::rc::Rc;

use strum::{EnumDiscriminants, VariantArray};
use sublists::Sublist;
use sublists_problems::output::Progress;
use sublists_problems::{Fault, FullInput};
use sublists_worker::{Reply, Request};

use crate::draw::{Direction, Target};
use crate::session::{Computation, Settings};

/// Everything that can happen to a [`State`](crate::State).
#[derive(Clone, Debug, PartialEq, EnumDiscriminants)]
#[strum_discriminants(name(ActionKind), derive(VariantArray))]
pub enum Action {
    /// Shows another input from its start.
    Load(FullInput),
    /// The user changed the input in place.
    Edit(FullInput),
    /// An example or a file took the place of the input. This can be undone.
    Replace(FullInput),
    Undo,
    /// Asks the worker again, after it failed.
    Retry,
    /// Shows this plain list at this level, in the same view.
    UseList(String, usize),

    Move(Move),
    TogglePlay,
    /// The time that [`State::next_tick`](crate::State::next_tick) asked for has passed.
    Tick,

    /// Shows the view that has this name in links.
    Show(&'static str),
    /// The user worked one of the view's own controls.
    Change(Change),
    ShowEditor,
    TogglePanel(&'static str),
    ToggleMaximised(&'static str),
    Configure(Settings),
    /// Closes or clears the innermost thing that is open.
    Escape,

    Hover(Option<Target>),
    Pin(Option<Target>),
    /// An arrow key was pressed in the panel with this id.
    Walk(&'static str, Direction),
    Find(String),

    /// A figure shows these sublists, but lacks their values.
    Want(Vec<Sublist>),
    Progressed(Rc<Request>, Progress),
    Answered(Rc<Request>, Result<Reply, Fault>),
    Start(Computation),
    Cancel,
}

impl Action {
    /// Whether it may change what a link says of the input and the place.
    pub fn changes_the_picture(&self) -> bool {
        match self {
            Self::Load(_)
            | Self::Edit(_)
            | Self::Replace(_)
            | Self::Undo
            | Self::UseList(..)
            | Self::Move(_)
            | Self::TogglePlay
            | Self::Show(_)
            | Self::Change(_)
            | Self::ShowEditor
            | Self::TogglePanel(_)
            | Self::ToggleMaximised(_)
            | Self::Pin(_)
            | Self::Walk(..)
            | Self::Find(_) => true,
            Self::Retry
            | Self::Tick
            | Self::Configure(_)
            | Self::Escape
            | Self::Hover(_)
            | Self::Want(_)
            | Self::Progressed(..)
            | Self::Answered(..)
            | Self::Start(_)
            | Self::Cancel => false,
        }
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

/// A move among the steps of a view. Going back shows an earlier state, and undoes nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    Next,
    Back,
    /// Forwards, past all that the running call leads to.
    Over,
    Restart,
    End,
    ToLevel(usize),
    ToStep(u64),
}
