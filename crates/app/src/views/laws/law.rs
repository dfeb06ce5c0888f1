//! The paper's laws and its calculation for clause 4: what each states, and where it can be drawn.

use sublists::{binomial, cost};

use crate::draw::Context;
use crate::prose::{Code, code, prose};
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

    /// Its name, or the reason for a line of the calculation; then its statement.
    pub fn text(self) -> (&'static str, Code) {
        match self {
            Self::Specification => ("Specification", code!("up (ch k xs) = B subs (ch (1+k) xs)")),
            Self::OnLists => {
                ("On lists", code!("upgrade (choose k xs) = L subs (choose (1+k) xs)"))
            }
            Self::Naturality => (
                "Naturality",
                code!("up ∘ B f = B (L f) ∘ up").or_plain(code!("up (B f t) = B (L f) (up t)")),
            ),
            Self::LastStep => ("Last step", code!("subs xs = unT (up (ch n xs))")),
            Self::Lemma => {
                let applied =
                    code!("B (td' n) (ch (1+n) xs) = n times B g (up t), from B ex (ch 1 xs)");
                (
                    "Lemma",
                    code!("B (td' n) ∘ ch (1+n) = (B g ∘ up)ⁿ ∘ B ex ∘ ch 1").or_plain(applied),
                )
            }
            Self::Theorem => ("Theorem", code!("td n = bu n")),
            Self::Calculation(0) => ("The goal", code!((subs_with_x()) " (ch k xs)")),
            Self::Calculation(1) => (
                "Definition of subs",
                code!("zipBW snoc (" (x_with_subs()) " (ch k xs)) (ch k xs)"),
            ),
            Self::Calculation(2) => {
                ("Induction", code!("zipBW snoc (B (L (x:)) (up (ch (k-1) xs))) (ch k xs)"))
            }
            Self::Calculation(3) => {
                ("Naturality", code!("zipBW snoc (up (B (x:) (ch (k-1) xs))) (ch k xs)"))
            }
            Self::Calculation(_) => ("These are t and u", code!("zipBW snoc (up t) u")),
            Self::LevelZero => ("Why not k = 0", code!("ch 0 ab = ch 0 abc")),
        }
    }

    /// Fails where it says nothing, or where its top-down side would keep the reader waiting.
    pub fn check(self, context: &Context) -> Result<(), Obstacle> {
        let (k, n) = (context.level, context.n());
        let is_quick = |k, n| {
            binomial(n, k)
                .zip(cost::top_down_calls(k))
                .is_some_and(|(tips, calls)| tips as u128 * calls <= MOST_CALLS)
        };
        match self {
            Self::Specification | Self::OnLists | Self::Naturality => Obstacle::check_up(context),
            Self::LastStep if n == 1 => Obstacle::check_up(context),
            Self::Calculation(_) => Obstacle::check_clause_four(context),
            Self::Lemma if !is_quick(k, n) => {
                let reason = prose!("Top-down is too slow to run here for every tip of level {k}.");
                Err(Obstacle::offering_level(
                    reason,
                    (1..k).rfind(|&k| is_quick(k, n)).unwrap_or(1),
                ))
            }
            Self::Theorem if !is_quick(n, n) => {
                let reason = prose!(
                    "Top-down is too slow to run here on {n} elements, which is rather the point."
                );
                Err(Obstacle::offering_length(
                    reason,
                    context,
                    (1..n).rfind(|&n| is_quick(n, n)).unwrap_or(1),
                    k,
                ))
            }
            _ => Ok(()),
        }
    }
}
