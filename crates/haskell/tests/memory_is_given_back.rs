//! This is a test program of its own, since it counts all that the process allocates.

use peak_alloc::PeakAlloc;
use sublists_haskell::Program;
use sublists_haskell::limits::MAX_MEMORY;

#[global_allocator]
static ALLOCATOR: PeakAlloc = PeakAlloc;

/// Evaluates `expression`, and checks whether it has a value and that no more than `baseline` bytes
/// are allocated afterwards. Returns the most bytes that were allocated beyond that at one time.
#[track_caller]
fn peak_bytes(program: &Program, baseline: usize, expression: &str, has_value: bool) -> usize {
    /// The test harness may allocate a little meanwhile.
    const TOLERANCE: usize = 10_000;

    ALLOCATOR.reset_peak_usage();
    assert_eq!(program.evaluate(expression).is_ok(), has_value, "{expression}");
    assert!(ALLOCATOR.current_usage() < baseline + TOLERANCE, "{expression}");
    ALLOCATOR.peak_usage() - baseline
}

#[test]
fn an_evaluation_leaves_nothing_behind() {
    let program = Program::new("ones = 1 : ones\nnumbers = 0 : map succ numbers").unwrap();
    let baseline = ALLOCATOR.current_usage();

    // These values are cyclic, so counting references would never free them.
    let cycles = "let xs = [1 .. 50000] ++ xs in (xs !! 60000, ones !! 5, numbers !! 50000)";
    peak_bytes(&program, baseline, cycles, true);

    // This list is collected while it is summed, so it never exists all at once.
    assert!(peak_bytes(&program, baseline, "sum [1 .. 500000]", true) < 8 << 20);

    // A global keeps all of this list, so it grows until it meets the limit on memory.
    assert!(peak_bytes(&program, baseline, "length numbers", false) < 5 * MAX_MEMORY);
}
