//! `up` of every small shape, worked out once. Near the tips the slices are a few values long,
//! and finding them would take longer than zipping them.

use std::sync::LazyLock;

use super::dropped::Dropped;
use crate::{Shape, Sublist};

/// The longest list in the table. Its widest level has 252 tips, so an index is one byte.
pub const LONGEST_LIST: usize = 10;

/// One of the values that a tip is made from.
pub struct Source {
    index: u8,
    position: u8,
    rank: u8,
}

impl Source {
    /// Where it is in the level below.
    #[inline]
    pub fn index(&self) -> usize {
        self.index.into()
    }

    /// The element that it drops, in a subtree whose root decides on the element `first`.
    #[inline]
    pub fn dropped(&self, first: Dropped) -> Dropped {
        Dropped {
            position: first.position + usize::from(self.position),
            rank: first.rank + usize::from(self.rank),
        }
    }
}

/// The tips of `B k n`, each with its sources in the order of `subs`. There are none for `k > n`.
#[inline]
pub fn tips(k: usize, n: usize) -> impl Iterator<Item = (Sublist, &'static [Source])> {
    let Entry { sublists, sources } = &TABLE[n][k];
    sublists
        .iter()
        .enumerate()
        .map(move |(tip, &sublist)| (sublist, &sources[tip * k..][..k]))
}

/// The entry for `B k n` is at `[n][k]`. There is an empty one for `k = n + 1`, so that a caller
/// can ask for the level above any level.
static TABLE: LazyLock<Vec<Vec<Entry>>> = LazyLock::new(|| {
    (0..=LONGEST_LIST)
        .map(|n| (0..=n + 1).map(|k| Entry::new(k, n)).collect())
        .collect()
});

#[derive(Default)]
struct Entry {
    sublists: Vec<Sublist>,
    /// The `k` sources of the first sublist, then those of the second, and so on.
    sources: Vec<Source>,
}

impl Entry {
    fn new(k: usize, n: usize) -> Self {
        let Ok(shape) = Shape::new(k, n) else {
            return Self::default();
        };
        let sublists: Vec<Sublist> = shape.sublists().collect();

        let mut sources = Vec::new();
        for (tip, &sublist) in sublists.iter().enumerate() {
            let start = sources.len();
            for (rank, (position, index)) in shape.sources(tip, sublist).enumerate() {
                sources.push(Source {
                    index: index as u8,
                    position: position as u8,
                    rank: rank as u8,
                });
            }
            // `Shape::sources` drops the first element first, and `subs` drops it last.
            sources[start..].reverse();
        }
        Self { sublists, sources }
    }
}
