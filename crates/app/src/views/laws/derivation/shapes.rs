//! Section 4.3 of the paper follows the indices of `B k n` through each clause. They show that
//! nothing in `up` can fail.

use super::common::K;
use crate::views::laws::proof::Binding::{self, Declaration, Length, List};
use crate::views::laws::proof::{Below, Line, Proof, text};

pub const PROOFS: &[Proof] = &[CLAUSE_1, CLAUSE_2, CLAUSE_3, CLAUSE_4];

const N: Binding = Length { minus: 0 };

const CLAUSE_1: Proof = Proof {
    id: "shapes1",
    title: "Clause 1",
    claim: text! {
        "up   : B 1 2 → B 2 2\n\
         T p  : B 0 1\n\
         T q  : B 1 1"
    },
    conditions: &["k == 1", "n == 2"],
    fits: |level, len| (level, len) == (1, 2),
    bindings: &[List, K, N, Declaration("N (T p) (T q) = ch k xs")],
    lines: &[
        Line {
            expression: text! { "up (N (T p) (T q))" },
            sentence: text! {
                "A tree that chooses " ["k"] " of " ["n"] " has one shape, written " ["B k n"] ". \
                 In this chapter " ["n"] " is the length. \
                 Two tips side by side can only be " ["B 1 2"] "."
            },
            below: Below::MadeFrom { expression: "ch k xs", by: "up" },
            ..Line::BLANK
        },
        Line {
            reason: text! { "clause 1" },
            expression: text! { ["T [p, q]"] },
            sentence: text! {
                "A shape is a tip when it chooses none or all. So the result is " ["B 2 2"] ": "
                ["up"] " has added one to " ["k"] ", as each clause will."
            },
            ..Line::BLANK
        },
    ],
    ..Proof::BLANK
};

const CLAUSE_2: Proof = Proof {
    id: "shapes2",
    title: "Clause 2",
    claim: text! {
        "up   : B k (1+k) → B (1+k) (1+k)\n\
         t    : B (k-1) k\n\
         T q  : B k k\n\
         up t : B k k"
    },
    conditions: &["1 < k", "n == 1+k"],
    fits: |level, len| level + 1 == len && len >= 3,
    bindings: &[List, K, N, Declaration("N t (T q) = ch k xs")],
    lines: &[
        Line {
            expression: text! { "up (N t (T q))" },
            sentence: text! {
                "The right subtree chooses " ["k"] " of " ["n-1"] ". \
                 It is a tip, so those are equal, and " ["t"] " chooses all but one of " ["k"] "."
            },
            below: Below::MadeFrom { expression: "ch k xs", by: "up" },
            ..Line::BLANK
        },
        Line {
            reason: text! { "clause 2" },
            expression: text! { ["T (unT (up t) ++ [q])"] },
            sentence: text! {
                ["up t"] " therefore chooses " ["k"] " of " ["k"] ". \
                 That shape is a tip, so " ["unT"] " cannot fail."
            },
            below: Below::Parts(["t", "up t"]),
            ..Line::BLANK
        },
    ],
    ..Proof::BLANK
};

const CLAUSE_3: Proof = Proof {
    id: "shapes3",
    title: "Clause 3",
    claim: text! {
        "up   : B 1 n → B 2 n\n\
         T p  : B 0 (n-1)\n\
         u    : B 1 (n-1)\n\
         up u : B 2 (n-1)"
    },
    conditions: &["k == 1", "2 < n"],
    fits: |level, len| level == 1 && len >= 3,
    bindings: &[List, K, N, Declaration("N (T p) u = ch k xs")],
    lines: &[
        Line {
            expression: text! { "up (N (T p) u)" },
            sentence: text! {
                "The left subtree chooses " ["k-1"] ". It is a tip that chooses nothing, \
                 so " ["k"] " is 1."
            },
            below: Below::MadeFrom { expression: "ch k xs", by: "up" },
            ..Line::BLANK
        },
        Line {
            reason: text! { "clause 3" },
            expression: text! { ["N (B (λq → [p, q]) u) (up u)"] },
            sentence: text! {
                "Mapping keeps the shape of " ["u"] ", and " ["up u"] " chooses one more. \
                 Those are just the two halves of " ["B 2 n"] "."
            },
            below: Below::Parts(["B (λq → [p, q]) u", "up u"]),
            ..Line::BLANK
        },
    ],
    ..Proof::BLANK
};

const CLAUSE_4: Proof = Proof {
    id: "shapes4",
    title: "Clause 4",
    claim: text! {
        "up   : B k n → B (1+k) n\n\
         t    : B (k-1) (n-1)\n\
         u    : B k (n-1)\n\
         up t : B k (n-1)\n\
         up u : B (1+k) (n-1)"
    },
    conditions: &["1 < k", "1+k < n"],
    fits: |level, len| 2 <= level && level + 1 < len,
    bindings: &[List, K, N, Declaration("N t u = ch k xs")],
    lines: &[
        Line {
            expression: text! { "up (N t u)" },
            sentence: text! {
                "Both subtrees choose from the same " ["n-1"] " elements, \
                 and " ["t"] " chooses one fewer than " ["u"] "."
            },
            below: Below::Parts(["t", "u"]),
            ..Line::BLANK
        },
        Line {
            reason: text! { "clause 4" },
            expression: text! { ["N (zipBW snoc (up t) u) (up u)"] },
            sentence: text! {
                ["up t"] " chooses one more, so it has the very shape of " ["u"] ", \
                 and " ["zipBW"] " cannot fail. The paper’s Figure 5 has Agda check all this."
            },
            below: Below::Parts(["up t", "u"]),
            ..Line::BLANK
        },
    ],
    ..Proof::BLANK
};
