//! This file has only one test, because the allocator counts for the whole process.

use peak_alloc::PeakAlloc;
use sublists_problems::fast::{Costs, OnProgress, SolveResult, assignment, bitmask, tour};

#[global_allocator]
static HEAP: PeakAlloc = PeakAlloc;

/// The stated memory leaves out some small tables and scratch space.
const TOLERANCE: u64 = 256 << 10;

/// A function that solves, and the function that states its memory.
type Solver = (fn(&Costs, OnProgress) -> SolveResult, fn(&Costs) -> u64);

#[test]
fn the_stated_memory_is_the_peak() {
    let solvers: [Solver; 4] = [
        (assignment::solve, assignment::memory),
        (tour::solve, tour::memory),
        (bitmask::assignment, bitmask::assignment_memory),
        (bitmask::tour, bitmask::tour_memory),
    ];
    let mut rng = fastrand::Rng::with_seed(4);
    // The ranges of costs call for different number types.
    for (n, most) in [(20, 10), (19, 1000), (18, 1_000_000)] {
        let costs = Costs::new(n, |_, _| Some(rng.i64(0..most)));
        for (solve, memory) in solvers {
            let stated = memory(&costs);
            HEAP.reset_peak_usage();
            let before = HEAP.current_usage();
            assert!(matches!(solve(&costs, &mut |_, _| ()), Ok(Some(_))));
            let peak = (HEAP.peak_usage() - before) as u64;
            // The peak may also be lower, since the harness may free some of its own meanwhile.
            assert!(peak.abs_diff(stated) < TOLERANCE, "{n}: {peak}, not {stated}");
        }
    }
}
