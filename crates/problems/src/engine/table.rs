//! Every level of a run, kept for the pictures.

use std::rc::Rc;

use sublists::Sublist;
use sublists::flat::Level;

use super::recurrence::{Conclusion, Node, Recurrence, Report, bottom_up};
use crate::Fault;
use crate::limits::MAX_REPLY;
use crate::output::Table;
use crate::words::size;

/// How many values of each level are measured for [`Table::value_widths`].
const SAMPLES: usize = 24;

/// The value of every sublist, whatever the type of those values.
pub trait ValueTable {
    /// The answer, and what the pictures need to know about the table as a whole.
    fn summary(&self) -> Result<Table, Fault>;

    /// The values of these sublists, as text.
    fn values(&self, sublists: &[Sublist]) -> Result<Vec<String>, Fault>;

    /// The values of all the sublists with `k` elements, in the order of their level.
    fn level(&self, k: usize) -> Result<Vec<String>, Fault>;

    /// Lines that show how `f` or `g` arrived at the value of `xs`.
    fn explain(&self, xs: Sublist) -> Result<Vec<String>, Fault>;
}

pub(super) struct AllLevels<R: Recurrence> {
    recurrence: Rc<R>,
    /// The first is level 1.
    levels: Vec<Level<R::Value>>,
}

impl<R: Recurrence> AllLevels<R> {
    pub fn new(recurrence: Rc<R>, n: usize, report: Report) -> Result<Self, Fault> {
        let mut levels = Vec::new();
        // A tour of one city has no elements, and so no levels.
        if n > 0 {
            bottom_up(&*recurrence, Sublist::whole(n), report, |level| levels.push(level))?;
        }
        Ok(Self { recurrence, levels })
    }

    fn find_level(&self, k: usize) -> Option<&Level<R::Value>> {
        self.levels.get(k.checked_sub(1)?)
    }

    fn get(&self, xs: Sublist) -> Result<&R::Value, Fault> {
        self.find_level(xs.len())
            .and_then(|level| level.get(xs))
            .ok_or_else(|| {
                Fault::new(format!(
                    "A list of {} has no sublist at positions [{xs}].",
                    self.levels.len()
                ))
            })
    }

    fn value(&self, xs: Sublist) -> Result<String, Fault> {
        Ok(self.recurrence.show(self.get(xs)?, xs))
    }

    fn node(&self, xs: Sublist) -> Result<Node<R::Value>, Fault> {
        let y = self.get(xs)?.clone();
        // The only sublist of a single element is the empty one, which has no value.
        let subs = xs.subs().filter(|sub| !sub.is_empty());
        let ys = subs.map(|sub| self.get(sub).cloned()).collect::<Result<_, _>>()?;
        Ok(Node { xs, y, ys })
    }

    /// The length of the longest among a few values that are spread evenly over a level.
    fn value_width(&self, level: &Level<R::Value>) -> usize {
        let shape = level.shape();
        let indices = (0..shape.size()).step_by(shape.size().div_ceil(SAMPLES));
        let values = indices.filter_map(|index| self.value(shape.sublist(index)?).ok());
        values.map(|value| value.chars().count()).max().unwrap_or(1)
    }
}

impl<R: Recurrence> ValueTable for AllLevels<R> {
    fn summary(&self) -> Result<Table, Fault> {
        let whole = Sublist::whole(self.levels.len());
        let Conclusion { solution, trail } =
            self.recurrence.conclude(whole, &mut |xs| self.node(xs))?;
        let value_widths = self.levels.iter().map(|level| self.value_width(level)).collect();
        Ok(Table { solution, trail, value_widths })
    }

    fn values(&self, sublists: &[Sublist]) -> Result<Vec<String>, Fault> {
        let mut values = Vec::with_capacity(sublists.len());
        let mut bytes = 0;
        for &xs in sublists {
            let value = self.value(xs)?;
            bytes += value.len() as u64;
            if bytes > MAX_REPLY {
                let limit = size(MAX_REPLY);
                let message = format!("These values are past the limit of {limit} of text.");
                return Err(Fault::new(message));
            }
            values.push(value);
        }
        Ok(values)
    }

    fn level(&self, k: usize) -> Result<Vec<String>, Fault> {
        let level = self.find_level(k).ok_or_else(|| {
            Fault::new(format!("There is no level {k}: the levels are 1 to {}.", self.levels.len()))
        })?;
        let sublists: Vec<_> = level.shape().sublists().collect();
        self.values(&sublists)
    }

    fn explain(&self, xs: Sublist) -> Result<Vec<String>, Fault> {
        Ok(self.recurrence.explain(&self.node(xs)?, &mut |xs| self.node(xs)))
    }
}
