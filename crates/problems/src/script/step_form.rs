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
use super::form::{Combination, MAX_STEP_FORM_LEN};
use super::interpreter::{CallResult, Interpreter};
use super::kept::{Kept, Measured};
use super::loaded::Script;
use crate::Fault;
use crate::engine::{Conclusion, Lookup, Node, Recurrence, Report, reporting, trail, with_dropped};
use crate::output::{Picture, Solution};
use crate::words::{isolated, joined, quote};

pub(crate) struct StepForm<I: Interpreter> {
    script: Script<I>,
    combination: Combination,
    /// The value of the empty list, which is always reached.
    start: Value<I>,
}

/// The value of a sublist. It is `None` if no allowed step reaches the sublist.
type Value<I> = Option<Rc<Kept<Reached<<I as Interpreter>::Value>>>>;

pub(crate) struct Reached<Y> {
    /// The value as the script knows it.
    y: Y,
    /// The positions in the order in which they were added. Carrying it saves a second run.
    order: [u8; MAX_STEP_FORM_LEN],
}

impl<I: Interpreter> StepForm<I> {
    pub fn new(script: Script<I>, combination: Combination) -> Result<Self, Fault> {
        let order = [0; MAX_STEP_FORM_LEN];
        let start = script
            .interpreter
            .start()
            .and_then(|start| script.ledger.keep(start.map(|y| Reached { y, order })))
            .map_err(|failure| script.fault("start", Sublist::EMPTY, None, failure))?;
        Ok(Self { script, combination, start: Some(start) })
    }

    /// A note for the user if no element may come first, which is more often a slip than meant.
    pub fn dead_start(&self) -> Option<String> {
        let all_forbidden = (0..self.script.names.len()).all(|x| matches!(self.f(x), Ok(None)));
        if !all_forbidden {
            return None;
        }
        let step = self.combination.name();
        let result = I::FORBIDDING;
        Some(format!("No first step is allowed: for every element, {step} returns {result}"))
    }

    /// Takes the step that adds `x` last to make `xs`. It gives `None` if that step is forbidden.
    fn step(
        &self,
        rest: &I::Value,
        x: usize,
        xs: Sublist,
    ) -> Result<Option<Measured<I::Value>>, Fault> {
        let result = self.script.interpreter.step(rest, x, xs);
        result.map_err(|failure| self.script.fault(self.combination.name(), xs, Some(x), failure))
    }

    /// A fault in combining the steps to `xs`, or in keeping what they come to.
    fn combining_fault(&self, xs: Sublist, failure: Failure) -> Fault {
        self.script.fault(self.combination.name(), xs, None, failure)
    }

    /// The values that the steps to a sublist start from. A single element has no `ys`, and its
    /// one step starts from the empty list.
    fn rests<'a>(&'a self, ys: &'a [Value<I>]) -> &'a [Value<I>] {
        if ys.is_empty() {
            std::slice::from_ref(&self.start)
        } else {
            ys
        }
    }

    /// Combines one more step to a sublist with those before it.
    fn combine(
        &self,
        old: Measured<Reached<I::Value>>,
        new: Measured<Reached<I::Value>>,
    ) -> CallResult<Reached<I::Value>> {
        let better = match self.combination {
            Combination::Least => Ordering::Less,
            Combination::Most => Ordering::Greater,
            Combination::Total => {
                let sum = I::add(&old.value.y, &new.value.y)?;
                return Ok(sum.map(|y| Reached { y, order: new.value.order }));
            }
        };
        // The step that adds the last element comes first. It wins a tie, so that the elements
        // keep the list's own order.
        let is_better = Self::compare(&new.value.y, &old.value.y)? == better;
        Ok(if is_better { new } else { old })
    }

    fn compare(a: &I::Value, b: &I::Value) -> Result<Ordering, Failure> {
        I::compare(a, b).ok_or_else(|| {
            Failure::new(format!(
                "{} and {} have no order; give numbers, or lists of them to be compared from the \
                left",
                quote(&a.to_string()),
                quote(&b.to_string())
            ))
        })
    }

    /// The answer for the list `whole`, whose value is `top`.
    fn conclusion(&self, top: &Value<I>, whole: Sublist) -> Result<Conclusion, Fault> {
        let is_total = self.combination == Combination::Total;
        let Some(reached) = top else {
            let value = if is_total { "0" } else { "infeasible" };
            let summary = "Every order of the list takes a forbidden step.";
            return Ok(Conclusion::plain(value.into(), summary.into()));
        };
        let value = reached.y.to_string();
        if is_total {
            let summary = format!("The total over every allowed order is {value}.");
            return Ok(Conclusion::plain(value, summary));
        }

        let order: Vec<_> = reached.order[..whole.len()].iter().map(|&x| usize::from(x)).collect();
        let step = self.combination.name();
        let names = joined(order.iter().map(|&x| isolated(&self.script.names[x])), ", ");
        let summary = format!("The {step} is {value}, in the order {names}.");
        let picture = Some(self.picture(&order)?);
        Ok(Conclusion {
            trail: trail(whole, order.iter().rev().copied()),
            solution: Solution { value, witness: Some(order), summary, picture },
        })
    }

