//! Where the rows of each level lie in memory.
//!
//! The shape `B k n` fixes a level's tree, so only its tips are stored, from left to right. What a
//! run keeps for one tip is a *row* of cells.
//!
//! `up` reads a level from left to right: the first value that a tip needs never lies to the left
//! of the first that the tip before it needed. So a level can overwrite the one below as it goes.
//! Levels are cut into *blocks* of rows, and the blocks form a ring that is a little longer than
//! the widest level.

use crate::{Result, Shape};

/// More blocks would waste less memory, but threads wait for each other after each block.
const BLOCKS_IN_WIDEST_LEVEL: u64 = 16;

#[derive(Debug)]
pub struct Layout {
    pub levels: Vec<LevelLayout>,
    /// How many cells a block holds.
    pub block_len: u64,
    /// How many blocks the ring holds.
    pub ring_len: usize,
    /// How many rows make a *bundle*, which is never divided between blocks or threads. A level is
    /// padded to whole bundles.
    pub bundle: usize,
}

#[derive(Clone, Copy, Debug)]
pub struct LevelLayout {
    pub shape: Shape,
    /// How many cells a row holds.
    pub width: usize,
    pub rows_in_block: usize,
    /// The number of its first block. Blocks are numbered through all levels, from level 0 up.
    pub first_block: usize,
}

impl Layout {
    /// Lays out the levels from 0 to `n`, where level `k` has rows of `width_of(k)` cells.
    pub fn new(n: usize, bundle: usize, width_of: impl Fn(usize) -> usize) -> Result<Self> {
        let shapes: Vec<Shape> = (0..=n).map(|k| Shape::new(k, n)).collect::<Result<_>>()?;

        // Cells are counted in `u64`, so that a 32-bit machine can say what a huge run would need.
        let cells_in = |shape: &Shape| shape.size() as u64 * width_of(shape.k()) as u64;
        let widest_level = shapes.iter().map(cells_in).max().unwrap_or(0);
        let cells_in_block = widest_level / BLOCKS_IN_WIDEST_LEVEL;

        let mut levels = Vec::with_capacity(shapes.len());
        let mut first_block = 0;
        for shape in shapes {
            let width = width_of(shape.k());
            let rows_rounded_up = (cells_in_block / width as u64) as usize + 1;
            let rows_in_block = rows_rounded_up.next_multiple_of(bundle);
            let level = LevelLayout { shape, width, rows_in_block, first_block };
            first_block += level.blocks();
            levels.push(level);
        }

        let block_lens = levels.iter().map(|level| level.block_len(bundle));
        let block_len = block_lens.max().unwrap_or(0);
        let ring_lens = levels.windows(2).map(|pair| pair[1].blocks_in_use(&pair[0]));
        let ring_len = ring_lens.max().unwrap_or(1);
        Ok(Self { levels, block_len, ring_len, bundle })
    }

    /// The size of the whole ring.
    pub fn bytes<Cell>(&self) -> u64 {
        let cells = self.block_len * self.ring_len as u64;
        cells.saturating_mul(size_of::<Cell>() as u64)
    }

    /// How many blocks all levels have together.
    pub fn blocks(&self) -> usize {
        self.levels.iter().map(LevelLayout::blocks).sum()
    }
}

impl LevelLayout {
    pub fn blocks(&self) -> usize {
        self.shape.size().div_ceil(self.rows_in_block)
    }

    /// How many cells its fullest block holds.
    fn block_len(&self, bundle: usize) -> u64 {
        let padded_rows = self.shape.size().next_multiple_of(bundle);
        self.rows_in_block.min(padded_rows) as u64 * self.width as u64
    }

    /// The most blocks that are in use at once while this level is written: those from the first
    /// that is still read to the one that is being written.
    fn blocks_in_use(&self, below: &Self) -> usize {
        let mut most = 1;
        for block in 0..self.blocks() {
            // No tip of the block reads further to the left than its first tip does.
            if let Some(source) = self.leftmost_source(block * self.rows_in_block) {
                let first_read = below.first_block + source / below.rows_in_block;
                let written = self.first_block + block;
                most = most.max(written - first_read + 1);
            }
        }
        most
    }

    /// The least index in the level below that the tip at `index` is made from.
    fn leftmost_source(&self, index: usize) -> Option<usize> {
        let tip = self.shape.sublist(index)?;
        // Dropping the last element gives the sublist that comes first.
        let (_, source) = self.shape.sources(index, tip).last()?;
        Some(source)
    }
}
