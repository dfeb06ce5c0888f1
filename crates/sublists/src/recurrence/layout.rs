//! Where the rows of each level lie. A row is what a run keeps for one tip.
//!
//! `up` reads a level from left to right: the first value that a tip needs never lies to the left
//! of the one that the tip before it needed. So a level can overwrite the one below as it goes.
//! Levels are cut into blocks, and the blocks form a ring that is a little longer than one level.

use crate::{Result, Shape};

/// More blocks would waste less memory, but threads wait for each other after each.
const BLOCKS_IN_WIDEST_LEVEL: u64 = 16;

#[derive(Debug)]
pub struct Layout {
    pub levels: Vec<LevelLayout>,
    /// How many cells a block holds.
    pub block_len: u64,
    /// How many blocks the ring holds.
    pub ring_len: usize,
    /// How many rows stay together, in a block and on a thread. A level is padded to whole bundles.
    pub bundle: usize,
}

#[derive(Clone, Copy, Debug)]
pub struct LevelLayout {
    pub shape: Shape,
    /// How many cells a row holds.
    pub width: usize,
    pub rows_in_block: usize,
    /// How many blocks the levels below have.
    pub first_block: usize,
}

impl Layout {
    /// For the levels from 0 to `n`, where level `k` has rows of `width(k)` cells.
    pub fn new(n: usize, bundle: usize, width: impl Fn(usize) -> usize) -> Result<Self> {
        let shapes = (0..=n).map(|k| Shape::new(k, n)).collect::<Result<Vec<_>>>()?;
        let cells = |shape: &Shape| shape.size() as u64 * width(shape.k()) as u64;
        let share = shapes.iter().map(cells).max().unwrap_or(0) / BLOCKS_IN_WIDEST_LEVEL;

        let mut layout = Self {
            levels: Vec::new(),
            block_len: 0,
            ring_len: 1,
            bundle,
        };
        for shape in shapes {
            let (width, below) = (width(shape.k()), layout.levels.last().copied());
            let rows_in_block = ((share / width as u64) as usize + 1).next_multiple_of(bundle);
            let first_block = below.map_or(0, |below| below.first_block + below.blocks());
            let level = LevelLayout { shape, width, rows_in_block, first_block };
            let block_len =
                rows_in_block.min(shape.size().next_multiple_of(bundle)) as u64 * width as u64;
            layout.block_len = layout.block_len.max(block_len);
            layout.ring_len = layout.ring_len.max(below.map_or(1, |below| level.alive(&below)));
            layout.levels.push(level);
        }
        Ok(layout)
    }

    pub fn bytes<Cell>(&self) -> u64 {
        (self.block_len * self.ring_len as u64).saturating_mul(size_of::<Cell>() as u64)
    }

    /// How many blocks all levels have.
    pub fn blocks(&self) -> usize {
        self.levels.iter().map(LevelLayout::blocks).sum()
    }
}

impl LevelLayout {
    pub fn blocks(&self) -> usize {
        self.shape.size().div_ceil(self.rows_in_block)
    }

    /// The most blocks that lie between one that is being written and the first that it reads.
    fn alive(&self, below: &Self) -> usize {
        let span = |block: usize| {
            let first = block * self.rows_in_block;
            let (_, first_read) = self.shape.sources(first, self.shape.sublist(first)?).last()?;
            Some(
                self.first_block + block + 1 - below.first_block - first_read / below.rows_in_block,
            )
        };
        (0..self.blocks()).filter_map(span).max().unwrap_or(1)
    }
}
