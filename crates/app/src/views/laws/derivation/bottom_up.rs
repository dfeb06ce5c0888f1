//! Section 5 of the paper uses the specification of `up` to prove that top-down and bottom-up give
//! the same answer.

use super::common::{BY_INDUCTION, BY_NATURALITY, F, G, MAX_TOP_DOWN};
use crate::views::laws::proof::Binding::{self, Declaration, Length, Level, List};
use crate::views::laws::proof::{Below, Line, Proof, Text, text};

pub const PROOFS: &[Proof] = &[LAST_STEP, SPLIT, LEMMA_BASE, LEMMA, THEOREM_BASE, THEOREM];

/// The lemma is about `td'`, which takes values and not elements.
const VALUES: Binding = Declaration("vs = L f xs");

const BY_TD: Text = text! { "definition of " ["td'"] };
const BY_POWER: Text = text! { "definition of a power" };

/// The setting of the proofs that run top-down on a list of two elements or more.
const ON_TWO_OR_MORE: Proof = Proof {
    conditions: &["length xs == 2+n"],
    fits: |_, len| (2..=MAX_TOP_DOWN).contains(&len),
    bindings: &[List, Length { minus: 2 }, F, G],
    argument: Some("xs"),
    ..Proof::BLANK
};

const LAST_STEP: Proof = Proof {
    id: "last",
    title: "Last step (7)",
    claim: text! { "subs xs = unT (up (ch n xs))" },
    conditions: &["length xs == 1+n", "1 ≤ n"],
    fits: |_, len| len >= 2,
    bindings: &[List, Length { minus: 1 }],
    lines: &[
        Line {
            expression: text! { "subs xs" },
            sentence: text! {
                ["td"] " begins with " ["subs"] ". \
                 To get " ["up"] " into it, say the same with a tree. \
                 From here on, " ["n"] " counts steps, as in " ["td n"] ", and is not the length."
            },
            below: Below::MadeFrom { expression: "xs", by: "subs" },
            ..Line::BLANK
        },
        Line {
            reason: text! { "by (2), as the top level is one tip" },
            expression: text! { ["unT (up (ch n xs))"] },
            sentence: text! {
                "On the level below the top, " ["up"] " gathers every tip into one list: \
                 the immediate sublists of the whole list."
            },
            below: Below::MadeFrom { expression: "ch n xs", by: "up, then unT" },
            ..Line::BLANK
        },
    ],
    ..Proof::BLANK
};

const SPLIT: Proof = Proof {
    id: "split",
    title: "Splitting it off",
    claim: text! { "td (1+n) = unT ∘ B g ∘ up ∘ B (td' n) ∘ ch (1+n) ∘ L f" },
    plain_claim: Some(text! { "td (1+n) xs = unT (B g (up (B (td' n) (ch (1+n) (L f xs)))))" }),
    lines: &[
        Line {
            expression: text! { "td (1+n)" },
            plain: Some(text! { "td (1+n) xs" }),
            sentence: text! { "Now turn top-down into bottom-up, beginning with the last step." },
            ..Line::BLANK
        },
        Line {
            reason: text! { ["f"] " can be applied first" },
            expression: text! { ["td' (1+n) ∘ L f"] },
            plain: Some(text! { ["td' (1+n) (L f"] " xs)" }),
            sentence: text! {
                ["td'"] " is " ["td"] " without " ["f"] ". It works on a list of values, \
                 so " ["f"] " is called once for each element."
            },
            below: Below::MadeFrom { expression: "L f xs", by: "td' (1+n)" },
        },
        Line {
            reason: BY_TD,
            expression: text! { ["g ∘ L (td' n) ∘ subs"] " ∘ L f" },
            plain: Some(text! { ["g (L (td' n) (subs"] " (L f xs)))" }),
            sentence: text! { "Unfolding it once brings " ["subs"] " into view." },
            ..Line::BLANK
        },
        Line {
            reason: text! { "by (7)" },
            expression: text! { "g ∘ L (td' n) ∘ " ["unT ∘ up ∘ ch (1+n)"] " ∘ L f" },
            plain: Some(text! { "g (L (td' n) (" ["unT (up (ch (1+n)"] " (L f xs)))))" }),
            sentence: text! { ["subs"] " is " ["up"] " on the level below the top." },
            ..Line::BLANK
        },
        Line {
            reason: text! { "naturality of " ["unT"] },
            expression: text! { ["unT ∘ B (g ∘ L (td' n))"] " ∘ up ∘ ch (1+n) ∘ L f" },
            plain: Some(text! {
                ["unT (B (\\ys → g (L (td' n) ys))"] " (up (ch (1+n) (L f xs))))"
            }),
            sentence: text! { "The work may be done inside the tip, before it is opened." },
            ..Line::BLANK
        },
        Line {
            reason: BY_NATURALITY,
            expression: text! { "unT ∘ " ["B g ∘ up ∘ B (td' n)"] " ∘ ch (1+n) ∘ L f" },
            plain: Some(text! { "unT (" ["B g (up (B (td' n)"] " (ch (1+n) (L f xs)))))" }),
            sentence: text! {
                ["td' n"] " moves in front of " ["up"] ". So the answer is one bottom-up step from \
                 the level below, which is still computed top-down."
            },
            below: Below::MadeFrom {
                expression: "B (td' n) (ch (1+n) (L f xs))",
                by: "up, B g, unT",
            },
        },
    ],
    ..ON_TWO_OR_MORE
};

