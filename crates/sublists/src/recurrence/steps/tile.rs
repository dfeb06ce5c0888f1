use std::array;
use std::iter::zip;

/// Transposes up to `L` rows. A lane without a row repeats the last one.
#[inline(never)]
pub fn to_tile<T: Clone, const L: usize>(rows: &[T], tile: &mut [[T; L]]) {
    let (width, last) = (tile.len(), rows.len() / tile.len() - 1);
    let rows: [_; L] = array::from_fn(|lane| rows[lane.min(last) * width..].as_chunks::<L>().0);
    for (group, square) in tile.as_chunks_mut::<L>().0.iter_mut().enumerate() {
        for (lane, row) in rows.iter().enumerate() {
            zip(&mut *square, &row[group]).for_each(|(column, cell)| column[lane].clone_from(cell));
        }
    }
}

#[inline(never)]
pub fn from_tile<T: Clone, const L: usize>(tile: &[[T; L]], rows: &mut [T]) {
    let (squares, rows) = (tile.as_chunks::<L>().0, rows.as_chunks_mut::<L>().0);
    for (group, square) in squares.iter().enumerate() {
        for lane in 0..L {
            rows[lane * squares.len() + group] =
                array::from_fn(|column| square[column][lane].clone());
        }
    }
}
