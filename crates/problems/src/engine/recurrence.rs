//! The trait that each problem implements, and the bottom-up run of whatever implements it.

use sublists::flat::Level;
use sublists::{Shape, Sublist, cost};

use crate::Fault;
use crate::output::{Progress, Solution};

/// An `f` and a `g` on the positions of a list, and how to present their values.
pub(crate) trait Recurrence: Sized + 'static {
    /// It is kept for a million sublists and cloned for each use, so it should be small.
    type Value: Clone;

    /// The value of the single element at position `x`.
    fn f(&self, x: usize) -> Result<Self::Value, Fault>;

    /// The value of `xs`, from the values `ys` of `xs.subs()`. The first of them lacks the last
    /// element of `xs`.
    fn g(&self, ys: &[Self::Value], xs: Sublist) -> Result<Self::Value, Fault>;

    /// A value as the text that the pictures show for it.
    fn show(&self, y: &Self::Value, xs: Sublist) -> String;

    /// Lines that show how `f` or `g` arrived at a value. Their numbers should all be in the input
    /// or in the pictures.
    fn explain(&self, node: &Node<Self::Value>, h: Lookup<Self::Value>) -> Vec<String>;

    /// The answer for the list `whole`. Without a table, each call of `h` is a run of its own.
    fn conclude(&self, whole: Sublist, h: Lookup<Self::Value>) -> Result<Conclusion, Fault>;

    /// The answer alone. This default runs `g` level by level. A recurrence that is made of steps
    /// overrides it with the much faster [`sublists::recurrence`].
    fn solve(&self, whole: Sublist, report: Report) -> Result<Solution, Fault> {
        let conclusion = self.conclude(whole, &mut |xs| {
            // The progress bar follows the run for the whole list, which is the longest.
            if xs == whole {
                bottom_up(self, xs, report, drop)
            } else {
                bottom_up(self, xs, &mut |_| {}, drop)
            }
        })?;
        Ok(conclusion.solution)
    }

    /// The bytes that [`solve`](Self::solve) takes for `n` elements.
    fn memory(&self, n: usize) -> u64 {
        let values = cost::two_level_values(n).unwrap_or_default() as u64;
        values.saturating_mul(self.bytes())
    }

    /// The memory that one value takes, on average.
    fn bytes(&self) -> u64 {
        size_of::<Self::Value>() as u64
    }

    /// This is called before each run, so that a script can renew its budget.
    fn begin(&self) {}
}

/// A sublist with its value `y`, and the values `ys` that made it. A single element has none.
pub(crate) struct Node<Y> {
    pub xs: Sublist,
    pub y: Y,
    pub ys: Vec<Y>,
}

/// The function `h`, which finds the value of any sublist.
pub(crate) type Lookup<'a, Y> = &'a mut dyn FnMut(Sublist) -> Result<Node<Y>, Fault>;

/// Where a long computation says how far it has come.
pub(crate) type Report<'a> = &'a mut dyn FnMut(Progress);

/// The answer for a whole list, and the sublists that lead to it.
pub(crate) struct Conclusion {
    pub solution: Solution,
    /// As in [`Table::trail`](crate::output::Table::trail).
    pub trail: Vec<Sublist>,
}

impl Conclusion {
    /// A value with no witness and no picture.
    pub fn plain(value: String, summary: String) -> Self {
        Self {
            solution: Solution { value, witness: None, summary, picture: None },
            trail: vec![],
        }
    }
}

/// Computes every sublist of `xs`. Each level goes to `done` once the next no longer needs it.
pub(super) fn bottom_up<R: Recurrence>(
    recurrence: &R,
    xs: Sublist,
    report: Report,
    mut done: impl FnMut(Level<R::Value>),
) -> Result<Node<R::Value>, Fault> {
    recurrence.begin();
    let positions: Vec<_> = xs.positions().collect();
    let n = positions.len();
    // A level numbers the elements of `xs` from 0. If `xs` has gaps, `g` needs the true positions.
    let has_gaps = xs != Sublist::whole(n);

    let tips = positions.iter().map(|&x| recurrence.f(x)).collect::<Result<_, _>>()?;
    let mut level = Level::new(Shape::new(1, n)?, tips)?;
    let mut ys = Vec::new();
    for k in 1..n {
        report(Progress { done: k, total: n });
        // The last level but one holds the immediate sublists of `xs`.
        if k + 1 == n {
            ys = level.tips().to_vec();
        }
        let next = level.try_step(|ys, sub| {
            let sub = if has_gaps {
                sub.pick(&positions).copied().collect()
            } else {
                sub
            };
            recurrence.g(ys, sub)
        })?;
        done(std::mem::replace(&mut level, next));
    }
    report(Progress { done: n, total: n });

    let y = level.tips()[0].clone();
    done(level);
    Ok(Node { xs, y, ys })
}
