use std::cell::RefCell;
use std::collections::BTreeMap;

use sublists::Sublist;

/// The values of `h` that have arrived from the worker.
#[derive(Clone, Debug, Default)]
pub struct Values {
    known: BTreeMap<Sublist, String>,
    /// About how many characters the longer ones of each level have, from level 1.
    pub widths: Vec<usize>,
    /// What the figure that is being drawn has looked for in vain.
    missed: RefCell<Vec<Sublist>>,
}

impl Values {
    /// Far more than a screen shows.
    const MOST: usize = 4096;

    pub fn get(&self, sublist: Sublist) -> Option<&str> {
        self.known.get(&sublist).map(String::as_str)
    }

    /// [`get`](Self::get) for a figure. What it lacks is noted for [`take_missed`](Self::take_missed).
    pub fn look_up(&self, sublist: Sublist) -> Option<&str> {
        self.missed
            .borrow_mut()
            .extend(self.get(sublist).is_none().then_some(sublist));
        self.get(sublist)
    }

    pub fn take_missed(&self) -> Vec<Sublist> {
        self.missed.take()
    }

    pub fn learn(&mut self, sublists: &[Sublist], values: Vec<String>) {
        self.known.extend(sublists.iter().copied().zip(values));
    }

    /// Keeps long panning from filling the memory. What is still in sight is asked for again.
    pub fn forget_if_many(&mut self) {
        if self.known.len() > Self::MOST {
            self.known.clear();
        }
    }
}
