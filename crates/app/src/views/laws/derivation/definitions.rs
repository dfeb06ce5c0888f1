//! Sections 2, 3 and 4.1 of the paper define its functions. Each is unfolded here on a list of
//! three elements.

use super::common::{BY_CH, BY_SUBS, F, G};
use crate::views::laws::proof::{Below, Binding, Line, Proof, Text, text};

pub const PROOFS: &[Proof] = &[SUBS, H, TD, CHOOSE, CH, OWN_SUBLIST];

const ABC: Binding = Binding::Elements(&["a", "b", "c"]);

/// The setting of the proofs that work on the list `[a, b, c]`.
const ON_THREE: Proof = Proof {
    fits: |_, len| len == 3,
    bindings: &[ABC],
    ..Proof::BLANK
};

const BY_L: Text = text! { "definitions of " ["L"] " and " ["++"] };
const BY_H: Text = text! { "definition of " ["h"] };
const BY_CHOOSE: Text = text! { "definition of " ["choose"] };

const SUBS: Proof = Proof {
    id: "subs",
    title: "subs",
    claim: text! {
        "subs []     = []\n\
         subs (x:xs) = L (x:) (subs xs) ++ [xs]"
    },
    lines: &[
        Line {
            expression: text! { "subs [a, b, c]" },
            sentence: text! {
                "The immediate sublists of a list each lack one element. \
                 Follow how " ["subs"] " finds them: each line is run, and its value is drawn."
            },
            ..Line::BLANK
        },
        Line {
            reason: BY_SUBS,
            expression: text! { ["L (a:) (subs [b, c]) ++ [[b, c]]"] },
            sentence: text! {
                "Either keep " ["a"] " and drop one of the others, or drop " ["a"] " itself. "
                ["L (a:)"] " puts " ["a"] " in front of each list."
            },
            below: Below::Parts(["L (a:) (subs [b, c])", "[[b, c]]"]),
            ..Line::BLANK
        },
        Line {
            reason: BY_SUBS,
            expression: text! { "L (a:) (" ["L (b:) (subs [c]) ++ [[c]]"] ") ++ [[b, c]]" },
            sentence: text! {
                "The same choice for " ["b"] ". The expression grows, but its value stays the same."
            },
            ..Line::BLANK
        },
        Line {
            reason: BY_SUBS,
            expression: text! { "L (a:) (L (b:) " ["[[]]"] " ++ [[c]]) ++ [[b, c]]" },
            sentence: text! {
                "A list of one element has one immediate sublist, the empty one. \
                 So this is " ["[[]]"] ", a list of one list, and not " ["[]"] "."
            },
            below: Below::Parts(["subs [c]", "subs (tail [c])"]),
            ..Line::BLANK
        },
        Line {
            reason: BY_L,
            expression: text! { "L (a:) " ["[[b], [c]]"] " ++ [[b, c]]" },
            sentence: text! {
                "Now work outwards. These are the immediate sublists of " ["[b, c]"] "."
            },
            ..Line::BLANK
        },
        Line {
            reason: BY_L,
            expression: text! { ["[[a, b], [a, c], [b, c]]"] },
            sentence: text! { "The first drops the last element, and the last drops the first." },
            ..Line::BLANK
        },
    ],
    ..ON_THREE
};

const H: Proof = Proof {
    id: "h",
    title: "h",
    claim: text! {
        "h [x] = f x\n\
         h xs  = g (L h (subs xs))"
    },
    conditions: &["1 ≤ length [a, b, c]"],
    bindings: &[ABC, F, G],
    lines: &[
        Line {
            expression: text! { "h [a, b, c]" },
            sentence: text! {
                ["h"] " is the function that we want, for any " ["f"] " and " ["g"] ". \
                 With the ones bound here, its value just spells its argument."
            },
            ..Line::BLANK
        },
        Line {
            reason: BY_H,
            expression: text! { ["g (L h (subs [a, b, c]))"] },
            sentence: text! { ["g"] " combines the values of the immediate sublists." },
            below: Below::MadeFrom { expression: "L h (subs [a, b, c])", by: "g" },
            ..Line::BLANK
        },
        Line {
            reason: BY_SUBS,
            expression: text! { "g " ["[h [a, b], h [a, c], h [b, c]]"] },
            sentence: text! { "That makes three calls on shorter lists." },
            ..Line::BLANK
        },
        Line {
            reason: BY_H,
            expression: text! {
                "g [" ["g [h [a], h [b]], g [h [a], h [c]], g [h [b], h [c]]"] "]"
            },
            sentence: text! {
                "Each of " ["h [a]"] ", " ["h [b]"] " and " ["h [c]"] " is now called twice. \
                 That waste is what the paper removes."
            },
            ..Line::BLANK
        },
        Line {
            reason: BY_H,
            expression: text! {
                "g [g [" ["f a, f b"] "], g [" ["f a, f c"] "], g [" ["f b, f c"] "]]"
            },
            sentence: text! { "At single elements, " ["f"] " ends the recursion." },
            ..Line::BLANK
        },
    ],
    ..ON_THREE
};

