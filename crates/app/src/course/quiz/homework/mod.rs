//! A quiz with an end. A student's answers go back to the lecturer as a link, and are marked
//! afresh.

mod assignment;
mod ending;
mod form;
mod gradebook;
mod mail;
mod marks;
mod questions;
mod spreadsheet;
mod submission;
mod worksheet;

use std::rc::Rc;
use std::slice;

use sublists_worker::question::MarkAll;

pub use self::assignment::{Assignment, MAX_COUNT};
pub use self::form::AssignmentForm;
pub use self::gradebook::{Gradebook, MAX_RESULTS};
pub use self::marks::Marks;
pub use self::submission::{Submission, TokenError};
pub use self::worksheet::{answer_key, worksheet};
use super::action::QuizAction;
use super::panel::{AnswerState, question_blocks};
use super::question::{Choice, Key, Question};
use crate::course::side_panel::SidePanel;
use crate::draw::Target;
use crate::link::{Keys, Pair, pair};
use crate::session::{Drafts, QuestionState, Session};
use crate::state::{Destination, State};

pub(super) const STORAGE_PREFIX: &str = "quiz.";

#[derive(Clone, Debug)]
pub struct Homework {
    pub submission: Submission,
    /// Never empty.
    questions: Rc<[Question]>,
    /// The question on show. One past the last stands for the marks.
    pub index: usize,
    /// Whether the answers came in a result link, so that they are not this browser's to change.
    is_result: bool,
}

impl Homework {
    pub(super) fn read(keys: &mut Keys, drafts: &Drafts) -> Option<Self> {
        let result = read_result(keys);
        let is_result = result.is_some();
        let submission = match result {
            Some(submission) => submission,
            None => stored_submission(Assignment::read(keys)?, drafts),
        };
        let questions = submission.assignment.questions().into();
        let mut homework = Self { submission, questions, index: 0, is_result };
        homework.index = match keys.number("question", 1..=MAX_COUNT) {
            Some(number) => homework.furthest().min(number - 1),
            None => homework.furthest(),
        };
        Some(homework)
    }

    pub(super) fn write(&self) -> Vec<Pair> {
        let mut pairs = if self.is_result {
            vec![self.submission.pair()]
        } else {
            self.submission.assignment.write().into()
        };
        // An open question is left out, so that the address stays one that a lecturer could set.
        if self.answer().is_some() {
            pairs.push(pair("question", self.index + 1));
        }
        pairs
    }

    /// The highest index that may be shown: that of the first open question, or else of the marks.
    fn furthest(&self) -> usize {
        if self.is_result {
            self.questions.len()
        } else {
            self.submission.answers.len().min(self.questions.len())
        }
    }

    pub(super) fn question(&self) -> Option<&Question> {
        self.questions.get(self.index)
    }

    /// What was handed in for the question on show.
    fn answer(&self) -> Option<&str> {
        (self.index < self.furthest()).then(|| self.submission.answer(self.index))
    }

    fn is_open(&self) -> bool {
        self.question().is_some() && self.answer().is_none()
    }

    /// The picture of the open question, the one that explains its answer, or one for the marks.
    pub(super) fn destination(&self) -> Destination {
        let Some(question) = self.question() else {
            return Destination::list("abcde").level(5).panels(&["lattice"]);
        };
        let picture = if self.is_open() {
            question.before
        } else {
            question.after
        };
        picture.destination(Destination::new(question.input.clone()), self.answer())
    }

    pub(super) fn apply(&mut self, action: QuizAction, state: &mut State) {
        let drafts = &mut state.session.drafts;
        match action {
            QuizAction::Type(text) => return self.type_in(&text, drafts),
            QuizAction::HandIn | QuizAction::Skip if self.is_open() => {
                let typed = self.typed(drafts).to_owned();
                self.hand_in(&typed, drafts);
            }
            QuizAction::Choose(choice) if self.is_open() => {
                self.hand_in(&Choice::answer_for(choice), drafts);
            }
            QuizAction::Next if self.are_all_answered() => self.index = self.questions.len(),
            QuizAction::Next => self.index = self.furthest().min(self.index + 1),
            QuizAction::Review(index) => self.index = self.furthest().min(index),
            QuizAction::Clear if !self.is_result => {
                self.submission = Submission::new(self.submission.assignment.clone());
                self.index = 0;
                self.store(drafts);
            }
            _ => return,
        }
        state.go_to(self.destination());
        state.notice = None;
    }

    fn are_all_answered(&self) -> bool {
        self.furthest() == self.questions.len()
    }

    fn hand_in(&mut self, answer: &str, drafts: &mut Drafts) {
        self.submission.add(answer);
        drafts.set(&typing_name(&self.submission.assignment), "");
        self.store(drafts);
    }

