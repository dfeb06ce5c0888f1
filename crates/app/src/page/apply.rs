//! What each action of the page does.

use std::rc::Rc;

use super::Page;
use super::action::PageAction;
use crate::action::{Action, Move};
use crate::course::deck::Presentation;
use crate::course::lesson::Lesson;
use crate::course::quiz::homework::Gradebook;
use crate::course::quiz::{Practice, Quiz};
use crate::course::{Course, CourseAction, Pace};
use crate::session::QuestionState;
use crate::views::ViewId;

impl Page {
    pub fn apply(&mut self, action: PageAction) {
        // Presses that had to wait, or that a link or Page Up replays, are not animated.
        let pace = match action {
            PageAction::PageDown => Pace::Animated,
            _ => Pace::Instant,
        };
        match action {
            PageAction::State(action) => self.apply_to_state(action),
            PageAction::Course(action) => self.apply_to_course(action),

            PageAction::Open(keys) => self.follow_link(keys),
            PageAction::Notify(message) => {
                self.state.notice = Some(message);
                // A dialog would cover the notice.
                self.dialog = None;
            }
            PageAction::ShowDialog(dialog) => self.dialog = dialog,
            PageAction::DismissWelcome => self.is_welcoming = false,

            PageAction::StartDeck(deck, index) => {
                let presentation = Presentation::start(deck, index, &mut self.state);
                self.start(presentation.map(Course::Deck));
            }
            PageAction::StartLesson(index) => {
                let lesson = Lesson::start(index, &mut self.state);
                self.start(lesson.map(Course::Lesson));
            }
            PageAction::StartPractice(seed) => {
                let practice = Practice::start(seed, &mut self.state);
                self.start(Some(Course::Quiz(Quiz::Practice(practice))));
            }
            PageAction::LeaveCourse => self.leave_course(),
            PageAction::PageDown => match &mut self.course {
                Some(Course::Deck(presentation)) => presentation.page_down(&mut self.state),
                Some(Course::Lesson(lesson)) => lesson.page_down(&mut self.state),
                _ => self.state.apply(Action::Move(Move::Next)),
            },
            PageAction::PageUp => match &mut self.course {
                Some(Course::Deck(presentation)) => presentation.page_up(&mut self.state),
                Some(Course::Lesson(lesson)) => lesson.page_up(&mut self.state),
                _ => self.state.apply(Action::Move(Move::Back)),
            },

            PageAction::EditDeck(edit) => self.own_deck.edit(edit, &mut self.state.session.drafts),
            PageAction::MarkResults(pasted) => self.gradebook = Rc::new(Gradebook::new(&pasted)),
        }
        self.follow_course(pace);
    }

    fn apply_to_state(&mut self, action: Action) {
        match action {
            Action::Escape if self.dialog.is_some() => {
                self.dialog = None;
                self.state.session.hovered = None;
            }
            Action::Answered(request, reply) => {
                self.state.receive(request, reply, self.marking_requests());
            }
            action => self.apply_in_sight_of_course(action),
        }
    }

    /// Lets the course see the action first, and ends it if the user has gone elsewhere.
    fn apply_in_sight_of_course(&mut self, action: Action) {
        if let Some(course) = &mut self.course {
            course.observe(&action, &mut self.state.session.drafts);
        }
        let is_tab_press = matches!(action, Action::Show(_));
        let old_view = self.state.views.shown;
        let old_input = self.state.session.evaluation.input().clone();
        self.state.apply(action);

        let has_left_view = is_tab_press && self.state.views.shown != old_view;
        let has_new_input = *self.state.session.evaluation.input() != old_input;
        if has_new_input {
            self.is_welcoming = false;
        }
        // A deck and the lesson carry on from wherever the user goes, but a question cannot.
        if let Some(Course::Quiz(quiz)) = &mut self.course
            && (has_left_view || has_new_input && !quiz.goes_on_with_new_input())
        {
            self.course = None;
        }
    }

    fn apply_to_course(&mut self, action: CourseAction) {
        if let Some(course) = &mut self.course
            && course.apply(action, &mut self.state).is_break()
        {
            self.leave_course();
        }
    }

    /// A deck that lacks the slide that was asked for does not start, and ends any other course.
    fn start(&mut self, course: Option<Course>) {
        if course.is_some() {
            self.course = course;
            self.dialog = None;
        } else {
            self.leave_course();
        }
    }

    fn leave_course(&mut self) {
        self.course = None;
        self.dialog = None;
        self.state.tidy();
    }

    /// Lets the course see what has changed: a press may take effect, a task may be done, or a
    /// question may be ready.
    pub(super) fn follow_course(&mut self, pace: Pace) {
        if self.course.is_some()
            || self.state.views.shown != ViewId::default()
            || self.state.session.settings.present
        {
            self.is_welcoming = false;
        }
        // A quiz sets this again, and no question outlasts its quiz.
        self.state.session.question = QuestionState::None;
        if let Some(course) = &mut self.course {
            course.follow(&mut self.state, pace);
        }
    }
}
