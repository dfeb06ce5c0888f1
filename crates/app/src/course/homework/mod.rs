//! A quiz with an end. A student's answers go back to the lecturer as a link, and are marked afresh.

mod assignment;
mod gradebook;
mod panel;
mod question;
mod submission;
mod topics;
mod worksheet;

use std::rc::Rc;

use itertools::Itertools;
use sublists_worker::question::MarkAll;

pub use self::assignment::{Assignment, MAX_COUNT, Topic};
pub use self::gradebook::{Gradebook, MAX_RESULTS};
pub use self::question::{Key, Question};
pub use self::submission::Submission;
pub use self::worksheet::{answer_key, worksheet};
use crate::draw::Target;
use crate::link::{Keys, Pair, pair};
use crate::session::{Drafts, Quiz, Session};

/// What a student does.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum HomeworkAction {
    /// The panel's one field now holds this text.
    Type(String),
    /// Hands in what has been typed or pointed at.
    Submit,
    Choose(usize),
    /// Goes to this question, or past the last to the marks.
    Open(usize),
    /// Forgets the answers and the name, for the next student at this browser.
    Clear,
}

#[derive(Clone, Debug)]
pub struct Homework {
    pub submission: Submission,
    /// Never empty.
    pub questions: Rc<[Question]>,
    /// The question on show. Past the last are the marks.
    pub index: usize,
    /// Whether the answers came in a link, so that they are not this browser's to change.
    is_result: bool,
}

impl Homework {
    pub fn read(keys: &mut Keys, drafts: &Drafts) -> Option<Self> {
        let result = keys.text("result").and_then(|token| {
            Submission::decode(&token)
                .map_err(|cause| keys.faults.push(format!("its result {cause}")))
                .ok()
        });
        let is_result = result.is_some();
        let submission = result.or_else(|| {
            let assignment = Assignment::read(keys)?;
            let kept = Submission::decode(drafts.get(&progress_name(&assignment))).ok();
            Some(kept.unwrap_or(Submission {
                assignment,
                name: String::new(),
                answers: Vec::new(),
            }))
        })?;
        let questions: Rc<[Question]> = submission.assignment.questions().into();
        let furthest = if is_result {
            questions.len()
        } else {
            submission.answers.len().min(questions.len())
        };
        let asked = keys
            .number("question", 1..=MAX_COUNT as u64)
            .map_or(furthest, |number| number as usize - 1);
        Some(Self {
            submission,
            questions,
            index: asked.min(furthest),
            is_result,
        })
    }

    pub fn write(&self) -> Vec<Pair> {
        let mut pairs = match self.is_result {
            true => vec![pair("result", self.submission.encode())],
            false => self.submission.assignment.write().into(),
        };
        // An open question goes without saying, so that the address stays one that can be set.
        pairs.push(("question", self.answer().map(|_| (self.index + 1).to_string())));
        pairs
    }

    fn question(&self) -> Option<&Question> {
        self.questions.get(self.index)
    }

    /// What was handed in for the question on show.
    fn answer(&self) -> Option<&str> {
        self.question()?;
        self.submission
            .answers
            .get(self.index)
            .map(String::as_str)
            .or(self.is_result.then_some(""))
    }

    fn open_question(&self) -> Option<&Question> {
        self.question().filter(|_| self.answer().is_none())
    }

    /// The link to the picture of the question, or to the one that explains its answer.
    pub fn place(&self) -> String {
        match (self.question(), self.answer()) {
            (Some(question), Some(answer)) => question.explaining_link(answer),
            (Some(question), None) => question.link(),
            (None, _) => "level=5&panels=lattice".into(),
        }
    }

    /// The name of the draft that holds what has been typed for the open question.
    fn typing_name(&self) -> String {
        match self.question().map(|question| &question.key) {
            Some(&Key::Program(exercise)) => Drafts::answer_name(exercise.id()),
            _ => progress_name(&self.submission.assignment) + ".typed",
        }
    }

    /// Gives whether the picture must change.
    pub fn act(&mut self, action: HomeworkAction, drafts: &mut Drafts) -> bool {
        let answer = match action {
            HomeworkAction::Type(text) => {
                self.type_in(&text, drafts);
                return false;
            }
            HomeworkAction::Open(index) => {
                let furthest = if self.is_result {
                    usize::MAX
                } else {
                    self.submission.answers.len()
                };
                self.index = index.min(furthest).min(self.questions.len());
                return true;
            }
            HomeworkAction::Clear if !self.is_result => {
                (self.submission.name, self.submission.answers, self.index) = Default::default();
                self.keep(drafts);
                return true;
            }
            HomeworkAction::Choose(choice) if self.open_question().is_some() => {
                (choice + 1).to_string()
            }
            HomeworkAction::Submit if self.open_question().is_some() => {
                drafts.get(&self.typing_name()).into()
            }
            _ => return false,
        };
        self.submission.add(&answer);
        drafts.set(&(progress_name(&self.submission.assignment) + ".typed"), "");
        self.keep(drafts);
        true
    }

    /// Takes what is typed into the panel's one field: an answer, or at the end a name.
    fn type_in(&mut self, text: &str, drafts: &mut Drafts) {
        if self.open_question().is_some() {
            drafts.set(&self.typing_name(), text);
        } else if self.question().is_none() && !self.is_result {
            self.submission.set_name(text);
            self.keep(drafts);
        }
    }

    /// Pointing at a sublist writes it into the answer, or takes it out again.
    pub fn point_at(&self, target: Option<Target>, drafts: &mut Drafts) -> Option<()> {
        let (question, sublist) = (self.open_question()?, target?.sublist()?);
        let Key::Sublists(right) = &question.key else {
            return None;
        };
        let mut chosen = question
            .sublists_in(drafts.get(&self.typing_name()))
            .flatten()
            .collect_vec();
        let was_chosen = chosen.contains(&sublist);
        chosen.retain(|&other| other != sublist && right.len() > 1);
        chosen.extend((!was_chosen).then_some(sublist));
        drafts.set(&self.typing_name(), &question.spell(&chosen));
        Some(())
    }

    fn keep(&self, drafts: &mut Drafts) {
        drafts.set(&progress_name(&self.submission.assignment), &self.submission.encode());
    }

    /// What the worker must mark.
    pub fn need(&self) -> Option<MarkAll> {
        gradebook::programs(&self.questions, std::slice::from_ref(&self.submission))
    }

    /// Whether each answer is right. `None` until the worker has said.
    pub fn marks(&self, session: &Session) -> Option<Vec<bool>> {
        gradebook::marks(&self.questions, std::slice::from_ref(&self.submission), &session.results)?
            .pop()
    }

    pub fn quiz(&self, session: &Session) -> Quiz {
        let Some(question) = self.question() else {
            return Quiz::None;
        };
        let named = |text| match &question.key {
            Key::Sublists(_) => question.sublists_in(text).flatten().collect_vec(),
            _ => Vec::new(),
        };
        match (self.answer(), &question.key) {
            (None, key) => Quiz::Open {
                hides_ingredients: matches!(key, Key::Sublists(_)),
                chosen: named(session.drafts.get(&self.typing_name())),
            },
            (Some(answer), Key::Sublists(right)) => {
                Quiz::Answered(named(answer).into_iter().filter(|it| !right.contains(it)).collect())
            }
            _ => Quiz::None,
        }
    }
}

fn progress_name(assignment: &Assignment) -> String {
    format!("quiz.{}", assignment.id())
}
