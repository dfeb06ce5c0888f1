//! Matrices of costs, where the least total wins and some choices are forbidden.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive};

use crate::exact::{Integer, Scale};
use crate::fast::{self, Square};
use crate::protocol::{Picture, Solution};
use crate::words::{joined, operand};

pub(crate) struct CostMatrix {
    pub rows: Vec<String>,
    pub columns: Vec<String>,
    pub scale: Scale,
    scaled: Square<Option<BigInt>>,
}

impl CostMatrix {
    /// `entries` go row by row. A rectangle is made square with choices that cost nothing.
    pub fn new(
        (rows, columns): (Vec<String>, Vec<String>),
        entries: &[Option<BigRational>],
        scale: Scale,
    ) -> Self {
        let cell = |i: usize, j: usize| match i < rows.len() && j < columns.len() {
            true => entries[i * columns.len() + j].as_ref().map(|cost| scale.apply(cost)),
            false => Some(BigInt::ZERO),
        };
        let scaled = Square::new(rows.len().max(columns.len()), cell);
        Self { rows, columns, scale, scaled }
    }

    fn row(&self, i: usize) -> impl Iterator<Item = &Option<BigInt>> {
        (0..self.scaled.size()).map(move |j| &self.scaled[(i, j)])
    }

    /// More than any total that takes at most one cell from each row.
    pub fn bound(&self) -> BigInt {
        let dearest = |i| self.row(i).flatten().map(BigInt::abs).max();
        (0..self.rows.len()).filter_map(dearest).sum::<BigInt>() + 1
    }

    /// The costs for [`fast`], if they fit.
    pub fn for_fast(&self) -> Option<fast::Costs> {
        let n = self.scaled.size();
        let fit = (0..n)
            .flat_map(|i| self.row(i))
            .flatten()
            .all(|cost| cost.to_i64().is_some());
        fit.then(|| Square::new(n, |i, j| self.scaled[(i, j)].as_ref()?.to_i64()))
    }

    pub fn grid(&self, chosen: Vec<(usize, usize)>) -> Picture {
        let show = |cost: &Option<BigInt>| {
            cost.as_ref().map_or(forbidden(&self.scale), |c| self.scale.show(c))
        };
        let cells = (0..self.rows.len())
            .map(|i| self.row(i).take(self.columns.len()).map(show).collect())
            .collect();
        Picture::Grid {
            rows: self.rows.clone(),
            columns: self.columns.clone(),
            cells,
            chosen,
        }
    }
}

fn forbidden(scale: &Scale) -> String {
    if scale.is_negated() { "−∞" } else { "∞" }.into()
}

pub(crate) fn infeasible(summary: &str, picture: Picture) -> Solution {
    let (value, summary) = ("infeasible".into(), summary.into());
    Solution {
        value,
        witness: None,
        summary,
        picture: Some(picture),
    }
}

/// The costs in the type `N`, with the matrix's bound standing for ∞.
pub(crate) struct Costs<N> {
    columns: Vec<Vec<N>>,
    pub infinity: N,
    scale: Scale,
}

impl<N: Integer> Costs<N> {
    pub fn new(matrix: &CostMatrix) -> Self {
        let bound = matrix.bound();
        let cell = |i, j| N::narrow(matrix.scaled[(i, j)].as_ref().unwrap_or(&bound));
        let n = matrix.scaled.size();
        let columns = (0..n).map(|j| (0..n).map(|i| cell(i, j)).collect()).collect();
        Self {
            columns,
            infinity: N::narrow(&bound),
            scale: matrix.scale.clone(),
        }
    }

    pub fn column(&self, j: usize) -> &[N] {
        &self.columns[j]
    }

    #[inline]
    fn add(&self, a: &N, b: &N) -> N {
        if *a == self.infinity || *b == self.infinity {
            self.infinity.clone()
        } else {
            a.plus(b)
        }
    }

    /// The least sum of a pair.
    #[inline]
    pub fn least<'a>(&self, pairs: impl Iterator<Item = (&'a N, &'a N)>) -> N {
        pairs.fold(self.infinity.clone(), |least, (a, b)| least.min(self.add(a, b)))
    }

    /// The index of the first pair with the least sum.
    pub fn best<'a>(&self, pairs: impl Iterator<Item = (&'a N, &'a N)>) -> usize {
        pairs
            .enumerate()
            .min_by_key(|(_, (a, b))| self.add(a, b))
            .map_or(0, |(index, _)| index)
    }

    pub fn show(&self, cost: &N) -> String {
        if *cost == self.infinity {
            forbidden(&self.scale)
        } else {
            self.scale.show(cost)
        }
    }

    /// `min (7+6) (5+1) = 6`, or `5+1 = 6`
    pub fn show_least<'a>(&self, pairs: impl Iterator<Item = (&'a N, &'a N)>) -> String {
        let pairs = Vec::from_iter(pairs);
        let sum =
            |&(a, b): &(&N, &N)| format!("{}+{}", operand(self.show(a)), operand(self.show(b)));
        let least = self.show(&self.least(pairs.iter().copied()));
        match &pairs[..] {
            [only] => format!("{} = {least}", sum(only)),
            _ => format!(
                "{} ({}) = {least}",
                if self.scale.is_negated() { "max" } else { "min" },
                joined(pairs.iter().map(sum), ") (")
            ),
        }
    }
}
