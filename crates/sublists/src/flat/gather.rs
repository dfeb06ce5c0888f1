//! `up` one tip at a time, for a `g` that needs all its values at once.
//!
//! The zips of clause 4 are put off. On the way down to a tip, each left turn notes the slice `u`
//! that its subtree is to be zipped with, and the tip then takes one value from each.

use std::convert::Infallible;

use super::{Dropped, table};
use crate::{Shape, Sublist, binomial};

/// A tip of the new level, and where its values are in the level below.
pub struct Tip<'a> {
    index: usize,
    sublist: Sublist,
    subtree: Subtree,
    sources: &'a [table::Source],
    zips: &'a [Zip],
}

impl Tip<'_> {
    /// Its index in its level.
    #[inline]
    pub fn index(&self) -> usize {
        self.index
    }

    /// The positions it keeps.
    #[inline]
    pub fn sublist(&self) -> Sublist {
        self.sublist
    }

    /// Visits the index of each immediate sublist in the level below, in the order of `subs`.
    #[inline(always)]
    pub fn for_each_source(&self, mut visit: impl FnMut(usize, Dropped)) {
        for source in self.sources {
            visit(self.subtree.below + source.index(), source.dropped(self.subtree.first));
        }
        for zip in self.zips.iter().rev() {
            visit(self.index.wrapping_add(zip.shift), zip.dropped);
        }
    }
}

/// Visits the tips of `shape` from left to right.
pub fn for_each_tip(shape: Shape, mut visit: impl FnMut(Tip)) {
    let Ok(()) = try_for_each_tip::<Infallible>(shape, |tip| {
        visit(tip);
        Ok(())
    });
}

pub fn try_for_each_tip<E>(
    shape: Shape,
    mut visit: impl FnMut(Tip) -> Result<(), E>,
) -> Result<(), E> {
    let first = Dropped { position: 0, rank: 0 };
    let root = Subtree { start: 0, below: 0, kept: Sublist::EMPTY, first };
    walk(shape, root, &mut Vec::with_capacity(shape.k()), &mut visit)
}

/// A slice `u`, which lies `shift` places (modulo `usize`) from the tips it is zipped with.
struct Zip {
    shift: usize,
    dropped: Dropped,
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
    /// The element that its root keeps or drops.
    first: Dropped,
}

fn walk<E>(
    shape: Shape,
    subtree: Subtree,
    zips: &mut Vec<Zip>,
    visit: &mut impl FnMut(Tip) -> Result<(), E>,
) -> Result<(), E> {
    let Subtree { start, below, kept, first } = subtree;
    let (k, n) = (shape.k(), shape.n());
    if k == 0 || n <= table::MAX_LEN {
        for (index, (rest, sources)) in (start..).zip(table::tips(k, n.min(table::MAX_LEN))) {
            let sublist = Sublist::from_bits(kept.bits() | rest.bits() << first.position);
            visit(Tip { index, sublist, subtree, sources, zips })?;
        }
        return Ok(());
    }

    // up (N t u) = N (zipBW snoc (up t) u) (up u)
    let size = |k: Option<usize>| k.and_then(|k| binomial(n - 1, k)).unwrap_or(0);
    let u = below + size(k.checked_sub(2));
    let position = first.position + 1;
    if let Ok(keeps) = Shape::new(k - 1, n - 1) {
        zips.push(Zip { shift: u.wrapping_sub(start), dropped: first });
        let (kept, first) = (kept.with(first.position), Dropped { position, rank: first.rank + 1 });
        walk(keeps, Subtree { start, below, kept, first }, zips, visit)?;
        zips.pop();
    }
    if let Ok(drops) = Shape::new(k, n - 1) {
        let (start, first) = (start + size(Some(k - 1)), Dropped { position, ..first });
        walk(drops, Subtree { start, below: u, kept, first }, zips, visit)?;
    }
    Ok(())
}
