//! The specification, on plain lists.

use std::iter::zip;

use crate::{Error, Result, Shape};

/// The immediate sublists: `n` lists, which drop each element in turn, the last one first.
///
/// ```
/// assert_eq!(sublists::subs(b"abc"), [b"ab", b"ac", b"bc"]);
/// ```
pub fn subs<A: Clone>(xs: &[A]) -> Vec<Vec<A>> {
    let without = |i: usize| [&xs[..i], &xs[i + 1..]].concat();
    (0..xs.len()).rev().map(without).collect()
}

/// The `C(n, k)` sublists of length `k`, in lexicographic order of position.
///
/// ```
/// assert_eq!(sublists::choose(2, b"abc")?, [b"ab", b"ac", b"bc"]);
/// # Ok::<(), sublists::Error>(())
/// ```
pub fn choose<A: Clone>(k: usize, xs: &[A]) -> Result<Vec<Vec<A>>> {
    // `choose` is defined exactly where the shape exists.
    Shape::new(k, xs.len())?;
    match xs {
        [x, rest @ ..] if 0 < k && k < xs.len() => {
            let keeping = choose(k - 1, rest)?.into_iter().map(|ys| cons(x, ys));
            let dropping = choose(k, rest)?;
            Ok(keeping.chain(dropping).collect())
        }
        // There is no choice left: the sublist has none of `xs`, or all of it.
        _ => Ok(vec![xs[..k].to_vec()]),
    }
}

/// [`up`](crate::up) on a level held as a list. A list has forgotten where it splits into the
/// sublists that keep the first element and those that drop it, so `shape` has to say.
///
/// ```
/// use sublists::{Shape, upgrade};
/// let pairs = upgrade(Shape::new(1, 3)?, &['a', 'b', 'c'])?;
/// assert_eq!(pairs, [['a', 'b'], ['a', 'c'], ['b', 'c']]);
/// # Ok::<(), sublists::Error>(())
/// ```
pub fn upgrade<A: Clone>(shape: Shape, level: &[A]) -> Result<Vec<Vec<A>>> {
    if level.len() != shape.size() {
        return Err(Error::Misshapen);
    }
    let (keeps, drops) = shape.split().ok_or(Error::NoNextLevel)?;
    let (t, u) = level.split_at(keeps.size());

    // This is clause 4, `N (zipBW snoc (up t) u) (up u)`. The other clauses differ from it only
    // where `t` or `u` is a tip, and so has no `up`.
    let unfinished = match t {
        [p] => vec![vec![p.clone()]; u.len()],
        _ => upgrade(keeps, t)?,
    };
    let mut lists: Vec<_> = zip(unfinished, u).map(|(ys, q)| snoc(ys, q)).collect();
    if !drops.is_tip() {
        lists.extend(upgrade(drops, u)?);
    }
    Ok(lists)
}

pub(crate) fn cons<A: Clone>(x: &A, mut xs: Vec<A>) -> Vec<A> {
    xs.insert(0, x.clone());
    xs
}

pub(crate) fn snoc<A: Clone>(mut ys: Vec<A>, z: &A) -> Vec<A> {
    ys.push(z.clone());
    ys
}
