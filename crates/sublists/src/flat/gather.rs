//! `up` one tip at a time, for a `g` that needs all its values at once.
//!
//! The zips of clause 4 are put off. On the way down to a tip, each left turn notes the slice `u`
//! that its subtree is to be zipped with, and the tip then takes one value from each.

use super::table;
use crate::{Shape, Sublist, binomial};

/// A tip of the new level, and where its values are in the level below.
pub struct Tip<'a> {
    index: usize,
    sublist: Sublist,
    below: usize,
    sources: &'a [table::Source],
    zips: &'a [Zip],
}

impl Tip<'_> {
    /// The positions it keeps.
    #[inline]
    pub fn sublist(&self) -> Sublist {
        self.sublist
    }

    /// Visits the index of each immediate sublist in the level below, in the order of `subs`.
    #[inline]
    pub fn for_each_source(&self, mut visit: impl FnMut(usize)) {
        for source in self.sources {
            visit(self.below + source.index());
        }
        for &Zip { shift } in self.zips.iter().rev() {
            visit(self.index.wrapping_add(shift));
        }
    }
}

/// Visits the tips of `shape` from left to right, until one fails.
pub fn try_for_each_tip<E>(
    shape: Shape,
    mut visit: impl FnMut(Tip) -> Result<(), E>,
) -> Result<(), E> {
    let root = Subtree { start: 0, below: 0, kept: Sublist::EMPTY, x: 0 };
    walk(shape, root, &mut Vec::with_capacity(shape.k()), &mut visit)
}

/// A slice `u`, which lies `shift` places (modulo `usize`) from the tips it is zipped with.
struct Zip {
    shift: usize,
}

/// Where a subtree of the new level lies.
#[derive(Clone, Copy)]
struct Subtree {
    /// The index of its first tip.
    start: usize,
    /// The index of the first tip of the subtree that it is `up` of.
    below: usize,
    /// What the path to it keeps.
    kept: Sublist,
    /// The position that its root keeps or drops.
    x: usize,
}

fn walk<E>(
    shape: Shape,
    subtree: Subtree,
    zips: &mut Vec<Zip>,
    visit: &mut impl FnMut(Tip) -> Result<(), E>,
) -> Result<(), E> {
    let Subtree { start, below, kept, x } = subtree;
    let (k, n) = (shape.k(), shape.n());
    if k == 0 || n <= table::MAX_LEN {
        for (index, (rest, sources)) in (start..).zip(table::tips(k, n.min(table::MAX_LEN))) {
            let sublist = Sublist::from_bits(kept.bits() | rest.bits() << x);
            visit(Tip { index, sublist, below, sources, zips })?;
        }
        return Ok(());
    }

    // up (N t u) = N (zipBW snoc (up t) u) (up u)
    let t_len = if k > 1 { binomial(n - 1, k - 2).unwrap_or(0) } else { 0 };
    let u = below + t_len;
    let Ok(left) = Shape::new(k - 1, n - 1) else {
        return Ok(());
    };
    zips.push(Zip { shift: u.wrapping_sub(start) });
    walk(left, Subtree { start, below, kept: kept.with(x), x: x + 1 }, zips, visit)?;
    zips.pop();
    let Ok(right) = Shape::new(k, n - 1) else { return Ok(()) };
    walk(
        right,
        Subtree {
            start: start + left.size(),
            below: u,
            kept,
            x: x + 1,
        },
        zips,
        visit,
    )
}
