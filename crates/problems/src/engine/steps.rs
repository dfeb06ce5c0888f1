//! Helpers for the recurrences that add one element in each step.

use sublists::Sublist;
use sublists::recurrence::{Form, Run};

use super::recurrence::Report;
use crate::fast::watcher;
use crate::output::Progress;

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
