use std::fmt;

use crate::{Error, MAX_LEN, Result, Sublist};

static PASCAL: [[u32; MAX_LEN + 1]; MAX_LEN + 1] = {
    let mut rows = [[0; MAX_LEN + 1]; MAX_LEN + 1];
    let mut n = 0;
    while n <= MAX_LEN {
        rows[n][0] = 1;
        let mut k = 1;
        while k <= n {
            rows[n][k] = rows[n - 1][k - 1] + rows[n - 1][k];
            k += 1;
        }
        n += 1;
    }
    rows
};

/// `C(n, k)`, which is 0 for `k > n`. It is `None` for `n` past [`MAX_LEN`].
#[inline]
pub fn binomial(n: usize, k: usize) -> Option<usize> {
    PASCAL.get(n).map(|row| row.get(k).map_or(0, |&c| c as usize))
}

/// `B k n`: the shape of the tree that chooses `k` of `n` elements.
///
/// ```
/// let shape = sublists::Shape::new(2, 5)?;
/// assert_eq!(Vec::from_iter(shape.spine().map(|s| s.size())), [10, 6, 3, 1]);
/// # Ok::<(), sublists::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(into = "(usize, usize)", try_from = "(usize, usize)"))]
pub struct Shape {
    k: usize,
    n: usize,
}

impl Shape {
    /// `B k n`, for `k ≤ n ≤ MAX_LEN`.
    #[inline]
    pub fn new(k: usize, n: usize) -> Result<Self> {
        if n > MAX_LEN {
            Err(Error::TooLong { n })
        } else if k > n {
            Err(Error::TooFewElements { k, n })
        } else {
            Ok(Self { k, n })
        }
    }

    /// How many elements each tip has chosen.
    #[inline]
    pub fn k(self) -> usize {
        self.k
    }

    /// How many elements there are to choose from.
    #[inline]
    pub fn n(self) -> usize {
        self.n
    }

    /// The number of tips, `C(n, k)`.
    #[inline]
    pub fn size(self) -> usize {
        PASCAL[self.n][self.k] as usize
    }

    /// Whether there is no choice left: `k = 0` or `k = n`.
    #[inline]
    pub fn is_tip(self) -> bool {
        self.k == 0 || self.k == self.n
    }

    /// The subtrees that keep and that drop the first element: `B (k-1) (n-1)` and `B k (n-1)`.
    #[inline]
    pub fn split(self) -> Option<(Self, Self)> {
        let Self { k, n } = self;
        (!self.is_tip()).then(|| (Self { k: k - 1, n: n - 1 }, Self { k, n: n - 1 }))
    }

    /// The shape that [`up`](crate::up) returns, `B (1+k) n`, where it is defined.
    #[inline]
    pub fn up(self) -> Option<Self> {
        (!self.is_tip()).then_some(Self { k: self.k + 1, ..self })
    }

    /// The subtrees on the right spine, root first. Their sizes are diagonal `k` of Pascal's triangle.
    pub fn spine(self) -> impl Iterator<Item = Self> {
        std::iter::successors(Some(self), |shape| Some(shape.split()?.1))
    }

    /// The positions chosen by the tip at `index`, counted from the left.
    ///
    /// ```
    /// let shape = sublists::Shape::new(3, 5)?;
    /// let ace = shape.sublist(4).unwrap();
    /// assert_eq!(Vec::from_iter(ace.positions()), [0, 2, 4]);
    /// assert_eq!(shape.index_of(ace), Some(4));
    /// # Ok::<(), sublists::Error>(())
    /// ```
    pub fn sublist(self, mut index: usize) -> Option<Sublist> {
        if index >= self.size() {
            return None;
        }
        let (mut rest, mut chosen) = (self, Sublist::EMPTY);
        while let Some((keeps, drops)) = rest.split() {
            if index < keeps.size() {
                (rest, chosen) = (keeps, chosen.with(self.n - rest.n));
            } else {
                (rest, index) = (drops, index - keeps.size());
            }
        }
        Some((self.n - rest.k..self.n).fold(chosen, Sublist::with))
    }

    /// The inverse of [`sublist`](Self::sublist), or `None` if no tip chooses these positions.
    pub fn index_of(self, sublist: Sublist) -> Option<usize> {
        if sublist.len() != self.k || sublist.positions().any(|position| position >= self.n) {
            return None;
        }
        // Each time the path keeps an element, the subtree that drops it lies to the right.
        let to_the_right = (sublist.positions().enumerate())
            .map(|(kept, position)| PASCAL[self.n - 1 - position][self.k - kept] as usize);
        Some(self.size() - 1 - to_the_right.sum::<usize>())
    }

    /// The positions chosen by every tip, from left to right.
    pub fn sublists(self) -> impl Iterator<Item = Sublist> {
        self.sublists_from(0)
    }

    /// The same from the tip at `index` on, in constant time each.
    #[inline]
    pub(crate) fn sublists_from(self, index: usize) -> impl Iterator<Item = Sublist> {
        std::iter::successors(self.sublist(index), move |sublist| {
            // The last position that can move does so, and those at the end close up behind it.
            let (bits, unused) = (sublist.bits(), (MAX_LEN - self.n) as u32);
            let at_the_end = bits.unbounded_shl(unused).leading_ones();
            let others = bits & u32::MAX.unbounded_shr(unused + at_the_end);
            let moving = others.checked_ilog2()?;
            Some(Sublist::from_bits(others ^ 1 << moving | ((2 << at_the_end) - 1) << (moving + 1)))
        })
    }

    /// For each position of `tip`, which is at `index`: that position, and the index in the level
    /// below of the sublist that drops it. That is the reverse of the order of [`subs`](crate::subs).
    #[inline]
    pub(crate) fn sources(
        self,
        index: usize,
        tip: Sublist,
    ) -> impl Iterator<Item = (usize, usize)> {
        // As in `index_of`. In a source, the positions before the dropped one have one fewer to come.
        let (mut to_the_right, mut to_come) = (self.size() - 1 - index, self.k);
        let last = PASCAL[self.n][self.k.saturating_sub(1)] as usize - 1;
        tip.positions().map(move |position| {
            let sizes = &PASCAL[self.n - 1 - position];
            to_the_right -= sizes[to_come] as usize;
            let source = last - to_the_right;
            to_come -= 1;
            to_the_right += sizes[to_come] as usize;
            (position, source)
        })
    }
}

impl fmt::Display for Shape {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "B {} {}", self.k, self.n)
    }
}

impl TryFrom<(usize, usize)> for Shape {
    type Error = Error;

    fn try_from((k, n): (usize, usize)) -> Result<Self> {
        Self::new(k, n)
    }
}

impl From<Shape> for (usize, usize) {
    fn from(shape: Shape) -> Self {
        (shape.k, shape.n)
    }
}
