//! A quiz with no end, in which the student predicts what comes next before the picture shows it.

mod questions;

use std::rc::Rc;

use itertools::Itertools;

use super::action::QuizAction;
use super::panel::{AnswerState, QuizBlock, question_blocks};
use super::question::{Choice, Key, Question};
use super::subject::Subject;
use crate::action::Action;
use crate::course::side_panel::SidePanel;
use crate::draw::Target;
use crate::link::{Keys, Pair, pair};
use crate::session::{QuestionState, Session};
use crate::state::State;
use crate::views::ViewId;
use crate::widgets::Block;

/// A shorter list leaves nothing to choose between.
const SHORTEST_LIST: usize = 3;

#[derive(Clone, Debug)]
pub struct Practice {
    seed: u32,
    /// The question on show, from 0.
    index: usize,
    stage: PracticeStage,
    pub score: Score,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Score {
    pub right: usize,
    pub answered: usize,
}

#[derive(Clone, Debug)]
enum PracticeStage {
    WaitingForList,
    WaitingForValues(Subject),
    Open(Rc<Question>),
    Answered { question: Rc<Question>, answer: String },
}

impl Practice {
    /// Begins on the input that is on show.
    pub fn start(seed: u32, state: &mut State) -> Self {
        state.tidy();
        state.views.get_mut(state.views.shown).rewind();
        Self::new(seed)
    }

    fn new(seed: u32) -> Self {
        Self {
            seed,
            index: 0,
            stage: PracticeStage::WaitingForList,
            score: Score::default(),
        }
    }

    pub(super) fn read(keys: &mut Keys) -> Option<Self> {
        let number = keys.number("question", 1..=1_000_000).unwrap_or(1);
        let seed = keys.number("practice", 0..=u32::MAX)?;
        Some(Self { index: number - 1, ..Self::new(seed) })
    }

    pub(super) fn write(&self) -> Vec<Pair> {
        vec![pair("practice", self.seed), pair("question", self.index + 1)]
    }

    pub(super) fn question(&self) -> Option<&Question> {
        match &self.stage {
            PracticeStage::WaitingForList | PracticeStage::WaitingForValues(_) => None,
            PracticeStage::Open(question) | PracticeStage::Answered { question, .. } => {
                Some(question)
            }
        }
    }

    /// Sets the question with the same number afresh, for the input that is then on show.
    pub(super) fn ask_again(&mut self) {
        self.stage = PracticeStage::WaitingForList;
    }

    pub(super) fn apply(&mut self, action: QuizAction, state: &mut State) {
        match action {
            QuizAction::Choose(choice) => self.choose(choice, state),
            QuizAction::Skip | QuizAction::Next => {
                self.index += 1;
                self.stage = PracticeStage::WaitingForList;
            }
            // Every question here is a choice, and nothing is kept.
            _ => {}
        }
    }

    fn choose(&mut self, choice: usize, state: &mut State) {
        let PracticeStage::Open(question) = &self.stage else {
            return;
        };
        let Key::Choice { choices, right } = &question.key else {
            return;
        };
        if choice >= choices.len() {
            return;
        }
        self.score.answered += 1;
        if choice == *right {
            self.score.right += 1;
        }
        state.go_to(question.after.destination(state.here(), None));
        let answer = Choice::answer_for(choice);
        self.stage = PracticeStage::Answered { question: question.clone(), answer };
    }

    /// Shows a question's picture once the list is known, and asks it once its values are.
    pub(super) fn follow(&mut self, state: &mut State) {
        // A view that draws nothing would keep a question waiting for ever.
        if state.controls().is_none() {
            state.show(ViewId::default());
        }
        if let PracticeStage::WaitingForList = self.stage
            && let Some(run) = state.session.own_run()
            && run.names.count() >= SHORTEST_LIST
            && let Some(subject) = questions::subject(self.seed, self.index, run.names.count())
        {
            let picture = questions::picture_before(subject, run);
            state.go_to(picture.destination(state.here(), None));
            self.stage = PracticeStage::WaitingForValues(subject);
        }
        if let PracticeStage::WaitingForValues(subject) = self.stage {
            self.ask_or_fetch_values(subject, state);
        }
    }

    fn ask_or_fetch_values(&mut self, subject: Subject, state: &mut State) {
        let Some(run) = state.session.own_run() else { return };
        if let Some(question) = questions::question(subject, run, self.seed, self.index) {
            self.stage = PracticeStage::Open(Rc::new(question));
            return;
        }
        let missing = questions::values_needed(subject, run.names.count())
            .into_iter()
            .filter(|&sublist| run.value(sublist).is_none())
            .collect_vec();
        if state.session.evaluation.is_unasked(&missing) {
            state.apply(Action::Want(missing));
        }
    }

    pub(super) fn question_state(&self, session: &Session) -> QuestionState {
        match &self.stage {
            PracticeStage::WaitingForList => QuestionState::None,
            PracticeStage::WaitingForValues(subject) => open_state(*subject),
            PracticeStage::Open(question) => open_state(question.subject),
            PracticeStage::Answered { question, answer } => {
                let (Subject::Ingredients { tip, .. } | Subject::Value(tip)) = question.subject
                else {
                    return QuestionState::None;
                };
                // Once the student selects something else, the crosses would seem to be about that.
                if session.pinned.and_then(Target::sublist) == Some(tip) {
                    QuestionState::Answered { mistaken: question.mistakes_in(answer) }
                } else {
                    QuestionState::None
                }
            }
        }
    }

    pub(super) fn side_panel(&self, session: &Session) -> SidePanel<QuizAction> {
        let mut blocks = self.blocks(session);
        blocks.push(Block::aside(format!(
            "These questions have seed {}. Share the link, and everyone gets the same ones.",
            self.seed
        )));
        let progress = match self.score {
            Score { answered: 0, .. } => "Practice".into(),
            Score { right, answered } => format!("Practice: {right} of {answered} right"),
        };
        let heading = format!("Question {}", self.index + 1);
        SidePanel { name: "Practice", progress, heading, blocks }
    }

    fn blocks(&self, session: &Session) -> Vec<QuizBlock> {
        match &self.stage {
            PracticeStage::WaitingForList | PracticeStage::WaitingForValues(_) => {
                vec![Block::text(why_no_question(session))]
            }
            PracticeStage::Open(question) => {
                question_blocks(question, AnswerState::Open { typed: "" })
            }
            PracticeStage::Answered { question, answer } => {
                let is_right = question.is_right(answer);
                let answered = AnswerState::Answered { answer, is_right, are_all_answered: false };
                question_blocks(question, answered)
            }
        }
    }
}

fn open_state(subject: Subject) -> QuestionState {
    let hides_ingredients = matches!(subject, Subject::Ingredients { .. });
    QuestionState::Open { hides_ingredients, chosen: Vec::new() }
}

fn why_no_question(session: &Session) -> String {
    if session.own_run().is_some() && session.n() < SHORTEST_LIST {
        format!("Questions need a list of at least {SHORTEST_LIST} elements.")
    } else if session.evaluation.refusal().is_some() {
        "Questions need an input that can be drawn.".into()
    } else {
        "Waiting for the values…".into()
    }
}
