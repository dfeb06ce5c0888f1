//! A script that defines `start` and one of `least`, `most` and `total`:
//!
//! ```text
//! h [] = start
//! h xs = the least, the most or the total, over x in xs, of step (h (xs without x)) x xs
//! ```

use std::cmp::Ordering;
use std::rc::Rc;

use sublists::Sublist;
use sublists::recurrence::Subsets;

use super::failure::Failure;
use super::form::{Combination, Form};
use super::interpreter::{Interpreter, Measured};
use super::kept::Kept;
use super::loaded::Script;
use crate::Fault;
use crate::engine::{Conclusion, Lookup, Node, Recurrence, Report, reporting, trail, with_dropped};
use crate::output::{Picture, Solution};
use crate::words::{isolated, joined, quote};

const LIMIT: usize = Form::Steps(Combination::Least).limit();

pub(crate) struct StepForm<I: Interpreter> {
    script: Script<I>,
    combination: Combination,
    start: Value<I>,
}

/// `None` for a sublist that no allowed step reaches.
type Value<I> = Option<Rc<Kept<Reached<<I as Interpreter>::Value>>>>;

pub(crate) struct Reached<V> {
    value: V,
    /// The positions in the order in which they were added. Carrying it saves a second run.
    order: [u8; LIMIT],
}

impl<I: Interpreter> StepForm<I> {
    pub fn new(script: Script<I>, combination: Combination) -> Result<Self, Fault> {
        let keep = |(value, bytes)| script.ledger.keep(Reached { value, order: [0; LIMIT] }, bytes);
        let start = script.interpreter.start().and_then(keep);
        let start =
            start.map_err(|failure| script.fault("start", Sublist::EMPTY, None, failure))?;
        Ok(Self { script, combination, start: Some(start) })
    }

    /// A note, if no element may come first. That is more often a slip than meant.
    pub fn dead_start(&self) -> Option<String> {
        let is_forbidden = |x| matches!(self.f(x), Ok(None));
        (0..self.script.names.len()).all(is_forbidden).then(|| {
            let step = self.combination.name();
            format!("No first step is allowed: for every element, {step} returns {}", I::FORBIDDING)
        })
    }

    fn step(
        &self,
        rest: &I::Value,
        x: usize,
        xs: Sublist,
    ) -> Result<Option<Measured<I::Value>>, Fault> {
        let outcome = self.script.interpreter.step(rest, x, xs);
        outcome.map_err(|failure| self.script.fault(self.combination.name(), xs, Some(x), failure))
    }

    /// The values that the steps to a sublist start from.
    fn rests<'a>(&'a self, ys: &'a [Value<I>]) -> &'a [Value<I>] {
        if ys.is_empty() {
            std::slice::from_ref(&self.start)
        } else {
            ys
        }
    }

    /// Whether `new` beats `old`. On a tie the elements keep the list's own order.
    fn beats(&self, new: &I::Value, old: &I::Value) -> Result<bool, Failure> {
        let ordering = I::compare(new, old).ok_or_else(|| {
            let [new, old] = [new, old].map(|value| quote(&value.to_string()));
            let advice = "give numbers, or lists of them to be compared from the left";
            Failure::at(None, format!("{new} and {old} have no order; {advice}"))
        })?;
        Ok(ordering
            == if self.combination == Combination::Least {
                Ordering::Less
            } else {
                Ordering::Greater
            })
    }

    fn describe(&self, y: &Value<I>, whole: Sublist) -> Result<Conclusion, Fault> {
        let (step, is_total) = (self.combination.name(), self.combination == Combination::Total);
        let Some(Reached { value, order }) = y.as_ref().map(|kept| &kept.value) else {
            let value = if is_total { "0" } else { "infeasible" };
            let summary = "Every order of the list takes a forbidden step.";
            return Ok(Conclusion::plain(value.into(), summary.into()));
        };
        let value = value.to_string();
        if is_total {
            let summary = format!("The total over every allowed order is {value}.");
            return Ok(Conclusion::plain(value, summary));
        }
        let order = Vec::from_iter(order[..whole.len()].iter().map(|&x| usize::from(x)));
        let names = Vec::from_iter(order.iter().map(|&x| self.script.names[x].clone()));
        let summary = format!(
            "The {step} is {value}, in the order {}.",
            joined(names.iter().map(isolated), ", ")
        );
        let cells = self
            .running_values(&order)?
            .into_iter()
            .map(|value| vec![value])
            .collect();
        let (columns, chosen) = (vec!["value so far".into()], vec![(order.len() - 1, 0)]);
        let picture = Some(Picture::Grid { rows: names, columns, cells, chosen });
        let trail = trail(whole, order.iter().rev().copied());
        Ok(Conclusion {
            solution: Solution { value, witness: Some(order), summary, picture },
            trail,
        })
    }

