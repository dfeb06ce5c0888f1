//! Which question may follow which. This never looks at their wording, so that better wording
//! cannot change a quiz.

use itertools::Itertools;
use sublists::{Shape, Sublist};

use crate::course::quiz::question::Question;
use crate::course::quiz::subject::{Subject, Topic};

/// Whether a question is new, and the one just before it does not give it away.
pub fn may_follow(question: &Question, earlier: &[Question]) -> bool {
    let is_repeat = earlier.iter().any(|other| ask_the_same(other, question));
    let is_given_away = earlier.last().is_some_and(|last| gives_away(last, question));
    !is_repeat && !is_given_away
}

/// Whether a student could not tell two questions apart.
fn ask_the_same(one: &Question, other: &Question) -> bool {
    match (one.subject, other.subject) {
        // These are about a tree's shape or a proof, and do not mention their list.
        (Subject::Clause { subtree, .. }, Subject::Clause { subtree: second, .. }) => {
            subtree == second
        }
        (Subject::Spine(_) | Subject::Shape { .. } | Subject::Line { .. }, _) => {
            one.subject == other.subject
        }
        // This mentions only the numbers that are in its sublist.
        (Subject::Value(sublist), Subject::Value(second)) => {
            one.input.script == other.input.script
                && numbers(one, sublist) == numbers(other, second)
        }
        _ => one.subject == other.subject && one.input == other.input,
    }
}

fn numbers(question: &Question, sublist: Sublist) -> Vec<&str> {
    let all = question.input.xs.split(',').collect_vec();
    sublist.pick(&all).copied().collect()
}

/// Whether the answer to `last`, or its pictures, would help with `next`.
fn gives_away(last: &Question, next: &Question) -> bool {
    // All the exercises have one list, which tells nothing about them.
    let has_same_input = last.input == next.input && next.topic() != Topic::Exercise;
    let shows_answer = match (last.subject, next.subject) {
        (Subject::Line { proof, .. }, Subject::Line { proof: second, .. }) => proof == second,
        (shown, Subject::Spine(asked)) => {
            highest_level(shown).is_some_and(|level| shows_spine(level, asked))
        }
        _ => false,
    };
    has_same_input || shows_answer || last.key == next.key
}

/// Whether the pictures of a level, which show the one below too, have the spine of `asked`.
fn shows_spine(level: Shape, asked: Shape) -> bool {
    // A tree's spine ends with the spines of the same level of shorter lists.
    level.n() >= asked.n() && (level.k() == asked.k() || level.k() == asked.k() + 1)
}

/// The highest level whose tree or whose size a question's pictures show.
fn highest_level(subject: Subject) -> Option<Shape> {
    match subject {
        Subject::Ingredients { level, .. }
        | Subject::Clause { level, .. }
        | Subject::Spine(level)
        | Subject::Place { level, .. } => Some(level),
        Subject::Value(sublist) => Shape::new(sublist.len(), sublist.len() + 1).ok(),
        Subject::Shape { tree, part } if part.shape_in(tree)?.k() > tree.k() => tree.up(),
        Subject::Shape { tree, .. } => Some(tree),
        Subject::Cost(_) | Subject::Line { .. } | Subject::Problem(_) | Subject::Exercise(_) => {
            None
        }
    }
}
