//! `up` of every small shape, worked out once. Near the tips the slices are a few values long,
//! and finding them would take longer than zipping them.

use std::sync::LazyLock;

use super::dropped::Dropped;
use crate::{Shape, Sublist};

/// The longest list in the table. Its widest level has 252 tips, so an index is one byte.
pub const MAX_LEN: usize = 10;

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

    /// What it drops, in a subtree whose first element is `first`.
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
    static TABLE: LazyLock<Vec<Vec<Gathered>>> = LazyLock::new(|| {
        (0..=MAX_LEN)
            .map(|n| (0..=n + 1).map(|k| Gathered::new(k, n)).collect())
            .collect()
    });
    let Gathered { sublists, sources } = &TABLE[n][k];
    sublists
        .iter()
        .enumerate()
        .map(move |(tip, &sublist)| (sublist, &sources[tip * k..][..k]))
}

#[derive(Default)]
struct Gathered {
    sublists: Vec<Sublist>,
    sources: Vec<Source>,
}

impl Gathered {
    fn new(k: usize, n: usize) -> Self {
        let Ok(shape) = Shape::new(k, n) else {
            return Self::default();
        };
        let source = |sublist: Sublist, rank: usize| {
            let position = sublist.positions().nth(rank)?;
            let index = Shape::new(k - 1, n).ok()?.index_of(sublist.without(position))?;
            Some(Source {
                index: index as u8,
                position: position as u8,
                rank: rank as u8,
            })
        };
        let sources = |sublist| (0..k).rev().filter_map(move |rank| source(sublist, rank));
        Self {
            sublists: shape.sublists().collect(),
            sources: shape.sublists().flat_map(sources).collect(),
        }
    }
}
