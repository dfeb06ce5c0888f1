//! Sections 3 and 4.1 of the paper say what a step from one level to the next must do.

use super::common::{BY_CH, BY_NATURALITY, F, G, K, MAX_TOP_DOWN};
use crate::views::laws::proof::Binding::{self, Declaration, List, Prefix};
use crate::views::laws::proof::{Below, Line, Proof, text};

pub const PROOFS: &[Proof] = &[ON_LISTS, STEP, LEVEL_ZERO, SPECIFICATION, NATURALITY];

const UPGRADE: Binding = Declaration("upgrade = upgradeAt k (length xs)");

/// The setting of the proofs that step from level `k` to the level above it.
const BELOW_THE_TOP: Proof = Proof {
    conditions: &["1 ≤ k", "k < length xs"],
    fits: |level, len| level < len,
    bindings: &[List, K],
    ..Proof::BLANK
};

const ON_LISTS: Proof = Proof {
    id: "lists",
    title: "On lists (1)",
    claim: text! { "upgrade (choose k xs) = L subs (choose (1+k) xs)" },
    bindings: &[List, K, UPGRADE],
    shows_splits: true,
    lines: &[
        Line {
            expression: text! { "upgrade (choose k xs)" },
            sentence: text! {
                "We wish for a function " ["upgrade"] " that only rearranges one level, \
                 so that each sublist of the next finds what it is made from."
            },
            below: Below::MadeFrom { expression: "choose k xs", by: "upgrade" },
            ..Line::BLANK
        },
        Line {
            reason: text! { "what " ["upgrade"] " must do" },
            expression: text! { ["L subs (choose (1+k) xs)"] },
            sentence: text! {
                "It must give the immediate sublists of each. But a list forgets the splits, \
                 shown by the brackets, so " ["upgrade"] " has to be told where they were."
            },
            below: Below::MadeFrom { expression: "choose (1+k) xs", by: "L subs" },
            ..Line::BLANK
        },
    ],
    ..BELOW_THE_TOP
};

const STEP: Proof = Proof {
    id: "step",
    title: "One step",
    claim: text! { "L g ∘ upgrade ∘ L h ∘ choose k = L h ∘ choose (1+k)" },
    plain_claim: Some(text! { "L g (upgrade (L h (choose k xs))) = L h (choose (1+k) xs)" }),
    fits: |level, len| level < len && len <= MAX_TOP_DOWN,
    bindings: &[List, K, UPGRADE, F, G],
    argument: Some("xs"),
    lines: &[
        Line {
            expression: text! { "L g ∘ upgrade ∘ L h ∘ choose k" },
            plain: Some(text! { "L g (upgrade (L h (choose k xs)))" }),
            sentence: text! {
                "Why is that the right wish? Start from the values of level " ["k"] ", \
                 rearrange them, and apply " ["g"] " to each list."
            },
            below: Below::MadeFrom {
                expression: "upgrade (L h (choose k xs))",
                by: "L g",
            },
            ..Line::BLANK
        },
        Line {
            reason: text! { "naturality of " ["upgrade"] },
            expression: text! { "L g ∘ " ["L (L h) ∘ upgrade"] " ∘ choose k" },
            plain: Some(text! { "L g (" ["L (L h) (upgrade"] " (choose k xs)))" }),
            sentence: text! {
                ["upgrade"] " never looks at the values, \
                 so " ["h"] " may be applied after it instead."
            },
            ..Line::BLANK
        },
        Line {
            reason: text! { "by (1), and three maps fuse into one" },
            expression: text! { ["L (g ∘ L h ∘ subs) ∘ choose (1+k)"] },
            plain: Some(text! { ["L (\\ys → g (L h (subs ys))) (choose (1+k)"] " xs)" }),
            sentence: text! {
                "Now the wish applies: " ["upgrade"] " on level " ["k"] " is " ["subs"]
                " on each sublist of level " ["1+k"] "."
            },
            ..Line::BLANK
        },
        Line {
            reason: text! { "definition of " ["h"] },
            expression: text! { "L " ["h"] " ∘ choose (1+k)" },
            plain: Some(text! { "L " ["h"] " (choose (1+k) xs)" }),
            sentence: text! {
                "These are the values of level " ["1+k"] ". So " ["upgrade"] ", then " ["L g"] ", \
                 climbs one level with no recursion."
            },
            ..Line::BLANK
        },
    ],
    ..BELOW_THE_TOP
};

const LEVEL_ZERO: Proof = Proof {
    id: "zero",
    title: "Why not k = 0",
    claim: text! { "ch 0 ab = ch 0 abc" },
    fits: |_, len| len == 3,
    bindings: &[Prefix { name: "ab", len: 2 }, Prefix { name: "abc", len: 3 }],
    lines: &[
        Line {
            expression: text! { "ch 0 ab" },
            sentence: text! {
                "Could we start from level 0? It holds only the empty list, \
                 and a step would have to make the lower tree of it."
            },
            below: Below::Wanted("B subs (ch 1 ab)"),
            ..Line::BLANK
        },
        Line {
            reason: BY_CH,
            expression: text! { "ch 0 " ["abc"] },
            sentence: text! {
                "Level 0 of a longer list is the same, but a step would have to give another \
                 result. No function can, on trees or on lists, so the run starts at level 1."
            },
            below: Below::Wanted("B subs (ch 1 abc)"),
            ..Line::BLANK
        },
    ],
    ..Proof::BLANK
};

const SPECIFICATION: Proof = Proof {
    id: "specification",
    title: "Specification (2)",
    claim: text! { "up (ch k xs) = B subs (ch (1+k) xs)" },
    lines: &[
        Line {
            expression: text! { "up (ch k xs)" },
            sentence: text! {
                "A tree remembers its splits, so its " ["upgrade"] ", called " ["up"] ", \
                 needs to be told nothing."
            },
            below: Below::MadeFrom { expression: "ch k xs", by: "up" },
            ..Line::BLANK
        },
        Line {
            reason: text! { "what " ["up"] " must do" },
            expression: text! { ["B subs (ch (1+k) xs)"] },
            sentence: text! {
                "Running " ["up"] " on one level gives each tip exactly the \
                 immediate sublists that " ["subs"] " finds for that tip of the next. "
                ["up"] " is calculated from this."
            },
            below: Below::MadeFrom { expression: "ch (1+k) xs", by: "B subs" },
            ..Line::BLANK
        },
    ],
    ..BELOW_THE_TOP
};

const NATURALITY: Proof = Proof {
    id: "naturality",
    title: "Naturality",
    claim: text! { "up ∘ B f = B (L f) ∘ up" },
    plain_claim: Some(text! { "up (B f t) = B (L f) (up t)" }),
    bindings: &[List, K, Declaration("t = ch k xs"), Declaration("f = reverse")],
    argument: Some("t"),
    lines: &[
        Line {
            expression: text! { "up ∘ B f" },
            plain: Some(text! { "up (B f t)" }),
            sentence: text! {
                "The proofs need one more fact. Change every tip with some " ["f"] ", \
                 and then run " ["up"] "."
            },
            below: Below::MadeFrom { expression: "B f t", by: "up" },
            ..Line::BLANK
        },
        Line {
            reason: BY_NATURALITY,
            expression: text! { ["B (L f) ∘ up"] },
            plain: Some(text! { ["B (L f) (up"] " t)" }),
            sentence: text! {
                ["up"] " moves values and never looks at them, \
                 so " ["f"] " may come before it or after. Its type alone guarantees that."
            },
            below: Below::MadeFrom { expression: "up t", by: "B (L f)" },
        },
    ],
    ..BELOW_THE_TOP
};
