//! The largest sublist with some property.

use std::cmp::Reverse;

use sublists::recurrence::{Form, Most, Run, Subsets};
use sublists::{Error, MAX_LEN, Sublist};

use crate::Fault;
use crate::engine::{Conclusion, Lookup, Node, Recurrence, Report, memory_of, reporting, trail};
use crate::output::{Picture, Solution};
use crate::words::joined;

/// A property that every sublist inherits from a list that has it.
pub(crate) trait Property: 'static {
    /// A sublist that is longer than this has the property if all its immediate sublists do, so it
    /// need not be tested.
    const LONGEST_COUNTEREXAMPLE: usize = MAX_LEN;

    fn holds(&self, xs: Sublist) -> bool;

    /// Why the property holds for `xs` or does not, as a clause that can follow "since".
    fn reason(&self, xs: Sublist) -> String;

    /// A sentence that presents `best` as the largest sublist with the property.
    fn summary(&self, best: Sublist) -> String;

    /// A picture of the input with `best` marked.
    fn picture(&self, best: Sublist) -> Picture;
}

/// The recurrence for the largest sublist with a property.
///
/// A value is shown as a length, but it is a sublist of that length, and so is its own witness.
pub(crate) struct Largest<P> {
    pub property: P,
}

impl<P: Property> Largest<P> {
    /// A run in which a sublist's value is 1 if it lacks the property, and 0 if it has it.
    fn failures(&self, n: usize) -> Run<'_, impl Form<Total = Option<i8>, Error = Error>> {
        // Taking the most passes a failure on to every longer sublist.
        Subsets::with_sublists(n).steps(Most, 0, move |x, size| {
            let may_be_counterexample = size <= P::LONGEST_COUNTEREXAMPLE;
            move |rest_fails: i8, xs: Sublist| {
                // A sublist has a step for each element, and one test is enough. It is made by the
                // step that adds the last element.
                let adds_last = xs.bits() >> x == 1;
                if may_be_counterexample && rest_fails == 0 && adds_last {
                    i8::from(!self.property.holds(xs))
                } else {
                    rest_fails
                }
            }
        })
    }

    fn describe(&self, best: Sublist) -> Solution {
        Solution {
            value: best.len().to_string(),
            witness: Some(best.positions().collect()),
            summary: self.property.summary(best),
            picture: Some(self.property.picture(best)),
        }
    }
}

impl<P: Property> Recurrence for Largest<P> {
    type Value = Sublist;

    fn f(&self, x: usize) -> Result<Sublist, Fault> {
        self.g(&[Sublist::EMPTY], Sublist::EMPTY.with(x))
    }

    fn g(&self, ys: &[Sublist], xs: Sublist) -> Result<Sublist, Fault> {
        // An immediate sublist has the property if its value is all of it.
        let size = ys.len();
        let all_below_hold = ys.iter().all(|y| y.len() + 1 == size);
        if all_below_hold && (size > P::LONGEST_COUNTEREXAMPLE || self.property.holds(xs)) {
            return Ok(xs);
        }
        // `max_by_key` takes the last of equals, so `rev` makes it take the first.
        let longest = ys.iter().rev().copied().max_by_key(|y| y.len());
        Ok(longest.unwrap_or_default())
    }

    fn show(&self, y: &Sublist, _: Sublist) -> String {
        y.len().to_string()
    }

    fn explain(&self, Node { xs, y, ys }: &Node<Sublist>, _: Lookup<Sublist>) -> Vec<String> {
        let working = if y == xs || ys.is_empty() {
            format!("= {}", y.len())
        } else {
            let lengths = joined(ys.iter().map(|y| y.len().to_string()), " ");
            format!("= max {lengths} = {}", y.len())
        };
        vec![working, format!("since {}", self.property.reason(*xs))]
    }

    fn conclude(&self, whole: Sublist, h: Lookup<Sublist>) -> Result<Conclusion, Fault> {
        let best = h(whole)?.y;
        let trail = if best.is_empty() {
            vec![]
        } else {
            let left_out = whole.positions().rev().filter(|&x| !best.contains(x));
            trail(whole, left_out)
        };
        Ok(Conclusion { solution: self.describe(best), trail })
    }

    fn solve(&self, whole: Sublist, report: Report) -> Result<Solution, Fault> {
        let mut best = Sublist::EMPTY;
        reporting(self.failures(whole.len()), report).for_each(|xs, fails| {
            if fails == Some(0) && preference(xs) > preference(best) {
                best = xs;
            }
        })?;
        Ok(self.describe(best))
    }

    fn memory(&self, n: usize) -> u64 {
        memory_of(&self.failures(n), size_of::<i8>() as u64)
    }
}

/// Ranks sublists by length. Ties go to the one that leaves out later elements, so that the answer
/// does not depend on the order in which a run visits them.
#[inline]
fn preference(xs: Sublist) -> (usize, Reverse<u32>) {
    (xs.len(), Reverse(xs.bits()))
}

/// A row of a picture, in which `is_marked` says which positions to mark.
pub(crate) fn marked(words: &[String], is_marked: impl Fn(usize) -> bool) -> Vec<(String, bool)> {
    words
        .iter()
        .enumerate()
        .map(|(i, word)| (word.clone(), is_marked(i)))
        .collect()
}
