//! A question, and how an answer to it is read. Every answer is text, however it was given.

use itertools::Itertools;
use sublists::{Shape, Sublist};
use sublists_haskell::Exercise;
use sublists_problems::FullInput;
use sublists_problems::output::Picture;

use super::illustration::Illustration;
use super::subject::{Subject, Topic};
use crate::prose::{Prose, Verbatim};
use crate::views::laws::solution;

#[derive(Clone, Debug, PartialEq)]
pub struct Question {
    pub subject: Subject,
    /// The list or the problem that it is about.
    pub input: FullInput,
    pub prompt: Prose,
    /// The numbers that the prompt speaks of, if they are in a table.
    pub table: Option<Picture>,
    pub key: Key,
    /// Why the key is right.
    pub why: Prose,
    /// What is on screen until it is answered.
    pub before: Illustration,
    /// What is on screen then, to explain the answer.
    pub after: Illustration,
}

/// The right answer.
#[derive(Clone, Debug, PartialEq)]
pub enum Key {
    /// These sublists of a list of letters, in any order.
    Sublists(Vec<Sublist>),
    Numbers(Vec<usize>),
    Shape(Shape),
    /// `right` is an index into `choices`.
    Choice {
        choices: Vec<Choice>,
        right: usize,
    },
    /// Any program that meets the exercise's specification. Only the worker can tell.
    Program(Exercise),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Choice {
    pub text: Prose,
    /// What to cross out in the picture if it is chosen.
    pub mistaken: Vec<Sublist>,
}

impl Choice {
    pub fn new(text: impl Into<Prose>) -> Self {
        Self { text: text.into(), mistaken: Vec::new() }
    }

    /// The answer that picks the choice at `index`. Results count the choices from 1.
    pub fn answer_for(index: usize) -> String {
        (index + 1).to_string()
    }

    /// The index of the choice that `answer` picks.
    pub fn picked_by(answer: &str) -> Option<usize> {
        answer.parse::<usize>().ok()?.checked_sub(1)
    }
}

impl Question {
    pub fn topic(&self) -> Topic {
        self.subject.topic()
    }

    /// Whether an answer is right, or `None` for a program, which the worker must run.
    pub fn is_right(&self, answer: &str) -> Option<bool> {
        let is_right = match &self.key {
            Key::Sublists(right) => {
                let given = self.read_sublists(answer);
                let has_each = right.iter().all(|&sublist| given.contains(&Some(sublist)));
                has_each && given.len() == right.len()
            }
            Key::Numbers(right) => has_numbers(answer, right),
            Key::Shape(shape) => has_numbers(answer, &[shape.k(), shape.n()]),
            Key::Choice { right, .. } => has_numbers(answer, &[right + 1]),
            Key::Program(_) => return None,
        };
        Some(is_right)
    }

    pub fn right_answer(&self) -> Prose {
        let code = match &self.key {
            Key::Sublists(right) => self.write_sublists(right),
            Key::Numbers(right) => right.iter().join(", "),
            Key::Shape(shape) => shape.to_string(),
            Key::Choice { choices, right } => return choices[*right].text.clone(),
            Key::Program(exercise) => solution(*exercise).into(),
        };
        Verbatim(code).into()
    }

    /// The sublists that an answer names, if the question asks for sublists.
    pub(super) fn sublists_in(&self, answer: &str) -> Vec<Sublist> {
        match self.key {
            Key::Sublists(_) => self.read_sublists(answer).into_iter().flatten().collect(),
            _ => Vec::new(),
        }
    }

    /// The sublists to cross out in the picture once this answer is handed in.
    pub(super) fn mistakes_in(&self, answer: &str) -> Vec<Sublist> {
        match &self.key {
            Key::Sublists(right) => {
                let mut given = self.sublists_in(answer);
                given.retain(|sublist| !right.contains(sublist));
                given
            }
            Key::Choice { choices, .. } => {
                let choice = Choice::picked_by(answer).and_then(|index| choices.get(index));
                choice.map(|choice| choice.mistaken.clone()).unwrap_or_default()
            }
            _ => Vec::new(),
        }
    }

    pub(super) fn write_sublists(&self, sublists: &[Sublist]) -> String {
        sublists
            .iter()
            .map(|&sublist| spell(&self.input.xs, sublist))
            .join(", ")
    }

    /// The sublist that each word of an answer spells, or `None` for a word with another letter.
    fn read_sublists(&self, answer: &str) -> Vec<Option<Sublist>> {
        let position = |letter: char| self.input.xs.find(letter.to_ascii_lowercase());
        answer
            .split(|c: char| !c.is_alphanumeric())
            .filter(|word| !word.is_empty() && *word != "and")
            .map(|word| word.chars().map(position).collect())
            .collect()
    }
}

/// Whether the numbers in an answer are exactly these, whatever stands between them.
fn has_numbers(answer: &str, right: &[usize]) -> bool {
    // A minus sign stays with its number, so that -3 does not pass for 3.
    let given: Option<Vec<usize>> = answer
        .split(|c: char| !c.is_ascii_digit() && c != '-')
        .filter(|word| !word.is_empty())
        .map(|word| word.parse().ok())
        .collect();
    given.is_some_and(|given| given == right)
}

/// The name of a sublist of a list of ASCII letters.
pub(super) fn spell(letters: &str, sublist: Sublist) -> String {
    sublist
        .pick(letters.as_bytes())
        .map(|&letter| char::from(letter))
        .collect()
}
