use std::fmt;

use crate::{Error, MAX_LEN, Result, Sublist};

/// `PASCAL[n][k]` is `C(n, k)`.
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
    let row = PASCAL.get(n)?;
    Some(row.get(k).map_or(0, |&count| count as usize))
}

/// `B k n`: the shape of the tree that chooses `k` of `n` elements.
///
/// ```
/// let shape = sublists::Shape::new(2, 5)?;
/// let sizes: Vec<_> = shape.spine().map(|subtree| subtree.size()).collect();
/// assert_eq!(sizes, [10, 6, 3, 1]);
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
        if self.is_tip() {
            return None;
        }
        let keeps = Self { k: self.k - 1, n: self.n - 1 };
        let drops = Self { k: self.k, n: self.n - 1 };
        Some((keeps, drops))
    }

    /// The shape that [`up`](crate::up) returns, `B (1+k) n`, where it is defined.
    #[inline]
    pub fn up(self) -> Option<Self> {
        if self.is_tip() {
            return None;
        }
        Some(Self { k: self.k + 1, n: self.n })
    }

    /// The subtrees on the right spine, root first. Their sizes are diagonal `k` of Pascal's
    /// triangle.
    pub fn spine(self) -> impl Iterator<Item = Self> {
        std::iter::successors(Some(self), |shape| shape.split().map(|(_, drops)| drops))
    }

    /// The positions chosen by the tip at `index`, counted from the left.
    ///
    /// ```
    /// let shape = sublists::Shape::new(3, 5)?;
    /// let ace = shape.sublist(4).unwrap();
    /// assert!(ace.positions().eq([0, 2, 4]));
    /// assert_eq!(shape.index_of(ace), Some(4));
    /// # Ok::<(), sublists::Error>(())
    /// ```
    pub fn sublist(self, mut index: usize) -> Option<Sublist> {
        if index >= self.size() {
            return None;
        }

        // Walk down from the root. Each node decides on the first element that it has left.
        let mut subtree = self;
        let mut chosen = Sublist::EMPTY;
        while let Some((keeps, drops)) = subtree.split() {
            if index < keeps.size() {
                chosen = chosen.with(self.n - subtree.n);
                subtree = keeps;
            } else {
                index -= keeps.size();
                subtree = drops;
            }
        }
        // A tip keeps none of the elements that are left, or all of them.
        Some((self.n - subtree.k..self.n).fold(chosen, Sublist::with))
    }

    /// The inverse of [`sublist`](Self::sublist), or `None` if no tip chooses these positions.
    pub fn index_of(self, sublist: Sublist) -> Option<usize> {
        if sublist.len() != self.k || sublist.positions().any(|position| position >= self.n) {
            return None;
        }

        // Each time the path keeps an element, the subtree that drops it lies to the right.
        let mut tips_to_the_right = 0;
        for (already_kept, position) in sublist.positions().enumerate() {
            let later_elements = self.n - 1 - position;
            tips_to_the_right += PASCAL[later_elements][self.k - already_kept] as usize;
        }
        Some(self.size() - 1 - tips_to_the_right)
    }

    /// The positions chosen by every tip, from left to right.
    pub fn sublists(self) -> impl Iterator<Item = Sublist> {
        self.sublists_from(0)
    }

    /// The positions chosen by each tip from the one at `index` on.
    #[inline]
    pub(crate) fn sublists_from(self, index: usize) -> impl Iterator<Item = Sublist> {
        std::iter::successors(self.sublist(index), move |&tip| self.tip_after(tip))
    }

    /// The tip to the right of `tip`, in constant time.
    ///
    /// The positions that are packed at the end of the list cannot move. The last of the others
    /// moves on by one, and the packed ones close up behind it: of `abcdef`, `abef` becomes `acde`.
    #[inline(always)]
    fn tip_after(self, tip: Sublist) -> Option<Sublist> {
        // The shifts are unbounded because they may be by all 32 bits.
        let unused_bits = (MAX_LEN - self.n) as u32;
        let packed_count = tip.bits().unbounded_shl(unused_bits).leading_ones();
        let unpacked = tip.bits() & u32::MAX.unbounded_shr(unused_bits + packed_count);

        let moving = unpacked.checked_ilog2()?;
        let staying = unpacked ^ (1 << moving);
        // This has a bit for the position that moves, and one for each that was packed.
        let adjacent = (2 << packed_count) - 1;
        Some(Sublist::from_bits(staying | (adjacent << (moving + 1))))
    }

    /// Says where `up` gets the values for `tip`, which is at `index` in this level.
    ///
    /// For each position of `tip` it gives that position, and the index in the level below of the
    /// sublist that drops it. Positions ascend, which is the reverse of [`subs`](crate::subs).
    #[inline]
    pub(crate) fn sources(
        self,
        index: usize,
        tip: Sublist,
    ) -> impl Iterator<Item = (usize, usize)> {
        // As in `index_of`, the tips to the right are a sum with a term for each position. The sum
        // for a source differs little from that for `tip`. It lacks the term of the dropped
        // position, and each earlier position has one element fewer left to keep. So one running
        // sum gives each source in constant time.
        let mut tips_to_the_right = self.size() - 1 - index;
        let mut left_to_keep = self.k;
        let last_index_below = PASCAL[self.n][self.k.saturating_sub(1)] as usize - 1;
        tip.positions().map(move |position| {
            let subtree_sizes = &PASCAL[self.n - 1 - position];
            tips_to_the_right -= subtree_sizes[left_to_keep] as usize;
            let source = last_index_below - tips_to_the_right;

            // For the sources still to come, this is one of the earlier positions.
            left_to_keep -= 1;
            tips_to_the_right += subtree_sizes[left_to_keep] as usize;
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
