use crate::list::cons;
use crate::{Result, Shape, Tree};

/// [`choose`](crate::choose) as a tree of shape `B k n`, which records each choice.
///
/// ```text
/// ch 0 _                   = T []
/// ch k xs | k == length xs = T xs
/// ch (1+k) (x:xs)          = N (B (x:) (ch k xs)) (ch (1+k) xs)
/// ```
///
/// ```
/// assert_eq!(sublists::ch(2, b"abc")?.flatten(), [b"ab", b"ac", b"bc"]);
/// # Ok::<(), sublists::Error>(())
/// ```
pub fn ch<A: Clone>(k: usize, xs: &[A]) -> Result<Tree<Vec<A>>> {
    // `ch` is defined exactly where the shape exists.
    Shape::new(k, xs.len())?;
    match xs {
        [x, rest @ ..] if 0 < k && k < xs.len() => {
            let keeping = ch(k - 1, rest)?.map(|ys| cons(x, ys.clone()));
            let dropping = ch(k, rest)?;
            Ok(Tree::node(keeping, dropping))
        }
        // The first two clauses are one: the tip has none of `xs`, or all of it.
        _ => Ok(Tree::T(xs[..k].to_vec())),
    }
}
