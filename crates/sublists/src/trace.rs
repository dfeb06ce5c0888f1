use crate::up::clauses;
use crate::{Clause, Result, Shape, Tree};

/// One call of [`up`](crate::up), with the calls it made.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Call<A> {
    /// The shape of the argument.
    pub shape: Shape,
    /// The tree that `up` was given.
    pub argument: Tree<A>,
    /// The clause that matched.
    pub clause: Clause,
    /// The recursive calls: `up t` in clauses 2 and 4, then `up u` in clauses 3 and 4.
    pub calls: Vec<Call<A>>,
    /// The tree that `up` returned.
    pub result: Tree<Vec<A>>,
}

/// Runs [`up`](crate::up) and keeps every call, with a copy of its argument and result.
///
/// ```
/// use sublists::{Clause, ch, trace_up};
/// let call = trace_up(&ch(2, b"abcde")?)?;
/// assert_eq!(call.clause, Clause::NoTip);
/// assert_eq!(call.calls[0].clause, Clause::LeftTip);
/// # Ok::<(), sublists::Error>(())
/// ```
pub fn trace_up<A: Clone>(tree: &Tree<A>) -> Result<Call<A>> {
    let shape = tree.shape()?;
    let mut calls = Vec::new();
    let (clause, result) = clauses(tree, |subtree| {
        let call = trace_up(subtree)?;
        let result = call.result.clone();
        calls.push(call);
        Ok(result)
    })?;
    Ok(Call {
        shape,
        argument: tree.clone(),
        clause,
        calls,
        result,
    })
}
