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

/// `x` is the element that the root of this subtree keeps or drops.
fn up<Y, Z>(
    shape: Shape,
    level: &[Y],
    next: &mut [Z],
    x: Dropped,
    combine: &mut impl FnMut(&mut Z, &Y, Dropped),
) {
    if shape.n() <= table::MAX_LEN {
        return up_by_table(shape, level, next, x, combine);
    }
    let Some((keeps, drops)) = shape.split() else {
        // What clauses 1 to 3 add: `T p` starts every list on the left, and `T q` has no `up`.
        for (z, position) in zip(next, x.position..) {
            combine(z, &level[0], Dropped { position, ..x });
        }
        return;
    };

    // up (N t u) = N (zipBW snoc (up t) u) (up u)
    let (t, u) = level.split_at(keeps.size());
    let (left, right) = next.split_at_mut(u.len());
    let position = x.position + 1;
    up(keeps, t, left, Dropped { position, rank: x.rank + 1 }, combine);
    for (z, q) in zip(left, u) {
        combine(z, q, x);
    }
    up(drops, u, right, Dropped { position, rank: x.rank }, combine);
}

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
