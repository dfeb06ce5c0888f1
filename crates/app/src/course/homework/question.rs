//! A question, and how an answer to it is read. Every answer is text, however it was given.

use itertools::Itertools;
use sublists::{Shape, Sublist};
use sublists_haskell::Exercise;
use sublists_problems::output::Picture;

use super::assignment::Topic;
use crate::link::{self, pair};
use crate::prose::{Code, Prose, Verbatim, prose};
use crate::views::laws::solution;

#[derive(Clone, Debug, PartialEq)]
pub struct Question {
    pub topic: Topic,
    /// With `table`, it is all that paper needs.
    pub prompt: Prose,
    pub table: Option<Picture>,
    pub key: Key,
    pub why: Prose,
    /// The names of its list's elements.
    pub letters: &'static str,
    /// As link keys: its input, its picture, and the picture that explains it.
    pub input: String,
    pub places: [String; 2],
    /// The level that it is about. Its pictures show no more than this and the one below.
    pub level: Option<Shape>,
    /// The tree that a worksheet gives to work in.
    pub blank_tree: Option<Shape>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Key {
    /// In any order.
    Sublists(Vec<Sublist>),
    Numbers(Vec<usize>),
    Shape(Shape),
    /// The options, and the right one. An answer counts them from 1.
    Choice(Vec<Prose>, usize),
    /// The worker marks it.
    Program(Exercise),
}

impl Question {
    pub fn link(&self) -> String {
        format!("{}&{}", self.input, self.places[0])
    }

    pub fn explaining_link(&self, answer: &str) -> String {
        let written =
            matches!(self.key, Key::Program(_)).then(|| link::write([pair("answer", answer)]));
        format!("{}&{}&{}", self.input, self.places[1], written.unwrap_or_default())
    }

    /// Whether it is new, and the last question's answer and pictures do not give it away.
    pub(super) fn may_follow(&self, earlier: &[Self]) -> bool {
        let is_given_away = |last: &Self| {
            // A tree's spine ends with the spines of the same level of shorter lists.
            let shows = |(shown, asked): (Shape, Shape)| {
                shown.n() >= asked.n() && (asked.k()..=asked.k() + 1).contains(&shown.k())
            };
            let shows_spine =
                self.topic == Topic::Spine && last.level.zip(self.level).is_some_and(shows);
            let is_same_example = last.input == self.input && self.topic != Topic::Exercise;
            let proof = |question: &Self| {
                question.places[0]
                    .split_once("&line=")
                    .map(|(proof, _)| proof.to_owned())
            };
            let is_same_proof = self.topic == Topic::Line && proof(last) == proof(self);
            shows_spine || is_same_example || is_same_proof || last.key == self.key
        };
        earlier
            .iter()
            .all(|other| (&other.prompt, &other.table) != (&self.prompt, &self.table))
            && !earlier.last().is_some_and(is_given_away)
    }

    /// `None` for a word that is no sublist of the list.
    pub(super) fn sublists_in(&self, answer: &str) -> impl Iterator<Item = Option<Sublist>> {
        let words = answer
            .split(|c: char| !c.is_alphanumeric())
            .filter(|word| !word.is_empty() && *word != "and");
        words.map(|word| {
            word.chars()
                .map(|c| self.letters.find(c.to_ascii_lowercase()))
                .collect()
        })
    }

    pub(super) fn spell(&self, sublists: &[Sublist]) -> String {
        sublists
            .iter()
            .map(|&sublist| spelled(self.letters, sublist))
            .join(", ")
    }

    /// `None` for a program.
    pub fn is_right(&self, answer: &str) -> Option<bool> {
        let words = answer
            .split(|c: char| !c.is_ascii_digit() && c != '-')
            .filter(|word| !word.is_empty());
        let has = |right: &[usize]| {
            words
                .map(|word| word.parse().ok())
                .eq(right.iter().copied().map(Some))
        };
        Some(match &self.key {
            Key::Sublists(right) => {
                let given = self.sublists_in(answer).collect_vec();
                given.len() == right.len()
                    && right.iter().all(|&sublist| given.contains(&Some(sublist)))
            }
            Key::Numbers(right) => has(right),
            Key::Shape(shape) => has(&[shape.k(), shape.n()]),
            Key::Choice(_, right) => has(&[right + 1]),
            Key::Program(_) => return None,
        })
    }

    pub fn right_answer(&self) -> Prose {
        let code = match &self.key {
            Key::Sublists(right) => self.spell(right),
            Key::Numbers(right) => right.iter().join(", "),
            Key::Shape(shape) => shape.to_string(),
            Key::Choice(options, right) => return options[*right].clone(),
            Key::Program(exercise) => solution(*exercise).into(),
        };
        prose!([(Code::from(Verbatim(code)))])
    }
}

pub(super) fn spelled(letters: &str, sublist: Sublist) -> String {
    sublist
        .pick(letters.as_bytes())
        .map(|&letter| char::from(letter))
        .collect()
}
