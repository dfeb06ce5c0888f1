//! The lines that the topic `line` asks about. They are a copy of six proofs as they were released,
//! so that the derivation can change without changing anyone's mark.

use crate::prose::{Code, Part, Prose};
use crate::views::laws::proof::{Text, text};

#[derive(Clone, Copy)]
pub struct ReleasedProof {
    /// Its name in the derivation, which draws and explains the line.
    pub id: &'static str,
    pub lines: &'static [ReleasedLine],
}

#[derive(Clone, Copy)]
pub struct ReleasedLine {
    paper: &'static str,
    /// The line as plain names write it, with no composition.
    plain: &'static str,
    /// Why it equals the line before. A line without a reason is never asked for.
    pub reason: Option<Text>,
}

impl ReleasedLine {
    const fn new(paper: &'static str) -> Self {
        Self { paper, plain: paper, reason: None }
    }

    const fn plain(self, plain: &'static str) -> Self {
        Self { plain, ..self }
    }

    const fn because(self, reason: Text) -> Self {
        Self { reason: Some(reason), ..self }
    }

    pub fn code(&self) -> Prose {
        Part::Code(Code::source(self.paper).or_plain(Code::source(self.plain))).into()
    }
}

/// None of these shows an answer to an exercise.
pub const PROOFS: [ReleasedProof; 6] = [
    ReleasedProof { id: "case1", lines: CASE_1 },
    ReleasedProof { id: "case31", lines: CASE_3_1 },
    ReleasedProof { id: "td", lines: TD },
    ReleasedProof { id: "split", lines: SPLIT },
    ReleasedProof { id: "lemma", lines: LEMMA },
    ReleasedProof { id: "theorem", lines: THEOREM },
];

const CASE_1: &[ReleasedLine] = &[
    ReleasedLine::new("B subs (ch 2 [y, z])"),
    ReleasedLine::new("B subs (T [y, z])").because(text! { "definition of " ["ch"] }),
    ReleasedLine::new("T [[y], [z]]").because(text! { "definitions of " ["B"] " and " ["subs"] }),
    // This step defines a clause, so it cannot be foreseen.
    ReleasedLine::new("up (N (T [y]) (T [z]))"),
    ReleasedLine::new("up (ch 1 [y, z])").because(text! { "definition of " ["ch"] }),
];

const CASE_3_1: &[ReleasedLine] = &[
    ReleasedLine::new("B (subs ∘ (x:)) (ch (1+k) xs)")
        .plain("B (\\ys → subs (x:ys)) (ch (1+k) xs)"),
    ReleasedLine::new("B (λq → [[x], q]) (ch 1 xs)")
        .because(text! { ["k"] " is 0, and definition of " ["subs"] }),
    ReleasedLine::new("B (λq → [unT (B (x:) (ch 0 xs)), q]) (ch 1 xs)")
        .because(text! { "definitions of " ["ch"] " and " ["B"] }),
    ReleasedLine::new("B (λq → [p, q]) u").because(text! { "these are " ["p"] " and " ["u"] }),
];

const TD: &[ReleasedLine] = &[
    ReleasedLine::new("td 2 [a, b, c]"),
    ReleasedLine::new("g (L (td 1) (subs [a, b, c]))").because(text! { "definition of " ["td"] }),
    ReleasedLine::new("g [td 1 [a, b], td 1 [a, c], td 1 [b, c]]")
        .because(text! { "definition of " ["subs"] }),
    ReleasedLine::new("g [g [f a, f b], g [f a, f c], g [f b, f c]]")
        .because(text! { "definition of " ["td"] ", twice" }),
    ReleasedLine::new("h [a, b, c]").because(text! { "definition of " ["h"] }),
];

