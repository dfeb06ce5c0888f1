use super::dropped::Dropped;
use super::fold::fold;
use super::gather::try_for_each_tip;
use crate::run::first_shape;
use crate::{Error, Result, Shape, Sublist, Tree};

/// A tree of shape `B k n`, held as its `C(n, k)` tips from left to right.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Level<Y> {
    shape: Shape,
    tips: Vec<Y>,
}

impl<Y> Level<Y> {
    /// Level 1: `f` of each element.
    pub fn first<X>(xs: &[X], f: impl FnMut(&X) -> Y) -> Result<Self> {
        Self::new(first_shape(xs)?, xs.iter().map(f).collect())
    }

    /// The level with these tips, of which there must be `shape.size()`.
    pub fn new(shape: Shape, tips: Vec<Y>) -> Result<Self> {
        if tips.len() != shape.size() {
            return Err(Error::Misshapen);
        }
        Ok(Self { shape, tips })
    }

    /// The level with the tips of `tree`. A single tip does not show its `n`, so `shape` must say.
    pub fn from_tree(shape: Shape, tree: &Tree<Y>) -> Result<Self>
    where
        Y: Clone,
    {
        if !shape.is_tip() && tree.shape()? != shape {
            return Err(Error::Misshapen);
        }
        Self::new(shape, tree.flatten())
    }

    /// This level as a tree, which is how the paper holds it.
    pub fn to_tree(&self) -> Tree<Y>
    where
        Y: Clone,
    {
        fn build<Y: Clone>(shape: Shape, tips: &[Y]) -> Tree<Y> {
            let Some((keeps, drops)) = shape.split() else {
                return Tree::T(tips[0].clone());
            };
            let (t, u) = tips.split_at(keeps.size());
            Tree::node(build(keeps, t), build(drops, u))
        }
        build(self.shape, &self.tips)
    }

    /// Its shape, `B k n`.
    pub fn shape(&self) -> Shape {
        self.shape
    }

    /// The tips, in the order of [`Shape::sublists`].
    pub fn tips(&self) -> &[Y] {
        &self.tips
    }

    /// [`tips`](Self::tips), by value.
    pub fn into_tips(self) -> Vec<Y> {
        self.tips
    }

    /// The value of `sublist`, if it is on this level.
    pub fn get(&self, sublist: Sublist) -> Option<&Y> {
        self.tips.get(self.shape.index_of(sublist)?)
    }

    /// `B g ∘ up`: the next level. `g` is called once for each of its tips, from left to right,
    /// with the tip's sublist and the values of its [`subs`](crate::subs), in that order.
    ///
    /// ```
    /// let level = sublists::flat::Level::first(&["a", "b", "c"], |x| x.to_string())?;
    /// let next = level.step(|ys, sublist| format!("{sublist}: {}", ys.join("+")))?;
    /// assert_eq!(next.tips(), ["0,1: a+b", "0,2: a+c", "1,2: b+c"]);
    /// # Ok::<(), sublists::Error>(())
    /// ```
    pub fn step<Z>(&self, mut g: impl FnMut(&[Y], Sublist) -> Z) -> Result<Level<Z>>
    where
        Y: Clone,
    {
        self.try_step(|ys, sublist| Ok(g(ys, sublist)))
    }

    /// [`step`](Self::step) for a `g` that can fail. It stops at the first error.
    pub fn try_step<Z, E: From<Error>>(
        &self,
        mut g: impl FnMut(&[Y], Sublist) -> Result<Z, E>,
    ) -> Result<Level<Z>, E>
    where
        Y: Clone,
    {
        let shape = self.shape.up().ok_or(Error::NoNextLevel)?;
        let mut tips = Vec::with_capacity(shape.size());
        let mut ys = Vec::with_capacity(shape.k());
        try_for_each_tip::<E>(shape, |tip| {
            ys.clear();
            tip.for_each_source(|index| ys.push(self.tips[index].clone()));
            tips.push(g(&ys, tip.sublist())?);
            Ok(())
        })?;
        Ok(Level { shape, tips })
    }

    /// [`step`](Self::step) for a `g` that is a fold, which gathers and clones no values.
    /// Each new tip starts as `start`, and `combine` gives it the values of its
    /// [`subs`](crate::subs) in that order. Calls for different tips interleave.
    ///
    /// ```
    /// // A determinant, by expansion along the last column.
    /// let a = [[2, 0, 1], [1, 3, 2], [1, 1, 4]];
    /// let mut minors = sublists::flat::Level::first(&a, |row| row[0])?;
    /// for column in 1..3 {
    ///     minors = minors.fold(0, |sum, minor, row| {
    ///         let sign = if (row.rank + column) % 2 == 0 { 1 } else { -1 };
    ///         *sum += sign * a[row.position][column] * minor;
    ///     })?;
    /// }
    /// assert_eq!(minors.tips(), [18]);
    /// # Ok::<(), sublists::Error>(())
    /// ```
    pub fn fold<Z: Clone>(
        &self,
        start: Z,
        combine: impl FnMut(&mut Z, &Y, Dropped),
    ) -> Result<Level<Z>> {
        let shape = self.shape.up().ok_or(Error::NoNextLevel)?;
        let mut tips = vec![start; shape.size()];
        fold(self.shape, &self.tips, &mut tips, combine);
        Ok(Level { shape, tips })
    }
}
