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

/// A table, whatever the type of its values.
pub trait ValueTable {
    fn summary(&self) -> Result<Table, Fault>;
    fn values(&self, sublists: &[Sublist]) -> Result<Vec<String>, Fault>;
    fn level(&self, k: usize) -> Result<Vec<String>, Fault>;
    fn explain(&self, xs: Sublist) -> Result<Vec<String>, Fault>;
}

pub(super) struct AllLevels<R: Recurrence> {
    recurrence: Rc<R>,
    levels: Vec<Level<R::Value>>,
}

impl<R: Recurrence> AllLevels<R> {
    pub fn new(recurrence: Rc<R>, n: usize, report: Report) -> Result<Self, Fault> {
        let mut levels = Vec::new();
        if n > 0 {
            bottom_up(&*recurrence, Sublist::whole(n), report, |level| levels.push(level))?;
        }
        Ok(Self { recurrence, levels })
    }

    fn at(&self, k: usize) -> Option<&Level<R::Value>> {
        self.levels.get(k.checked_sub(1)?)
    }

    fn get(&self, xs: Sublist) -> Result<&R::Value, Fault> {
        self.at(xs.len()).and_then(|level| level.get(xs)).ok_or_else(|| {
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
        let ys = xs
            .subs()
            .filter(|sub| !sub.is_empty())
            .map(|sub| self.get(sub).cloned());
        Ok(Node {
            xs,
            y: self.get(xs)?.clone(),
            ys: ys.collect::<Result<_, _>>()?,
        })
    }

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
        let mut bytes = 0;
        let within_limit = |&xs: &Sublist| {
            let value = self.value(xs)?;
            bytes += value.len() as u64;
            if bytes > MAX_REPLY {
                return Err(Fault::new(format!(
                    "These values are past the limit of {} of text.",
                    size(MAX_REPLY)
                )));
            }
            Ok(value)
        };
        sublists.iter().map(within_limit).collect()
    }

    fn level(&self, k: usize) -> Result<Vec<String>, Fault> {
        let level = self.at(k).ok_or_else(|| {
            Fault::new(format!("There is no level {k}: the levels are 1 to {}.", self.levels.len()))
        })?;
        self.values(&Vec::from_iter(level.shape().sublists()))
    }

    fn explain(&self, xs: Sublist) -> Result<Vec<String>, Fault> {
        Ok(self.recurrence.explain(&self.node(xs)?, &mut |xs| self.node(xs)))
    }
}
