//! Every level of a run, kept for the pictures.

use std::rc::Rc;

use sublists::Sublist;
use sublists::flat::Level;

use super::levels::climb;
use super::{Conclusion, Node, Recurrence, Report};
use crate::Fault;
use crate::protocol::Table;

/// How many values of each level are measured for [`Table::value_width`].
const SAMPLES: usize = 12;

/// A table, whatever the type of its values.
pub(crate) trait Chips {
    fn summary(&self) -> Result<Table, Fault>;
    fn value(&self, xs: Sublist) -> Result<String, Fault>;
    fn level(&self, k: usize) -> Result<Vec<String>, Fault>;
    fn explain(&self, xs: Sublist) -> Result<Vec<String>, Fault>;
}

pub(super) struct Kept<R: Recurrence> {
    recurrence: Rc<R>,
    levels: Vec<Level<R::Value>>,
}

impl<R: Recurrence> Kept<R> {
    pub fn new(recurrence: Rc<R>, n: usize, report: Report) -> Result<Self, Fault> {
        let mut levels = Vec::new();
        if n > 0 {
            climb(&*recurrence, Sublist::whole(n), report, |level| levels.push(level))?;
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

    fn node(&self, xs: Sublist) -> Result<Node<R::Value>, Fault> {
        let ys = xs.subs().filter(|sub| !sub.is_empty()).map(|sub| self.get(sub).cloned());
        Ok(Node { xs, y: self.get(xs)?.clone(), ys: ys.collect::<Result<_, _>>()? })
    }

    fn value_width(&self) -> usize {
        let samples = self.levels.iter().map(Level::shape).flat_map(|shape| {
            let indices = (0..shape.size()).step_by(shape.size().div_ceil(SAMPLES));
            indices.filter_map(move |index| shape.sublist(index))
        });
        samples.filter_map(|xs| Some(self.value(xs).ok()?.chars().count())).max().unwrap_or(1)
    }
}

impl<R: Recurrence> Chips for Kept<R> {
    fn summary(&self) -> Result<Table, Fault> {
        let whole = Sublist::whole(self.levels.len());
        let Conclusion { solution, trail } =
            self.recurrence.conclude(whole, &mut |xs| self.node(xs))?;
        Ok(Table { solution, trail, value_width: self.value_width() })
    }

    fn value(&self, xs: Sublist) -> Result<String, Fault> {
        Ok(self.recurrence.show(self.get(xs)?, xs))
    }

    fn level(&self, k: usize) -> Result<Vec<String>, Fault> {
        let level = self.at(k).ok_or_else(|| {
            Fault::new(format!("There is no level {k}: the levels are 1 to {}.", self.levels.len()))
        })?;
        let tips = level.tips().iter().zip(level.shape().sublists());
        Ok(tips.map(|(y, xs)| self.recurrence.show(y, xs)).collect())
    }

    fn explain(&self, xs: Sublist) -> Result<Vec<String>, Fault> {
        Ok(self.recurrence.explain(&self.node(xs)?))
    }
}
