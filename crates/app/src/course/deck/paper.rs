//! The paper, section by section.

use crate::course::slide::Slide;
use crate::prose::{Prose, prose};
use crate::state::Destination;
use crate::views::inside_up::InsideUp;
use crate::views::laws::Laws;
use crate::views::laws::derivation::proof_named;
use crate::views::relatives::{Relative, Relatives};
use crate::views::top_down::TopDown;

/// Lists and levels to try a proof on, the most telling first.
const EXAMPLES: [(&str, usize); 7] =
    [("abcde", 2), ("abcde", 3), ("abcde", 1), ("abcd", 3), ("abc", 2), ("ab", 1), ("a", 1)];

/// Links name these slides by number, so their order is fixed.
pub fn slides() -> Vec<Slide> {
    [the_problem(), deriving_up(), the_algorithm()].concat()
}

/// A slide that steps through every line of a proof, on an example that meets its condition.
fn proof(id: &str, title: &str, text: impl Into<Prose>) -> Slide {
    let proof = proof_named(id);
    let (xs, level) = EXAMPLES
        .into_iter()
        .find(|&(xs, level)| (proof.fits)(level, xs.len()))
        .unwrap_or(EXAMPLES[0]);
    let destination = Destination::list(xs)
        .level(level)
        .showing(Laws::at_line(id, 0))
        .panels(&["law", "laws"]);
    Slide::new(title, text, destination).steps(proof.lines.len() - 1)
}

/// Sections 1 to 3.
fn the_problem() -> Vec<Slide> {
    vec![
        Slide::new(
            "1. Introduction",
            "Top-down computes the same sublists again and again. Merged, its calls are a lattice, \
            which can be climbed from the bottom.",
            Destination::list("abcd")
                .showing(TopDown::at_last_call(4))
                .panels(&["calltree"]),
        )
        .steps(1),
        proof(
            "subs",
            "2. Specification",
            "The immediate sublists of a list each lack one element.",
        ),
        proof(
            "td",
            "2. Top-down",
            prose!(
                ["td"] " is the recurrence with its depth made explicit. It is what we must match."
            ),
        ),
        proof("choose", "3. Building a new level", prose!(["choose"] " lists a level.")),
        proof(
            "step",
            "3. One step",
            "If some function gathers each sublist’s ingredients, a map makes the next level.",
        ),
        proof(
            "zero",
            "3. Not from level 0",
            "The empty list tells nothing about the elements, so we start from level 1.",
        ),
    ]
}

/// Section 4.
fn deriving_up() -> Vec<Slide> {
    vec![
        proof(
            "ch",
            "4.1 Binomial trees",
            "A list forgets how a level was split. A tree remembers.",
        ),
        proof(
            "specification",
            "4. What up must do",
            "This equation is all that we know about it. The rest is calculation.",
        ),
        proof("case1", "4.2 Case 1", "The smallest tree has two tips."),
        proof(
            "case2",
            "4.2 Case 2",
            "Only the right subtree is a tip. The paper leaves this case to the reader.",
        ),
        proof(
            "case3",
            "4.2 Case 3",
            "Otherwise the result is a node. Its right half is a recursive call.",
        ),
        proof(
            "case31",
            "4.2 Case 3.1",
            "If the left subtree is a tip, its value goes into every list.",
        ),
        proof(
            "zip",
            "4.2 Two maps are a zip",
            "Two functions of the same tree can be mapped apart and zipped together.",
        ),
        proof("case32", "4.2 Case 3.2", "With that law, the left half is a recursive call too."),
        Slide::new(
            "4.2 The four clauses",
            "Here is what we have derived, at work.",
            Destination::list("abcd")
                .level(2)
                .showing(InsideUp::default())
                .panels(&["up", "clauses", "result"]),
        )
        .steps(17),
        proof(
            "shapes4",
            "4.3 Shapes",
            "The indices of a tree’s type show that the zip always fits.",
        ),
        proof(
            "naturality",
            "4.2 Naturality",
            prose!(
                ["up"] " only moves values, so it makes no difference whether they are mapped \
                before or after."
            ),
        ),
    ]
}

/// Sections 5 and 6.
fn the_algorithm() -> Vec<Slide> {
    vec![
        proof("lemma", "5. The lemma", "One step turns a correct level into a correct level."),
        proof("theorem", "5. The theorem", "So bottom-up equals top-down."),
        Slide::new(
            "5. The algorithm",
            "The whole run, from the elements to the answer.",
            Destination::list("abcde").panels(&["trees"]),
        )
        .steps(4),
        Slide::new(
            "6. Bird’s version",
            "Bird’s trees split on the last element. His function is the mirror image of ours.",
            Destination::list("abcde")
                .level(2)
                .showing(Relatives::of(Relative::Cons))
                .panels(&["snoc", "cons"]),
        )
        .steps(1),
        Slide::new(
            "6. The nexus",
            "Bird and Hinze share values through links between nodes, where the paper copies them.",
            Destination::list("abcd")
                .level(3)
                .showing(Relatives::of(Relative::Nexus))
                .panels(&["nexus"]),
        )
        .steps(1),
    ]
}
