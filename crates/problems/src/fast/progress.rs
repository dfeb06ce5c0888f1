//! How a solver reports its progress.

use std::ops::ControlFlow;

/// A function that is told how many parts of the work are done, and how many there are in all.
pub type OnProgress<'a> = &'a mut dyn FnMut(usize, usize);

/// Makes a watcher for [`Run::watch`](sublists::recurrence::Run::watch) that reports in hundredths,
/// and never cancels the run.
pub(crate) fn watcher(
    mut on_progress: impl FnMut(usize, usize),
) -> impl FnMut(f64) -> ControlFlow<()> {
    move |share_done| {
        on_progress((share_done * 100.0) as usize, 100);
        ControlFlow::Continue(())
    }
}
