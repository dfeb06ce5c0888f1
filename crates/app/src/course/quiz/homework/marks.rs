//! Marking answers. The page marks all but programs, which go to the worker in one request.

use sublists_problems::Fault;
use sublists_worker::question::{Mark, MarkAll};

use super::submission::Submission;
use crate::course::quiz::question::{Key, Question};
use crate::session::Results;

/// Marks of type `T`, which may have to wait for the worker.
#[derive(Clone, Debug, PartialEq)]
pub enum Marks<'a, T> {
    Waiting,
    Failed(&'a Fault),
    Ready(T),
}

impl<'a, T> Marks<'a, T> {
    pub fn ready(self) -> Option<T> {
        match self {
            Self::Ready(marks) => Some(marks),
            Self::Waiting | Self::Failed(_) => None,
        }
    }

    pub(super) fn map<U>(self, change: impl FnOnce(T) -> U) -> Marks<'a, U> {
        match self {
            Self::Waiting => Marks::Waiting,
            Self::Failed(fault) => Marks::Failed(fault),
            Self::Ready(marks) => Marks::Ready(change(marks)),
        }
    }
}

/// The request that marks the written exercises, if any were answered.
pub fn programs(questions: &[Question], submissions: &[Submission]) -> Option<MarkAll> {
    let mut answers = Vec::new();
    for submission in submissions {
        for (index, question) in questions.iter().enumerate() {
            let answer = submission.answer(index);
            if let Key::Program(exercise) = question.key
                && !answer.is_empty()
            {
                answers.push(Mark { exercise, answer: answer.into() });
            }
        }
    }
    (!answers.is_empty()).then_some(MarkAll { answers })
}

/// For each student, whether each answer is right.
pub fn mark<'a>(
    questions: &[Question],
    submissions: &[Submission],
    results: &'a Results,
) -> Marks<'a, Vec<Vec<bool>>> {
    let verdicts: &[bool] = match programs(questions, submissions) {
        None => &[],
        Some(request) => match results.get(request) {
            None => return Marks::Waiting,
            Some(Err(fault)) => return Marks::Failed(fault),
            Some(Ok(verdicts)) => verdicts,
        },
    };

    // The verdicts are in the order in which `programs` met the answers, and so are these loops.
    let mut verdicts = verdicts.iter();
    let mut all = Vec::new();
    for submission in submissions {
        let mut marks = Vec::new();
        for (index, question) in questions.iter().enumerate() {
            let answer = submission.answer(index);
            marks.push(match question.is_right(answer) {
                Some(is_right) => is_right,
                None if answer.is_empty() => false,
                None => verdicts.next() == Some(&true),
            });
        }
        all.push(marks);
    }
    Marks::Ready(all)
}
