//! Filling a block on several threads.
//!
//! The tips of a level depend only on the level below, so its rows can be filled in any order.

use std::sync::{Mutex, MutexGuard, PoisonError};

use super::form::Form;
use super::ring::Piece;

/// With several parts each, the threads finish at about the same time even if some are slower.
const PARTS_PER_THREAD: usize = 8;

/// Does the work of [`Form::fill`] on the threads of Rayon's current pool.
pub fn fill<F>(
    form: &F,
    tables: &F::Tables,
    piece: Piece<F::Cell>,
    scratch: &mut Vec<F::Cell>,
) -> Result<(), F::Error>
where
    F: Form<Cell: Send + Sync, Tables: Sync, Error: Send> + Sync,
{
    let threads = rayon::current_num_threads();
    let parts = divide(piece, threads * PARTS_PER_THREAD);
    let other_threads = threads.min(parts.len()) - 1;

    let queue = Queue::new(parts);
    rayon::in_place_scope(|scope| {
        for _ in 0..other_threads {
            scope.spawn(|_| {
                let mut own_scratch = Vec::new();
                queue.work_through(|part| form.fill(tables, part, &mut own_scratch));
            });
        }
        // The calling thread works too, so that it need not be woken after each block.
        queue.work_through(|part| form.fill(tables, part, scratch));
    });
    queue.into_result()
}

/// Divides `piece` into at most `count` parts, each of whole bundles.
fn divide<Cell>(piece: Piece<Cell>, count: usize) -> impl ExactSizeIterator<Item = Piece<Cell>> {
    let rows_in_part = piece.rows().div_ceil(count).next_multiple_of(piece.bundle);
    let parts = piece.cells.chunks_mut(rows_in_part * piece.width);
    parts.enumerate().map(move |(index, cells)| Piece {
        first: piece.first + index * rows_in_part,
        cells,
        ..piece
    })
}

/// Work that several threads share.
struct Queue<Parts, E> {
    /// The parts that no thread has taken yet. An error takes their place, which stops the others.
    state: Mutex<Result<Parts, E>>,
}

impl<Parts: Iterator, E> Queue<Parts, E> {
    fn new(parts: Parts) -> Self {
        Self { state: Mutex::new(Ok(parts)) }
    }

    /// Gives `work` one part after another, until none is left or some thread has failed.
    fn work_through(&self, mut work: impl FnMut(Parts::Item) -> Result<(), E>) {
        while let Some(part) = self.take() {
            if let Err(error) = work(part) {
                *self.lock() = Err(error);
            }
        }
    }

    /// The next part. The lock is released before the work on it starts.
    fn take(&self) -> Option<Parts::Item> {
        self.lock().as_mut().ok()?.next()
    }

    fn lock(&self) -> MutexGuard<'_, Result<Parts, E>> {
        // Rayon passes a panic on to the caller, so a poisoned lock needs no report of its own.
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn into_result(self) -> Result<(), E> {
        let state = self.state.into_inner().unwrap_or_else(PoisonError::into_inner);
        state.map(|_no_parts| ())
    }
}
