//! Markdown tables, printed a row at a time because some rows take seconds.

use std::time::Duration;

pub fn heading(title: &str, columns: &[&str]) {
    println!("\n### {}{}\n", title[..1].to_uppercase(), &title[1..]);
    println!("| {} |\n|---|{}", columns.join(" | "), "--:|".repeat(columns.len() - 1));
}

pub fn line(cells: impl IntoIterator<Item = String>) {
    println!("| {} |", Vec::from_iter(cells).join(" | "));
}

pub fn time(time: Duration) -> String {
    format!("{} ms", rounded(time.as_secs_f64() * 1e3))
}

pub fn memory(bytes: usize) -> String {
    format!("{} MiB", rounded(bytes as f64 / f64::from(1 << 20)))
}

/// Two significant figures, or every whole one.
pub fn rounded(x: f64) -> String {
    let decimals = (1.0 - x.log10().floor()).clamp(0.0, 4.0) as usize;
    format!("{x:.decimals$}")
}