    /// Takes the steps of `order` again.
    fn running_values(&self, order: &[usize]) -> Result<Vec<String>, Fault> {
        self.script.interpreter.renew_budget();
        let mut value = self.start.as_ref().map(|start| start.value.value.clone());
        let (mut xs, mut values) = (Sublist::EMPTY, Vec::new());
        for &x in order {
            xs = xs.with(x);
            let Some(rest) = value else { break };
            value = self.step(&rest, x, xs)?.map(|(value, _)| value);
            values.extend(value.as_ref().map(ToString::to_string));
        }
        Ok(values)
    }
}

impl<I: Interpreter> Recurrence for StepForm<I> {
    type Value = Value<I>;

    fn f(&self, x: usize) -> Result<Value<I>, Fault> {
        self.g(&[], Sublist::EMPTY.with(x))
    }

    fn g(&self, ys: &[Value<I>], xs: Sublist) -> Result<Value<I>, Fault> {
        let fault = |failure| self.script.fault(self.combination.name(), xs, None, failure);
        let mut so_far: Option<(Measured<I::Value>, [u8; LIMIT])> = None;
        for (rest, x) in with_dropped(self.rests(ys), xs) {
            let Some(&Reached { value: ref rest, mut order }) =
                rest.as_ref().map(|kept| &kept.value)
            else {
                continue;
            };
            let Some(new) = self.step(rest, x, xs)? else { continue };
            order[xs.len() - 1] = x as u8;
            so_far = Some(match so_far {
                Some(((old, _), _)) if self.combination == Combination::Total => {
                    (I::add(&old, &new.0).map_err(fault)?, order)
                }
                Some(old) if !self.beats(&new.0, &old.0.0).map_err(fault)? => old,
                _ => (new, order),
            });
        }
        let keep =
            |((value, bytes), order)| self.script.ledger.keep(Reached { value, order }, bytes);
        so_far.map(keep).transpose().map_err(fault)
    }

    fn show(&self, y: &Value<I>, _: Sublist) -> String {
        y.as_ref().map_or("none".into(), |kept| kept.value.value.to_string())
    }

    fn explain(
        &self,
        &Node { xs, ref y, ref ys }: &Node<Value<I>>,
        _: Lookup<Value<I>>,
    ) -> Vec<String> {
        self.script.interpreter.renew_budget();
        let winner = y.as_ref().filter(|_| self.combination != Combination::Total);
        let winner = winner.map(|kept| usize::from(kept.value.order[xs.len() - 1]));
        let step = self.combination.name();
        let candidate = |(rest, x): (&Value<I>, usize)| {
            let (name, from) = (isolated(&self.script.names[x]), self.show(rest, xs));
            let outcome = match rest.as_ref().map(|rest| self.step(&rest.value.value, x, xs)) {
                Some(Ok(Some((value, _)))) => format!("{from} → {value}"),
                Some(_) => "forbidden".into(),
                None => "the rest is unreachable".into(),
            };
            let mark = if winner == Some(x) {
                format!("  ◀ {step}")
            } else {
                String::new()
            };
            format!("{name} last: {outcome}{mark}")
        };
        let verdict = match y {
            Some(_) => format!("= the {step} of these steps = {}", self.show(y, xs)),
            None => "no step is allowed, so it is unreachable".into(),
        };
        [verdict]
            .into_iter()
            .chain(with_dropped(self.rests(ys), xs).map(candidate))
            .collect()
    }

    fn conclude(&self, whole: Sublist, h: Lookup<Value<I>>) -> Result<Conclusion, Fault> {
        self.describe(&h(whole)?.y, whole)
    }

    fn solve(&self, whole: Sublist, report: Report) -> Result<Solution, Fault> {
        self.begin();
        let h = |ys: &[Value<I>], xs: Sublist| {
            if xs.is_empty() {
                Ok(self.start.clone())
            } else {
                self.g(ys, xs)
            }
        };
        let y = reporting(Subsets::of(whole.len()).try_general(h), report).value()?;
        Ok(self.describe(&y, whole)?.solution)
    }

    fn bytes(&self) -> u64 {
        Kept::<Reached<I::Value>>::LEAST_BYTES as u64
    }

    fn begin(&self) {
        self.script.renew_budget();
    }
}