const SPLIT: &[ReleasedLine] = &[
    ReleasedLine::new("td (1+n)").plain("td (1+n) xs"),
    ReleasedLine::new("td' (1+n) ∘ L f")
        .plain("td' (1+n) (L f xs)")
        .because(text! { ["f"] " can be applied first" }),
    ReleasedLine::new("g ∘ L (td' n) ∘ subs ∘ L f")
        .plain("g (L (td' n) (subs (L f xs)))")
        .because(text! { "definition of " ["td'"] }),
    ReleasedLine::new("g ∘ L (td' n) ∘ unT ∘ up ∘ ch (1+n) ∘ L f")
        .plain("g (L (td' n) (unT (up (ch (1+n) (L f xs)))))")
        .because(text! { "by (7)" }),
    ReleasedLine::new("unT ∘ B (g ∘ L (td' n)) ∘ up ∘ ch (1+n) ∘ L f")
        .plain("unT (B (\\ys → g (L (td' n) ys)) (up (ch (1+n) (L f xs))))")
        .because(text! { "naturality of " ["unT"] }),
    ReleasedLine::new("unT ∘ B g ∘ up ∘ B (td' n) ∘ ch (1+n) ∘ L f")
        .plain("unT (B g (up (B (td' n) (ch (1+n) (L f xs)))))")
        .because(text! { "naturality of " ["up"] }),
];

const LEMMA: &[ReleasedLine] = &[
    ReleasedLine::new("B (td' (1+n)) ∘ ch (2+n)").plain("B (td' (1+n)) (ch (2+n) vs)"),
    ReleasedLine::new("B (g ∘ L (td' n) ∘ subs) ∘ ch (2+n)")
        .plain("B (\\ys → g (L (td' n) (subs ys))) (ch (2+n) vs)")
        .because(text! { "definition of " ["td'"] }),
    ReleasedLine::new("B (g ∘ L (td' n)) ∘ up ∘ ch (1+n)")
        .plain("B (\\ys → g (L (td' n) ys)) (up (ch (1+n) vs))")
        .because(text! { "by (2)" }),
    ReleasedLine::new("B g ∘ up ∘ B (td' n) ∘ ch (1+n)")
        .plain("B g (up (B (td' n) (ch (1+n) vs)))")
        .because(text! { "naturality of " ["up"] }),
    ReleasedLine::new("B g ∘ up ∘ (B g ∘ up)ⁿ ∘ B ex ∘ ch 1")
        .plain("B g (up (iter n (\\t → B g (up t)) (B ex (ch 1 vs))))")
        .because(text! { "induction" }),
    ReleasedLine::new("(B g ∘ up)¹⁺ⁿ ∘ B ex ∘ ch 1")
        .plain("iter (1+n) (\\t → B g (up t)) (B ex (ch 1 vs))")
        .because(text! { "definition of a power" }),
];

const THEOREM: &[ReleasedLine] = &[
    ReleasedLine::new("td (1+n)").plain("td (1+n) xs"),
    ReleasedLine::new("unT ∘ B g ∘ up ∘ B (td' n) ∘ ch (1+n) ∘ L f")
        .plain("unT (B g (up (B (td' n) (ch (1+n) (L f xs)))))")
        .because(text! { "the last step splits off" }),
    ReleasedLine::new("unT ∘ B g ∘ up ∘ (B g ∘ up)ⁿ ∘ B ex ∘ ch 1 ∘ L f")
        .plain("unT (B g (up (iter n (\\t → B g (up t)) (B ex (ch 1 (L f xs))))))")
        .because(text! { "the lemma" }),
    ReleasedLine::new("unT ∘ (B g ∘ up)¹⁺ⁿ ∘ B ex ∘ ch 1 ∘ L f")
        .plain("unT (iter (1+n) (\\t → B g (up t)) (B ex (ch 1 (L f xs))))")
        .because(text! { "definition of a power" }),
    ReleasedLine::new("bu (1+n)")
        .plain("bu (1+n) xs")
        .because(text! { "definition of " ["bu"] }),
];
