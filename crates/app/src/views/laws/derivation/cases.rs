//! Section 4.2 of the paper proves the specification by induction on the list. Each case of the
//! proof yields one clause of `up`.

use super::common::{BY_CH, BY_INDUCTION, BY_NATURALITY, BY_SUBS, K, K_OF_CASE_3, T, U};
use crate::views::laws::proof::Binding::{Declaration, Elements, HeadAndTail};
use crate::views::laws::proof::{Below, Line, Proof, text};

pub const PROOFS: &[Proof] = &[CASE_1, CASE_2, CASE_3, CASE_3_1, ZIP, CASE_3_2];

const CASE_1: Proof = Proof {
    id: "case1",
    title: "Case 1",
    claim: text! { "up (N (T p) (T q)) = T [p, q]" },
    conditions: &["k == 1"],
    fits: |level, len| (level, len) == (1, 2),
    bindings: &[Elements(&["y", "z"]), K],
    lines: &[
        Line {
            expression: text! { "B subs (ch 2 [y, z])" },
            sentence: text! {
                "Try to prove the specification from its right side, and wherever the proof \
                 sticks, define " ["up"] " so that it goes on. First, a list of two."
            },
            below: Below::MadeFrom { expression: "ch 2 [y, z]", by: "B subs" },
            ..Line::BLANK
        },
        Line {
            reason: BY_CH,
            expression: text! { "B subs (" ["T [y, z]"] ")" },
            sentence: text! { "There is one way to choose both elements." },
            ..Line::BLANK
        },
        Line {
            reason: text! { "definitions of " ["B"] " and " ["subs"] },
            expression: text! { ["T [[y], [z]]"] },
            sentence: text! {
                "The right side is as simple as it gets. \
                 Can " ["up"] " make this from the level below?"
            },
            ..Line::BLANK
        },
        Line {
            reason: text! { "let this be clause 1" },
            expression: text! { ["up (N (T [y]) (T [z]))"] },
            sentence: text! {
                "It can: both entries are tips of that level. \
                 So we let " ["up (N (T p) (T q)) = T [p, q]"] "."
            },
            below: Below::MadeFrom { expression: "N (T [y]) (T [z])", by: "up" },
            ..Line::BLANK
        },
        Line {
            reason: BY_CH,
            expression: text! { "up (" ["ch 1 [y, z]"] ")" },
            sentence: text! { "This is the left side of the specification, so case 1 is proved." },
            ..Line::BLANK
        },
    ],
    ..Proof::BLANK
};

