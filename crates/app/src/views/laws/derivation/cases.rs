//! Section 4.2: proving the specification by induction on the list, and so finding each clause.

use super::common::{BY_CH, BY_INDUCTION, BY_NATURALITY, BY_SUBS, FIRST};
use crate::views::laws::proof::Binding::{self, Declaration, Elements, HeadAndTail, Level};
use crate::views::laws::proof::{Line, Proof, text};

pub const PROOFS: &[Proof] = &[CASE_1, CASE_2, CASE_3, CASE_3_1, ZIP, CASE_3_2];

/// In case 3, `up` starts from level `1+k`.
const K: Binding = Level { name: "k", minus: 1 };
const T: Binding = Declaration("t = B (x:) (ch k xs)");
const U: Binding = Declaration("u = ch (1+k) xs");

const CASE_1: Proof = Proof {
    id: "case1",
    title: "Case 1",
    claim: text!["up (N (T p) (T q)) = T [p, q]"],
    conditions: &["k == 1"],
    fits: |level, len| (level, len) == (1, 2),
    bindings: &[Elements(&["y", "z"]), Level { name: "k", minus: 0 }],
    lines: &[
        Line::new(text!["B subs (ch 2 [y, z])"], FIRST,
            text!["Try to prove the specification from its right side, and wherever the proof sticks, define " ["up"] " so that it goes on. First, a list of two."])
            .made_from("ch 2 [y, z]", "B subs"),
        Line::new(text!["B subs (" ["T [y, z]"] ")"], BY_CH,
            text!["There is one way to choose both elements."]),
        Line::new(text![["T [[y], [z]]"]], text!["definitions of " ["B"] " and " ["subs"]],
            text!["The right side is as simple as it gets. Can " ["up"] " make this from the level below?"]),
        Line::new(text![["up (N (T [y]) (T [z]))"]], text!["let this be clause 1"],
            text!["It can: both entries are tips of that level. So we let " ["up (N (T p) (T q)) = T [p, q]"] "."])
            .made_from("N (T [y]) (T [z])", "up"),
        Line::new(text!["up (" ["ch 1 [y, z]"] ")"], BY_CH,
            text!["This is the left side of the specification, so case 1 is proved."]),
    ],
    ..Proof::BLANK
};

const CASE_2: Proof = Proof {
    id: "case2",
    title: "Case 2",
    claim: text!["up (N t (T q)) = T (unT (up t) ++ [q])"],
    conditions: &["1+k == length (x:xs)", "length xs ≥ 2"],
    fits: |level, len| level + 1 == len && len >= 3,
    bindings: &[HeadAndTail, Level { name: "k", minus: 0 }],
    lines: &[
        Line::new(text!["B subs (ch (1+k) (x:xs))"], FIRST,
            text!["Next, the step to the top level of a longer list. The paper leaves this case to the reader."])
            .made_from("ch (1+k) (x:xs)", "B subs"),
        Line::new(text!["B subs (" ["T (x:xs)"] ")"], text!["definition of " ["ch"] ", as " ["1+k"] " is the length"],
            text!["The top level is one tip, which holds the whole list."]),
        Line::new(text![["T (L (x:) (subs xs) ++ [xs])"]], text!["definitions of " ["B"] " and " ["subs"]],
            text!["All the immediate sublists keep " ["x"] ", but for the last."])
            .with_parts("L (x:) (subs xs)", "xs"),
        Line::new(text!["T (L (x:) (" ["unT (B subs (ch k xs))"] ") ++ [xs])"], text!["definition of " ["ch"] ", as " ["k"] " is the length of " ["xs"]],
            text!["To use induction, make " ["subs xs"] " look like the specification: " ["ch k xs"] " is the tip " ["T xs"] "."]),
        Line::new(text!["T (L (x:) (unT (" ["up (ch (k-1) xs)"] ")) ++ [xs])"], BY_INDUCTION,
            text![["xs"] " is shorter, so the specification may be assumed for it. It needs " ["1 ≤ k-1"] ", which holds since " ["xs"] " has two elements or more."])
            .with_parts("ch (k-1) xs", "up (ch (k-1) xs)"),
        Line::new(text!["T (" ["unT (B (L (x:))"] " (up (ch (k-1) xs))) ++ [xs])"], text!["naturality of " ["unT"]],
            text![["up"] " will not know " ["x"] ", so push it inwards: first into the tip."]),
        Line::new(text!["T (unT (" ["up (B (x:)"] " (ch (k-1) xs))) ++ [xs])"], BY_NATURALITY,
            text!["Then past " ["up"] ". What " ["up"] " is now applied to is the left subtree of level " ["k"] ", and " ["xs"] " is its right tip."])
            .with_parts("B (x:) (ch (k-1) xs)", "T xs"),
        Line::new(text![["up (N (B (x:) (ch (k-1) xs)) (T xs))"]], text!["let this be clause 2"],
            text!["Call them " ["t"] " and " ["q"] ", and let " ["up (N t (T q)) = T (unT (up t) ++ [q])"] "."])
            .made_from("N (B (x:) (ch (k-1) xs)) (T xs)", "up"),
        Line::new(text!["up (" ["ch k (x:xs)"] ")"], BY_CH,
            text!["This is the left side of the specification, so case 2 is proved."]),
    ],
    ..Proof::BLANK
};

