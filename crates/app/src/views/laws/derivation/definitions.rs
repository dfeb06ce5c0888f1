//! Sections 2, 3 and 4.1: each definition, unfolded on three elements.

use super::common::{BY_CH, BY_SUBS, F, FIRST, G};
use crate::views::laws::proof::{Binding, Line, Proof, Text, text};

pub const PROOFS: &[Proof] = &[SUBS, H, TD, CHOOSE, CH, OWN_SUBLIST];

const ABC: Binding = Binding::Elements(&["a", "b", "c"]);
const ON_THREE: Proof = Proof {
    fits: |_, len| len == 3,
    bindings: &[ABC],
    ..Proof::BLANK
};
const BY_L: Text = text!["definitions of " ["L"] " and " ["++"]];
const BY_CHOOSE: Text = text!["definition of "["choose"]];

const SUBS: Proof = Proof {
    id: "subs",
    title: "subs",
    claim: text!["subs []     = []\nsubs (x:xs) = L (x:) (subs xs) ++ [xs]"],
    lines: &[
        Line::new(text!["subs [a, b, c]"], FIRST,
            text!["The immediate sublists of a list each lack one element. Follow how " ["subs"] " finds them: each line is run, and its value is drawn."]),
        Line::new(text![["L (a:) (subs [b, c]) ++ [[b, c]]"]], BY_SUBS,
            text!["Either keep " ["a"] " and drop one of the others, or drop " ["a"] " itself. " ["L (a:)"] " puts " ["a"] " in front of each list."])
            .with_parts("L (a:) (subs [b, c])", "[[b, c]]"),
        Line::new(text!["L (a:) (" ["L (b:) (subs [c]) ++ [[c]]"] ") ++ [[b, c]]"], BY_SUBS,
            text!["The same choice for " ["b"] ". The expression grows, but its value stays the same."]),
        Line::new(text!["L (a:) (L (b:) " ["[[]]"] " ++ [[c]]) ++ [[b, c]]"], BY_SUBS,
            text!["A list of one element has one immediate sublist, the empty one. So this is " ["[[]]"] ", a list of one list, and not " ["[]"] "."])
            .with_parts("subs [c]", "subs (tail [c])"),
        Line::new(text!["L (a:) " ["[[b], [c]]"] " ++ [[b, c]]"], BY_L,
            text!["Now work outwards. These are the immediate sublists of " ["[b, c]"] "."]),
        Line::new(text![["[[a, b], [a, c], [b, c]]"]], BY_L,
            text!["The first drops the last element, and the last drops the first."]),
    ],
    ..ON_THREE
};

const H: Proof = Proof {
    id: "h",
    title: "h",
    claim: text!["h [x] = f x\nh xs  = g (L h (subs xs))"],
    conditions: &["1 ≤ length [a, b, c]"],
    bindings: &[ABC, F, G],
    lines: &[
        Line::new(
            text!["h [a, b, c]"],
            FIRST,
            text![["h"] " is the function that we want, for any " ["f"] " and " ["g"] ". With the ones bound here, its value just spells its argument."],
        ),
        Line::new(
            text![["g (L h (subs [a, b, c]))"]],
            text!["definition of "["h"]],
            text![["g"] " combines the values of the immediate sublists."],
        )
        .made_from("L h (subs [a, b, c])", "g"),
        Line::new(
            text!["g "["[h [a, b], h [a, c], h [b, c]]"]],
            BY_SUBS,
            text!["That makes three calls on shorter lists."],
        ),
        Line::new(
            text!["g [" ["g [h [a], h [b]], g [h [a], h [c]], g [h [b], h [c]]"] "]"],
            text!["definition of "["h"]],
            text!["Each of " ["h [a]"] ", " ["h [b]"] " and " ["h [c]"] " is now called twice. That waste is what the paper removes."],
        ),
        Line::new(
            text!["g [g [" ["f a, f b"] "], g [" ["f a, f c"] "], g [" ["f b, f c"] "]]"],
            text!["definition of "["h"]],
            text!["At single elements, " ["f"] " ends the recursion."],
        ),
    ],
    ..ON_THREE
};

const TD: Proof = Proof {
    id: "td",
    title: "td",
    claim: text!["td 0     = f ∘ ex\ntd (1+n) = g ∘ L (td n) ∘ subs"],
    plain_claim: Some(text!["td 0 xs     = f (ex xs)\ntd (1+n) xs = g (L (td n) (subs xs))"]),
    conditions: &["length [a, b, c] == 1+2"],
    bindings: &[ABC, F, G],
    lines: &[
        Line::new(
            text!["td 2 [a, b, c]"],
            FIRST,
            text![["td n"] " is " ["h"] " for lists of " ["1+n"] " elements. The number gives the later proofs something to do induction on."],
        ),
        Line::new(
            text![["g (L (td 1) (subs [a, b, c]))"]],
            text!["definition of "["td"]],
            text!["The immediate sublists are one shorter, so the number falls by one."],
        )
        .made_from("L (td 1) (subs [a, b, c])", "g"),
        Line::new(
            text!["g "["[td 1 [a, b], td 1 [a, c], td 1 [b, c]]"]],
            BY_SUBS,
            text!["These are the same three calls that " ["h"] " makes."],
        ),
        Line::new(
            text!["g [" ["g [f a, f b], g [f a, f c], g [f b, f c]"] "]"],
            text!["definition of " ["td"] ", twice"],
            text!["At 0, " ["ex"] " takes the element out of its list, and " ["f"] " is applied to it."],
        ),
        Line::new(
            text![["h [a, b, c]"]],
            text!["definition of "["h"]],
            text!["That is just what " ["h"] " unfolded to. In general, " ["h xs = td (length xs - 1) xs"] "."],
        ),
    ],
    ..ON_THREE
};

