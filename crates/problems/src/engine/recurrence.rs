//! What a problem must say to be computed, and `bu` for whatever says it.

use sublists::flat::Level;
use sublists::{Shape, Sublist, cost};

use crate::Fault;
use crate::output::{Progress, Solution};

/// An `f` and a `g` on the positions of a list, and how to present their values.
pub(crate) trait Recurrence: Sized + 'static {
    /// It is kept for a million sublists and cloned for each use, so it should be small.
    type Value: Clone;

    fn f(&self, x: usize) -> Result<Self::Value, Fault>;

    /// `ys` are the values of `xs.subs()`: the first lacks the last element of `xs`.
    fn g(&self, ys: &[Self::Value], xs: Sublist) -> Result<Self::Value, Fault>;

    /// The text on a chip.
    fn show(&self, y: &Self::Value, xs: Sublist) -> String;

    /// How `f` or `g` arrived at a value, with numbers that are in the input or on chips.
    fn explain(&self, node: &Node<Self::Value>, h: Lookup<Self::Value>) -> Vec<String>;

    /// The answer for the list `whole`. Without a table each call of `h` is a run of its own.
    fn conclude(&self, whole: Sublist, h: Lookup<Self::Value>) -> Result<Conclusion, Fault>;

    /// The answer alone. A recurrence that is made of steps has a much faster way than `g`, in
    /// [`sublists::recurrence`].
    fn solve(&self, whole: Sublist, report: Report) -> Result<Solution, Fault> {
        let mut h = |xs| match xs == whole {
            true => bottom_up(self, xs, report, drop),
            false => bottom_up(self, xs, &mut |_| {}, drop),
        };
        Ok(self.conclude(whole, &mut h)?.solution)
    }

    /// The bytes that [`solve`](Self::solve) takes for `n` elements.
    fn memory(&self, n: usize) -> u64 {
        (cost::two_level_values(n).unwrap_or_default() as u64).saturating_mul(self.bytes())
    }

    /// The memory that one value takes, on average.
    fn bytes(&self) -> u64 {
        size_of::<Self::Value>() as u64
    }

    /// Called before each run.
    fn begin(&self) {}
}

/// A sublist with its value `y`, and the values `ys` that made it: none, for a single element.
pub(crate) struct Node<Y> {
    pub xs: Sublist,
    pub y: Y,
    pub ys: Vec<Y>,
}

pub(crate) type Lookup<'a, Y> = &'a mut dyn FnMut(Sublist) -> Result<Node<Y>, Fault>;
pub(crate) type Report<'a> = &'a mut dyn FnMut(Progress);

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
    let positions = Vec::from_iter(xs.positions());
    let levels = positions.len();
    // Levels count the positions of `xs` from 0, which changes nothing if it has no gaps.
    let has_gaps = xs != Sublist::whole(levels);
    let place = |sub: Sublist| {
        if has_gaps {
            sub.pick(&positions).copied().collect()
        } else {
            sub
        }
    };
    let tips = positions.iter().map(|&x| recurrence.f(x)).collect::<Result<_, _>>()?;
    let mut level = Level::new(Shape::new(1, levels)?, tips)?;
    let mut ys = Vec::new();
    for k in 1..levels {
        report(Progress { done: k, total: levels });
        if k + 1 == levels {
            ys = level.tips().to_vec();
        }
        let next = level.try_step(|ys, sub| recurrence.g(ys, place(sub)))?;
        done(std::mem::replace(&mut level, next));
    }
    report(Progress { done: levels, total: levels });
    let y = level.tips()[0].clone();
    done(level);
    Ok(Node { xs, y, ys })
}