const CASE_2: Proof = Proof {
    id: "case2",
    title: "Case 2",
    claim: text! { "up (N t (T q)) = T (unT (up t) ++ [q])" },
    conditions: &["1+k == length (x:xs)", "length xs ≥ 2"],
    fits: |level, len| level + 1 == len && len >= 3,
    bindings: &[HeadAndTail, K],
    lines: &[
        Line {
            expression: text! { "B subs (ch (1+k) (x:xs))" },
            sentence: text! {
                "Next, the step to the top level of a longer list. \
                 The paper leaves this case to the reader."
            },
            below: Below::MadeFrom { expression: "ch (1+k) (x:xs)", by: "B subs" },
            ..Line::BLANK
        },
        Line {
            reason: text! { "definition of " ["ch"] ", as " ["1+k"] " is the length" },
            expression: text! { "B subs (" ["T (x:xs)"] ")" },
            sentence: text! { "The top level is one tip, which holds the whole list." },
            ..Line::BLANK
        },
        Line {
            reason: text! { "definitions of " ["B"] " and " ["subs"] },
            expression: text! { ["T (L (x:) (subs xs) ++ [xs])"] },
            sentence: text! { "All the immediate sublists keep " ["x"] ", but for the last." },
            below: Below::Parts(["L (x:) (subs xs)", "xs"]),
            ..Line::BLANK
        },
        Line {
            reason: text! { "definition of " ["ch"] ", as " ["k"] " is the length of " ["xs"] },
            expression: text! { "T (L (x:) (" ["unT (B subs (ch k xs))"] ") ++ [xs])" },
            sentence: text! {
                "To use induction, make " ["subs xs"] " look like the specification: "
                ["ch k xs"] " is the tip " ["T xs"] "."
            },
            ..Line::BLANK
        },
        Line {
            reason: BY_INDUCTION,
            expression: text! { "T (L (x:) (unT (" ["up (ch (k-1) xs)"] ")) ++ [xs])" },
            sentence: text! {
                ["xs"] " is shorter, so the specification may be assumed for it. \
                 It needs " ["1 ≤ k-1"] ", which holds since " ["xs"] " has two elements or more."
            },
            below: Below::Parts(["ch (k-1) xs", "up (ch (k-1) xs)"]),
            ..Line::BLANK
        },
        Line {
            reason: text! { "naturality of " ["unT"] },
            expression: text! { "T (" ["unT (B (L (x:))"] " (up (ch (k-1) xs))) ++ [xs])" },
            sentence: text! {
                ["up"] " will not know " ["x"] ", so push it inwards: first into the tip."
            },
            ..Line::BLANK
        },
        Line {
            reason: BY_NATURALITY,
            expression: text! { "T (unT (" ["up (B (x:)"] " (ch (k-1) xs))) ++ [xs])" },
            sentence: text! {
                "Then past " ["up"] ". What " ["up"] " is now applied to is the left subtree of \
                 level " ["k"] ", and " ["xs"] " is its right tip."
            },
            below: Below::Parts(["B (x:) (ch (k-1) xs)", "T xs"]),
            ..Line::BLANK
        },
        Line {
            reason: text! { "let this be clause 2" },
            expression: text! { ["up (N (B (x:) (ch (k-1) xs)) (T xs))"] },
            sentence: text! {
                "Call them " ["t"] " and " ["q"] ", \
                 and let " ["up (N t (T q)) = T (unT (up t) ++ [q])"] "."
            },
            below: Below::MadeFrom {
                expression: "N (B (x:) (ch (k-1) xs)) (T xs)",
                by: "up",
            },
            ..Line::BLANK
        },
        Line {
            reason: BY_CH,
            expression: text! { "up (" ["ch k (x:xs)"] ")" },
            sentence: text! { "This is the left side of the specification, so case 2 is proved." },
            ..Line::BLANK
        },
    ],
    ..Proof::BLANK
};

const CASE_3: Proof = Proof {
    id: "case3",
    title: "Case 3",
    claim: text! { "up (N t u) = N ??? (up u)" },
    conditions: &["2+k < length (x:xs)"],
    fits: |level, len| level + 1 < len,
    bindings: &[HeadAndTail, K_OF_CASE_3, T, U],
    lines: &[
        Line {
            expression: text! { "B subs (ch (2+k) (x:xs))" },
            sentence: text! {
                "Last, a step that stays below the top. Here " ["up"] " starts from level "
                ["1+k"] ", so " ["k"] " is one less than the level."
            },
            below: Below::MadeFrom { expression: "ch (2+k) (x:xs)", by: "B subs" },
            ..Line::BLANK
        },
        Line {
            reason: text! { "definition of " ["ch"] ", as " ["2+k"] " is less than the length" },
            expression: text! { "B subs (" ["N (B (x:) (ch (1+k) xs)) (ch (2+k) xs)"] ")" },
            sentence: text! {
                "The new level splits into the sublists that keep " ["x"] " and those that drop it."
            },
            below: Below::Parts(["B (x:) (ch (1+k) xs)", "ch (2+k) xs"]),
            ..Line::BLANK
        },
        Line {
            reason: text! { "definition of " ["B"] },
            expression: text! {
                "N (" ["B (subs ∘ (x:))"] " (ch (1+k) xs)) (" ["B subs"] " (ch (2+k) xs))"
            },
            plain: Some(text! {
                "N (" ["B (\\ys → subs (x:ys))"] " (ch (1+k) xs)) (" ["B subs"] " (ch (2+k) xs))"
            }),
            sentence: text! {
                ["B subs"] " works on each half. \
                 On the left, it fuses with putting " ["x"] " in front."
            },
            ..Line::BLANK
        },
        Line {
            reason: text! { "induction; this is (3)" },
            expression: text! { "N (B (subs ∘ (x:)) (ch (1+k) xs)) (" ["up (ch (1+k) xs)"] ")" },
            plain: Some(text! {
                "N (B (\\ys → subs (x:ys)) (ch (1+k) xs)) (" ["up (ch (1+k) xs)"] ")"
            }),
            sentence: text! {
                "The right half is the specification for the shorter list " ["xs"] ". \
                 So it is " ["up u"] ", and only the left half remains."
            },
            below: Below::Parts(["B (\\ys → subs (x:ys)) u", "up u"]),
        },
        Line {
            reason: text! { "if ??? can be found; this is (4)" },
            expression: text! { ["up (N (B (x:) (ch k xs)) (ch (1+k) xs))"] },
            sentence: text! {
                "This is " ["up (N t u)"] ". The lines agree if " ["???"] " makes that \
                 left half from " ["t"] " and " ["u"] " alone, without naming " ["x"] ". \
                 Cases 3.1 and 3.2 find it."
            },
            below: Below::Parts(["t", "u"]),
            ..Line::BLANK
        },
        Line {
            reason: BY_CH,
            expression: text! { "up (" ["ch (1+k) (x:xs)"] ")" },
            sentence: text! {
                "This is the left side of the specification. \
                 To find " ["???"] " yourself before you read on, go to the exercises."
            },
            ..Line::BLANK
        },
    ],
    ..Proof::BLANK
};

