//! Section 5: from the specification of `up` to the theorem.

use super::common::{BY_INDUCTION, BY_NATURALITY, F, FIRST, G, MAX_TOP_DOWN};
use crate::views::laws::proof::Binding::{self, Declaration, Length, Level, List};
use crate::views::laws::proof::{Line, Proof, Text, text};

pub const PROOFS: &[Proof] = &[LAST_STEP, SPLIT, LEMMA_BASE, LEMMA, THEOREM_BASE, THEOREM];

/// The lemma is about `td'`, which takes values and not elements.
const VALUES: Binding = Declaration("vs = L f xs");
const BY_TD: Text = text!["definition of "["td'"]];
const BY_POWER: Text = text!["definition of a power"];
const OF_TWO_OR_MORE: Proof = Proof {
    conditions: &["length xs == 2+n"],
    fits: |_, len| (2..=MAX_TOP_DOWN).contains(&len),
    bindings: &[List, Length { minus: 2 }, F, G],
    argument: Some("xs"),
    ..Proof::BLANK
};

const LAST_STEP: Proof = Proof {
    id: "last",
    title: "Last step (7)",
    claim: text!["subs xs = unT (up (ch n xs))"],
    conditions: &["length xs == 1+n", "1 ≤ n"],
    fits: |_, len| len >= 2,
    bindings: &[List, Length { minus: 1 }],
    lines: &[
        Line::new(text!["subs xs"], FIRST,
            text![["td"] " begins with " ["subs"] ". To get " ["up"] " into it, say the same with a tree. From here on, " ["n"] " counts steps, as in " ["td n"] ", and is not the length."])
            .made_from("xs", "subs"),
        Line::new(text![["unT (up (ch n xs))"]], text!["by (2), as the top level is one tip"],
            text!["On the level below the top, " ["up"] " gathers every tip into one list: the immediate sublists of the whole list."])
            .made_from("ch n xs", "up, then unT"),
    ],
    ..Proof::BLANK
};

const SPLIT: Proof = Proof {
    id: "split",
    title: "Splitting it off",
    claim: text!["td (1+n) = unT ∘ B g ∘ up ∘ B (td' n) ∘ ch (1+n) ∘ L f"],
    plain_claim: Some(text!["td (1+n) xs = unT (B g (up (B (td' n) (ch (1+n) (L f xs)))))"]),
    lines: &[
        Line::new(text!["td (1+n)"], FIRST,
            text!["Now turn top-down into bottom-up, beginning with the last step."])
            .plain(text!["td (1+n) xs"]),
        Line::new(text![["td' (1+n) ∘ L f"]], text![["f"] " can be applied first"],
            text![["td'"] " is " ["td"] " without " ["f"] ". It works on a list of values, so " ["f"] " is called once for each element."])
            .plain(text![["td' (1+n) (L f"] " xs)"])
            .made_from("L f xs", "td' (1+n)"),
        Line::new(text![["g ∘ L (td' n) ∘ subs"] " ∘ L f"], BY_TD,
            text!["Unfolding it once brings " ["subs"] " into view."])
            .plain(text![["g (L (td' n) (subs"] " (L f xs)))"]),
        Line::new(text!["g ∘ L (td' n) ∘ " ["unT ∘ up ∘ ch (1+n)"] " ∘ L f"], text!["by (7)"],
            text![["subs"] " is " ["up"] " on the level below the top."])
            .plain(text!["g (L (td' n) (" ["unT (up (ch (1+n)"] " (L f xs)))))"]),
        Line::new(text![["unT ∘ B (g ∘ L (td' n))"] " ∘ up ∘ ch (1+n) ∘ L f"], text!["naturality of " ["unT"]],
            text!["The work may be done inside the tip, before it is opened."])
            .plain(text![["unT (B (\\ys → g (L (td' n) ys))"] " (up (ch (1+n) (L f xs))))"]),
        Line::new(text!["unT ∘ " ["B g ∘ up ∘ B (td' n)"] " ∘ ch (1+n) ∘ L f"], BY_NATURALITY,
            text![["td' n"] " moves in front of " ["up"] ". So the answer is one bottom-up step from the level below, which is still computed top-down."])
            .plain(text!["unT (" ["B g (up (B (td' n)"] " (ch (1+n) (L f xs)))))"])
            .made_from("B (td' n) (ch (1+n) (L f xs))", "up, B g, unT"),
    ],
    ..OF_TWO_OR_MORE
};

