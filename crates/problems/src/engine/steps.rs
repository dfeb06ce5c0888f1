//! Helpers for the recurrences that add one element in each step.

use sublists::Sublist;
use sublists::recurrence::{Form, Run};

use super::recurrence::Report;
use crate::fast::watcher;
use crate::output::Progress;

/// Makes a run tell `report` how far it has come.
pub(crate) fn reporting<'a, F: Form>(run: Run<'a, F>, report: Report<'a>) -> Run<'a, F> {
    run.watch(watcher(|done, total| report(Progress { done, total })))
}

/// The bytes that a run takes, if each value takes `bytes` together with what it owns.
pub(crate) fn memory_of<F: Form>(run: &Run<F>, bytes: u64) -> u64 {
    let cell_bytes = size_of::<F::Cell>() as u64;
    let values = run.memory().map_or(u64::MAX, |run_bytes| run_bytes / cell_bytes);
    values.saturating_mul(bytes)
}

/// Pairs each of `ys` with the element of `xs` that its sublist lacks.
pub(crate) fn with_dropped<Y>(ys: &[Y], xs: Sublist) -> impl Iterator<Item = (&Y, usize)> {
    ys.iter().zip(xs.positions().rev())
}

/// The list `whole`, and what is left of it as each of `dropped` is taken out in turn. The empty
/// list is not included.
pub(crate) fn trail(whole: Sublist, dropped: impl IntoIterator<Item = usize>) -> Vec<Sublist> {
    let mut dropped = dropped.into_iter();
    let mut trail = Vec::new();
    let mut xs = whole;
    while !xs.is_empty() {
        trail.push(xs);
        let Some(x) = dropped.next() else { break };
        xs = xs.without(x);
    }
    trail
}
