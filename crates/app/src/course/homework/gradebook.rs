//! A pile of result links, as a table of marks.

use std::rc::Rc;

use itertools::{Itertools, chain};
use sublists_worker::question::{Mark, MarkAll};

use super::question::{Key, Question};
use super::submission::Submission;
use crate::prose::{counted, grouped};
use crate::session::Results;

pub const MAX_RESULTS: usize = 2000;
const MAX_BYTES: usize = 8 << 20;
/// A mail program may have broken a link over so many lines.
const MOST_LINES: usize = 200;

#[derive(Clone, Debug, Default)]
pub struct Gradebook {
    pub pasted: Rc<str>,
    /// Those of the quiz that most results are for.
    pub questions: Vec<Question>,
    /// In the order that they were pasted.
    pub submissions: Vec<Submission>,
    /// A sentence for each link that has no row, or whose row needs a second look.
    pub remarks: Vec<String>,
}

impl Gradebook {
    pub fn new(pasted: &str) -> Self {
        let mut book = Self { pasted: pasted.into(), ..Self::default() };
        let count = pasted
            .len()
            .le(&MAX_BYTES)
            .then(|| after_key(pasted, "result").count());
        if count.is_none_or(|count| count > MAX_RESULTS) {
            let (results, size) = (grouped(MAX_RESULTS as u64), MAX_BYTES >> 20);
            book.remarks.push(format!(
                "The limit is {results} results in {size} MiB of text. Mark them in parts."
            ));
            return book;
        }
        let found = after_key(pasted, "result")
            .map(|(line, rest)| (line, token_at(rest)))
            .collect_vec();
        let assignments = found
            .iter()
            .flat_map(|(_, result)| result)
            .map(|it| &it.assignment)
            .collect_vec();
        let votes = |one| assignments.iter().filter(|&other| other == one).count();
        let chosen = assignments
            .iter()
            .rev()
            .max_by_key(|&one| votes(one))
            .map(|&one| one.clone());
        book.questions = chosen.iter().flat_map(|assignment| assignment.questions()).collect();
        for (line, result) in found {
            let remark = match result {
                Err(cause) => Some(format!("this result {cause}.")),
                Ok(other) if Some(&other.assignment) != chosen.as_ref() => Some(format!(
                    "the result of “{}” is for another quiz, #{}.",
                    other.name,
                    other.assignment.link()
                )),
                Ok(submission) => book.add(submission),
            };
            book.remarks
                .extend(remark.map(|remark| format!("Line {line}: {remark}")));
        }
        let quizzes = after_key(pasted, "practice").map(|(line, _)| line).collect_vec();
        if let Some(first) = quizzes.first() {
            let links = counted(quizzes.len(), "link");
            book.remarks
                .push(format!("From line {first} on, {links} to a quiz itself held no answers."));
        }
        book
    }

    /// Gives a remark on a repeat.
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

    pub fn need(&self) -> Option<MarkAll> {
        programs(&self.questions, &self.submissions)
    }

    /// For each student, whether each answer is right. `None` until the worker has said.
    pub fn marks(&self, results: &Results) -> Option<Vec<Vec<bool>>> {
        marks(&self.questions, &self.submissions, results)
    }

    pub fn csv(&self, marks: &[Vec<bool>]) -> String {
        let headings = (1..)
            .zip(&self.questions)
            .map(|(number, question)| format!("{number} {}", <&str>::from(question.topic)));
        let row = |(submission, marks): (&Submission, &Vec<bool>)| {
            let (score, each) = (
                marks.iter().filter(|&&mark| mark).count(),
                marks.iter().map(|&mark| u8::from(mark)).join(","),
            );
            format!("{},{score},{},{each}", text_cell(&submission.name), marks.len())
        };
        let heading = format!("\u{FEFF}name,score,out of,{}", headings.format(","));
        chain!([heading], self.submissions.iter().zip(marks).map(row))
            .map(|line| line + "\r\n")
            .collect()
    }
}

/// A spreadsheet takes a cell that starts with a sign for a formula, unless an apostrophe comes first.
fn text_cell(text: &str) -> String {
    let guard = if text.trim().starts_with(|c: char| !c.is_alphanumeric()) {
        "'"
    } else {
        ""
    };
    format!("\"{guard}{}\"", text.trim().replace('"', "\"\""))
}

/// The line and the rest of the text, after each place where `key` begins a link's fragment or follows its `&`.
/// Raw mail writes `=` as `=3D`, and a link scanner escapes the whole link.
fn after_key<'a>(text: &'a str, key: &'a str) -> impl Iterator<Item = (usize, &'a str)> {
    let (mut line, mut counted_to) = (1, 0);
    text.match_indices(key).filter_map(move |(at, _)| {
        line += text[counted_to..at].matches('\n').count();
        counted_to = at;
        ["#", "&", "&amp;", "%23", "%26"]
            .iter()
            .find(|&mark| text[..at].ends_with(mark))?;
        let rest = &text[at + key.len()..];
        Some((
            line,
            ["=3D1", "%3D", "%3d", "="].iter().find_map(|&sign| {
                rest.strip_prefix(sign)
                    .map(|_| &rest[sign.trim_end_matches('1').len()..])
            })?,
        ))
    })
}

/// Takes in the following lines until the checksum fits.
fn token_at(mut text: &str) -> Result<Submission, &'static str> {
    let mut token = String::new();
    for _ in 0..MOST_LINES {
        let (piece, rest) =
            text.split_at(text.find(|c: char| !c.is_ascii_alphanumeric()).unwrap_or(text.len()));
        token += piece;
        let is_broken = rest.trim_start_matches(['=', ' ', '\r']).starts_with('\n');
        if !is_broken || piece.is_empty() || Submission::decode(&token).is_ok() {
            break;
        }
        text = rest.trim_start_matches(['=', ' ', '\r', '\n', '>']);
    }
    Submission::decode(&token)
}

fn answers<'a>(
    questions: &'a [Question],
    submission: &'a Submission,
) -> impl Iterator<Item = (&'a Question, &'a str)> {
    questions.iter().zip(
        submission
            .answers
            .iter()
            .map(String::as_str)
            .chain(std::iter::repeat("")),
    )
}

/// The request that marks the written exercises, if any were answered.
pub(super) fn programs(questions: &[Question], submissions: &[Submission]) -> Option<MarkAll> {
    let program = |(question, answer): (&Question, &str)| match question.key {
        Key::Program(exercise) if !answer.is_empty() => {
            Some(Mark { exercise, answer: answer.into() })
        }
        _ => None,
    };
    let programs = submissions
        .iter()
        .flat_map(|it| answers(questions, it))
        .filter_map(program)
        .collect_vec();
    (!programs.is_empty()).then_some(MarkAll { answers: programs })
}

pub(super) fn marks(
    questions: &[Question],
    submissions: &[Submission],
    results: &Results,
) -> Option<Vec<Vec<bool>>> {
    let mut of_programs = match programs(questions, submissions).map(|ask| results.get(ask)) {
        None => [].iter(),
        Some(Some(Ok(marks))) => marks.iter(),
        Some(_) => return None,
    };
    let mut mark = |(question, answer): (&Question, &str)| {
        question
            .is_right(answer)
            .unwrap_or_else(|| !answer.is_empty() && of_programs.next() == Some(&true))
    };
    Some(
        submissions
            .iter()
            .map(|it| answers(questions, it).map(&mut mark).collect())
            .collect(),
    )
}