const LEMMA_CLAIM: Text = text! { "B (td' n) ∘ ch (1+n) = (B g ∘ up)ⁿ ∘ B ex ∘ ch 1" };
const PLAIN_LEMMA_CLAIM: Text = text! {
    "B (td' n) (ch (1+n) vs) = iter n (\\t → B g (up t)) (B ex (ch 1 vs))"
};

const LEMMA_BASE: Proof = Proof {
    id: "lemma0",
    title: "Lemma, base",
    claim: LEMMA_CLAIM,
    plain_claim: Some(PLAIN_LEMMA_CLAIM),
    conditions: &["1 ≤ length vs"],
    bindings: &[List, VALUES, F, G],
    argument: Some("vs"),
    lines: &[
        Line {
            expression: text! { "B (td' 0) ∘ ch 1" },
            plain: Some(text! { "B (td' 0) (ch 1 vs)" }),
            sentence: text! {
                "The lemma gets rid of the top-down that is left: any level can be reached by \
                 climbing. It is proved by induction on " ["n"] ", from 0."
            },
            ..Line::BLANK
        },
        Line {
            reason: BY_TD,
            expression: text! { "B " ["ex"] " ∘ ch 1" },
            plain: Some(text! { "B " ["ex"] " (ch 1 vs)" }),
            sentence: text! {
                "On level 1, each tip is a list of one value, and " ["ex"] " takes that value out."
            },
            ..Line::BLANK
        },
        Line {
            reason: BY_POWER,
            expression: text! { ["(B g ∘ up)⁰ ∘ "] "B ex ∘ ch 1" },
            plain: Some(text! { ["iter 0 (\\t → B g (up t))"] " (B ex (ch 1 vs))" }),
            sentence: text! { "Climbing no steps changes nothing, so the base case holds." },
            ..Line::BLANK
        },
    ],
    ..Proof::BLANK
};

const LEMMA: Proof = Proof {
    id: "lemma",
    title: "Lemma",
    claim: LEMMA_CLAIM,
    plain_claim: Some(PLAIN_LEMMA_CLAIM),
    conditions: &["2+n ≤ length vs"],
    fits: |level, len| level >= 2 && len <= MAX_TOP_DOWN,
    bindings: &[List, Level { name: "n", minus: 2 }, VALUES, F, G],
    argument: Some("vs"),
    opens_with_both_sides: true,
    lines: &[
        Line {
            expression: text! { "B (td' (1+n)) ∘ ch (2+n)" },
            plain: Some(text! { "B (td' (1+n)) (ch (2+n) vs)" }),
            sentence: text! {
                "Computing every tip of a level top-down gives the same tree as climbing to it \
                 from level 1. Assume that for " ["n"] ", and show it for " ["1+n"] "."
            },
            below: Below::MadeFrom { expression: "ch (2+n) vs", by: "B (td' (1+n))" },
            ..Line::BLANK
        },
        Line {
            reason: BY_TD,
            expression: text! { "B (" ["g ∘ L (td' n) ∘ subs"] ") ∘ ch (2+n)" },
            plain: Some(text! { "B (" ["\\ys → g (L (td' n) (subs ys))"] ") (ch (2+n) vs)" }),
            sentence: text! { "Each tip asks for its immediate sublists." },
            ..Line::BLANK
        },
        Line {
            reason: text! { "by (2)" },
            expression: text! { "B (g ∘ L (td' n)) ∘ " ["up ∘ ch (1+n)"] },
            plain: Some(text! { "B (\\ys → g (L (td' n) ys)) (" ["up (ch (1+n)"] " vs))" }),
            sentence: text! {
                "This is where the specification does its work: "
                ["up"] " on the level below gives those very lists."
            },
            ..Line::BLANK
        },
        Line {
            reason: BY_NATURALITY,
            expression: text! { ["B g ∘ up ∘ B (td' n)"] " ∘ ch (1+n)" },
            plain: Some(text! { ["B g (up (B (td' n)"] " (ch (1+n) vs)))" }),
            sentence: text! {
                ["td' n"] " moves in front of " ["up"] ". \
                 Now each value is computed once and then copied, which is the whole saving."
            },
            below: Below::Parts(["B (td' n) (ch (1+n) vs)", "up (B (td' n) (ch (1+n) vs))"]),
        },
        Line {
            reason: BY_INDUCTION,
            expression: text! { "B g ∘ up ∘ " ["(B g ∘ up)ⁿ ∘ B ex ∘ ch 1"] },
            plain: Some(text! { "B g (up (" ["iter n (\\t → B g (up t)) (B ex (ch 1 vs))"] "))" }),
            sentence: text! { "We assumed that the level below can be reached by climbing." },
            ..Line::BLANK
        },
        Line {
            reason: BY_POWER,
            expression: text! { ["(B g ∘ up)¹⁺ⁿ"] " ∘ B ex ∘ ch 1" },
            plain: Some(text! { ["iter (1+n) (\\t → B g (up t))"] " (B ex (ch 1 vs))" }),
            sentence: text! {
                "One step after " ["n"] " steps is " ["1+n"] " steps. The lemma is proved."
            },
            below: Below::MadeFrom { expression: "B ex (ch 1 vs)", by: "1+n steps" },
        },
    ],
    ..Proof::BLANK
};

