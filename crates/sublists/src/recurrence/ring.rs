//! The memory of a run, as its [`Layout`] lays it out.

use std::iter::zip;
use std::mem;

use super::layout::{Layout, LevelLayout};
use crate::{Error, Result, Shape, Sublist};

pub struct Ring<Cell> {
    layout: Layout,
    blocks: Vec<Vec<Cell>>,
    /// How many blocks have been written. The ring holds the last of them.
    written: usize,
}

/// Some consecutive rows of a level, to be written.
pub struct Piece<'a, Cell> {
    pub shape: Shape,
    /// The index of the first row in its level.
    pub first: usize,
    pub width: usize,
    pub bundle: usize,
    pub cells: &'a mut [Cell],
    /// Level 0 has no rows below it.
    pub below: &'a Rows<'a, Cell>,
}

impl<Cell> Piece<'_, Cell> {
    /// Its tips with their indices. The rows that pad a level have none.
    #[inline]
    pub fn tips(&self) -> impl Iterator<Item = (usize, Sublist)> + use<Cell> {
        zip(
            self.first..self.first + self.cells.len() / self.width,
            self.shape.sublists_from(self.first),
        )
    }
}

/// The rows of a level, to be read.
pub struct Rows<'a, Cell> {
    blocks: Vec<&'a [Cell]>,
    rows_in_block: u32,
    width: usize,
}

impl<'a, Cell> Rows<'a, Cell> {
    #[inline(always)]
    pub fn row(&self, index: usize) -> &'a [Cell] {
        &self.from(index)[..self.width]
    }

    /// The cells from the start of a row to the end of its block.
    #[inline(always)]
    pub fn from(&self, index: usize) -> &'a [Cell] {
        let (block, row) = (index as u32 / self.rows_in_block, index as u32 % self.rows_in_block);
        &self.blocks[block as usize][row as usize * self.width..]
    }
}

impl<Cell: Clone> Ring<Cell> {
    /// All memory is taken here, so a run that lacks it fails at once.
    pub fn new(layout: Layout, filler: &Cell) -> Result<Self> {
        let refused = Error::OutOfMemory { bytes: layout.bytes::<Cell>() };
        let len = usize::try_from(layout.block_len).map_err(|_| refused)?;
        // A system that overcommits grants every block alone, and refuses only their total.
        if let Ok(total) = isize::try_from(layout.bytes::<Cell>())
            && cfg!(not(target_family = "wasm"))
        {
            let mut probe = Vec::<u8>::new();
            probe.try_reserve_exact(total as usize).map_err(|_| refused)?;
            std::hint::black_box(&probe);
        }
        let mut blocks = vec![Vec::new(); layout.ring_len];
        blocks
            .iter_mut()
            .try_for_each(|block| block.try_reserve_exact(len))
            .map_err(|_| refused)?;
        blocks.iter_mut().for_each(|block| block.resize(len, filler.clone()));
        Ok(Self { layout, blocks, written: 0 })
    }

    /// Lets `write` fill each block in turn, and tells it how much of the run that completes.
    pub fn write_all<E>(
        &mut self,
        mut write: impl FnMut(Piece<Cell>, f64) -> Result<(), E>,
    ) -> Result<(), E> {
        let (all, bundle) = (self.layout.blocks() as f64, self.layout.bundle);
        for level in self.layout.levels.clone() {
            let LevelLayout { shape, width, rows_in_block, .. } = level;
            for first in (0..shape.size()).step_by(rows_in_block) {
                let place = self.written % self.blocks.len();
                let mut block = mem::take(&mut self.blocks[place]);
                let rows = rows_in_block.min(shape.size() - first).next_multiple_of(bundle);
                let cells = &mut block[..rows * width];
                self.written += 1;
                let piece = Piece {
                    shape,
                    first,
                    width,
                    bundle,
                    cells,
                    below: &self.below(shape.k()),
                };
                write(piece, self.written as f64 / all)?;
                self.blocks[place] = block;
            }
        }
        Ok(())
    }

    /// Whether all that level `k` is made from is still here.
    pub fn holds_below(&self, k: usize) -> bool {
        self.layout.levels[k.saturating_sub(1)].first_block + self.blocks.len() >= self.written
    }

    pub fn below(&self, k: usize) -> Rows<'_, Cell> {
        self.rows(k.saturating_sub(1))
    }

    /// The shape of the level of `tip`, and its index there.
    pub fn place(&self, tip: Sublist) -> (Shape, usize) {
        let shape = self.layout.levels[tip.len()].shape;
        (shape, shape.index_of(tip).unwrap_or_default())
    }

    pub fn row(&self, tip: Sublist) -> &[Cell] {
        self.rows(tip.len()).row(self.place(tip).1)
    }

    fn rows(&self, k: usize) -> Rows<'_, Cell> {
        let level = &self.layout.levels[k];
        let block =
            |index: usize| &self.blocks[(level.first_block + index) % self.blocks.len()][..];
        let blocks = (0..level.blocks()).map(block).collect();
        Rows {
            blocks,
            rows_in_block: level.rows_in_block as u32,
            width: level.width,
        }
    }
}