const LEMMA_CLAIM: Text = text!["B (td' n) ∘ ch (1+n) = (B g ∘ up)ⁿ ∘ B ex ∘ ch 1"];
const PLAIN_LEMMA_CLAIM: Text =
    text!["B (td' n) (ch (1+n) vs) = iter n (\\t → B g (up t)) (B ex (ch 1 vs))"];

const LEMMA_BASE: Proof = Proof {
    id: "lemma0",
    title: "Lemma, base",
    claim: LEMMA_CLAIM,
    plain_claim: Some(PLAIN_LEMMA_CLAIM),
    conditions: &["1 ≤ length vs"],
    bindings: &[List, VALUES, F, G],
    argument: Some("vs"),
    lines: &[
        Line::new(text!["B (td' 0) ∘ ch 1"], FIRST,
            text!["The lemma gets rid of the top-down that is left: any level can be reached by climbing. It is proved by induction on " ["n"] ", from 0."])
            .plain(text!["B (td' 0) (ch 1 vs)"]),
        Line::new(text!["B " ["ex"] " ∘ ch 1"], BY_TD,
            text!["On level 1, each tip is a list of one value, and " ["ex"] " takes that value out."])
            .plain(text!["B " ["ex"] " (ch 1 vs)"]),
        Line::new(text![["(B g ∘ up)⁰ ∘ "] "B ex ∘ ch 1"], BY_POWER,
            text!["Climbing no steps changes nothing, so the base case holds."])
            .plain(text![["iter 0 (\\t → B g (up t))"] " (B ex (ch 1 vs))"]),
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
        Line::new(text!["B (td' (1+n)) ∘ ch (2+n)"], FIRST,
            text!["Computing every tip of a level top-down gives the same tree as climbing to it from level 1. Assume that for " ["n"] ", and show it for " ["1+n"] "."])
            .plain(text!["B (td' (1+n)) (ch (2+n) vs)"])
            .made_from("ch (2+n) vs", "B (td' (1+n))"),
        Line::new(text!["B (" ["g ∘ L (td' n) ∘ subs"] ") ∘ ch (2+n)"], BY_TD,
            text!["Each tip asks for its immediate sublists."])
            .plain(text!["B (" ["\\ys → g (L (td' n) (subs ys))"] ") (ch (2+n) vs)"]),
        Line::new(text!["B (g ∘ L (td' n)) ∘ " ["up ∘ ch (1+n)"]], text!["by (2)"],
            text!["This is where the specification does its work: " ["up"] " on the level below gives those very lists."])
            .plain(text!["B (\\ys → g (L (td' n) ys)) (" ["up (ch (1+n)"] " vs))"]),
        Line::new(text![["B g ∘ up ∘ B (td' n)"] " ∘ ch (1+n)"], BY_NATURALITY,
            text![["td' n"] " moves in front of " ["up"] ". Now each value is computed once and then copied, which is the whole saving."])
            .plain(text![["B g (up (B (td' n)"] " (ch (1+n) vs)))"])
            .with_parts("B (td' n) (ch (1+n) vs)", "up (B (td' n) (ch (1+n) vs))"),
        Line::new(text!["B g ∘ up ∘ " ["(B g ∘ up)ⁿ ∘ B ex ∘ ch 1"]], BY_INDUCTION,
            text!["We assumed that the level below can be reached by climbing."])
            .plain(text!["B g (up (" ["iter n (\\t → B g (up t)) (B ex (ch 1 vs))"] "))"]),
        Line::new(text![["(B g ∘ up)¹⁺ⁿ"] " ∘ B ex ∘ ch 1"], BY_POWER,
            text!["One step after " ["n"] " steps is " ["1+n"] " steps. The lemma is proved."])
            .plain(text![["iter (1+n) (\\t → B g (up t))"] " (B ex (ch 1 vs))"])
            .made_from("B ex (ch 1 vs)", "1+n steps"),
    ],
    ..Proof::BLANK
};

