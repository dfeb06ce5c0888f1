//! One engine for every problem: a [`Recurrence`] says what `f` and `g` are, and the rest of this
//! module runs it.

mod check;
mod fast_solver;
mod levels;
mod problem;
mod table;

use sublists::recurrence::{Form, Run};
use sublists::{Sublist, cost};

pub(crate) use self::fast_solver::{FastSolver, Method};
pub use self::problem::Problem;
pub use self::table::ValueTable;
use crate::Fault;
use crate::fast::watcher;
use crate::limits::NO_MEMORY;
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
            true => levels::bottom_up(self, xs, report, drop),
            false => levels::bottom_up(self, xs, &mut |_| {}, drop),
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

pub(crate) fn reporting<'a, F: Form>(run: Run<'a, F>, report: Report<'a>) -> Run<'a, F> {
    run.watch(watcher(|done, total| report(Progress { done, total })))
}

/// The bytes that a run takes, where a value takes `bytes` with what it owns.
pub(crate) fn memory_of<F: Form>(run: &Run<F>, bytes: u64) -> u64 {
    let values = run
        .memory()
        .map_or(u64::MAX, |levels| levels / size_of::<F::Cell>() as u64);
    values.saturating_mul(bytes)
}

/// Each of `ys` with the element that it lacks.
pub(crate) fn with_dropped<Y>(ys: &[Y], xs: Sublist) -> impl Iterator<Item = (&Y, usize)> {
    ys.iter().zip(xs.positions().rev())
}

/// The sublists that are left as `dropped` leave `whole` one by one, as long as any is left.
pub(crate) fn trail(whole: Sublist, dropped: impl IntoIterator<Item = usize>) -> Vec<Sublist> {
    let mut dropped = dropped.into_iter();
    let trail = std::iter::successors(Some(whole), |xs| Some(xs.without(dropped.next()?)));
    trail.take_while(|xs| !xs.is_empty()).collect()
}

impl From<sublists::Error> for Fault {
    fn from(error: sublists::Error) -> Self {
        match error {
            sublists::Error::OutOfMemory { .. } => Self::new(NO_MEMORY),
            _ => Self::new(format!("The list cannot be computed: {error}.")),
        }
    }
}
