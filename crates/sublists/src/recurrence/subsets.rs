use std::marker::PhantomData;

use super::combine::Combine;
use super::general::General;
use super::outcome::Outcome;
use super::paths::Paths;
use super::run::Run;
use super::steps::Steps;
use super::weight::Weight;
use crate::{Error, Result, Sublist};

/// The elements of a recurrence, which are the positions `0..n`, each with a [`Weight`].
///
/// A run over more than [`MAX_LEN`](crate::MAX_LEN) elements ends in [`Error::TooLong`], and one
/// with weights whose sum may overflow ends in [`Error::Overflow`].
#[derive(Clone, Debug)]
pub struct Subsets<W = ()> {
    weights: Vec<W>,
}

impl Subsets {
    /// `n` elements that weigh nothing. A step gets `()` for the weight.
    pub fn of(n: usize) -> Self {
        Self { weights: vec![(); n] }
    }

    /// Any recurrence: `g` gets the values of a sublist's immediate sublists, in the order of
    /// [`subs`](crate::subs), and the sublist. It is called once for each sublist, and gets no
    /// values for the empty one, so there is no `f`. This is Ko and Mu's form. It is not
    /// vectorised.
    ///
    /// ```
    /// use sublists::recurrence::Subsets;
    ///
    /// // Two players take turns to remove an element. Does the first get the last one?
    /// let wins = |n| Subsets::of(n).general(|below: &[bool], _| below.contains(&false)).value();
    /// assert_eq!((wins(4)?, wins(5)?), (false, true));
    /// # Ok::<(), sublists::Error>(())
    /// ```
    #[expect(clippy::type_complexity, reason = "a closure's type has no name")]
    pub fn general<'a, V: Clone>(
        self,
        g: impl Fn(&[V], Sublist) -> V,
    ) -> Run<'a, General<impl Fn(&[V], Sublist) -> Result<V>, V, Error>> {
        self.try_general(move |ys: &[V], sublist| Ok(g(ys, sublist)))
    }

    /// [`general`](Self::general) for a `g` that can fail.
    pub fn try_general<'a, V: Clone, E: From<Error>, G: Fn(&[V], Sublist) -> Result<V, E>>(
        self,
        g: G,
    ) -> Run<'a, General<G, V, E>> {
        Run::new(General::new(self.weights.len(), g))
    }
}

impl Subsets<Sublist> {
    /// `n` elements, where a step gets the sublist itself for the weight.
    ///
    /// That costs one 32-bit `or` for each sublist. A step that tests its [`bits`](Sublist::bits)
    /// against a mask is still vectorised; one that loops over it or indexes by it is not.
    pub fn with_sublists(n: usize) -> Self {
        // A position past the limit must not panic here: the run reports the list as too long.
        let alone = |x| Sublist::EMPTY.checked_with(x).unwrap_or_default();
        Self::weighted((0..n).map(alone))
    }
}

impl<W: Weight> Subsets<W> {
    /// An element for each weight. A step gets the sum of the weights in its sublist.
    pub fn weighted(weights: impl IntoIterator<Item = W>) -> Self {
        Self { weights: weights.into_iter().collect() }
    }

    /// The recurrence in which a sublist `S` comes from `S∖x` by a step that adds `x`:
    ///
    /// ```text
    /// h [] = start
    /// h S  = combine, over x in S, of  step(x, |S|)(h (S∖x), weight of S)
    /// ```
    ///
    /// `step` has two stages, and is written `|x, size| move |rest, weight| …`.
    ///
    /// | Argument | Meaning |
    /// |---|---|
    /// | `x` | The position of the element that is added, from 0 |
    /// | `size` | How many elements `S` has, `x` included, so it is at least 1 |
    /// | `rest` | The value of `S∖x` |
    /// | `weight` | The [`Weight`] of `S`, `x` included. After [`of`](Subsets::of) it is `()` |
    ///
    /// Look up whatever depends on `x` and `size` alone in the first stage, which is called for
    /// every such pair. The second stage then has no index to check, and is vectorised. It returns
    /// an [`Outcome`], so it can forbid the step or fail.
    ///
    /// ```
    /// use sublists::recurrence::{Least, Subsets};
    ///
    /// // The cheapest way to give each row a column: the rows of `S` take the first columns.
    /// let costs = [[4, 1, 3], [2, 0, 5], [3, 2, 2]];
    /// let assignment = Subsets::of(3).steps(Least, 0, |row, size| {
    ///     let cost = costs[row][size - 1];
    ///     move |rest, ()| rest + cost
    /// });
    /// let best = assignment.best()?.expect("no step is forbidden");
    /// assert_eq!((best.value, best.order), (5, vec![1, 0, 2]));
    /// # Ok::<(), sublists::Error>(())
    /// ```
    pub fn steps<'a, C, V, F, S, O>(
        self,
        combine: C,
        start: V,
        step: F,
    ) -> Run<'a, Steps<W, C, V, F>>
    where
        C: Combine<V>,
        V: Clone,
        F: Fn(usize, usize) -> S,
        S: Fn(V, W) -> O,
        O: Outcome<V>,
    {
        Run::new(Steps { weights: self.weights, combine, start, step })
    }

    /// The recurrence with a value for each *last* element of a sublist, as in Held and Karp's:
    ///
    /// ```text
    /// p [y] y = first(y)
    /// p S y   = combine, over x in S∖y, of  step(x, y)(p (S∖y) x, weight of S)
    /// h S     = combine, over x in S, of    last(p S x, x)
    /// ```
    ///
    /// - `first` is written `|y| …`. It gives the value of the path that is just the element `y`.
    /// - `step` is written `|from, to| move |rest, weight| …`. It extends a path that ends at the
    ///   element `from` to the element `to`. `rest` is the value of that path so far, and `weight`
    ///   is the [`Weight`] of all its elements, `to` included. As in [`steps`](Self::steps), look
    ///   things up in the first stage, so that the second is vectorised.
    /// - `last` is written `|rest, x| …`. It finishes a path that has the value `rest` and ends at
    ///   the element `x`. A round trip adds the way home here, and an open path returns `rest`.
    ///
    /// Elements are given as their positions, from 0. All three functions return the same kind of
    /// [`Outcome`], and the empty list has no path.
    ///
    /// ```
    /// use sublists::recurrence::{Least, Subsets};
    ///
    /// // The shortest round trip from 0 that calls at each of these points on a line.
    /// let at = [5_i32, -2, 3];
    /// let leg = |from: usize, to: usize| {
    ///     let length = (at[from] - at[to]).abs();
    ///     move |rest: i32, ()| rest + length
    /// };
    /// let trip = Subsets::of(3).paths(Least, |x| at[x].abs(), leg, |rest, x| rest + at[x].abs());
    /// assert_eq!(trip.value()?, Some(14));
    /// # Ok::<(), sublists::Error>(())
    /// ```
    pub fn paths<'a, C, V, First, F, Last, S, O>(
        self,
        combine: C,
        first: First,
        step: F,
        last: Last,
    ) -> Run<'a, Paths<W, C, V, First, F, Last>>
    where
        C: Combine<V>,
        First: Fn(usize) -> O,
        F: Fn(usize, usize) -> S,
        Last: Fn(V, usize) -> O,
        S: Fn(V, W) -> O,
        O: Outcome<V>,
    {
        Run::new(Paths {
            weights: self.weights,
            combine,
            first,
            step,
            last,
            value: PhantomData,
        })
    }
}
