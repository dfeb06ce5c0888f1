//! The paper's laws and its calculation for clause 4: what each says, and where it can be drawn.

use sublists::{Sublist, binomial, cost};

use crate::draw::Context;
use crate::prose::{Code, Prose, code, prose};
use crate::view::Obstacle;

/// The most calls of `g` that top-down may make for one picture.
const MOST_CALLS: u128 = 50_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Law {
    Specification,
    OnLists,
    Naturality,
    LastStep,
    Lemma,
    Theorem,
    /// A line of the calculation for clause 4.
    Calculation(usize),
    LevelZero,
}

/// What the first line of the calculation maps over the tips.
pub fn subs_with_x() -> Code {
    code!("B (subs ∘ (x:))").or_plain(code!("B (\\ys → subs (x:ys))"))
}

/// What the second line does.
pub fn x_with_subs() -> Code {
    code!("B (L (x:) ∘ subs)").or_plain(code!("B (\\ys → L (x:) (subs ys))"))
}

impl Law {
    /// In the order they are shown. Links count on it.
    pub const ALL: [Self; 12] = [
        Self::Specification,
        Self::OnLists,
        Self::Naturality,
        Self::LastStep,
        Self::Lemma,
        Self::Theorem,
        Self::Calculation(0),
        Self::Calculation(1),
        Self::Calculation(2),
        Self::Calculation(3),
        Self::Calculation(4),
        Self::LevelZero,
    ];

    /// For a line of the calculation, the reason for it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Specification => "Specification",
            Self::OnLists => "On lists",
            Self::Naturality | Self::Calculation(3) => "Naturality",
            Self::LastStep => "Last step",
            Self::Lemma => "Lemma",
            Self::Theorem => "Theorem",
            Self::Calculation(0) => "The goal",
            Self::Calculation(1) => "Definition of subs",
            Self::Calculation(2) => "Induction",
            Self::Calculation(_) => "These are t and u",
            Self::LevelZero => "Why not k = 0",
        }
    }

    pub fn statement(self) -> Code {
        match self {
            Self::Specification => code!("up (ch k xs) = B subs (ch (1+k) xs)"),
            Self::OnLists => code!("upgrade (choose k xs) = L subs (choose (1+k) xs)"),
            Self::Naturality => {
                code!("up ∘ B f = B (L f) ∘ up").or_plain(code!("up (B f t) = B (L f) (up t)"))
            }
            Self::LastStep => code!("subs xs = unT (up (ch n xs))"),
            Self::Lemma => code!("B (td' n) ∘ ch (1+n) = (B g ∘ up)ⁿ ∘ B ex ∘ ch 1").or_plain(
                code!("B (td' n) (ch (1+n) xs) = n times B g (up t), from B ex (ch 1 xs)"),
            ),
            Self::Theorem => code!("td n = bu n"),
            Self::Calculation(0) => code!((subs_with_x()) " (ch k xs)"),
            Self::Calculation(1) => code!("zipBW snoc (" (x_with_subs()) " (ch k xs)) (ch k xs)"),
            Self::Calculation(2) => code!("zipBW snoc (B (L (x:)) (up (ch (k-1) xs))) (ch k xs)"),
            Self::Calculation(3) => code!("zipBW snoc (up (B (x:) (ch (k-1) xs))) (ch k xs)"),
            Self::Calculation(_) => code!("zipBW snoc (up t) u"),
            Self::LevelZero => code!("ch 0 ab = ch 0 abc"),
        }
    }

    /// Fails where it says nothing, or where its top-down side would keep the reader waiting.
    pub fn check(self, context: &Context) -> Result<(), Obstacle> {
        let (k, n) = (context.level, context.n());
        let is_quick = |k, n| {
            let work = binomial(n, k).zip(cost::top_down_calls(k));
            work.is_some_and(|(tips, calls)| tips as u128 * calls <= MOST_CALLS)
        };
        match self {
            Self::Specification | Self::OnLists | Self::Naturality => Obstacle::check_up(context),
            Self::LastStep if n == 1 => Obstacle::check_up(context),
            Self::Calculation(_) => Obstacle::check_clause_four(context),
            Self::Lemma if !is_quick(k, n) => {
                let reason = prose!("Top-down is too slow to run here for every tip of level {k}.");
                let level = (1..k).rfind(|&k| is_quick(k, n)).unwrap_or(1);
                Err(Obstacle::offering_level(reason, level))
            }
            Self::Theorem if !is_quick(n, n) => {
                let reason = prose!(
                    "Top-down is too slow to run here on {n} elements, which is rather the point."
                );
                let len = (1..n).rfind(|&n| is_quick(n, n)).unwrap_or(1);
                Err(Obstacle::offering_length(reason, context, len, k))
            }
            _ => Ok(()),
        }
    }
}

pub fn sentence(law: Law, context: &Context) -> Prose {
    let (k, next, x) = (context.level, context.level + 1, context.name(Sublist::EMPTY.with(0)));
    let recurrence =
        prose!(" Here " ["f"] " counts from 1, and " ["g [p, q, r]"] " is 9p + 3q + r, modulo 97.");
    let what = match law {
        Law::Specification => {
            prose!("Compare the two trees joined by =. Running " ["up"] " on level {k} gives each tip \
            exactly the immediate sublists that " ["subs"] " finds for that tip of level {next}. Everything else follows from this.")
        }
        Law::OnLists => {
            prose!("Drop the tips into a row, and the same law holds for lists. But the row forgets the \
            splits, shown by the brackets, so " ["upgrade"] " has to be told where they were.")
        }
        Law::Naturality => {
            prose!(["up"] " moves values and never looks at them, so " ["f"] " may come before it or after. \
            Here " ["t"] " is this level, and " ["f"] " replaces each tip by its number.")
        }
        Law::LastStep => {
            prose!("On the level below the top, " ["up"] " gathers every tip into one list: \
            the immediate sublists of the whole list.")
        }
        Law::Lemma => prose!("Computing every tip of level {k} top-down gives the same tree as \
            climbing to it from level 1."(recurrence)),
        Law::Theorem => prose!(
            "Top-down and bottom-up reach the same answer, at very different costs."(recurrence)
        ),
        Law::Calculation(0) => {
            prose!("Where does clause 4 come from? Call the list " ["x:xs"] ", with " ["x"] " = " (x)
            ". The left half of the result must hold the immediate sublists of all that keep " ["x"] ". But " ["up"]
            " has only " ["t"] " and " ["u"] ", and cannot look at " ["x"] ".")
        }
        Law::Calculation(1) => {
            prose!("Of the immediate sublists of " ["x:ys"] ", all keep " ["x"] " but the last, which is "
            ["ys"] " itself. So split that one off, and zip it back on.")
        }
        Law::Calculation(2) => {
            prose!(["xs"] " is shorter, so the specification may be assumed for it: " ["B subs"]
            " on one level is " ["up"] " on the level below.")
        }
        Law::Calculation(3) => {
            prose!(["up"] " never looks at the values, so " ["x"] " can be put in front before " ["up"]
            " rather than after it.")
        }
        Law::Calculation(_) => {
            prose!("What is left are the two subtrees that " ["up"] " was given, and " ["x"]
            " is gone. This is the left half of clause 4.")
        }
        Law::LevelZero => {
            prose!(["ch 0 ab"] " and " ["ch 0 abc"] " are the same tree, but " ["up"] " would have to give \
            them different results. No function can, so the run starts at level 1.")
        }
    };
    let name = law.name();
    prose!({"{name}."} " " (what))
}
