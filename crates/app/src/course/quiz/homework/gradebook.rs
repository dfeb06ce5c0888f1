//! A pile of result links, as a table of marks.

use std::rc::Rc;

use itertools::Itertools;
use sublists_worker::question::MarkAll;

use super::assignment::Assignment;
use super::mail::{self, Mention};
use super::marks::{self, Marks};
use super::spreadsheet;
use super::submission::Submission;
use crate::course::quiz::question::Question;
use crate::prose::{counted, grouped};
use crate::session::Results;

pub const MAX_RESULTS: usize = 2000;
const MAX_MEBIBYTES: usize = 8;

#[derive(Clone, Debug, Default)]
pub struct Gradebook {
    pub pasted: Rc<str>,
    /// The questions of the quiz that most results are for.
    pub questions: Vec<Question>,
    /// The results of that quiz, in the order in which they were pasted.
    pub submissions: Vec<Submission>,
    /// A sentence for each link that has no row, or whose row needs a second look.
    pub remarks: Vec<String>,
}

impl Gradebook {
    pub fn new(pasted: &str) -> Self {
        let mut book = Self { pasted: pasted.into(), ..Self::default() };
        let Some(mentions) = results_within_limits(pasted) else {
            book.remarks.push(format!(
                "The limit is {} results in {MAX_MEBIBYTES} MiB of text. Mark them in parts.",
                grouped(MAX_RESULTS as u64)
            ));
            return book;
        };

        let results = mentions.iter().map(Mention::result).collect_vec();
        let assignments = results
            .iter()
            .flatten()
            .map(|result| &result.assignment)
            .collect_vec();
        let chosen = most_common(&assignments).cloned();
        if let Some(assignment) = &chosen {
            book.questions = assignment.questions();
        }

        for (Mention { line, .. }, result) in mentions.iter().zip(results) {
            let remark = match result {
                Err(error) => Some(format!("this result {error}.")),
                Ok(other) if Some(&other.assignment) != chosen.as_ref() => Some(format!(
                    "the result of “{}” is for another quiz, #{}.",
                    other.name,
                    other.assignment.link()
                )),
                Ok(submission) => book.add(submission),
            };
            if let Some(remark) = remark {
                book.remarks.push(format!("Line {line}: {remark}"));
            }
        }

        // A student may send the link that they were given, in place of their result.
        let quiz_links = mail::mentions(pasted, "practice");
        if let Some(Mention { line, .. }) = quiz_links.first() {
            let links = counted(quiz_links.len(), "link");
            let remark = format!("From line {line} on, {links} to a quiz itself held no answers.");
            book.remarks.push(remark);
        }
        book
    }

    /// Gives the result a row unless it has one. A repeated result or name gets a remark.
    fn add(&mut self, submission: Submission) -> Option<String> {
        let name = submission.name.clone();
        if self.submissions.contains(&submission) {
            return Some(format!("the result of “{name}” is here again, and counts once."));
        }
        let is_known = self
            .submissions
            .iter()
            .any(|other| other.name.trim().eq_ignore_ascii_case(name.trim()));
        self.submissions.push(submission);
        is_known.then(|| format!("“{name}” has another result with other answers. Each has a row."))
    }

    /// The answers that only the worker can mark.
    pub fn programs_to_mark(&self) -> Option<MarkAll> {
        marks::programs(&self.questions, &self.submissions)
    }

    /// For each student, whether each answer is right.
    pub fn marks<'a>(&self, results: &'a Results) -> Marks<'a, Vec<Vec<bool>>> {
        marks::mark(&self.questions, &self.submissions, results)
    }

    pub fn csv(&self, marks: &[Vec<bool>]) -> String {
        spreadsheet::csv(&self.questions, &self.submissions, marks)
    }
}

fn results_within_limits(pasted: &str) -> Option<Vec<Mention<'_>>> {
    if pasted.len() > MAX_MEBIBYTES << 20 {
        return None;
    }
    let mentions = mail::mentions(pasted, "result");
    (mentions.len() <= MAX_RESULTS).then_some(mentions)
}

/// Of several that are equally common, the first wins.
fn most_common<'a>(assignments: &[&'a Assignment]) -> Option<&'a Assignment> {
    // `max_by_key` gives the last of equal elements, so the order is reversed.
    assignments
        .iter()
        .rev()
        .max_by_key(|&one| assignments.iter().filter(|&other| other == one).count())
        .copied()
}
