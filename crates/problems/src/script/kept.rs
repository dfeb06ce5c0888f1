//! What a script returns, counted against a limit for as long as it is kept.

use std::cell::{Cell, RefCell};
use std::ops::Deref;
use std::rc::Rc;

use super::failure::Failure;
use crate::words::size;

const MAX_KEPT_BYTES: usize = 256 << 20;
/// The bytes that are counted for the header and the padding of each block on the heap.
pub(super) const BLOCK_OVERHEAD: usize = 48;

/// A value with the number of bytes that it owns on the heap.
pub(crate) struct Measured<V> {
    pub value: V,
    pub heap_bytes: usize,
}

impl<V> Measured<V> {
    /// Puts the value inside another, which owns no more of the heap.
    pub fn map<W>(self, wrap: impl FnOnce(V) -> W) -> Measured<W> {
        Measured {
            value: wrap(self.value),
            heap_bytes: self.heap_bytes,
        }
    }
}

/// Counts the bytes of this run's values that are still alive.
#[derive(Default)]
pub(super) struct Ledger {
    /// Each value of the run shares this count, and takes its own bytes off when it is dropped.
    total: RefCell<Rc<Cell<usize>>>,
}

impl Ledger {
    /// Starts a new count. The values of earlier runs go on sharing the old one.
    pub fn renew(&self) {
        self.total.replace(Rc::default());
    }

    /// Counts a value for as long as it lives, unless that would pass the limit.
    pub fn keep<V>(&self, measured: Measured<V>) -> Result<Rc<Kept<V>>, Failure> {
        let bytes = Kept::<V>::LEAST_BYTES + measured.heap_bytes;
        let total = Rc::clone(&self.total.borrow());
        if total.get() + bytes > MAX_KEPT_BYTES {
            let limit = size(MAX_KEPT_BYTES as u64);
            let cause = format!("the values so far are past the limit of {limit} in all");
            return Err(Failure::new(cause));
        }
        total.set(total.get() + bytes);
        Ok(Rc::new(Kept { inner: measured.value, bytes, total }))
    }
}

/// A value that a [`Ledger`] is counting.
pub(crate) struct Kept<V> {
    inner: V,
    bytes: usize,
    total: Rc<Cell<usize>>,
}

impl<V> Kept<V> {
    /// The bytes that a value takes if it owns nothing on the heap. Five words are allowed for the
    /// pointer to it, the counts of its `Rc`, and the allocator.
    pub const LEAST_BYTES: usize = size_of::<Self>() + 5 * size_of::<usize>();
}

impl<V> Deref for Kept<V> {
    type Target = V;

    fn deref(&self) -> &V {
        &self.inner
    }
}

impl<V> Drop for Kept<V> {
    fn drop(&mut self) {
        self.total.set(self.total.get() - self.bytes);
    }
}
