use std::hint::black_box;
use std::time::Duration;

use serde::{Deserialize, Serialize};
use web_time::Instant;

use crate::case::Case;

/// A browser's clock ticks every 0.1 ms, so a sample repeats a quick solve for this long.
const SAMPLE_TIME: Duration = Duration::from_millis(20);
const MAX_SAMPLES: usize = 15;

/// No sample starts once those before it have taken this long, or if the first solve did.
const TIME_LIMIT: Duration = Duration::from_millis(1500);

#[derive(Serialize, Deserialize)]
pub struct Measurement {
    pub answer: Result<i64, String>,
    /// The first solve, which in a browser also pays for fresh memory and unoptimised code.
    pub first: Duration,
    /// The quickest solve, since whatever else the machine does can only add time.
    pub time: Duration,
    /// The most memory that the first solve added.
    pub bytes: usize,
}

/// Solves a case once for its answer and its memory, and then repeatedly for its time.
pub fn measure(case: &Case) -> Measurement {
    let ((answer, first), bytes) = with_peak_bytes(|| {
        let start = Instant::now();
        let answer = case.solve();
        (answer, start.elapsed())
    });
    let time = if first < TIME_LIMIT {
        quickest_sample(case).unwrap_or(first)
    } else {
        first
    };
    Measurement { answer, first, time, bytes }
}

fn quickest_sample(case: &Case) -> Option<Duration> {
    let start = Instant::now();
    (0..MAX_SAMPLES)
        .take_while(|_| start.elapsed() < TIME_LIMIT)
        .map(|_| sample(case))
        .min()
}

/// The mean time of as many solves as fit in one sample, and at least one.
fn sample(case: &Case) -> Duration {
    let start = Instant::now();
    let mut solves = 0;
    while solves == 0 || start.elapsed() < SAMPLE_TIME {
        black_box(black_box(case).solve().ok());
        solves += 1;
    }
    start.elapsed() / solves
}

/// Returns the result of `work`, and the most memory that it added.
#[cfg(target_family = "wasm")]
fn with_peak_bytes<T>(work: impl FnOnce() -> T) -> (T, usize) {
    const PAGE_BYTES: usize = 1 << 16;

    // WebAssembly memory never shrinks, so in a fresh instance its growth is the peak.
    let pages_before = core::arch::wasm32::memory_size(0);
    let result = work();
    let pages_added = core::arch::wasm32::memory_size(0) - pages_before;
    (result, pages_added * PAGE_BYTES)
}

/// Returns the result of `work`, and the most memory that it added.
#[cfg(not(target_family = "wasm"))]
fn with_peak_bytes<T>(work: impl FnOnce() -> T) -> (T, usize) {
    #[global_allocator]
    static HEAP: peak_alloc::PeakAlloc = peak_alloc::PeakAlloc;

    HEAP.reset_peak_usage();
    let before = HEAP.current_usage();
    let result = work();
    (result, HEAP.peak_usage() - before)
}