const THEOREM_CLAIM: Text = text! { "td n = bu n" };

const THEOREM_BASE: Proof = Proof {
    id: "theorem0",
    title: "Theorem, base",
    claim: THEOREM_CLAIM,
    conditions: &["length xs == 1"],
    fits: |_, len| len == 1,
    bindings: &[List, F, G],
    argument: Some("xs"),
    lines: &[
        Line {
            expression: text! { "td 0" },
            plain: Some(text! { "td 0 xs" }),
            sentence: text! {
                "It remains to put the pieces together. First, a list of one element."
            },
            ..Line::BLANK
        },
        Line {
            reason: text! { "definition of " ["td"] },
            expression: text! { ["f ∘ ex"] },
            plain: Some(text! { ["f (ex"] " xs)" }),
            sentence: text! { "Top-down applies " ["f"] " to that element." },
            ..Line::BLANK
        },
        Line {
            reason: text! { ["ch 1"] " of one value is a tip" },
            expression: text! { ["unT ∘ B ex ∘ ch 1 ∘ L f"] },
            plain: Some(text! { ["unT (B ex (ch 1 (L f"] " xs)))" }),
            sentence: text! { "So does building level 1 and opening its only tip." },
            below: Below::MadeFrom { expression: "B ex (ch 1 (L f xs))", by: "unT" },
        },
        Line {
            reason: text! { "definition of " ["bu"] },
            expression: text! { ["bu 0"] },
            plain: Some(text! { ["bu 0"] " xs" }),
            sentence: text! { "That is bottom-up with no steps to climb." },
            ..Line::BLANK
        },
    ],
    ..Proof::BLANK
};

const THEOREM: Proof = Proof {
    id: "theorem",
    title: "Theorem",
    claim: THEOREM_CLAIM,
    opens_with_both_sides: true,
    lines: &[
        Line {
            expression: text! { "td (1+n)" },
            plain: Some(text! { "td (1+n) xs" }),
            sentence: text! {
                "Top-down and bottom-up reach the same answer, at very different costs. \
                 This is the proof for two elements or more."
            },
            below: Below::MadeFrom { expression: "xs", by: "top-down" },
            ..Line::BLANK
        },
        Line {
            reason: text! { "the last step splits off" },
            expression: text! { ["unT ∘ B g ∘ up ∘ B (td' n) ∘ ch (1+n) ∘ L f"] },
            plain: Some(text! { ["unT (B g (up (B (td' n) (ch (1+n) (L f"] " xs)))))" }),
            sentence: text! { "The answer is one step from the level below the top." },
            below: Below::MadeFrom {
                expression: "B (td' n) (ch (1+n) (L f xs))",
                by: "up, B g, unT",
            },
        },
        Line {
            reason: text! { "the lemma" },
            expression: text! { "unT ∘ B g ∘ up ∘ " ["(B g ∘ up)ⁿ ∘ B ex ∘ ch 1"] " ∘ L f" },
            plain: Some(text! {
                "unT (B g (up (" ["iter n (\\t → B g (up t)) (B ex (ch 1"] " (L f xs))))))"
            }),
            sentence: text! { "That level can be reached by climbing, so no top-down is left." },
            ..Line::BLANK
        },
        Line {
            reason: BY_POWER,
            expression: text! { "unT ∘ " ["(B g ∘ up)¹⁺ⁿ"] " ∘ B ex ∘ ch 1 ∘ L f" },
            plain: Some(text! {
                "unT (" ["iter (1+n) (\\t → B g (up t))"] " (B ex (ch 1 (L f xs))))"
            }),
            sentence: text! { "Build level 1, climb to the top, and open the only tip." },
            ..Line::BLANK
        },
        Line {
            reason: text! { "definition of " ["bu"] },
            expression: text! { ["bu (1+n)"] },
            plain: Some(text! { ["bu (1+n)"] " xs" }),
            sentence: text! {
                "That is " ["bu"] ". The theorem holds for any " ["f"] " and " ["g"] ", \
                 since no line looked inside them."
            },
            below: Below::MadeFrom {
                expression: "B ex (ch 1 (L f xs))",
                by: "bottom-up",
            },
        },
    ],
    ..ON_TWO_OR_MORE
};
