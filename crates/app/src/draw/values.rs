//! The values that figures show, which are fetched from the worker only for what is in sight.

use std::cell::RefCell;
use std::collections::BTreeMap;

use sublists::Sublist;

/// How many values are kept. It is far more than a screen shows.
const MOST_KEPT: usize = 4096;

/// The values of `h` that have arrived from the worker.
#[derive(Clone, Debug, Default)]
pub struct Values {
    known: BTreeMap<Sublist, String>,
    /// For each level from level 1, about how many characters its longer values have.
    pub widths: Vec<usize>,
    /// The sublists whose values the figure that is being drawn has asked for and not found.
    /// Figures draw through a shared reference, hence the `RefCell`.
    missed: RefCell<Vec<Sublist>>,
}

impl Values {
    pub fn get(&self, sublist: Sublist) -> Option<&str> {
        self.known.get(&sublist).map(String::as_str)
    }

    /// Gets a value for a figure. One that has not arrived is noted for [`Self::take_missed`].
    pub fn look_up(&self, sublist: Sublist) -> Option<&str> {
        let value = self.get(sublist);
        if value.is_none() {
            self.missed.borrow_mut().push(sublist);
        }
        value
    }

    /// The sublists that [`Self::look_up`] has had no value for since this was last called.
    pub fn take_missed(&self) -> Vec<Sublist> {
        self.missed.take()
    }

    /// Stores the worker's values for these sublists.
    pub fn learn(&mut self, sublists: &[Sublist], values: Vec<String>) {
        self.known.extend(sublists.iter().copied().zip(values));
    }

    /// Keeps long panning from filling the memory. What is still in sight is asked for again.
    pub fn forget_if_many(&mut self) {
        if self.known.len() > MOST_KEPT {
            self.known.clear();
        }
    }
}
