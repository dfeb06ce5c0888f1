//! The paper's laws, and its calculation for clause 4, with each side computed on its own.

mod calculation;
mod sides;

use sublists::{Sublist, Tree, binomial, cost};

use crate::Context;
use crate::draw::board::Board;
use crate::draw::chip::{Cell, CellStyle, Chip, Look};
use crate::draw::exhibit::{Exhibit, Title};

pub use calculation::LINES;

/// The longest list for which both sides are built.
pub const MAX_LEN: usize = 12;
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
    pub fn text(self) -> (&'static str, &'static str) {
        match self {
            Self::Specification => ("Specification", "up (ch k xs) = B subs (ch (1+k) xs)"),
            Self::OnLists => ("On lists", "upgrade (choose k xs) = L subs (choose (1+k) xs)"),
            Self::Naturality => ("Naturality", "up ∘ B f = B (L f) ∘ up"),
            Self::LastStep => ("Last step", "subs xs = unT (up (ch n xs))"),
            Self::Lemma => ("Lemma", "B (td' n) ∘ ch (1+n) = (B g ∘ up)ⁿ ∘ B ex ∘ ch 1"),
            Self::Theorem => ("Theorem", "td n = bu n"),
            Self::Calculation(line) => LINES[line],
            Self::LevelZero => ("Why not k = 0", "ch 0 ab = ch 0 abc"),
        }
    }

    /// Whether it says anything about level `k` of `n` elements.
    pub fn applies(self, k: usize, n: usize) -> bool {
        match self {
            Self::Specification | Self::OnLists | Self::Naturality => k < n,
            Self::LastStep => n >= 2,
            Self::Calculation(_) => 2 <= k && k + 2 <= n,
            Self::Lemma | Self::Theorem | Self::LevelZero => true,
        }
    }

    /// Whether its top-down side is quick enough to compute while the reader waits.
    pub fn is_affordable(self, k: usize, n: usize) -> bool {
        let calls = |len| Some(binomial(n, len)? as u128 * cost::top_down_calls(len)?);
        let calls = match self {
            Self::Lemma => calls(k),
            Self::Theorem => calls(n),
            _ => Some(0),
        };
        calls.is_some_and(|calls| calls <= MOST_CALLS)
    }

    pub fn board(self, context: &Context) -> Option<Board> {
        let (k, n) = (context.level, context.n());
        if n > MAX_LEN || !self.applies(k, n) || !self.is_affordable(k, n) {
            return None;
        }
        let drawer = Drawer { context, xs: Vec::from_iter(0..n), k };
        match self {
            Self::Specification => drawer.specification(),
            Self::OnLists => drawer.on_lists(),
            Self::Naturality => drawer.naturality(),
            Self::LastStep => drawer.last_step(),
            Self::Lemma => drawer.lemma(),
            Self::Theorem => drawer.theorem(),
            Self::Calculation(line) => drawer.calculation(line),
            Self::LevelZero => sides::level_zero(context.notation),
        }
    }
}

/// Turns what the core computes on a list of positions into exhibits.
pub(super) struct Drawer<'a> {
    pub context: &'a Context<'a>,
    pub xs: Vec<usize>,
    pub k: usize,
}

impl Drawer<'_> {
    fn label(&self, positions: &[usize]) -> String {
        self.context.names.label(positions.iter().copied().collect())
    }

    pub fn sublists(&self, title: String, tree: &Tree<Vec<usize>>) -> Option<Exhibit> {
        let level = tree.tips().next()?.len();
        Exhibit::new(Title(title, level), tree, |positions| {
            let sublist: Sublist = positions.iter().copied().collect();
            let look = self.context.marking(sublist).unwrap_or(Look::Done);
            let target = (level > 0).then_some(crate::Target::Sublist(sublist));
            Chip { target, ..Chip::plain(self.label(positions), level, look) }
        })
    }

    pub fn lists(&self, title: String, tree: &Tree<Vec<Vec<usize>>>) -> Option<Exhibit> {
        let level = tree.tips().next()?.first()?.len();
        Exhibit::new(Title(title, level + 1), tree, |list| {
            let cells = list
                .iter()
                .map(|positions| Cell::new(self.label(positions), CellStyle::Entry(level)));
            let whole: Sublist = list.iter().flatten().copied().collect();
            let is_selected = self.context.selected() == Some(whole) && whole.len() == list.len();
            Chip::new(
                cells.collect(),
                level + 1,
                if is_selected { Look::Selected } else { Look::Open },
            )
        })
    }
}