    /// A table with a row for each element of `order`, and the value once it has been added.
    fn picture(&self, order: &[usize]) -> Result<Picture, Fault> {
        let values = self.running_values(order)?;
        Ok(Picture::Grid {
            rows: order.iter().map(|&x| self.script.names[x].clone()).collect(),
            columns: vec!["value so far".into()],
            cells: values.into_iter().map(|value| vec![value]).collect(),
            chosen: vec![(order.len() - 1, 0)],
        })
    }

    /// The value after each step of `order`. A solve keeps none of them, so the steps are taken
    /// again.
    fn running_values(&self, order: &[usize]) -> Result<Vec<String>, Fault> {
        self.script.interpreter.renew_budget();
        let mut values = Vec::new();
        let Some(start) = &self.start else { return Ok(values) };
        let mut rest = start.y.clone();
        let mut xs = Sublist::EMPTY;
        for &x in order {
            xs = xs.with(x);
            let Some(next) = self.step(&rest, x, xs)? else { break };
            rest = next.value;
            values.push(rest.to_string());
        }
        Ok(values)
    }

    /// The element that the best order of a sublist adds last. A total has no best order.
    fn best_last(&self, node: &Node<Value<I>>) -> Option<usize> {
        if self.combination == Combination::Total {
            return None;
        }
        let reached = node.y.as_ref()?;
        Some(usize::from(reached.order[node.xs.len() - 1]))
    }

    /// What the step that adds `x` last does, such as `4 → 9`.
    fn explain_step(&self, rest: &Value<I>, x: usize, xs: Sublist) -> String {
        let Some(rest) = rest else {
            return "the rest is unreachable".into();
        };
        match self.step(&rest.y, x, xs) {
            Ok(Some(next)) => format!("{} → {}", rest.y, next.value),
            Ok(None) | Err(_) => "forbidden".into(),
        }
    }
}

impl<I: Interpreter> Recurrence for StepForm<I> {
    type Value = Value<I>;

    fn f(&self, x: usize) -> Result<Value<I>, Fault> {
        self.g(&[], Sublist::EMPTY.with(x))
    }

    fn g(&self, ys: &[Value<I>], xs: Sublist) -> Result<Value<I>, Fault> {
        let mut so_far = None;
        for (rest, x) in with_dropped(self.rests(ys), xs) {
            let Some(rest) = rest else { continue };
            let Some(next) = self.step(&rest.y, x, xs)? else {
                continue;
            };
            let mut order = rest.order;
            order[xs.len() - 1] = x as u8;
            let new = next.map(|y| Reached { y, order });

            let combined = match so_far {
                Some(old) => self.combine(old, new),
                None => Ok(new),
            };
            so_far = Some(combined.map_err(|failure| self.combining_fault(xs, failure))?);
        }

        let Some(reached) = so_far else { return Ok(None) };
        match self.script.ledger.keep(reached) {
            Ok(kept) => Ok(Some(kept)),
            Err(failure) => Err(self.combining_fault(xs, failure)),
        }
    }

    fn show(&self, value: &Value<I>, _: Sublist) -> String {
        match value {
            Some(reached) => reached.y.to_string(),
            None => "none".into(),
        }
    }

    fn explain(&self, node: &Node<Value<I>>, _: Lookup<Value<I>>) -> Vec<String> {
        // The steps are taken again, and the run before may have used up its budget.
        self.script.interpreter.renew_budget();
        let step = self.combination.name();
        let verdict = match &node.y {
            Some(reached) => format!("= the {step} of these steps = {}", reached.y),
            None => "no step is allowed, so it is unreachable".into(),
        };

        let best_last = self.best_last(node);
        let mut lines = vec![verdict];
        for (rest, x) in with_dropped(self.rests(&node.ys), node.xs) {
            let name = isolated(&self.script.names[x]);
            let mut line = format!("{name} last: {}", self.explain_step(rest, x, node.xs));
            if best_last == Some(x) {
                line += &format!("  ◀ {step}");
            }
            lines.push(line);
        }
        lines
    }

    fn conclude(&self, whole: Sublist, h: Lookup<Value<I>>) -> Result<Conclusion, Fault> {
        self.conclusion(&h(whole)?.y, whole)
    }

    fn solve(&self, whole: Sublist, report: Report) -> Result<Solution, Fault> {
        self.begin();
        let run = Subsets::of(whole.len()).try_general(|ys: &[Value<I>], xs: Sublist| {
            if xs.is_empty() {
                Ok(self.start.clone())
            } else {
                self.g(ys, xs)
            }
        });
        let top = reporting(run, report).value()?;
        Ok(self.conclusion(&top, whole)?.solution)
    }

    fn bytes(&self) -> u64 {
        Kept::<Reached<I::Value>>::LEAST_BYTES as u64
    }

    fn begin(&self) {
        self.script.renew_budget();
    }
}
