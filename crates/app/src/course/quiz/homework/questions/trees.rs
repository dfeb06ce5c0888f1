//! Questions about the tree of a level, and what `up` does with it.

use sublists::{Shape, Sublist};

use super::example::TipExample;
use crate::course::quiz::clauses::matching_clause;
use crate::course::quiz::dice::Dice;
use crate::course::quiz::illustration::Illustration;
use crate::course::quiz::question::{Key, Question};
use crate::course::quiz::subject::{Subject, TreePart};
use crate::prose::{prose, spine};

pub fn ingredients(example: TipExample) -> Question {
    let TipExample { level, tip, .. } = example;
    let below = level.k() - 1;
    Question {
        subject: Subject::Ingredients { level, tip },
        input: example.input(),
        prompt: prose!(
            "The list is " (example.list_name()) ". Which sublists of level {below} does " ["up"]
            " gather for " (example.tip_name()) "?"
        ),
        table: None,
        key: Key::Sublists(tip.subs().collect()),
        why: prose!("Each is " (example.tip_name()) " with one element dropped."),
        before: Illustration::of_level(below).selecting(tip).panels(&["lattice"]),
        after: Illustration::of_level(level.k()).selecting(tip).panels(&["lattice"]),
    }
}

pub fn place(example: TipExample) -> Question {
    let TipExample { level, tip, .. } = example;
    let k = level.k();
    let path = path_to(tip, level).join(", ");
    Question {
        subject: Subject::Place { level, tip },
        input: example.input(),
        prompt: prose!(
            "Imagine the tree of level {k} of " (example.list_name())
            ", and go {path} from its root. Which sublist is at that tip?"
        ),
        table: None,
        key: Key::Sublists(vec![tip]),
        why: prose!(
            "Down keeps the next element, and right drops it. A tip is reached once there is no \
            choice left: enough are kept, or all the rest must be."
        ),
        before: Illustration::of_level(k - 1).panels(&["lattice"]),
        after: Illustration::of_level(k).selecting(tip).panels(&["trees"]),
    }
}

/// The turns that lead from the root of a level's tree to one of its tips.
fn path_to(tip: Sublist, level: Shape) -> Vec<&'static str> {
    let mut path = Vec::new();
    let mut subtree = level;
    while let Some((t, u)) = subtree.split() {
        // Each turn decides on one element, so the path's length is the position of the next.
        if tip.contains(path.len()) {
            path.push("down");
            subtree = t;
        } else {
            path.push("right");
            subtree = u;
        }
    }
    path
}

pub fn clause(example: TipExample, dice: &mut Dice) -> Option<Question> {
    let len = dice.between(4, example.letters.len());
    let middle = dice.between(2, len - 2);
    // There is one shape for each clause, so that all four are equally likely.
    let (k, n) = dice.pick(&[(1, len), (middle, len), (1, 2), (len - 1, len)]);
    let subtree = Shape::new(k, n).ok()?;
    let level = Shape::new(k, example.letters.len()).ok()?;
    let (key, why) = matching_clause(subtree)?;
    let picture = Illustration::of_level(k).framing(subtree).panels(&["trees"]);
    Some(Question {
        subject: Subject::Clause { level, subtree },
        input: example.input(),
        prompt: prose!(
            ["up"] " reaches a subtree of shape " [(subtree)]
            ". Which is the first clause that matches it?"
        ),
        table: None,
        key,
        why,
        before: picture,
        after: picture,
    })
}

pub fn next_spine(example: TipExample) -> Option<Question> {
    let level = example.level;
    let k = level.k();
    let n = level.n();
    let below = k - 1;
    let old = spine(Shape::new(below, n).ok()?);
    Some(Question {
        subject: Subject::Spine(level),
        input: example.input(),
        prompt: prose!(
            "For a list of {n}, the sizes on the spine of level {below} are {old}. What are they \
            on level {k}?"
        ),
        table: None,
        key: Key::Numbers(level.spine().map(Shape::size).collect()),
        why: prose!("They are the next diagonal of Pascal’s triangle, read upwards from row {n}."),
        before: Illustration::of_level(below).panels(&["trees"]),
        after: Illustration::of_level(k).framing(level).panels(&["trees", "pascal"]),
    })
}

pub fn shape(example: TipExample, dice: &mut Dice) -> Option<Question> {
    let tree = Shape::new(example.level.k() - 1, example.level.n()).ok()?;
    let part = dice.pick(&[TreePart::T, TreePart::U, TreePart::UpT, TreePart::UpU]);
    let right = part.shape_in(tree)?;
    let code = part.code();
    let why = why_shape(part);
    // The shape of `up u` is found only on the next level.
    let level_with_answer = right.k().max(tree.k());
    Some(Question {
        subject: Subject::Shape { tree, part },
        input: example.input(),
        prompt: prose!(
            "A tree " ["N t u"] " has the shape " [(tree)] ", with " ["t"] " below its root and "
            ["u"] " to the right. What is the shape of " ["{code}"] "?"
        ),
        table: None,
        key: Key::Shape(right),
        why: prose!("{why} Subtrees of that shape are framed."),
        before: Illustration::of_level(tree.k()).panels(&["trees"]),
        after: Illustration::of_level(level_with_answer)
            .framing(right)
            .panels(&["trees"]),
    })
}

fn why_shape(part: TreePart) -> &'static str {
    match part {
        TreePart::T => {
            "The subtree below keeps the first element, so it chooses one fewer from the rest."
        }
        TreePart::U => {
            "The subtree to the right drops the first element, so it chooses as many from the rest."
        }
        TreePart::UpT => {
            "The subtree below chooses one fewer from the rest, and up raises it by a level."
        }
        TreePart::UpU => {
            "The subtree to the right chooses as many from the rest, and up raises it by a level."
        }
    }
}