const CHOOSE: Proof = Proof {
    id: "choose",
    title: "choose",
    claim: text!["choose 0 _ = [[]]\nchoose k xs | k == length xs = [xs]\nchoose (1+k) (x:xs) = L (x:) (choose k xs) ++ choose (1+k) xs"],
    conditions: &["2 ≤ length [a, b, c]"],
    lines: &[
        Line::new(text!["choose 2 [a, b, c]"], FIRST,
            text![["choose k xs"] " lists the sublists of length " ["k"] ", which are level " ["k"] " of the lattice. It needs " ["k ≤ length xs"] "."]),
        Line::new(text![["L (a:) (choose 1 [b, c]) ++ choose 2 [b, c]"]], BY_CHOOSE,
            text!["Either keep " ["a"] " and choose one more, or drop it and choose two. " ["++"] " joins the two groups, and forgets where they met."])
            .with_parts("L (a:) (choose 1 [b, c])", "choose 2 [b, c]"),
        Line::new(text!["L (a:) (choose 1 [b, c]) ++ " ["[[b, c]]"]], BY_CHOOSE,
            text!["There is one way to choose two of two."]),
        Line::new(text!["L (a:) (" ["L (b:) (choose 0 [c]) ++ choose 1 [c]"] ") ++ [[b, c]]"], BY_CHOOSE,
            text!["The same choice for " ["b"] ": keep it, or drop it."]),
        Line::new(text!["L (a:) (L (b:) " ["[[]]"] " ++ " ["[[c]]"] ") ++ [[b, c]]"], BY_CHOOSE,
            text!["There is one way to choose nothing, so " ["choose 0"] " gives a list that holds one empty list."]),
        Line::new(text![["[[a, b], [a, c], [b, c]]"]], BY_L,
            text!["Choosing all but one gives the immediate sublists, so " ["subs"] " is a special case of " ["choose"] "."]),
    ],
    ..ON_THREE
};

const CH: Proof = Proof {
    id: "ch",
    title: "ch",
    claim: text!["ch 0 _ = T []\nch k xs | k == length xs = T xs\nch (1+k) (x:xs) = N (B (x:) (ch k xs)) (ch (1+k) xs)"],
    conditions: &["2 ≤ length [a, b, c]"],
    lines: &[
        Line::new(text!["ch 2 [a, b, c]"], FIRST,
            text![["ch"] " is " ["choose"] " with a tree in place of the list. " ["T"] " is a tip, and " ["N t u"] " is a node, with " ["t"] " drawn below it and " ["u"] " to its right."]),
        Line::new(text![["N (B (a:) (ch 1 [b, c])) (ch 2 [b, c])"]], BY_CH,
            text![["N"] " stands where " ["++"] " stood, and keeps the two groups apart: those that keep " ["a"] ", and those that drop it."])
            .with_parts("B (a:) (ch 1 [b, c])", "ch 2 [b, c]"),
        Line::new(text!["N (B (a:) (ch 1 [b, c])) (" ["T [b, c]"] ")"], BY_CH,
            text!["Where there is only one way to choose, the tree is a tip."]),
        Line::new(text!["N (B (a:) (" ["N (B (b:) (ch 0 [c])) (ch 1 [c])"] ")) (T [b, c])"], BY_CH,
            text!["The same choice for " ["b"] " makes another node."]),
        Line::new(text!["N (B (a:) (N (B (b:) (" ["T []"] ")) (" ["T [c]"] "))) (T [b, c])"], BY_CH,
            text!["Choosing none and choosing all both give tips."]),
        Line::new(text!["N (" ["N (T [a, b]) (T [a, c])"] ") (T [b, c])"], text!["definition of " ["B"]],
            text![["B (a:)"] " puts " ["a"] " in front of every tip. From left to right, the tips are " ["choose 2 [a, b, c]"] "."]),
    ],
    ..ON_THREE
};

/// Not in the paper: why the problems of this page may let `g` read its sublist.
const OWN_SUBLIST: Proof = Proof {
    id: "sublist",
    title: "What g sees",
    claim: text!["own (subs xs) = xs"],
    conditions: &["2 ≤ length xs"],
    fits: |_, len| len >= 2,
    bindings: &[Binding::List, Binding::Declaration("own yss = head (head yss) : last yss")],
    lines: &[
        Line::new(text!["own (subs xs)"], FIRST,
            text!["The paper’s " ["g"] " sees only values, but the problems on this page also read the sublist. Let each value carry its sublist, and " ["g"] " has these."])
            .made_from("subs xs", "own"),
        Line::new(text![["head (head (subs xs)) : last (subs xs)"]], text!["definition of " ["own"]],
            text!["The first of them keeps the first element, and the last drops just that."])
            .with_parts("head (subs xs)", "last (subs xs)"),
        Line::new(text![["xs"]], BY_SUBS,
            text!["So " ["g"] " can recover its own sublist, and reading it adds no power. A tip’s position says which sublist it is, so our engine skips the carrying."]),
    ],
    ..Proof::BLANK
};
