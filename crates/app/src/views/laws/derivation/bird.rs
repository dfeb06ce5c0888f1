//! Section 6 of the paper gives the two conditions of Bird's scheme. Segments meet both of them,
//! but sublists do not.

use crate::views::laws::proof::Binding::{self, Declaration, Elements, List};
use crate::views::laws::proof::{Below, Line, Proof, Text, text};

pub const PROOFS: &[Proof] = &[FIRST_CONDITION, SECOND_CONDITION];

// Bird's functions as they are for segments. The paper's program does not define them.
const DC: Binding = Declaration("dc xs = (init xs, tail xs)");
const CD: Binding = Declaration("cd xs = zip xs (tail xs)");
const MAP_F: Binding = Declaration("mapF f (y, z) = (f y, f z)");

const BY_DC: Text = text! { "definition of " ["dc"] };
const BY_MAP_F: Text = text! { "definition of " ["mapF"] };

const FIRST_CONDITION: Proof = Proof {
    id: "bird1",
    title: "First condition",
    claim: text! { "mapF ex ∘ dc = ex ∘ cd" },
    plain_claim: Some(text! { "mapF ex (dc xs) = ex (cd xs)" }),
    conditions: &["length [a, b] == 2"],
    fits: |_, len| len == 2,
    bindings: &[Elements(&["a", "b"]), DC, CD, MAP_F],
    lines: &[
        Line {
            expression: text! { "mapF ex (dc [a, b])" },
            sentence: text! {
                "Bird splits an input with " ["dc"] " on the way down, \
                 and pairs values with " ["cd"] " on the way up. \
                 Here they work on segments, and " ["mapF"] " is the paper’s " ["F"] "."
            },
            ..Line::BLANK
        },
        Line {
            reason: BY_DC,
            expression: text! { "mapF ex " ["([a], [b])"] },
            sentence: text! { "A segment of two splits into two segments of one." },
            ..Line::BLANK
        },
        Line {
            reason: text! { "definitions of " ["mapF"] " and " ["ex"] },
            expression: text! { ["(a, b)"] },
            sentence: text! { "Taking the elements out leaves a pair." },
            ..Line::BLANK
        },
        Line {
            reason: text! { "definitions of " ["cd"] " and " ["ex"] },
            expression: text! { ["ex (cd [a, b])"] },
            sentence: text! {
                "It is the only pair of neighbours. So the innermost " ["dc"] " of top-down, \
                 expanded as in (8), can become a " ["cd"] "."
            },
            below: Below::MadeFrom { expression: "cd [a, b]", by: "ex" },
            ..Line::BLANK
        },
    ],
    ..Proof::BLANK
};

const SECOND_CONDITION: Proof = Proof {
    id: "bird2",
    title: "Second condition",
    claim: text! { "dc ∘ cd = mapF cd ∘ dc" },
    plain_claim: Some(text! { "dc (cd xs) = mapF cd (dc xs)" }),
    conditions: &["3 ≤ length xs"],
    fits: |_, len| (3..=5).contains(&len),
    bindings: &[List, DC, CD, MAP_F],
    lines: &[
        Line {
            expression: text! { "dc (cd xs)" },
            sentence: text! {
                "The second condition lets that " ["cd"] " change places with each " ["dc"] ", \
                 until it is done first."
            },
            below: Below::MadeFrom { expression: "cd xs", by: "dc" },
            ..Line::BLANK
        },
        Line {
            reason: BY_DC,
            expression: text! { ["(init (cd xs), tail (cd xs))"] },
            sentence: text! { "Pair the neighbours, then drop the last pair, or the first." },
            ..Line::BLANK
        },
        Line {
            reason: text! { "an end element is in one pair only" },
            expression: text! { "(" ["cd (init xs)"] ", " ["cd (tail xs)"] ")" },
            sentence: text! {
                "Dropping an end pair is the same as dropping that end element before pairing."
            },
            ..Line::BLANK
        },
        Line {
            reason: BY_MAP_F,
            expression: text! { ["mapF cd"] " (init xs, tail xs)" },
            sentence: text! { "Both sides hold lists, so this makes sense for segments." },
            ..Line::BLANK
        },
        Line {
            reason: BY_DC,
            expression: text! { "mapF cd (" ["dc xs"] ")" },
            sentence: text! {
                "For sublists it cannot even be typed: " ["subs"] " takes lists, \
                 and " ["up"] " trees. Bird needed a second " ["dc'"] " and two inductions; \
                 the paper uses (2), and needs one."
            },
            below: Below::MadeFrom { expression: "dc xs", by: "mapF cd" },
            ..Line::BLANK
        },
    ],
    ..Proof::BLANK
};