const CASE_3: Proof = Proof {
    id: "case3",
    title: "Case 3",
    claim: text!["up (N t u) = N ??? (up u)"],
    conditions: &["2+k < length (x:xs)"],
    fits: |level, len| level + 1 < len,
    bindings: &[HeadAndTail, K, T, U],
    lines: &[
        Line::new(text!["B subs (ch (2+k) (x:xs))"], FIRST,
            text!["Last, a step that stays below the top. Here " ["up"] " starts from level " ["1+k"] ", so " ["k"] " is one less than the level."])
            .made_from("ch (2+k) (x:xs)", "B subs"),
        Line::new(text!["B subs (" ["N (B (x:) (ch (1+k) xs)) (ch (2+k) xs)"] ")"], text!["definition of " ["ch"] ", as " ["2+k"] " is less than the length"],
            text!["The new level splits into the sublists that keep " ["x"] " and those that drop it."])
            .with_parts("B (x:) (ch (1+k) xs)", "ch (2+k) xs"),
        Line::new(text!["N (" ["B (subs ∘ (x:))"] " (ch (1+k) xs)) (" ["B subs"] " (ch (2+k) xs))"], text!["definition of " ["B"]],
            text![["B subs"] " works on each half. On the left, it fuses with putting " ["x"] " in front."])
            .plain(text!["N (" ["B (\\ys → subs (x:ys))"] " (ch (1+k) xs)) (" ["B subs"] " (ch (2+k) xs))"]),
        Line::new(text!["N (B (subs ∘ (x:)) (ch (1+k) xs)) (" ["up (ch (1+k) xs)"] ")"], text!["induction; this is (3)"],
            text!["The right half is the specification for the shorter list " ["xs"] ". So it is " ["up u"] ", and only the left half remains."])
            .plain(text!["N (B (\\ys → subs (x:ys)) (ch (1+k) xs)) (" ["up (ch (1+k) xs)"] ")"])
            .with_parts("B (\\ys → subs (x:ys)) u", "up u"),
        Line::new(text![["up (N (B (x:) (ch k xs)) (ch (1+k) xs))"]], text!["if ??? can be found; this is (4)"],
            text!["This is " ["up (N t u)"] ". The lines agree if " ["???"] " makes that left half from " ["t"] " and " ["u"] " alone, without naming " ["x"] ". Cases 3.1 and 3.2 find it."])
            .with_parts("t", "u"),
        Line::new(text!["up (" ["ch (1+k) (x:xs)"] ")"], BY_CH,
            text!["This is the left side of the specification. To find " ["???"] " yourself before you read on, go to the exercises."]),
    ],
    ..Proof::BLANK
};

const GOAL: Line = Line::new(text!["B (subs ∘ (x:)) (ch (1+k) xs)"], FIRST, &[])
    .plain(text!["B (\\ys → subs (x:ys)) (ch (1+k) xs)"])
    .made_from("ch (1+k) xs", "");

const CASE_3_1: Proof = Proof {
    id: "case31",
    title: "Case 3.1",
    claim: text!["up (N (T p) u) = N (B (λq → [p, q]) u) (up u)"],
    conditions: &["k == 0", "2+k < length (x:xs)"],
    fits: |level, len| level == 1 && len >= 3,
    bindings: &[HeadAndTail, K, T, U, Declaration("T p = t")],
    lines: &[
        Line { sentence: text!["This is what " ["???"] " must equal. On level 1 it is easy, because " ["t"] " gives " ["x"] " away."], ..GOAL },
        Line::new(text!["B (" ["λq → [[x], q]"] ") (ch 1 xs)"], text![["k"] " is 0, and definition of " ["subs"]],
            text!["Each tip " ["q"] " holds one element, so the immediate sublists of " ["x:q"] " are " ["[x]"] " and " ["q"] "."]),
        Line::new(text!["B (λq → [" ["unT (B (x:) (ch 0 xs))"] ", q]) (ch 1 xs)"], text!["definitions of " ["ch"] " and " ["B"]],
            text![["ch 0 xs"] " is " ["T []"] ", so putting " ["x"] " in front of it gives the tip " ["T [x]"] "."])
            .with_parts("ch 0 xs", "B (x:) (ch 0 xs)"),
        Line::new(text!["B (λq → [" ["p"] ", q]) " ["u"]], text!["these are " ["p"] " and " ["u"]],
            text!["That tip is the left subtree " ["T p"] ", and " ["x"] " is gone. This is the left half of clause 3."])
            .with_parts("t", "u"),
    ],
    ..Proof::BLANK
};