/// The left half of (3), which `???` must equal. Cases 3.1 and 3.2 both start from it.
const LEFT_HALF: Line = Line {
    expression: text! { "B (subs ∘ (x:)) (ch (1+k) xs)" },
    plain: Some(text! { "B (\\ys → subs (x:ys)) (ch (1+k) xs)" }),
    below: Below::MadeFrom { expression: "ch (1+k) xs", by: "" },
    ..Line::BLANK
};

const CASE_3_1: Proof = Proof {
    id: "case31",
    title: "Case 3.1",
    claim: text! { "up (N (T p) u) = N (B (λq → [p, q]) u) (up u)" },
    conditions: &["k == 0", "2+k < length (x:xs)"],
    fits: |level, len| level == 1 && len >= 3,
    bindings: &[HeadAndTail, K_OF_CASE_3, T, U, Declaration("T p = t")],
    lines: &[
        Line {
            sentence: text! {
                "This is what " ["???"] " must equal. On level 1 it is easy, \
                 because " ["t"] " gives " ["x"] " away."
            },
            ..LEFT_HALF
        },
        Line {
            reason: text! { ["k"] " is 0, and definition of " ["subs"] },
            expression: text! { "B (" ["λq → [[x], q]"] ") (ch 1 xs)" },
            sentence: text! {
                "Each tip " ["q"] " holds one element, so the immediate sublists of " ["x:q"]
                " are " ["[x]"] " and " ["q"] "."
            },
            ..Line::BLANK
        },
        Line {
            reason: text! { "definitions of " ["ch"] " and " ["B"] },
            expression: text! { "B (λq → [" ["unT (B (x:) (ch 0 xs))"] ", q]) (ch 1 xs)" },
            sentence: text! {
                ["ch 0 xs"] " is " ["T []"] ", so putting " ["x"]
                " in front of it gives the tip " ["T [x]"] "."
            },
            below: Below::Parts(["ch 0 xs", "B (x:) (ch 0 xs)"]),
            ..Line::BLANK
        },
        Line {
            reason: text! { "these are " ["p"] " and " ["u"] },
            expression: text! { "B (λq → [" ["p"] ", q]) " ["u"] },
            sentence: text! {
                "That tip is the left subtree " ["T p"] ", and " ["x"] " is gone. \
                 This is the left half of clause 3."
            },
            below: Below::Parts(["t", "u"]),
            ..Line::BLANK
        },
    ],
    ..Proof::BLANK
};

/// The setting of case 3.2, in which neither subtree is a tip.
const ABOVE_LEVEL_1: Proof = Proof {
    conditions: &["0 < k", "2+k < length (x:xs)"],
    fits: |level, len| 2 <= level && level + 1 < len,
    ..Proof::BLANK
};

