//! Sections 3 and 4.1: what a step from one level to the next must do.

use super::common::{BY_CH, BY_NATURALITY, F, FIRST, G, MAX_TOP_DOWN};
use crate::views::laws::proof::Binding::{self, Declaration, Level, List, Prefix};
use crate::views::laws::proof::{Line, Proof, text};

pub const PROOFS: &[Proof] = &[ON_LISTS, STEP, LEVEL_ZERO, SPECIFICATION, NATURALITY];

const K: Binding = Level { name: "k", minus: 0 };
const UPGRADE: Binding = Declaration("upgrade = upgradeAt k (length xs)");
const BELOW_THE_TOP: Proof = Proof {
    conditions: &["1 ≤ k", "k < length xs"],
    fits: |level, len| level < len,
    bindings: &[List, K],
    ..Proof::BLANK
};

const ON_LISTS: Proof = Proof {
    id: "lists",
    title: "On lists (1)",
    claim: text!["upgrade (choose k xs) = L subs (choose (1+k) xs)"],
    bindings: &[List, K, UPGRADE],
    shows_splits: true,
    lines: &[
        Line::new(text!["upgrade (choose k xs)"], FIRST,
            text!["We wish for a function " ["upgrade"] " that only rearranges one level, so that each sublist of the next finds what it is made from."])
            .made_from("choose k xs", "upgrade"),
        Line::new(text![["L subs (choose (1+k) xs)"]], text!["what " ["upgrade"] " must do"],
            text!["It must give the immediate sublists of each. But a list forgets the splits, shown by the brackets, so " ["upgrade"] " has to be told where they were."])
            .made_from("choose (1+k) xs", "L subs"),
    ],
    ..BELOW_THE_TOP
};

const STEP: Proof = Proof {
    id: "step",
    title: "One step",
    claim: text!["L g ∘ upgrade ∘ L h ∘ choose k = L h ∘ choose (1+k)"],
    plain_claim: Some(text!["L g (upgrade (L h (choose k xs))) = L h (choose (1+k) xs)"]),
    fits: |level, len| level < len && len <= MAX_TOP_DOWN,
    bindings: &[List, K, UPGRADE, F, G],
    argument: Some("xs"),
    lines: &[
        Line::new(text!["L g ∘ upgrade ∘ L h ∘ choose k"], FIRST,
            text!["Why is that the right wish? Start from the values of level " ["k"] ", rearrange them, and apply " ["g"] " to each list."])
            .plain(text!["L g (upgrade (L h (choose k xs)))"])
            .made_from("upgrade (L h (choose k xs))", "L g"),
        Line::new(text!["L g ∘ " ["L (L h) ∘ upgrade"] " ∘ choose k"], text!["naturality of " ["upgrade"]],
            text![["upgrade"] " never looks at the values, so " ["h"] " may be applied after it instead."])
            .plain(text!["L g (" ["L (L h) (upgrade"] " (choose k xs)))"]),
        Line::new(text![["L (g ∘ L h ∘ subs) ∘ choose (1+k)"]], text!["by (1), and three maps fuse into one"],
            text!["Now the wish applies: " ["upgrade"] " on level " ["k"] " is " ["subs"] " on each sublist of level " ["1+k"] "."])
            .plain(text![["L (\\ys → g (L h (subs ys))) (choose (1+k)"] " xs)"]),
        Line::new(text!["L " ["h"] " ∘ choose (1+k)"], text!["definition of " ["h"]],
            text!["These are the values of level " ["1+k"] ". So " ["upgrade"] ", then " ["L g"] ", climbs one level with no recursion."])
            .plain(text!["L " ["h"] " (choose (1+k) xs)"]),
    ],
    ..BELOW_THE_TOP
};

const LEVEL_ZERO: Proof = Proof {
    id: "zero",
    title: "Why not k = 0",
    claim: text!["ch 0 ab = ch 0 abc"],
    fits: |_, len| len == 3,
    bindings: &[Prefix { name: "ab", len: 2 }, Prefix { name: "abc", len: 3 }],
    lines: &[
        Line::new(text!["ch 0 ab"], FIRST,
            text!["Could we start from level 0? It holds only the empty list, and a step would have to make the lower tree of it."])
            .owing("B subs (ch 1 ab)"),
        Line::new(text!["ch 0 " ["abc"]], BY_CH,
            text!["Level 0 of a longer list is the same, but a step would have to give another result. No function can, on trees or on lists, so the run starts at level 1."])
            .owing("B subs (ch 1 abc)"),
    ],
    ..Proof::BLANK
};

const SPECIFICATION: Proof = Proof {
    id: "specification",
    title: "Specification (2)",
    claim: text!["up (ch k xs) = B subs (ch (1+k) xs)"],
    lines: &[
        Line::new(text!["up (ch k xs)"], FIRST,
            text!["A tree remembers its splits, so its " ["upgrade"] ", called " ["up"] ", needs to be told nothing."])
            .made_from("ch k xs", "up"),
        Line::new(text![["B subs (ch (1+k) xs)"]], text!["what " ["up"] " must do"],
            text!["Running " ["up"] " on one level gives each tip exactly the immediate sublists that " ["subs"] " finds for that tip of the next. " ["up"] " is calculated from this."])
            .made_from("ch (1+k) xs", "B subs"),
    ],
    ..BELOW_THE_TOP
};

const NATURALITY: Proof = Proof {
    id: "naturality",
    title: "Naturality",
    claim: text!["up ∘ B f = B (L f) ∘ up"],
    plain_claim: Some(text!["up (B f t) = B (L f) (up t)"]),
    bindings: &[List, K, Declaration("t = ch k xs"), Declaration("f = reverse")],
    argument: Some("t"),
    lines: &[
        Line::new(text!["up ∘ B f"], FIRST,
            text!["The proofs need one more fact. Change every tip with some " ["f"] ", and then run " ["up"] "."])
            .plain(text!["up (B f t)"])
            .made_from("B f t", "up"),
        Line::new(text![["B (L f) ∘ up"]], BY_NATURALITY,
            text![["up"] " moves values and never looks at them, so " ["f"] " may come before it or after. Its type alone guarantees that."])
            .plain(text![["B (L f) (up"] " t)"])
            .made_from("up t", "B (L f)"),
    ],
    ..BELOW_THE_TOP
};
