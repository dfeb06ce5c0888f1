//! What a script returns, counted against a limit for as long as it is kept.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use super::failure::Failure;
use crate::words::size;

const MAX_KEPT_BYTES: usize = 256 << 20;
/// A heap block's header and padding.
pub(super) const BLOCK: usize = 48;

/// The bytes of this run's values that are still alive.
#[derive(Default)]
pub(super) struct Ledger(RefCell<Rc<Cell<usize>>>);

impl Ledger {
    /// Stops counting the values so far.
    pub fn renew(&self) {
        self.0.take();
    }

    pub fn keep<V>(&self, value: V, heap_bytes: usize) -> Result<Rc<Kept<V>>, Failure> {
        let (bytes, total) = (Kept::<V>::LEAST_BYTES + heap_bytes, Rc::clone(&self.0.borrow()));
        if total.get() + bytes > MAX_KEPT_BYTES {
            let limit = size(MAX_KEPT_BYTES as u64);
            let cause = format!("the values so far are past the limit of {limit} in all");
            return Err(Failure::at(None, cause));
        }
        total.set(total.get() + bytes);
        Ok(Rc::new(Kept { value, bytes, total }))
    }
}

pub(crate) struct Kept<V> {
    pub value: V,
    bytes: usize,
    total: Rc<Cell<usize>>,
}

impl<V> Kept<V> {
    /// With the pointer to it and its counts.
    pub const LEAST_BYTES: usize = size_of::<Self>() + 5 * size_of::<usize>();
}

impl<V> Drop for Kept<V> {
    fn drop(&mut self) {
        self.total.set(self.total.get() - self.bytes);
    }
}
