//! Questions about the derivation: the next line of a proof, and the written exercises.

use itertools::Itertools;
use sublists_haskell::Exercise;

use super::example::TipExample;
use super::released_lines::PROOFS;
use crate::course::quiz::dice::Dice;
use crate::course::quiz::illustration::{Illustration, ViewNeeded};
use crate::course::quiz::question::{Choice, Key, Question};
use crate::course::quiz::subject::Subject;
use crate::input::plain_list;
use crate::prose::prose;
use crate::views::laws::derivation::proof_named;
use crate::views::laws::proof::as_prose;
use crate::views::laws::statement;

const MOST_WRONG_LINES: usize = 3;

/// An exercise's statement may use those before it, and none after it.
const EXERCISES: [Exercise; 6] =
    [Exercise::Subs, Exercise::Ch, Exercise::Clause2, Exercise::Hole, Exercise::Up, Exercise::Cons];

/// All the lines of a proof are equal, so a typed one could not be marked. The student chooses
/// among them, by the reason for the step.
pub fn next_line(example: TipExample, dice: &mut Dice) -> Option<Question> {
    let proof = dice.pick(&PROOFS);
    let line = dice.below(proof.lines.len() - 1);
    let next = line + 1;
    let reason = as_prose(proof.lines[next].reason?);

    let mut offered = (0..proof.lines.len())
        .filter(|&other| other != line && other != next)
        .collect_vec();
    while offered.len() > MOST_WRONG_LINES {
        offered.remove(dice.below(offered.len()));
    }
    let right = dice.below(offered.len() + 1);
    offered.insert(right, next);
    let choices = offered
        .iter()
        .map(|&other| Choice::new(proof.lines[other].code()))
        .collect();

    // Only the explanation comes from today's derivation, since it has no part in the mark.
    let derived = proof_named(proof.id);
    let title = derived.title;
    let explanation = derived.lines.get(next).map(|line| as_prose(line.sentence));
    Some(Question {
        subject: Subject::Line { proof: proof.id, line },
        input: example.input(),
        prompt: prose!(
            "Rewrite " (proof.lines[line].code()) " in one step, for this reason: " (reason)
            ". Which line does that give?"
        ),
        table: None,
        key: Key::Choice { choices, right },
        why: prose!("It is a step of “{title}”. "(explanation)),
        before: picture_of_line(proof.id, line).panels(&["law"]),
        after: picture_of_line(proof.id, next).panels(&["law", "laws"]),
    })
}

fn picture_of_line(proof: &'static str, line: usize) -> Illustration {
    Illustration::of_level(3).in_view(ViewNeeded::Line { proof, line })
}

/// The exercise that comes after `earlier` others, while any is left.
pub fn exercise(earlier: usize) -> Option<Question> {
    let exercise = *EXERCISES.get(earlier)?;
    let picture = Illustration::of_level(2).in_view(ViewNeeded::Exercise(exercise));
    Some(Question {
        subject: Subject::Exercise(exercise),
        input: plain_list("abcde"),
        prompt: statement(exercise),
        table: None,
        key: Key::Program(exercise),
        why: "Any answer that meets the specification is right.".into(),
        before: picture,
        after: picture,
    })
}