const THEOREM_CLAIM: Text = text!["td n = bu n"];

const THEOREM_BASE: Proof = Proof {
    id: "theorem0",
    title: "Theorem, base",
    claim: THEOREM_CLAIM,
    conditions: &["length xs == 1"],
    fits: |_, len| len == 1,
    bindings: &[List, F, G],
    argument: Some("xs"),
    lines: &[
        Line::new(
            text!["td 0"],
            FIRST,
            text!["It remains to put the pieces together. First, a list of one element."],
        )
        .plain(text!["td 0 xs"]),
        Line::new(
            text![["f ∘ ex"]],
            text!["definition of "["td"]],
            text!["Top-down applies " ["f"] " to that element."],
        )
        .plain(text![["f (ex"] " xs)"]),
        Line::new(
            text![["unT ∘ B ex ∘ ch 1 ∘ L f"]],
            text![["ch 1"] " of one value is a tip"],
            text!["So does building level 1 and opening its only tip."],
        )
        .plain(text![["unT (B ex (ch 1 (L f"] " xs)))"])
        .made_from("B ex (ch 1 (L f xs))", "unT"),
        Line::new(
            text![["bu 0"]],
            text!["definition of "["bu"]],
            text!["That is bottom-up with no steps to climb."],
        )
        .plain(text![["bu 0"] " xs"]),
    ],
    ..Proof::BLANK
};

const THEOREM: Proof = Proof {
    id: "theorem",
    title: "Theorem",
    claim: THEOREM_CLAIM,
    opens_with_both_sides: true,
    lines: &[
        Line::new(text!["td (1+n)"], FIRST,
            text!["Top-down and bottom-up reach the same answer, at very different costs. This is the proof for two elements or more."])
            .plain(text!["td (1+n) xs"])
            .made_from("xs", "top-down"),
        Line::new(text![["unT ∘ B g ∘ up ∘ B (td' n) ∘ ch (1+n) ∘ L f"]], text!["the last step splits off"],
            text!["The answer is one step from the level below the top."])
            .plain(text![["unT (B g (up (B (td' n) (ch (1+n) (L f"] " xs)))))"])
            .made_from("B (td' n) (ch (1+n) (L f xs))", "up, B g, unT"),
        Line::new(text!["unT ∘ B g ∘ up ∘ " ["(B g ∘ up)ⁿ ∘ B ex ∘ ch 1"] " ∘ L f"], text!["the lemma"],
            text!["That level can be reached by climbing, so no top-down is left."])
            .plain(text!["unT (B g (up (" ["iter n (\\t → B g (up t)) (B ex (ch 1"] " (L f xs))))))"]),
        Line::new(text!["unT ∘ " ["(B g ∘ up)¹⁺ⁿ"] " ∘ B ex ∘ ch 1 ∘ L f"], BY_POWER,
            text!["Build level 1, climb to the top, and open the only tip."])
            .plain(text!["unT (" ["iter (1+n) (\\t → B g (up t))"] " (B ex (ch 1 (L f xs))))"]),
        Line::new(text![["bu (1+n)"]], text!["definition of " ["bu"]],
            text!["That is " ["bu"] ". The theorem holds for any " ["f"] " and " ["g"] ", since no line looked inside them."])
            .plain(text![["bu (1+n)"] " xs"])
            .made_from("B ex (ch 1 (L f xs))", "bottom-up"),
    ],
    ..OF_TWO_OR_MORE
};
