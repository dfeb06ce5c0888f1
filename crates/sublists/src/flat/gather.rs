//! `up` one tip at a time, for a `g` that needs all its values at once.
//!
//! The zips of clause 4 are put off. On the way down to a tip, each left turn notes the slice `u`
//! that its subtree is to be zipped with, and the tip then takes one value from each.

use super::table;
use crate::{Shape, Sublist, binomial};

/// A tip of the new level, and where its values are in the level below.
pub struct Tip<'a> {
    /// Its index in the new level.
    index: usize,
    sublist: Sublist,
    /// The index in the level below that `sources` count from.
    below: usize,
    /// Its first values, which come from within the small subtree that it is in.
    sources: &'a [table::Source],
    /// The zips that give it the others, from the root down.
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
        // The zip at the root is the last to `snoc` its value.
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

/// A zip with a slice `u` that has been put off.
struct Zip {
    /// What to add to the index of a new tip to find its partner in `u`. It wraps if negative.
    shift: usize,
}

/// Where a subtree of the new level lies.
#[derive(Clone, Copy)]
struct Subtree {
    /// The index of its first tip.
    start: usize,
    /// The index in the level below of the first tip that it is made from.
    below: usize,
    /// The positions that the path from the root to it keeps.
    kept: Sublist,
    /// The position that its root keeps or drops.
    x: usize,
}

/// Visits the tips of `subtree`, which has this `shape` and is still to be zipped with `zips`.
fn walk<E>(
    shape: Shape,
    subtree: Subtree,
    zips: &mut Vec<Zip>,
    visit: &mut impl FnMut(Tip) -> Result<(), E>,
) -> Result<(), E> {
    let Subtree { start, below, kept, x } = subtree;
    let k = shape.k();
    let n = shape.n();
    if k == 0 || n <= table::LONGEST_LIST {
        // `B 0 n` is the same single tip for every `n`, so the table has it however long the list.
        let tips = table::tips(k, n.min(table::LONGEST_LIST));
        for (index, (rest, sources)) in (start..).zip(tips) {
            let sublist = Sublist::from_bits(kept.bits() | (rest.bits() << x));
            visit(Tip { index, sublist, below, sources, zips })?;
        }
        return Ok(());
    }

    // up (N t u) = N (zipBW snoc (up t) u) (up u)
    // `N t u` is a `B (k-1) n`, so `t` is a `B (k-2) (n-1)`. For `k = 1` there is no `t`.
    let t_len = if k > 1 { binomial(n - 1, k - 2).unwrap_or(0) } else { 0 };
    let u_start = below + t_len;

    // `Shape::split` gives nothing for `k = n`, but that tip too needs a zip for each element.
    let Ok(left_shape) = Shape::new(k - 1, n - 1) else {
        return Ok(());
    };
    let left = Subtree { start, below, kept: kept.with(x), x: x + 1 };
    zips.push(Zip { shift: u_start.wrapping_sub(start) });
    walk(left_shape, left, zips, visit)?;
    zips.pop();

    // For `k = n` no sublist can drop `x`.
    let Ok(right_shape) = Shape::new(k, n - 1) else {
        return Ok(());
    };
    let right = Subtree {
        start: start + left_shape.size(),
        below: u_start,
        kept,
        x: x + 1,
    };
    walk(right_shape, right, zips, visit)
}
