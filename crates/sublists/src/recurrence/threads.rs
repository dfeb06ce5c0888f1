//! Filling a block on several threads.

use std::sync::{Mutex, PoisonError};

use super::Form;

use super::ring::Piece;

/// Enough for threads to finish together, though some are slower.
const PARTS_PER_THREAD: usize = 8;

/// As [`Form::fill`]. The calling thread works too, so it need not be woken after each block.
pub fn fill<F>(
    form: &F,
    tables: &F::Tables,
    Piece { shape, first, width, bundle, cells, below }: Piece<F::Cell>,
    scratch: &mut Vec<F::Cell>,
) -> Result<(), F::Error>
where
    F: Form<Cell: Send + Sync, Tables: Sync, Error: Send> + Sync,
{
    let threads = rayon::current_num_threads();
    let rows = (cells.len() / width)
        .div_ceil(threads * PARTS_PER_THREAD)
        .next_multiple_of(bundle);
    let parts = cells.chunks_mut(rows * width).enumerate();
    let helpers = threads.min(parts.len()) - 1;
    // The parts that nobody has taken, or the error that ends the work.
    let left = Mutex::new(Ok(parts));
    let lock = || left.lock().unwrap_or_else(PoisonError::into_inner);
    let take = || lock().as_mut().ok()?.next();
    let work = |scratch: &mut Vec<F::Cell>| {
        while let Some((index, cells)) = take() {
            let part = Piece {
                shape,
                first: first + index * rows,
                width,
                bundle,
                cells,
                below,
            };
            if let Err(error) = form.fill(tables, part, scratch) {
                *lock() = Err(error);
            }
        }
    };
    rayon::in_place_scope(|scope| {
        (0..helpers).for_each(|_| scope.spawn(|_| work(&mut Vec::new())));
        work(scratch);
    });
    left.into_inner().unwrap_or_else(PoisonError::into_inner).map(drop)
}
