//! Markdown tables, printed a row at a time because some rows take seconds.

use std::time::Duration;

use sublists_bench::Measurement;

const MIB: f64 = 1024.0 * 1024.0;

/// Starts a table under a title. Every column but the first is aligned to the right.
pub fn print_heading(title: &str, columns: &[&str]) {
    let (initial, rest) = title.split_at(1);
    println!("\n### {}{rest}\n", initial.to_uppercase());
    println!("| {} |", columns.join(" | "));
    println!("|---|{}", "--:|".repeat(columns.len() - 1));
}

pub fn print_row(cells: &[String]) {
    println!("| {} |", cells.join(" | "));
}

pub fn time(time: Duration) -> String {
    format!("{} ms", rounded(time.as_secs_f64() * 1e3))
}

pub fn memory(bytes: usize) -> String {
    format!("{} MiB", rounded(bytes as f64 / MIB))
}

pub fn ratio(ratio: f64) -> String {
    format!("{}×", rounded(ratio))
}

/// How many times faster `measured` is than `baseline`.
pub fn speed(baseline: &Measurement, measured: &Measurement) -> String {
    ratio(baseline.time.div_duration_f64(measured.time))
}

/// Rounds to two significant figures, but keeps every whole digit and at most four decimals.
fn rounded(x: f64) -> String {
    let decimals = (1.0 - x.log10().floor()).clamp(0.0, 4.0) as usize;
    format!("{x:.decimals$}")
}
