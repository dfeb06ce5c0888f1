//! The paper, section by section.

use super::Slide;
use crate::prose::{Prose, prose};
use crate::views::laws::derivation::proofs;

/// Lists and levels to try a proof on, the most telling first.
const EXAMPLES: [(&str, usize); 7] =
    [("abcde", 2), ("abcde", 3), ("abcde", 1), ("abcd", 3), ("abc", 2), ("ab", 1), ("a", 1)];

/// A slide that steps through every line of a proof, on an example that meets its condition.
fn proof(title: &str, text: impl Into<Prose>, id: &str) -> Slide {
    let proof = proofs().find(|proof| proof.id == id);
    let fits =
        |&(xs, level): &(&str, usize)| proof.is_some_and(|proof| (proof.fits)(level, xs.len()));
    let (xs, level) = EXAMPLES.into_iter().find(fits).unwrap_or(EXAMPLES[0]);
    let link = format!("xs={xs}&level={level}&view=laws&proof={id}&panels=law,laws");
    Slide::new(title, text, &link, proof.map_or(0, |proof| proof.lines.len() - 1))
}

pub fn slides() -> Vec<Slide> {
    vec![
        Slide::new(
            "1. Introduction",
            "Top-down computes the same sublists again and again. Merged, its calls are a lattice, which can be climbed from the bottom.",
            "xs=abcd&view=topdown&step=40&panels=calltree",
            1,
        ),
        proof(
            "2. Specification",
            "The immediate sublists of a list each lack one element.",
            "subs",
        ),
        proof(
            "2. Top-down",
            prose!(["td"] " is the recurrence with its depth made explicit. It is what we must match."),
            "td",
        ),
        proof("3. Building a new level", prose!(["choose"] " lists a level."), "choose"),
        proof(
            "3. One step",
            "If some function gathers each sublist’s ingredients, a map makes the next level.",
            "step",
        ),
        proof(
            "3. Not from level 0",
            "The empty list tells nothing about the elements, so we start from level 1.",
            "zero",
        ),
        proof(
            "4.1 Binomial trees",
            "A list forgets how a level was split. A tree remembers.",
            "ch",
        ),
        proof(
            "4. What up must do",
            "This equation is all that we know about it. The rest is calculation.",
            "specification",
        ),
        proof("4.2 Case 1", "The smallest tree has two tips.", "case1"),
        proof(
            "4.2 Case 2",
            "Only the right subtree is a tip. The paper leaves this case to the reader.",
            "case2",
        ),
        proof(
            "4.2 Case 3",
            "Otherwise the result is a node. Its right half is a recursive call.",
            "case3",
        ),
        proof(
            "4.2 Case 3.1",
            "If the left subtree is a tip, its value goes into every list.",
            "case31",
        ),
        proof(
            "4.2 Two maps are a zip",
            "Two functions of the same tree can be mapped apart and zipped together.",
            "zip",
        ),
        proof("4.2 Case 3.2", "With that law, the left half is a recursive call too.", "case32"),
        Slide::new(
            "4.2 The four clauses",
            "Here is what we have derived, at work.",
            "xs=abcd&level=2&view=up&panels=up,clauses,result",
            17,
        ),
        proof(
            "4.3 Shapes",
            "The indices of a tree’s type show that the zip always fits.",
            "shapes4",
        ),
        proof(
            "4.2 Naturality",
            prose!(["up"] " only moves values, so it makes no difference whether they are mapped before or after."),
            "naturality",
        ),
        proof("5. The lemma", "One step turns a correct level into a correct level.", "lemma"),
        proof("5. The theorem", "So bottom-up equals top-down.", "theorem"),
        Slide::new(
            "5. The algorithm",
            "The whole run, from the elements to the answer.",
            "xs=abcde&panels=trees",
            4,
        ),
        Slide::new(
            "6. Bird’s version",
            "Bird’s trees split on the last element. His function is the mirror image of ours.",
            "xs=abcde&level=2&view=relatives&panels=snoc,cons",
            1,
        ),
        Slide::new(
            "6. The nexus",
            "Bird and Hinze share values through links between nodes, where the paper copies them.",
            "xs=abcd&level=3&view=relatives&part=nexus&panels=nexus",
            1,
        ),
    ]
}