const ABOVE_LEVEL_1: Proof = Proof {
    conditions: &["0 < k", "2+k < length (x:xs)"],
    fits: |level, len| 2 <= level && level + 1 < len,
    ..Proof::BLANK
};

const ZIP: Proof = Proof {
    id: "zip",
    title: "Zipping (5), (6)",
    claim: text!["B (λz → f (g z) (h z)) u = zipBW f (B g u) (B h u)\nB (subs ∘ (x:)) u = zipBW snoc (B (L (x:) ∘ subs) u) u"],
    plain_claim: Some(text!["B (λz → f (g z) (h z)) u = zipBW f (B g u) (B h u)\nB (\\z → subs (x:z)) u = zipBW snoc (B (\\z → L (x:) (subs z)) u) u"]),
    conditions: &[],
    bindings: &[HeadAndTail, K, U],
    lines: &[
        Line::new(text!["B (subs ∘ (x:)) u"], FIRST,
            text!["Higher up, " ["x"] " is not to be had. Induction needs " ["B subs"] " right next to " ["u"] ", so first move " ["x"] " out of the way, for any tree " ["u"] "."])
            .plain(text!["B (\\z → subs (x:z)) u"])
            .made_from("u", ""),
        Line::new(text!["B (" ["λz → snoc (L (x:) (subs z)) z"] ") u"], BY_SUBS,
            text!["Of the immediate sublists of " ["x:z"] ", all keep " ["x"] " but the last, which is " ["z"] " itself. " ["snoc"] " puts that one on the end."]),
        Line::new(text![["zipBW snoc (B (L (x:) ∘ subs) u) (B id u)"]], text!["by (5), the first law above"],
            text!["Making two things at each tip and combining them is the same as making two trees and zipping them."])
            .plain(text![["zipBW snoc (B (\\z → L (x:) (subs z)) u) (B id u)"]])
            .with_parts("B (\\z → L (x:) (subs z)) u", "B id u"),
        Line::new(text!["zipBW snoc (B (L (x:) ∘ subs) u) " ["u"]], text![["B id"] " changes nothing; this is (6)"],
            text!["Now " ["subs"] " comes first, before " ["x"] " is put in front."])
            .plain(text!["zipBW snoc (B (\\z → L (x:) (subs z)) u) " ["u"]]),
    ],
    ..ABOVE_LEVEL_1
};

const CASE_3_2: Proof = Proof {
    id: "case32",
    title: "Case 3.2",
    claim: text!["up (N t u) = N (zipBW snoc (up t) u) (up u)"],
    bindings: &[HeadAndTail, K, T, U],
    lines: &[
        Line { sentence: text!["Where does clause 4 come from? " ["???"] " must hold the immediate sublists of all that keep " ["x"] ". But " ["up"] " has only " ["t"] " and " ["u"] ", and cannot look at " ["x"] "."], ..GOAL },
        Line::new(text![["zipBW snoc (B (L (x:) ∘ subs)"] " (ch (1+k) xs)) " ["(ch (1+k) xs)"]], text!["by (6)"],
            text!["Split off the last entry of each list, the one that drops " ["x"] ", and zip it back on."])
            .plain(text![["zipBW snoc (B (\\ys → L (x:) (subs ys))"] " (ch (1+k) xs)) " ["(ch (1+k) xs)"]])
            .with_parts("B (\\z → L (x:) (subs z)) u", "ch (1+k) xs"),
        Line::new(text!["zipBW snoc (B (L (x:)) (" ["up (ch k xs)"] ")) (ch (1+k) xs)"], text!["induction, as " ["0 < k"]],
            text![["xs"] " is shorter, so the specification may be assumed for it: " ["B subs"] " on one level is " ["up"] " on the level below."])
            .with_parts("up (ch k xs)", "B (L (x:)) (up (ch k xs))"),
        Line::new(text!["zipBW snoc (" ["up (B (x:)"] " (ch k xs))) (ch (1+k) xs)"], BY_NATURALITY,
            text![["up"] " never looks at the values, so " ["x"] " can be put in front before " ["up"] " rather than after it."])
            .with_parts("B (x:) (ch k xs)", "up (B (x:) (ch k xs))"),
        Line::new(text!["zipBW snoc (up " ["t"] ") " ["u"]], text!["these are " ["t"] " and " ["u"]],
            text!["What is left are the two subtrees that " ["up"] " was given, and " ["x"] " is gone. This is the left half of clause 4."])
            .with_parts("up t", "u"),
    ],
    ..ABOVE_LEVEL_1
};
