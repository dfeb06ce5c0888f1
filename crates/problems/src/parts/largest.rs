//! The largest sublist with some property.

use std::cmp::Reverse;

use sublists::recurrence::{Form, Most, Run, Subsets};
use sublists::{Error, MAX_LEN, Sublist};

use crate::Fault;
use crate::engine::{Conclusion, Lookup, Node, Recurrence, Report, memory_of, reporting, trail};
use crate::protocol::{Picture, Solution};
use crate::words::joined;

/// A property that every sublist inherits from a list that has it.
pub(crate) trait Property: 'static {
    /// A longer sublist has the property if all its immediate sublists do.
    const LONGEST_COUNTEREXAMPLE: usize = MAX_LEN;

    fn holds(&self, xs: Sublist) -> bool;

    /// Why it holds or not, as a clause.
    fn reason(&self, xs: Sublist) -> String;

    /// A sentence and a picture for the largest sublist.
    fn describe(&self, best: Sublist) -> (String, Picture);
}

/// `h` is a length, but each value is a sublist of that length, and so its own witness.
pub(crate) struct Largest<P>(pub P);

impl<P: Property> Largest<P> {
    /// 1 for a sublist that lacks the property, and otherwise 0.
    fn failures(&self, n: usize) -> Run<'_, impl Form<Total = Option<i8>, Error = Error>> {
        Subsets::with_sublists(n).steps(Most, 0, move |x, size| {
            let is_open = size <= P::LONGEST_COUNTEREXAMPLE;
            move |fails: i8, xs: Sublist| {
                // Of all the steps into a sublist, only the last element's asks.
                let asks = is_open && fails == 0 && xs.bits() >> x == 1;
                if asks { i8::from(!self.0.holds(xs)) } else { fails }
            }
        })
    }

    fn describe(&self, best: Sublist) -> Solution {
        let (summary, picture) = self.0.describe(best);
        let (value, witness) = (best.len().to_string(), Some(best.positions().collect()));
        Solution { value, witness, summary, picture: Some(picture) }
    }
}

impl<P: Property> Recurrence for Largest<P> {
    type Value = Sublist;

    fn f(&self, x: usize) -> Result<Sublist, Fault> {
        self.g(&[Sublist::EMPTY], Sublist::EMPTY.with(x))
    }

    fn g(&self, ys: &[Sublist], xs: Sublist) -> Result<Sublist, Fault> {
        let holds = || ys.len() > P::LONGEST_COUNTEREXAMPLE || self.0.holds(xs);
        if ys.iter().all(|y| y.len() + 1 == ys.len()) && holds() {
            return Ok(xs);
        }
        Ok(ys.iter().rev().copied().max_by_key(|y| y.len()).unwrap_or_default())
    }

    fn show(&self, y: &Sublist, _: Sublist) -> String {
        y.len().to_string()
    }

    fn explain(&self, Node { xs, y, ys }: &Node<Sublist>, _: Lookup<Sublist>) -> Vec<String> {
        let lengths = joined(ys.iter().map(|y| y.len().to_string()), " ");
        let best = if y == xs || ys.is_empty() {
            String::new()
        } else {
            format!("= max {lengths} ")
        };
        vec![format!("{best}= {}", y.len()), format!("since {}", self.0.reason(*xs))]
    }

    fn conclude(&self, whole: Sublist, h: Lookup<Sublist>) -> Result<Conclusion, Fault> {
        let best = h(whole)?.y;
        let left_out = whole.positions().rev().filter(|&x| !best.contains(x));
        let trail = if best.is_empty() {
            vec![]
        } else {
            trail(whole, left_out)
        };
        Ok(Conclusion { solution: self.describe(best), trail })
    }

    fn solve(&self, whole: Sublist, report: Report) -> Result<Solution, Fault> {
        let rank = |xs: Sublist| (xs.len(), Reverse(xs.bits()));
        let mut best = Sublist::EMPTY;
        reporting(self.failures(whole.len()), report).for_each(|xs, fails| {
            if fails == Some(0) && rank(xs) > rank(best) {
                best = xs;
            }
        })?;
        Ok(self.describe(best))
    }

    fn memory(&self, n: usize) -> u64 {
        memory_of(&self.failures(n), 1)
    }
}

/// A row of a picture, with the words at these positions marked.
pub(crate) fn marked(words: &[String], is_marked: impl Fn(usize) -> bool) -> Vec<(String, bool)> {
    words
        .iter()
        .enumerate()
        .map(|(i, word)| (word.clone(), is_marked(i)))
        .collect()
}
