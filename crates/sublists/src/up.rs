use crate::Tree::{self, N, T};
use crate::list::snoc;
use crate::{Error, Result};

/// Gathers, at each tip of level `k + 1`, the values of level `k` that it is made from.
/// It takes `B k n` to `B (1+k) n` for `1 ≤ k < n`, and never looks at a value.
///
/// ```text
/// up (N (T p) (T q)) = T [p, q]
/// up (N t     (T q)) = T (unT (up t) ++ [q])
/// up (N (T p) u    ) = N (B (\q -> [p, q]) u) (up u)
/// up (N t     u    ) = N (zipBW snoc (up t) u) (up u)
/// ```
///
/// ```
/// use sublists::{ch, subs, up};
/// assert_eq!(up(&ch(2, b"abcde")?)?, ch(3, b"abcde")?.map(|ys| subs(ys)));
/// # Ok::<(), sublists::Error>(())
/// ```
pub fn up<A: Clone>(tree: &Tree<A>) -> Result<Tree<Vec<A>>> {
    fn recurse<A: Clone>(tree: &Tree<A>) -> Result<Tree<Vec<A>>> {
        clauses(tree, recurse).map(|(_, result)| result)
    }
    // The clauses alone would accept some trees that are no `B k n`.
    tree.shape()?;
    recurse(tree)
}

/// One of the four clauses of [`up`], numbered as in the paper.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Clause {
    /// `N (T p) (T q)`
    TwoTips = 1,
    /// `N t (T q)`
    RightTip = 2,
    /// `N (T p) u`
    LeftTip = 3,
    /// `N t u`
    NoTip = 4,
}

/// The body of `up`. Its recursive call is a parameter, so that a trace runs this same code.
#[rustfmt::skip]
pub(crate) fn clauses<A: Clone>(
    tree: &Tree<A>,
    mut up: impl FnMut(&Tree<A>) -> Result<Tree<Vec<A>>>,
) -> Result<(Clause, Tree<Vec<A>>)> {
    let N(t, u) = tree else { return Err(Error::NoNextLevel) };
    Ok(match (&**t, &**u) {
        (T(p), T(q)) => (Clause::TwoTips,  T(pair(p, q))),
        (t,    T(q)) => (Clause::RightTip, T(snoc(up(t)?.un_t()?, q))),
        (T(p), u   ) => (Clause::LeftTip,  Tree::node(u.map(|q| pair(p, q)), up(u)?)),
        (t,    u   ) => (Clause::NoTip,    Tree::node(up(t)?.zip_with(u, snoc)?, up(u)?)),
    })
}

pub(crate) fn pair<A: Clone>(p: &A, q: &A) -> Vec<A> {
    vec![p.clone(), q.clone()]
}
