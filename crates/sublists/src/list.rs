//! The specification, on plain lists.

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
    Shape::new(k, xs.len())?;
    Ok(match xs {
        [x, rest @ ..] if 0 < k && k < xs.len() => {
            let keeping = choose(k - 1, rest)?.into_iter().map(|ys| cons(x, ys));
            keeping.chain(choose(k, rest)?).collect()
        }
        _ => vec![xs[..k].to_vec()],
    })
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
    let unfinished = match t {
        [p] => vec![vec![p.clone()]; u.len()],
        _ => upgrade(keeps, t)?,
    };
    let mut lists: Vec<_> = std::iter::zip(unfinished, u).map(|(ys, q)| snoc(ys, q)).collect();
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
