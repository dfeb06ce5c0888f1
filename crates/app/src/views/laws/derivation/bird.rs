//! Section 6: the two conditions of Bird's scheme, which segments meet and sublists do not.

use super::common::FIRST;
use crate::views::laws::proof::Binding::{self, Declaration, Elements, List};
use crate::views::laws::proof::{Line, Proof, Text, text};

pub const PROOFS: &[Proof] = &[OF_TWO, OF_MORE];

const DC: Binding = Declaration("dc xs = (init xs, tail xs)");
const CD: Binding = Declaration("cd xs = zip xs (tail xs)");
const MAP_F: Binding = Declaration("mapF f (y, z) = (f y, f z)");
const BY_DC: Text = text!["definition of "["dc"]];
const BY_MAP_F: Text = text!["definition of "["mapF"]];

const OF_TWO: Proof = Proof {
    id: "bird1",
    title: "First condition",
    claim: text!["mapF ex ∘ dc = ex ∘ cd"],
    plain_claim: Some(text!["mapF ex (dc xs) = ex (cd xs)"]),
    conditions: &["length [a, b] == 2"],
    fits: |_, len| len == 2,
    bindings: &[Elements(&["a", "b"]), DC, CD, MAP_F],
    lines: &[
        Line::new(text!["mapF ex (dc [a, b])"], FIRST,
            text!["Bird splits an input with " ["dc"] " on the way down, and pairs values with " ["cd"] " on the way up. Here they work on segments, and " ["mapF"] " is the paper’s " ["F"] "."]),
        Line::new(text!["mapF ex " ["([a], [b])"]], BY_DC,
            text!["A segment of two splits into two segments of one."]),
        Line::new(text![["(a, b)"]], text!["definitions of " ["mapF"] " and " ["ex"]],
            text!["Taking the elements out leaves a pair."]),
        Line::new(text![["ex (cd [a, b])"]], text!["definitions of " ["cd"] " and " ["ex"]],
            text!["It is the only pair of neighbours. So the innermost " ["dc"] " of top-down, expanded as in (8), can become a " ["cd"] "."])
            .made_from("cd [a, b]", "ex"),
    ],
    ..Proof::BLANK
};

const OF_MORE: Proof = Proof {
    id: "bird2",
    title: "Second condition",
    claim: text!["dc ∘ cd = mapF cd ∘ dc"],
    plain_claim: Some(text!["dc (cd xs) = mapF cd (dc xs)"]),
    conditions: &["3 ≤ length xs"],
    fits: |_, len| (3..=5).contains(&len),
    bindings: &[List, DC, CD, MAP_F],
    lines: &[
        Line::new(text!["dc (cd xs)"], FIRST,
            text!["The second condition lets that " ["cd"] " change places with each " ["dc"] ", until it is done first."])
            .made_from("cd xs", "dc"),
        Line::new(text![["(init (cd xs), tail (cd xs))"]], BY_DC,
            text!["Pair the neighbours, then drop the last pair, or the first."]),
        Line::new(text!["(" ["cd (init xs)"] ", " ["cd (tail xs)"] ")"], text!["an end element is in one pair only"],
            text!["Dropping an end pair is the same as dropping that end element before pairing."]),
        Line::new(text![["mapF cd"] " (init xs, tail xs)"], BY_MAP_F,
            text!["Both sides hold lists, so this makes sense for segments."]),
        Line::new(text!["mapF cd (" ["dc xs"] ")"], BY_DC,
            text!["For sublists it cannot even be typed: " ["subs"] " takes lists, and " ["up"] " trees. Bird needed a second " ["dc'"] " and two inductions; the paper uses (2), and needs one."])
            .made_from("dc xs", "mapF cd"),
    ],
    ..Proof::BLANK
};
