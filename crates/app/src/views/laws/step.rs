//! A place in the view: a line of a proof, or an exercise.

use itertools::{Itertools, chain};
use sublists_haskell::Exercise;

use super::derivation::{proof_named, proofs};
use super::exercises::{TASKS, Task};
use super::proof::Proof;
use crate::link::{Keys, Pair, pair};

#[derive(Clone, Copy, Debug)]
pub struct Step {
    pub proof: &'static Proof,
    pub line: usize,
    pub task: Option<&'static Task>,
}

/// What the key `step` names: a proof and a line for each of its values.
const NUMBERED: [(&str, usize); 12] = [
    ("specification", 1),
    ("lists", 1),
    ("naturality", 1),
    ("last", 1),
    ("lemma", 0),
    ("theorem", 0),
    ("case32", 0),
    ("case32", 1),
    ("case32", 2),
    ("case32", 3),
    ("case32", 4),
    ("zero", 1),
];

impl PartialEq for Step {
    fn eq(&self, other: &Self) -> bool {
        // The examples of the exercises have no ids, so the exercise tells them apart.
        self.proof.id == other.proof.id
            && self.line == other.line
            && self.exercise() == other.exercise()
    }
}

impl Step {
    /// Every step, in the order that Next goes through them.
    pub fn all() -> impl Iterator<Item = Self> {
        chain!(proofs().flat_map(Self::lines_of), TASKS.iter().map(Self::of_task))
    }

    fn lines_of(proof: &'static Proof) -> impl Iterator<Item = Self> {
        (0..proof.lines.len()).map(move |line| Self::at(proof, line))
    }

    pub fn at(proof: &'static Proof, line: usize) -> Self {
        Self { proof, line, task: None }
    }

    pub fn of_task(task: &'static Task) -> Self {
        Self { proof: &task.example, line: 0, task: Some(task) }
    }

    /// The step with this index among [`all`](Self::all), or the last if there are fewer.
    pub fn nth(index: u64) -> Self {
        Self::all()
            .take(index as usize + 1)
            .last()
            .expect("the derivation has steps")
    }

    /// The step that this value of the key `step` names. A larger one names the last of them.
    pub fn numbered(number: u64) -> Self {
        let (proof, line) = NUMBERED[(number as usize).min(NUMBERED.len() - 1)];
        Self::at(proof_named(proof), line)
    }

    pub fn index(self) -> u64 {
        Self::all().take_while(|step| *step != self).count() as u64
    }

    pub fn exercise(self) -> Option<Exercise> {
        self.task.map(|task| task.exercise)
    }

    pub fn first_line(self) -> Self {
        Self { line: 0, ..self }
    }

    /// The first line of the next proof.
    pub fn next_proof(self) -> Self {
        let lines_left = self.proof.lines.len() - self.line;
        Self::nth(self.index() + lines_left as u64)
    }

    /// The step that a link names, or this one if it names none. A later key here wins.
    pub fn read(self, keys: &mut Keys) -> Self {
        let mut step = self;
        if let Some(number) = keys.step() {
            step = Self::numbered(number);
        }
        let ids = proofs().map(|proof| proof.id).collect_vec();
        if let Some(index) = keys.word("proof", &ids) {
            step = Self::at(proof_named(ids[index]), 0);
        }
        if let Some(line) = keys.number("line", 0..=step.proof.lines.len() - 1) {
            step.line = line;
        }
        let exercises = TASKS.each_ref().map(|task| task.exercise.id());
        if let Some(index) = keys.word("exercise", &exercises) {
            step = Self::of_task(&TASKS[index]);
        }
        step
    }

    pub fn write(self) -> Vec<Pair> {
        match self.exercise() {
            Some(exercise) => vec![pair("exercise", exercise.id())],
            None => vec![pair("proof", self.proof.id), pair("line", self.line)],
        }
    }
}
