//! Questions for a student: endless practice on the input on show, or homework that is marked.

mod action;
mod clauses;
mod dice;
pub mod homework;
mod illustration;
mod panel;
mod practice;
mod question;
mod subject;

use sublists_worker::question::MarkAll;

pub use self::action::{QuizAction, QuizActionKind};
use self::homework::Homework;
pub use self::illustration::Illustration;
pub use self::practice::{Practice, Score};
pub use self::question::{Choice, Key, Question};
pub use self::subject::{Subject, Topic, TreePart};
use super::side_panel::SidePanel;
use crate::action::Action;
use crate::link::{Keys, Pair};
use crate::session::{Drafts, Session};
use crate::state::{Destination, State};

/// The two differ in where their questions come from and in what becomes of the answers. A question
/// is shown, answered and explained in the same way in both.
#[derive(Clone, Debug)]
pub enum Quiz {
    Practice(Practice),
    Homework(Homework),
}

impl Quiz {
    /// What the name of everything that a quiz stores begins with.
    pub const STORAGE_PREFIX: &str = homework::STORAGE_PREFIX;

    /// Whether a link sets questions, whose input must then be the same for everyone.
    pub fn is_in(keys: &Keys) -> bool {
        keys.has("practice")
    }

    pub fn read(keys: &mut Keys, drafts: &Drafts) -> Option<Self> {
        // Both take their keys, so that none is reported as unknown.
        let homework = Homework::read(keys, drafts);
        let practice = Practice::read(keys);
        homework.map(Self::Homework).or(practice.map(Self::Practice))
    }

    pub fn write(&self) -> Vec<Pair> {
        match self {
            Self::Practice(practice) => practice.write(),
            Self::Homework(homework) => homework.write(),
        }
    }

    /// Whether it has inputs of its own, so that a link need not say more than its keys.
    pub fn implies_place(&self) -> bool {
        matches!(self, Self::Homework(_))
    }

    /// Where the link that this was read from leads.
    pub fn read_destination(&self, keys: &mut Keys) -> Destination {
        // Homework has inputs of its own, but the link's keys are taken all the same.
        let linked = Destination::read(keys);
        match self {
            Self::Practice(_) => linked,
            Self::Homework(homework) => homework.destination(),
        }
    }

    /// The question on show.
    pub fn question(&self) -> Option<&Question> {
        match self {
            Self::Practice(practice) => practice.question(),
            Self::Homework(homework) => homework.question(),
        }
    }

    pub fn apply(&mut self, action: QuizAction, state: &mut State) {
        if action == QuizAction::Retry {
            return state.session.retry();
        }
        match self {
            Self::Practice(practice) => practice.apply(action, state),
            Self::Homework(homework) => homework.apply(action, state),
        }
    }

    /// Sees an action of the page before it takes effect.
    pub fn observe(&self, action: &Action, drafts: &mut Drafts) {
        if let Self::Homework(homework) = self
            && let Action::Pin(Some(target)) = action
        {
            homework.point_at(*target, drafts);
        }
    }

    /// Learns that the user has put in another input, and says whether the quiz goes on with it.
    pub fn goes_on_with_new_input(&mut self) -> bool {
        match self {
            Self::Practice(practice) => {
                practice.ask_again();
                true
            }
            Self::Homework(_) => false,
        }
    }

    /// Asks a question that has become ready, and tells the pictures what to hide or cross out.
    pub fn follow(&mut self, state: &mut State) {
        state.session.question = match self {
            Self::Practice(practice) => {
                practice.follow(state);
                practice.question_state(&state.session)
            }
            Self::Homework(homework) => homework.question_state(&state.session),
        };
    }

    /// The answers that only the worker can mark.
    pub fn programs_to_mark(&self) -> Option<MarkAll> {
        match self {
            Self::Practice(_) => None,
            Self::Homework(homework) => homework.programs_to_mark(),
        }
    }

    pub fn side_panel(&self, session: &Session) -> SidePanel<QuizAction> {
        match self {
            Self::Practice(practice) => practice.side_panel(session),
            Self::Homework(homework) => homework.side_panel(session),
        }
    }
}
