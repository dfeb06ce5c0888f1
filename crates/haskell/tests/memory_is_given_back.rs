//! This is a test program of its own, since it counts all that the process allocates.

use peak_alloc::PeakAlloc;
use sublists_haskell::Program;
use sublists_haskell::limits::MAX_MEMORY;

#[global_allocator]
static ALLOCATOR: PeakAlloc = PeakAlloc;

#[test]
fn an_evaluation_leaves_nothing_behind() {
    let program = Program::new("ones = 1 : ones\nnumbers = 0 : map succ numbers").unwrap();
    let before = ALLOCATOR.current_usage();
    let peak_of = |expression, ends| {
        ALLOCATOR.reset_peak_usage();
        assert_eq!(program.evaluate(expression).is_ok(), ends, "{expression}");
        // The test harness may allocate a little meanwhile.
        assert!(ALLOCATOR.current_usage() < before + 10_000, "{expression}");
        ALLOCATOR.peak_usage() - before
    };
    peak_of("let xs = [1 .. 50000] ++ xs in (xs !! 60000, ones !! 5, numbers !! 50000)", true);
    assert!(peak_of("sum [1 .. 500000]", true) < 8 << 20);
    assert!(peak_of("length numbers", false) < 5 * MAX_MEMORY);
}
