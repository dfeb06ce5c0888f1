use std::hint::black_box;
use std::time::Duration;

use serde::{Deserialize, Serialize};
use web_time::Instant;

use crate::Case;

/// A browser's clock ticks every 0.1 ms, so a sample repeats a quick solve for this long.
const SAMPLE: Duration = Duration::from_millis(20);
const SAMPLES: usize = 15;

/// No sample starts once those before it have taken this long.
const PATIENCE: Duration = Duration::from_millis(1500);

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

pub fn measure(case: &Case) -> Measurement {
    let ((answer, first), bytes) = peak_bytes(|| {
        let start = Instant::now();
        (case.solve(), start.elapsed())
    });
    let start = Instant::now();
    let in_time = |_: &usize| first < PATIENCE && start.elapsed() < PATIENCE;
    let time = (0..SAMPLES)
        .take_while(in_time)
        .map(|_| sample(case))
        .min()
        .unwrap_or(first);
    Measurement { answer, first, time, bytes }
}

fn sample(case: &Case) -> Duration {
    let start = Instant::now();
    let mut solves = 0;
    while solves == 0 || start.elapsed() < SAMPLE {
        black_box(black_box(case).solve().ok());
        solves += 1;
    }
    start.elapsed() / solves
}

/// WebAssembly memory never shrinks, so in a fresh instance its growth is the peak.
#[cfg(target_family = "wasm")]
fn peak_bytes<T>(work: impl FnOnce() -> T) -> (T, usize) {
    const PAGE: usize = 1 << 16;
    let before = core::arch::wasm32::memory_size(0);
    (work(), (core::arch::wasm32::memory_size(0) - before) * PAGE)
}

#[cfg(not(target_family = "wasm"))]
fn peak_bytes<T>(work: impl FnOnce() -> T) -> (T, usize) {
    #[global_allocator]
    static HEAP: peak_alloc::PeakAlloc = peak_alloc::PeakAlloc;
    HEAP.reset_peak_usage();
    let before = HEAP.current_usage();
    (work(), HEAP.peak_usage() - before)
}
