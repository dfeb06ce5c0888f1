//! The whole page: the state, the course that may lead it, and the lecturer's own work.

mod action;
mod address;
mod apply;

use std::rc::Rc;

use sublists_worker::Request;

pub use self::action::{Dialog, PageAction, PageActionKind};
pub use self::address::PageAddress;
use crate::course::deck::{OwnDeck, Presentation};
use crate::course::lesson::{self, Lesson};
use crate::course::quiz::Quiz;
use crate::course::quiz::homework::{Gradebook, Homework};
use crate::course::{Course, CourseAction, SidePanel};
use crate::prose::Prose;
use crate::session::Drafts;
use crate::state::State;

#[derive(Clone, Debug)]
pub struct Page {
    pub state: State,
    pub course: Option<Course>,
    pub own_deck: OwnDeck,
    pub gradebook: Rc<Gradebook>,
    pub dialog: Option<Dialog>,
    /// Whether the page was opened with no link, and has yet to leave its first example.
    is_welcoming: bool,
}

impl Page {
    /// Whether what the browser has stored under this name belongs in the page's [`Drafts`].
    pub fn is_draft_name(name: &str) -> bool {
        [Drafts::ANSWER_PREFIX, OwnDeck::STORAGE_NAME, Quiz::STORAGE_PREFIX]
            .iter()
            .any(|prefix| name.starts_with(prefix))
    }

    pub fn presentation(&self) -> Option<&Presentation> {
        match &self.course {
            Some(Course::Deck(presentation)) => Some(presentation),
            _ => None,
        }
    }

    pub fn lesson(&self) -> Option<&Lesson> {
        match &self.course {
            Some(Course::Lesson(lesson)) => Some(lesson),
            _ => None,
        }
    }

    pub fn quiz(&self) -> Option<&Quiz> {
        match &self.course {
            Some(Course::Quiz(quiz)) => Some(quiz),
            _ => None,
        }
    }

    pub fn homework(&self) -> Option<&Homework> {
        match self.quiz() {
            Some(Quiz::Homework(homework)) => Some(homework),
            _ => None,
        }
    }

    pub fn is_practising(&self) -> bool {
        matches!(self.quiz(), Some(Quiz::Practice(_)))
    }

    /// The index of the slide on show, in a deck or in the lesson.
    pub fn slide_index(&self) -> Option<usize> {
        self.course.as_ref()?.slide_index()
    }

    pub fn side_panel(&self) -> Option<SidePanel<CourseAction>> {
        Some(self.course.as_ref()?.side_panel(&self.state.session))
    }

    /// What a first visitor is told.
    pub fn welcome(&self) -> Option<[Prose; 2]> {
        self.is_welcoming.then(|| lesson::welcome(self.state.session.n()))
    }

    /// What just happened.
    pub fn sentence(&self) -> Prose {
        let sentence = self.state.sentence();
        // A deck is played with one key, whatever else could be pressed.
        if self.presentation().is_some() {
            sentence.without_hints()
        } else {
            sentence
        }
    }

    /// What the page needs next from the worker.
    pub fn pending_request(&self) -> Option<Request> {
        let results = &self.state.session.results;
        self.state
            .pending_request()
            .or_else(|| results.first_unanswered(self.marking_requests()))
    }

    /// The programs of the student and of the gradebook, which only the worker can mark.
    fn marking_requests(&self) -> Vec<Request> {
        let mut requests = Vec::new();
        if let Some(programs) = self.quiz().and_then(Quiz::programs_to_mark) {
            requests.push(programs.into());
        }
        if self.dialog == Some(Dialog::Teach)
            && let Some(programs) = self.gradebook.programs_to_mark()
        {
            requests.push(programs.into());
        }
        requests
    }
}