    fn store(&self, drafts: &mut Drafts) {
        drafts.set(&progress_name(&self.submission.assignment), &self.submission.encode());
    }

    /// Takes what is typed into the panel's one field: an answer, or at the end a name.
    fn type_in(&mut self, text: &str, drafts: &mut Drafts) {
        if self.is_open() {
            drafts.set(&self.draft_name(), text);
        } else if self.question().is_none() && !self.is_result {
            self.submission.set_name(text);
            self.store(drafts);
        }
    }

    /// What has been typed for the open question.
    fn typed<'a>(&self, drafts: &'a Drafts) -> &'a str {
        drafts.get(&self.draft_name())
    }

    /// A program is written in its exercise, so it is stored as that exercise's answer.
    fn draft_name(&self) -> String {
        match self.question().map(|question| &question.key) {
            Some(Key::Program(exercise)) => Drafts::answer_name(exercise.id()),
            _ => typing_name(&self.submission.assignment),
        }
    }

    /// Pointing at a sublist writes it into the answer, or takes it out again.
    pub(super) fn point_at(&self, target: Target, drafts: &mut Drafts) {
        if self.is_open()
            && let Some(sublist) = target.sublist()
            && let Some(question) = self.question()
            && let Key::Sublists(right) = &question.key
        {
            let mut chosen = question.sublists_in(self.typed(drafts));
            let was_chosen = chosen.contains(&sublist);
            // Where one sublist is wanted, a new choice replaces the old one.
            if right.len() == 1 {
                chosen.clear();
            }
            if was_chosen {
                chosen.retain(|&other| other != sublist);
            } else {
                chosen.push(sublist);
            }
            drafts.set(&self.draft_name(), &question.write_sublists(&chosen));
        }
    }

    pub(super) fn programs_to_mark(&self) -> Option<MarkAll> {
        marks::programs(&self.questions, slice::from_ref(&self.submission))
    }

    /// Whether each answer is right.
    pub fn marks<'a>(&self, session: &'a Session) -> Marks<'a, Vec<bool>> {
        let submissions = slice::from_ref(&self.submission);
        marks::mark(&self.questions, submissions, &session.results).map(|all| all.concat())
    }

    pub(super) fn question_state(&self, session: &Session) -> QuestionState {
        let Some(question) = self.question() else {
            return QuestionState::None;
        };
        match self.answer() {
            Some(answer) => QuestionState::Answered { mistaken: question.mistakes_in(answer) },
            None => QuestionState::Open {
                hides_ingredients: matches!(question.key, Key::Sublists(_)),
                chosen: question.sublists_in(self.typed(&session.drafts)),
            },
        }
    }

    pub(super) fn side_panel(&self, session: &Session) -> SidePanel<QuizAction> {
        let (heading, blocks) = match self.question() {
            Some(question) => {
                let heading = format!("Question {} of {}", self.index + 1, self.questions.len());
                (heading, question_blocks(question, self.answer_state(session)))
            }
            None if self.is_result => ("The marks".into(), ending::of_result(self.marks(session))),
            None => ("Your marks".into(), ending::of_own(self.marks(session), &self.submission)),
        };
        let progress = if self.is_result {
            format!("The result of {}", self.submission.name)
        } else {
            "Homework".into()
        };
        SidePanel { name: "Homework", progress, heading, blocks }
    }

    fn answer_state<'a>(&'a self, session: &'a Session) -> AnswerState<'a> {
        match self.answer() {
            None => AnswerState::Open { typed: self.typed(&session.drafts) },
            Some(answer) => AnswerState::Answered {
                answer,
                is_right: self.marks(session).ready().map(|marks| marks[self.index]),
                are_all_answered: self.are_all_answered(),
            },
        }
    }
}

fn read_result(keys: &mut Keys) -> Option<Submission> {
    match Submission::decode(&keys.text("result")?) {
        Ok(submission) => Some(submission),
        Err(error) => {
            keys.faults.push(format!("its result {error}"));
            None
        }
    }
}

/// The answers that this browser has handed in so far.
fn stored_submission(assignment: Assignment, drafts: &Drafts) -> Submission {
    Submission::decode(drafts.get(&progress_name(&assignment)))
        .unwrap_or_else(|_| Submission::new(assignment))
}

/// The name under which the answers that have been handed in are stored.
fn progress_name(assignment: &Assignment) -> String {
    format!("{STORAGE_PREFIX}{}", assignment.id())
}

/// The name under which the text typed for the open question is stored.
fn typing_name(assignment: &Assignment) -> String {
    format!("{}.typed", progress_name(assignment))
}