const TD: Proof = Proof {
    id: "td",
    title: "td",
    claim: text! {
        "td 0     = f ∘ ex\n\
         td (1+n) = g ∘ L (td n) ∘ subs"
    },
    plain_claim: Some(text! {
        "td 0 xs     = f (ex xs)\n\
         td (1+n) xs = g (L (td n) (subs xs))"
    }),
    conditions: &["length [a, b, c] == 1+2"],
    bindings: &[ABC, F, G],
    lines: &[
        Line {
            expression: text! { "td 2 [a, b, c]" },
            sentence: text! {
                ["td n"] " is " ["h"] " for lists of " ["1+n"] " elements. \
                 The number gives the later proofs something to do induction on."
            },
            ..Line::BLANK
        },
        Line {
            reason: text! { "definition of " ["td"] },
            expression: text! { ["g (L (td 1) (subs [a, b, c]))"] },
            sentence: text! {
                "The immediate sublists are one shorter, so the number falls by one."
            },
            below: Below::MadeFrom { expression: "L (td 1) (subs [a, b, c])", by: "g" },
            ..Line::BLANK
        },
        Line {
            reason: BY_SUBS,
            expression: text! { "g " ["[td 1 [a, b], td 1 [a, c], td 1 [b, c]]"] },
            sentence: text! { "These are the same three calls that " ["h"] " makes." },
            ..Line::BLANK
        },
        Line {
            reason: text! { "definition of " ["td"] ", twice" },
            expression: text! { "g [" ["g [f a, f b], g [f a, f c], g [f b, f c]"] "]" },
            sentence: text! {
                "At 0, " ["ex"] " takes the element out of its list, \
                 and " ["f"] " is applied to it."
            },
            ..Line::BLANK
        },
        Line {
            reason: BY_H,
            expression: text! { ["h [a, b, c]"] },
            sentence: text! {
                "That is just what " ["h"] " unfolded to. In general, "
                ["h xs = td (length xs - 1) xs"] "."
            },
            ..Line::BLANK
        },
    ],
    ..ON_THREE
};

const CHOOSE: Proof = Proof {
    id: "choose",
    title: "choose",
    claim: text! {
        "choose 0 _ = [[]]\n\
         choose k xs | k == length xs = [xs]\n\
         choose (1+k) (x:xs) = L (x:) (choose k xs) ++ choose (1+k) xs"
    },
    conditions: &["2 ≤ length [a, b, c]"],
    lines: &[
        Line {
            expression: text! { "choose 2 [a, b, c]" },
            sentence: text! {
                ["choose k xs"] " lists the sublists of length " ["k"] ", \
                 which are level " ["k"] " of the lattice. It needs " ["k ≤ length xs"] "."
            },
            ..Line::BLANK
        },
        Line {
            reason: BY_CHOOSE,
            expression: text! { ["L (a:) (choose 1 [b, c]) ++ choose 2 [b, c]"] },
            sentence: text! {
                "Either keep " ["a"] " and choose one more, or drop it and choose two. "
                ["++"] " joins the two groups, and forgets where they met."
            },
            below: Below::Parts(["L (a:) (choose 1 [b, c])", "choose 2 [b, c]"]),
            ..Line::BLANK
        },
        Line {
            reason: BY_CHOOSE,
            expression: text! { "L (a:) (choose 1 [b, c]) ++ " ["[[b, c]]"] },
            sentence: text! { "There is one way to choose two of two." },
            ..Line::BLANK
        },
        Line {
            reason: BY_CHOOSE,
            expression: text! {
                "L (a:) (" ["L (b:) (choose 0 [c]) ++ choose 1 [c]"] ") ++ [[b, c]]"
            },
            sentence: text! { "The same choice for " ["b"] ": keep it, or drop it." },
            ..Line::BLANK
        },
        Line {
            reason: BY_CHOOSE,
            expression: text! { "L (a:) (L (b:) " ["[[]]"] " ++ " ["[[c]]"] ") ++ [[b, c]]" },
            sentence: text! {
                "There is one way to choose nothing, so " ["choose 0"]
                " gives a list that holds one empty list."
            },
            ..Line::BLANK
        },
        Line {
            reason: BY_L,
            expression: text! { ["[[a, b], [a, c], [b, c]]"] },
            sentence: text! {
                "Choosing all but one gives the immediate sublists, \
                 so " ["subs"] " is a special case of " ["choose"] "."
            },
            ..Line::BLANK
        },
    ],
    ..ON_THREE
};

