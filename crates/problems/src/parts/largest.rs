//! The largest sublist with some property.

use sublists::Sublist;

use crate::Fault;
use crate::engine::{Conclusion, Lookup, Node, Recurrence, trail};
use crate::protocol::{Picture, Solution};
use crate::words::joined;

/// A property that every sublist inherits from a list that has it.
pub(crate) trait Property: 'static {
    /// Asked only when it holds of all the immediate sublists.
    fn holds(&self, xs: Sublist) -> bool;

    /// Why it holds or not, as a clause.
    fn reason(&self, xs: Sublist) -> String;

    /// A sentence and a picture for the largest sublist.
    fn describe(&self, best: Sublist) -> (String, Picture);
}

/// `h` is a length, but each value is a sublist of that length, and so its own witness.
pub(crate) struct Largest<P>(pub P);

impl<P: Property> Recurrence for Largest<P> {
    type Value = Sublist;

    fn f(&self, x: usize) -> Result<Sublist, Fault> {
        self.g(&[Sublist::EMPTY], Sublist::EMPTY.with(x))
    }

    fn g(&self, ys: &[Sublist], xs: Sublist) -> Result<Sublist, Fault> {
        if ys.iter().all(|y| y.len() + 1 == ys.len()) && self.0.holds(xs) {
            return Ok(xs);
        }
        Ok(ys.iter().rev().copied().max_by_key(|y| y.len()).unwrap_or_default())
    }

    fn show(&self, y: &Sublist, _: Sublist) -> String {
        y.len().to_string()
    }

    fn explain(&self, Node { xs, y, ys }: &Node<Sublist>) -> Vec<String> {
        let lengths = joined(ys.iter().map(|y| y.len().to_string()), " ");
        let best =
            if y == xs || ys.is_empty() { String::new() } else { format!("= max {lengths} ") };
        vec![format!("{best}= {}", y.len()), format!("since {}", self.0.reason(*xs))]
    }

    fn conclude(&self, whole: Sublist, h: Lookup<Sublist>) -> Result<Conclusion, Fault> {
        let best = h(whole)?.y;
        let (summary, picture) = self.0.describe(best);
        let (value, witness) = (best.len().to_string(), Some(best.positions().collect()));
        let left_out = whole.positions().rev().filter(|&x| !best.contains(x));
        let trail = if best.is_empty() { vec![] } else { trail(whole, left_out) };
        Ok(Conclusion {
            solution: Solution { value, witness, summary, picture: Some(picture) },
            trail,
        })
    }
}

/// A row of a picture, with the words at these positions marked.
pub(crate) fn marked(words: &[String], is_marked: impl Fn(usize) -> bool) -> Vec<(String, bool)> {
    words.iter().enumerate().map(|(i, word)| (word.clone(), is_marked(i))).collect()
}
