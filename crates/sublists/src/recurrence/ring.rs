//! The memory of a run, arranged as its [`Layout`] says.

use std::hint::black_box;
use std::iter::zip;
use std::mem;

use super::layout::{Layout, LevelLayout};
use crate::{Error, Result, Shape, Sublist};

/// The most recently written blocks of a run. Block number `b` is at `b % blocks.len()`.
pub struct Ring<Cell> {
    layout: Layout,
    blocks: Vec<Vec<Cell>>,
    /// How many blocks have been written, those that were overwritten since included.
    written: usize,
}

/// Some consecutive rows of a level, to be written.
pub struct Piece<'a, Cell> {
    pub shape: Shape,
    /// The index of the first row in its level.
    pub first: usize,
    /// How many cells a row holds.
    pub width: usize,
    /// How many rows a bundle holds. A piece is made of whole bundles.
    pub bundle: usize,
    pub cells: &'a mut [Cell],
    /// The level that these rows are made from. In level 0 it must not be read.
    pub below: &'a StoredLevel<'a, Cell>,
}

impl<Cell> Piece<'_, Cell> {
    /// How many rows it has, those that pad the level included.
    #[inline]
    pub fn rows(&self) -> usize {
        self.cells.len() / self.width
    }

    /// The index in the level and the sublist of each row's tip. Padding rows are left out.
    #[inline]
    pub fn tips(&self) -> impl Iterator<Item = (usize, Sublist)> + use<Cell> {
        let indices = self.first..self.first + self.rows();
        zip(indices, self.shape.sublists_from(self.first))
    }

    /// Lends the piece, so that it can be used again afterwards.
    pub fn reborrow(&mut self) -> Piece<'_, Cell> {
        Piece { cells: self.cells, ..*self }
    }
}

/// The rows of a level, to be read.
pub struct StoredLevel<'a, Cell> {
    blocks: Vec<&'a [Cell]>,
    rows_in_block: u32,
    width: usize,
}

impl<'a, Cell> StoredLevel<'a, Cell> {
    #[inline(always)]
    pub fn row(&self, index: usize) -> &'a [Cell] {
        &self.cells_from(index)[..self.width]
    }

    /// The cells from the start of row `index` to the end of its block.
    #[inline(always)]
    pub fn cells_from(&self, index: usize) -> &'a [Cell] {
        // Every index fits 32 bits, and many processors divide those faster than 64.
        let block = index as u32 / self.rows_in_block;
        let row = index as u32 % self.rows_in_block;
        &self.blocks[block as usize][row as usize * self.width..]
    }
}

impl<Cell: Clone> Ring<Cell> {
    /// Takes all the memory of a run, so that a run which cannot have it fails at once.
    pub fn new(layout: Layout, filler: &Cell) -> Result<Self> {
        let bytes = layout.bytes::<Cell>();
        let refused = Error::OutOfMemory { bytes };
        let block_len = usize::try_from(layout.block_len).map_err(|_| refused)?;
        if is_refused_as_a_whole(bytes) {
            return Err(refused);
        }

        // Every block is reserved before any is filled, so a refusal wastes no time on filling.
        let mut blocks = vec![Vec::new(); layout.ring_len];
        for block in &mut blocks {
            block.try_reserve_exact(block_len).map_err(|_| refused)?;
        }
        for block in &mut blocks {
            block.resize(block_len, filler.clone());
        }
        Ok(Self { layout, blocks, written: 0 })
    }

    /// Lets `write` fill each block of each level in turn. It is also told what fraction of the
    /// run is done once it has filled that block.
    pub fn write_all<E>(
        &mut self,
        mut write: impl FnMut(Piece<Cell>, f64) -> Result<(), E>,
    ) -> Result<(), E> {
        let all_blocks = self.layout.blocks() as f64;
        let bundle = self.layout.bundle;
        for LevelLayout { shape, width, rows_in_block, .. } in self.layout.levels.clone() {
            for first in (0..shape.size()).step_by(rows_in_block) {
                // The block leaves the ring while it is written, so that the others can be read.
                let place = self.written % self.blocks.len();
                let mut block = mem::take(&mut self.blocks[place]);
                self.written += 1;

                let rows = rows_in_block.min(shape.size() - first).next_multiple_of(bundle);
                let piece = Piece {
                    shape,
                    first,
                    width,
                    bundle,
                    cells: &mut block[..rows * width],
                    below: &self.level_below(shape.k()),
                };
                write(piece, self.written as f64 / all_blocks)?;
                self.blocks[place] = block;
            }
        }
        Ok(())
    }

    /// Whether the level that level `k` is made from has not yet been overwritten.
    pub fn holds_level_below(&self, k: usize) -> bool {
        let below = &self.layout.levels[k.saturating_sub(1)];
        below.first_block + self.blocks.len() >= self.written
    }

    /// The level that level `k` is made from. Level 0 reads nothing, and is given itself.
    pub fn level_below(&self, k: usize) -> StoredLevel<'_, Cell> {
        self.level(k.saturating_sub(1))
    }

    /// The shape of level `k`.
    pub fn shape(&self, k: usize) -> Shape {
        self.layout.levels[k].shape
    }

    /// The index of `tip` in its level. It must be a tip of this run.
    pub fn index_of(&self, tip: Sublist) -> usize {
        self.shape(tip.len()).index_of(tip).unwrap_or_default()
    }

    /// The row of `tip`, which must not have been overwritten.
    pub fn row(&self, tip: Sublist) -> &[Cell] {
        self.level(tip.len()).row(self.index_of(tip))
    }

    fn level(&self, k: usize) -> StoredLevel<'_, Cell> {
        let level = &self.layout.levels[k];
        let numbers = level.first_block..level.first_block + level.blocks();
        let blocks = numbers.map(|number| self.blocks[number % self.blocks.len()].as_slice());
        StoredLevel {
            blocks: blocks.collect(),
            rows_in_block: level.rows_in_block as u32,
            width: level.width,
        }
    }
}

/// Whether the system refuses `bytes` when it is asked for them in one piece.
///
/// A system that overcommits grants every block alone, and kills the process as they are filled.
/// It refuses only their total.
fn is_refused_as_a_whole(bytes: u64) -> bool {
    // WebAssembly does not overcommit, and its memory would never shrink again after the test.
    if cfg!(target_family = "wasm") {
        return false;
    }
    // On a 32-bit machine the blocks together may be larger than any one allocation can be.
    let Ok(bytes) = isize::try_from(bytes) else {
        return false;
    };
    let mut probe = Vec::<u8>::new();
    let is_refused = probe.try_reserve_exact(bytes as usize).is_err();
    // The compiler may remove an allocation that is never used.
    black_box(&probe);
    is_refused
}
