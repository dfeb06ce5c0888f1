//! How a deck, practice or homework leads the page.

use super::State;
use crate::action::{Action, Move};
use crate::course::Course;
use crate::course::deck::{Deck, Player};
use crate::course::quiz::Practice;
use crate::course::quiz::Quiz;
use crate::course::quiz::homework::Homework;
use crate::session::{Evaluation, PanelChoice, QuestionState};
use crate::views::ViewId;

impl State {
    pub fn player(&self) -> Option<&Player> {
        if let Some(Course::Deck(player)) = &self.course {
            Some(player)
        } else {
            None
        }
    }

    /// The step of the lesson, from 0.
    pub fn lesson(&self) -> Option<usize> {
        self.player()
            .filter(|player| player.deck == Deck::Lesson)
            .map(|player| player.index)
    }

    /// Whether a deck other than the lesson is open.
    pub fn plays_deck(&self) -> bool {
        self.player().is_some_and(|player| player.deck != Deck::Lesson)
    }

    pub fn quiz(&self) -> Option<&Quiz> {
        if let Some(Course::Quiz(quiz)) = &self.course {
            Some(quiz)
        } else {
            None
        }
    }

    pub fn practice(&self) -> Option<&Practice> {
        if let Some(Quiz::Practice(practice)) = self.quiz() {
            Some(practice)
        } else {
            None
        }
    }

    pub fn homework(&self) -> Option<&Homework> {
        if let Some(Quiz::Homework(homework)) = self.quiz() {
            Some(homework)
        } else {
            None
        }
    }

    pub(super) fn start_course(&mut self, course: Option<Course>) {
        self.session.stop();
        if course.is_some() {
            self.view_mut().rewind();
        }
        (self.course, self.session.panels, self.dialog) = (course, PanelChoice::default(), None);
    }

    /// Past the last slide, the deck ends.
    pub(super) fn open_slide(&mut self, deck: Deck, index: usize, presses: usize) {
        let Some(player) = Player::new(deck, index, presses) else {
            return self.start_course(None);
        };
        self.visit(&player.slide().link);
        (self.course, self.dialog) = (Some(Course::Deck(player)), None);
    }

    pub(super) fn page_down(&mut self) {
        let (controls, is_waiting) = (self.controls(), self.is_waiting_for_input());
        let Some(Course::Deck(player)) = &mut self.course else {
            return self.perform(Action::Move(Move::Next));
        };
        let has_more = player.presses < player.slide().presses() && !player.is_done;
        if has_more && (is_waiting || player.next_action(controls).is_some()) {
            player.presses += 1;
        } else if !player.is_last() {
            let (deck, index) = (player.deck.clone(), player.index);
            self.open_slide(deck, index + 1, 0);
        }
    }

    /// Going back is playing the slide again, one press short.
    pub(super) fn page_up(&mut self) {
        match self
            .player()
            .map(|player| (player.deck.clone(), player.index, player.presses))
        {
            None => self.perform(Action::Move(Move::Back)),
            Some((_, 0, 0)) => {}
            Some((deck, index, 0)) => self.open_slide(deck, index - 1, usize::MAX),
            Some((deck, index, presses)) => self.open_slide(deck, index, presses - 1),
        }
    }

    pub(super) fn with_quiz(&mut self, change: impl FnOnce(&mut Quiz, &mut Self)) {
        if let Some(Course::Quiz(mut quiz)) =
            self.course.take_if(|course| matches!(course, Course::Quiz(_)))
        {
            change(&mut quiz, self);
            self.course = Some(Course::Quiz(quiz));
        }
    }

    fn is_waiting_for_input(&self) -> bool {
        let is_being_read = matches!(self.session.evaluation, Evaluation::BeingRead { .. });
        is_being_read && self.session.own_run().is_none() && self.controls().is_some()
    }

    /// Lets the course see what has changed: a press may take effect, a task be done, or a question be ready.
    /// Only a press that has just been made is `animated`.
    pub(super) fn follow_course(&mut self, animated: bool) {
        self.is_welcoming &= self.course.is_none()
            && self.views.shown == ViewId::default()
            && !self.session.settings.present;
        self.session.question = QuestionState::None;
        self.perform_presses(animated);
        if let Some(Course::Deck(player)) = &mut self.course {
            player.mark(&self.views, &self.session);
        }
        self.with_quiz(Quiz::follow);
    }

    fn perform_presses(&mut self, animated: bool) {
        while !self.is_waiting_for_input() {
            let controls = self.controls();
            let Some(Course::Deck(player)) = &mut self.course else {
                return;
            };
            let Some(action) = player.take_waiting(controls) else {
                return;
            };
            self.perform(action);
            if !animated {
                self.session.playback.animate(&[]);
            }
        }
    }
}
