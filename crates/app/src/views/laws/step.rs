//! A place in the view: a line of a proof, or an exercise.

use itertools::{Itertools, chain};
use sublists_haskell::Exercise;

use super::derivation::proofs;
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
        (self.proof.id, self.line, self.exercise())
            == (other.proof.id, other.line, other.exercise())
    }
}

impl Step {
    /// In the order that Next goes through them.
    pub fn all() -> impl Iterator<Item = Self> {
        let lines =
            |proof: &'static Proof| (0..proof.lines.len()).map(move |line| Self::at(proof, line));
        chain!(proofs().flat_map(lines), TASKS.iter().map(Self::of_task))
    }

    pub fn at(proof: &'static Proof, line: usize) -> Self {
        Self { proof, line, task: None }
    }

    pub fn of_task(task: &'static Task) -> Self {
        Self { proof: &task.example, line: 0, task: Some(task) }
    }

    pub fn nth(index: u64) -> Self {
        Self::all()
            .take(index as usize + 1)
            .last()
            .unwrap_or(Self::of_task(&TASKS[0]))
    }

    pub fn numbered(number: u64) -> Self {
        let place = NUMBERED[(number as usize).min(NUMBERED.len() - 1)];
        Self::all()
            .find(|step| (step.proof.id, step.line) == place)
            .unwrap_or(Self::nth(0))
    }

    pub fn index(self) -> u64 {
        Self::all().take_while(|step| *step != self).count() as u64
    }

    pub fn exercise(self) -> Option<Exercise> {
        self.task.map(|task| task.exercise)
    }

    /// The first line of the next proof.
    pub fn next_proof(self) -> Self {
        Self::nth(self.index() + (self.proof.lines.len() - self.line) as u64)
    }

    pub fn read(self, keys: &mut Keys) -> Self {
        let mut step = keys.step().map_or(self, Self::numbered);
        let proofs = proofs().collect_vec();
        if let Some(index) = keys.word("proof", &proofs.iter().map(|it| it.id).collect_vec()) {
            step = Self::at(proofs[index], 0);
        }
        let last = step.proof.lines.len() - 1;
        step.line = keys.number("line", 0..=last).unwrap_or(step.line);
        let task = keys.word("exercise", &TASKS.each_ref().map(|task| task.exercise.id()));
        task.map_or(step, |index| Self::of_task(&TASKS[index]))
    }

    pub fn write(self) -> Vec<Pair> {
        match self.exercise() {
            Some(exercise) => vec![pair("exercise", exercise.id())],
            None => vec![pair("proof", self.proof.id), pair("line", self.line)],
        }
    }
}