const ZIP: Proof = Proof {
    id: "zip",
    title: "Zipping (5), (6)",
    claim: text! {
        "B (λz → f (g z) (h z)) u = zipBW f (B g u) (B h u)\n\
         B (subs ∘ (x:)) u = zipBW snoc (B (L (x:) ∘ subs) u) u"
    },
    plain_claim: Some(text! {
        "B (λz → f (g z) (h z)) u = zipBW f (B g u) (B h u)\n\
         B (\\z → subs (x:z)) u = zipBW snoc (B (\\z → L (x:) (subs z)) u) u"
    }),
    // These laws hold for any tree, although the example is that of case 3.2.
    conditions: &[],
    bindings: &[HeadAndTail, K_OF_CASE_3, U],
    lines: &[
        Line {
            expression: text! { "B (subs ∘ (x:)) u" },
            plain: Some(text! { "B (\\z → subs (x:z)) u" }),
            sentence: text! {
                "Higher up, " ["x"] " is not to be had. Induction needs " ["B subs"] " right next \
                 to " ["u"] ", so first move " ["x"] " out of the way, for any tree " ["u"] "."
            },
            below: Below::MadeFrom { expression: "u", by: "" },
            ..Line::BLANK
        },
        Line {
            reason: BY_SUBS,
            expression: text! { "B (" ["λz → snoc (L (x:) (subs z)) z"] ") u" },
            sentence: text! {
                "Of the immediate sublists of " ["x:z"] ", all keep " ["x"] " but the last, \
                 which is " ["z"] " itself. " ["snoc"] " puts that one on the end."
            },
            ..Line::BLANK
        },
        Line {
            reason: text! { "by (5), the first law above" },
            expression: text! { ["zipBW snoc (B (L (x:) ∘ subs) u) (B id u)"] },
            plain: Some(text! { ["zipBW snoc (B (\\z → L (x:) (subs z)) u) (B id u)"] }),
            sentence: text! {
                "Making two things at each tip and combining them is the same as making \
                 two trees and zipping them."
            },
            below: Below::Parts(["B (\\z → L (x:) (subs z)) u", "B id u"]),
        },
        Line {
            reason: text! { ["B id"] " changes nothing; this is (6)" },
            expression: text! { "zipBW snoc (B (L (x:) ∘ subs) u) " ["u"] },
            plain: Some(text! { "zipBW snoc (B (\\z → L (x:) (subs z)) u) " ["u"] }),
            sentence: text! { "Now " ["subs"] " comes first, before " ["x"] " is put in front." },
            ..Line::BLANK
        },
    ],
    ..ABOVE_LEVEL_1
};

const CASE_3_2: Proof = Proof {
    id: "case32",
    title: "Case 3.2",
    claim: text! { "up (N t u) = N (zipBW snoc (up t) u) (up u)" },
    bindings: &[HeadAndTail, K_OF_CASE_3, T, U],
    lines: &[
        Line {
            sentence: text! {
                "Where does clause 4 come from? " ["???"]
                " must hold the immediate sublists of all that keep " ["x"] ". \
                 But " ["up"] " has only " ["t"] " and " ["u"] ", and cannot look at " ["x"] "."
            },
            ..LEFT_HALF
        },
        Line {
            reason: text! { "by (6)" },
            expression: text! {
                ["zipBW snoc (B (L (x:) ∘ subs)"] " (ch (1+k) xs)) " ["(ch (1+k) xs)"]
            },
            plain: Some(text! {
                ["zipBW snoc (B (\\ys → L (x:) (subs ys))"] " (ch (1+k) xs)) " ["(ch (1+k) xs)"]
            }),
            sentence: text! {
                "Split off the last entry of each list, the one that drops " ["x"] ", \
                 and zip it back on."
            },
            below: Below::Parts(["B (\\z → L (x:) (subs z)) u", "ch (1+k) xs"]),
        },
        Line {
            reason: text! { "induction, as " ["0 < k"] },
            expression: text! { "zipBW snoc (B (L (x:)) (" ["up (ch k xs)"] ")) (ch (1+k) xs)" },
            sentence: text! {
                ["xs"] " is shorter, so the specification may be assumed for it: "
                ["B subs"] " on one level is " ["up"] " on the level below."
            },
            below: Below::Parts(["up (ch k xs)", "B (L (x:)) (up (ch k xs))"]),
            ..Line::BLANK
        },
        Line {
            reason: BY_NATURALITY,
            expression: text! { "zipBW snoc (" ["up (B (x:)"] " (ch k xs))) (ch (1+k) xs)" },
            sentence: text! {
                ["up"] " never looks at the values, so " ["x"] " can be put in front before "
                ["up"] " rather than after it."
            },
            below: Below::Parts(["B (x:) (ch k xs)", "up (B (x:) (ch k xs))"]),
            ..Line::BLANK
        },
        Line {
            reason: text! { "these are " ["t"] " and " ["u"] },
            expression: text! { "zipBW snoc (up " ["t"] ") " ["u"] },
            sentence: text! {
                "What is left are the two subtrees that " ["up"] " was given, \
                 and " ["x"] " is gone. This is the left half of clause 4."
            },
            below: Below::Parts(["up t", "u"]),
            ..Line::BLANK
        },
    ],
    ..ABOVE_LEVEL_1
};
