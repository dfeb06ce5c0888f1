use std::fmt;
use std::num::NonZero;

use crate::MAX_LEN;

/// A sublist, named by the positions it keeps, so that the two `a`s of `aab` stay distinct.
/// Positions count from 0; those from [`MAX_LEN`] on are never in a sublist.
///
/// ```
/// let ace: sublists::Sublist = [0, 2, 4].into_iter().collect();
/// let subs: Vec<_> = ace.subs().map(|sub| sub.to_string()).collect();
/// assert_eq!(subs, ["0,2", "0,4", "2,4"]);
/// ```
///
/// # Order
///
/// `a <= b` does **not** mean that `a` is a subset of `b`. Sublists are ordered by their
/// [`bits`](Self::bits) as numbers, so that any two can be compared, sorted or used as keys. To ask
/// whether one is a subset of another, test their bits.
///
/// ```
/// use sublists::Sublist;
///
/// let a = Sublist::EMPTY.with(0);
/// let b = Sublist::EMPTY.with(1);
/// assert!(a <= b);
///
/// let is_subset = a.bits() & !b.bits() == 0;
/// assert!(!is_subset);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(transparent))]
pub struct Sublist(u32);

impl Sublist {
    /// The sublist that keeps nothing.
    pub const EMPTY: Self = Self(0);

    /// The sublist that keeps all of `n` elements.
    pub fn whole(n: usize) -> Self {
        (0..n.min(MAX_LEN)).collect()
    }

    /// The sublist that keeps position `i` where bit `i` is set.
    #[inline]
    pub fn from_bits(bits: u32) -> Self {
        Self(bits)
    }

    /// The inverse of [`from_bits`](Self::from_bits).
    #[inline]
    pub fn bits(self) -> u32 {
        self.0
    }

    /// How many elements it keeps, which is its level.
    #[inline]
    pub fn len(self) -> usize {
        self.0.count_ones() as usize
    }

    /// Whether it keeps nothing.
    #[inline]
    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    /// Whether it keeps `position`.
    #[inline]
    pub fn contains(self, position: usize) -> bool {
        self.0 & bit(position) != 0
    }

    /// This sublist with `position` added.
    ///
    /// # Panics
    /// If `position` is [`MAX_LEN`] or more, as an index out of range does.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn with(self, position: usize) -> Self {
        assert!(position < MAX_LEN, "position {position} is out of range: the limit is {MAX_LEN}");
        Self(self.0 | bit(position))
    }

    /// [`with`](Self::with), or `None` where that would panic. With `try_fold` it can also take
    /// the place of `collect`, which panics too.
    ///
    /// ```
    /// use sublists::Sublist;
    /// assert_eq!([0, 32].into_iter().try_fold(Sublist::EMPTY, Sublist::checked_with), None);
    /// ```
    #[inline]
    #[must_use]
    pub fn checked_with(self, position: usize) -> Option<Self> {
        (position < MAX_LEN).then(|| self.with(position))
    }

    /// This sublist with `position` dropped.
    #[inline]
    #[must_use]
    pub fn without(self, position: usize) -> Self {
        Self(self.0 & !bit(position))
    }

    /// The positions it keeps, in ascending order.
    #[inline]
    pub fn positions(self) -> impl DoubleEndedIterator<Item = usize> + Clone {
        Positions { remaining: self }
    }

    /// Its immediate sublists, in the order of [`subs`](crate::subs): the last position is dropped
    /// first.
    pub fn subs(self) -> impl DoubleEndedIterator<Item = Self> + Clone {
        self.positions().rev().map(move |position| self.without(position))
    }

    /// The elements of `xs` that it keeps.
    pub fn pick<A>(self, xs: &[A]) -> impl Iterator<Item = &A> {
        self.positions().filter_map(|position| xs.get(position))
    }
}

/// The bit for `position`, or no bit if a sublist cannot have that position.
#[inline]
fn bit(position: usize) -> u32 {
    if position < MAX_LEN { 1 << position } else { 0 }
}

#[derive(Clone)]
struct Positions {
    remaining: Sublist,
}

impl Iterator for Positions {
    type Item = usize;

    #[inline]
    fn next(&mut self) -> Option<usize> {
        let bits = self.remaining.bits();
        let first = NonZero::new(bits)?.trailing_zeros() as usize;
        // This clears the lowest bit, and unlike `without` it need not wait for `first`.
        self.remaining = Sublist(bits & (bits - 1));
        Some(first)
    }
}

impl DoubleEndedIterator for Positions {
    #[inline]
    fn next_back(&mut self) -> Option<usize> {
        let last = self.remaining.bits().checked_ilog2()? as usize;
        self.remaining = self.remaining.without(last);
        Some(last)
    }
}

/// Panics at a position from [`MAX_LEN`] on, as [`Sublist::with`] does.
impl FromIterator<usize> for Sublist {
    fn from_iter<I: IntoIterator<Item = usize>>(positions: I) -> Self {
        positions.into_iter().fold(Self::EMPTY, Self::with)
    }
}

/// The positions with commas between them: `0,2,4`.
impl fmt::Display for Sublist {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut separator = "";
        for position in self.positions() {
            write!(f, "{separator}{position}")?;
            separator = ",";
        }
        Ok(())
    }
}
