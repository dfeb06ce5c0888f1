//! `up` fused with a `g` that is a fold: where `up` has `snoc`, this has `combine`.

use std::iter::zip;

use super::dropped::Dropped;
use super::table;
use crate::Shape;

/// Combines each tip of `level`, a `B k n`, into the tips of `next` that are made from it.
/// The shape says how long the list is, so unlike `up` this is defined for `k = 0`.
pub fn fold<Y, Z>(
    shape: Shape,
    level: &[Y],
    next: &mut [Z],
    mut combine: impl FnMut(&mut Z, &Y, Dropped),
) {
    up(shape, level, next, Dropped { position: 0, rank: 0 }, &mut combine);
}

/// Does the work of [`fold`] for one subtree. `x` is the element that its root keeps or drops.
fn up<Y, Z>(
    shape: Shape,
    level: &[Y],
    next: &mut [Z],
    x: Dropped,
    combine: &mut impl FnMut(&mut Z, &Y, Dropped),
) {
    if shape.n() <= table::LONGEST_LIST {
        return up_by_table(shape, level, next, x, combine);
    }
    let Some((keeps, drops)) = shape.split() else {
        // These are the tips that clauses 1 to 3 treat apart. A left tip `T p` has `k = 0`, and
        // starts every list in `next`. A right tip `T q` has `k = n`, and its `next` is empty.
        for (z, position) in zip(next, x.position..) {
            combine(z, &level[0], Dropped { position, ..x });
        }
        return;
    };

    // up (N t u) = N (zipBW snoc (up t) u) (up u)
    let (t, u) = level.split_at(keeps.size());
    let (left, right) = next.split_at_mut(u.len());
    let after_keeping = Dropped { position: x.position + 1, rank: x.rank + 1 };
    let after_dropping = Dropped { position: x.position + 1, rank: x.rank };

    up(keeps, t, left, after_keeping, combine);
    // The sublists on the left keep `x`, and `u` has the value of each of them without it.
    for (z, q) in zip(left, u) {
        combine(z, q, x);
    }
    up(drops, u, right, after_dropping, combine);
}

/// Does the work of [`up`] for a subtree that is small enough to be in the table.
fn up_by_table<Y, Z>(
    shape: Shape,
    level: &[Y],
    next: &mut [Z],
    x: Dropped,
    combine: &mut impl FnMut(&mut Z, &Y, Dropped),
) {
    for (z, (_, sources)) in zip(next, table::tips(shape.k() + 1, shape.n())) {
        for source in sources {
            combine(z, &level[source.index()], source.dropped(x));
        }
    }
}
