//! Bird's original, which decides on the *last* element and drops it on the left.
//! Levels come in colexicographic order, and lists grow at the front.
//!
//! ```
//! use sublists::{cons, subs};
//! let level = cons::ch(2, b"abcd")?;
//! assert_eq!(level.flatten(), [b"ab", b"ac", b"bc", b"ad", b"bd", b"cd"]);
//! assert_eq!(cons::up(&level)?, cons::ch(3, b"abcd")?.map(|ys| subs(ys)));
//! # Ok::<(), sublists::Error>(())
//! ```

use crate::Tree::{self, N, T};
use crate::list::{cons, snoc};
use crate::run::first_shape;
use crate::up::pair;
use crate::{Error, Result, Shape};

/// The sublists of length `k` as a tree. It mirrors `B k n`, which makes its shape `B (n-k) n`.
pub fn ch<A: Clone>(k: usize, xs: &[A]) -> Result<Tree<Vec<A>>> {
    Shape::new(k, xs.len())?;
    match xs {
        [rest @ .., x] if 0 < k && k < xs.len() => {
            let dropping = ch(k, rest)?;
            let keeping = ch(k - 1, rest)?.map(|ys| snoc(ys.clone(), x));
            Ok(Tree::node(dropping, keeping))
        }
        _ => Ok(T(xs[..k].to_vec())),
    }
}

/// [`up`](crate::up) for the trees of this module's [`ch`].
pub fn up<A: Clone>(tree: &Tree<A>) -> Result<Tree<Vec<A>>> {
    #[rustfmt::skip]
    fn up<A: Clone>(tree: &Tree<A>) -> Result<Tree<Vec<A>>> {
        let N(t, u) = tree else { return Err(Error::NoNextLevel) };
        Ok(match (&**t, &**u) {
            (T(p), T(q)) => T(pair(p, q)),
            (t,    T(q)) => Tree::node(up(t)?, t.map(|p| pair(p, q))),
            (T(p), u   ) => T(cons(p, up(u)?.un_t()?)),
            (t,    u   ) => Tree::node(up(t)?, up(u)?.zip_with(t, |ys, p| cons(p, ys))?),
        })
    }
    // The clauses alone would accept some trees that are no `B k n`.
    tree.shape()?;
    up(tree)
}

/// [`levels`](crate::levels) in this module's order. The last level holds the answer of
/// [`bu`](crate::bu).
pub fn levels<X, Y: Clone>(
    xs: &[X],
    mut f: impl FnMut(&X) -> Y,
    mut g: impl FnMut(&[Y]) -> Y,
) -> Result<impl Iterator<Item = Tree<Y>>> {
    first_shape(xs)?;
    // `ch` clones elements, so it is given references, and `X` need not be `Clone`.
    let elements: Vec<&X> = xs.iter().collect();
    let mut level = ch(1, &elements)?.map(|singleton| f(singleton[0]));
    Ok((1..=xs.len()).map_while(move |k| {
        if k > 1 {
            // This cannot fail, because `up` is defined on every level below the top.
            level = up(&level).ok()?.map(|ys| g(ys));
        }
        Some(level.clone())
    }))
}
