//! Transposing `L` rows into a tile, and back. A tile has a group for each column, and each of its
//! lanes is one of the rows.
//!
//! Both directions work on squares of `L` by `L` cells. Their size is a constant, so the compiler
//! can unroll the loops over a square.

use std::array;
use std::iter::zip;

use crate::recurrence::lanes::{groups, groups_mut};

/// Copies up to `L` rows into `tile`. A lane without a row repeats the last row, so that the steps
/// in it see only values that really occur.
#[inline(never)]
pub fn to_tile<T: Clone, const L: usize>(cells: &[T], tile: &mut [[T; L]]) {
    let width = tile.len();
    let last_row = cells.len() / width - 1;
    let rows: [&[[T; L]]; L] = array::from_fn(|lane| groups(&cells[lane.min(last_row) * width..]));

    for (group, square) in groups_mut::<_, L>(tile).iter_mut().enumerate() {
        for (lane, row) in rows.iter().enumerate() {
            for (column, cell) in zip(&mut *square, &row[group]) {
                column[lane].clone_from(cell);
            }
        }
    }
}

/// Copies `tile` back into `L` rows. A level is padded to bundles of `L` rows, so there is room.
#[inline(never)]
pub fn from_tile<T: Clone, const L: usize>(tile: &[[T; L]], cells: &mut [T]) {
    let squares = groups::<_, L>(tile);
    let groups_in_row = squares.len();
    let stored = groups_mut::<_, L>(cells);

    for (group, square) in squares.iter().enumerate() {
        for lane in 0..L {
            stored[lane * groups_in_row + group] =
                array::from_fn(|column| square[column][lane].clone());
        }
    }
}