const CH: Proof = Proof {
    id: "ch",
    title: "ch",
    claim: text! {
        "ch 0 _ = T []\n\
         ch k xs | k == length xs = T xs\n\
         ch (1+k) (x:xs) = N (B (x:) (ch k xs)) (ch (1+k) xs)"
    },
    conditions: &["2 ≤ length [a, b, c]"],
    lines: &[
        Line {
            expression: text! { "ch 2 [a, b, c]" },
            sentence: text! {
                ["ch"] " is " ["choose"] " with a tree in place of the list. "
                ["T"] " is a tip, and " ["N t u"] " is a node, with " ["t"] " drawn below it and "
                ["u"] " to its right."
            },
            ..Line::BLANK
        },
        Line {
            reason: BY_CH,
            expression: text! { ["N (B (a:) (ch 1 [b, c])) (ch 2 [b, c])"] },
            sentence: text! {
                ["N"] " stands where " ["++"] " stood, and keeps the two groups apart: \
                 those that keep " ["a"] ", and those that drop it."
            },
            below: Below::Parts(["B (a:) (ch 1 [b, c])", "ch 2 [b, c]"]),
            ..Line::BLANK
        },
        Line {
            reason: BY_CH,
            expression: text! { "N (B (a:) (ch 1 [b, c])) (" ["T [b, c]"] ")" },
            sentence: text! { "Where there is only one way to choose, the tree is a tip." },
            ..Line::BLANK
        },
        Line {
            reason: BY_CH,
            expression: text! {
                "N (B (a:) (" ["N (B (b:) (ch 0 [c])) (ch 1 [c])"] ")) (T [b, c])"
            },
            sentence: text! { "The same choice for " ["b"] " makes another node." },
            ..Line::BLANK
        },
        Line {
            reason: BY_CH,
            expression: text! {
                "N (B (a:) (N (B (b:) (" ["T []"] ")) (" ["T [c]"] "))) (T [b, c])"
            },
            sentence: text! { "Choosing none and choosing all both give tips." },
            ..Line::BLANK
        },
        Line {
            reason: text! { "definition of " ["B"] },
            expression: text! { "N (" ["N (T [a, b]) (T [a, c])"] ") (T [b, c])" },
            sentence: text! {
                ["B (a:)"] " puts " ["a"] " in front of every tip. \
                 From left to right, the tips are " ["choose 2 [a, b, c]"] "."
            },
            ..Line::BLANK
        },
    ],
    ..ON_THREE
};

/// This proof is not in the paper. It shows why our problems may let `g` read its own sublist.
const OWN_SUBLIST: Proof = Proof {
    id: "sublist",
    title: "What g sees",
    claim: text! { "own (subs xs) = xs" },
    conditions: &["2 ≤ length xs"],
    fits: |_, len| len >= 2,
    bindings: &[Binding::List, Binding::Declaration("own yss = head (head yss) : last yss")],
    lines: &[
        Line {
            expression: text! { "own (subs xs)" },
            sentence: text! {
                "The paper’s " ["g"] " sees only values, but the problems on this page also read \
                 the sublist. Let each value carry its sublist, and " ["g"] " has these."
            },
            below: Below::MadeFrom { expression: "subs xs", by: "own" },
            ..Line::BLANK
        },
        Line {
            reason: text! { "definition of " ["own"] },
            expression: text! { ["head (head (subs xs)) : last (subs xs)"] },
            sentence: text! {
                "The first of them keeps the first element, and the last drops just that."
            },
            below: Below::Parts(["head (subs xs)", "last (subs xs)"]),
            ..Line::BLANK
        },
        Line {
            reason: BY_SUBS,
            expression: text! { ["xs"] },
            sentence: text! {
                "So " ["g"] " can recover its own sublist, and reading it adds no power. \
                 A tip’s position says which sublist it is, so our engine skips the carrying."
            },
            ..Line::BLANK
        },
    ],
    ..Proof::BLANK
};
