//! What is measured. Each suite prints its tables.

use std::path::Path;

use anyhow::{Context, Result};
use sublists_bench::Method::{self, *};
use sublists_bench::{Case, Measurement, Problem};
use xshell::{Shell, cmd};

use crate::chromium::Chromium;
use crate::inputs::{Input, assignment, asymmetric_tour, symmetric_tour};
use crate::runner::{run, run_each};
use crate::table::{heading, line, memory, rounded, time};

pub fn race(chromium: &mut Chromium) -> Result<()> {
    for input in [symmetric_tour(22), asymmetric_tour(22), assignment(24)] {
        compare(chromium, &input, &[Bitmask, Flat, Flat32])?;
    }
    Ok(())
}

/// At the most cities that `held-karp-core` takes.
pub fn others(chromium: &mut Chromium) -> Result<()> {
    let methods = [Bitmask, Flat, Memoised, FlatBu, BoxedBu];
    compare(chromium, &asymmetric_tour(20), &[&methods[..], &[HeldKarpCore]].concat())?;
    compare(chromium, &assignment(20), &methods)
}

pub fn pictures(against: Option<&Path>) -> Result<()> {
    let against = against.map(Path::canonicalize).transpose()?;
    let sh = Shell::new()?;
    sh.change_dir(env!("CARGO_MANIFEST_DIR"));
    cmd!(sh, "cargo xtask build").quiet().read()?;
    Ok(cmd!(sh, "node pictures.mjs ../../dist {against...}").quiet().run()?)
}

/// Where setting up costs more than it saves.
pub fn small(chromium: &mut Chromium) -> Result<()> {
    heading("small inputs", &["Input", "Chromium: bitmask", "flat", "Native: bitmask", "flat"]);
    for input in [asymmetric_tour, assignment].iter().flat_map(|input| [8, 12, 14, 16].map(input)) {
        let rows = run_each(chromium, &input, &[Bitmask, Flat])?;
        let times = rows.iter().map(|row| &row.browser).chain(rows.iter().map(|row| &row.native));
        line([input.name].into_iter().chain(times.map(|measured| time(measured.time))));
    }
    Ok(())
}

/// In one width of lane, so that only the size changes.
pub fn scaling(chromium: &mut Chromium) -> Result<()> {
    let columns = ["Input", "Chromium: flat", "bitmask", "Native: flat", "bitmask"];
    heading("nanoseconds per lattice edge", &columns);
    for input in [asymmetric_tour, assignment].iter().flat_map(|input| [18, 20, 22, 24].map(input))
    {
        let elements = input.costs.len() - usize::from(input.problem == Problem::Tour);
        let edges = (elements << (elements - 1)) as f64;
        let per_edge = |it: &Measurement| format!("{:.2}", it.time.as_secs_f64() * 1e9 / edges);
        let rows = run_each(chromium, &input, &[Flat16, Bitmask])?;
        let times = rows.iter().map(|row| &row.browser).chain(rows.iter().map(|row| &row.native));
        line([input.name].into_iter().chain(times.map(per_edge)));
    }
    Ok(())
}

/// Files with their published optima.
pub const FILES: [(&str, i32); 2] = [("gr24", 1272), ("fri26", 937)];
pub const LARGE_FILES: [(&str, i32); 2] = [("bayg29", 1610), ("bays29", 2020)];

pub fn tsplib(chromium: &mut Chromium, folder: &Path, files: &[(&str, i32)]) -> Result<()> {
    heading("TSPLIB", &["File", "Length", "Chromium, first run", "Memory", "Native", "Memory"]);
    for &(name, optimum) in files {
        let path = folder.join(name).with_extension("tsp");
        let text = std::fs::read_to_string(&path);
        let text = text.with_context(|| format!("cannot read {}", path.display()))?;
        let row = run(chromium, name, &Case::Tsplib(text), Some(optimum))?;
        line([
            row.label,
            row.answer.to_string(),
            time(row.browser.first),
            memory(row.browser.bytes),
            time(row.native.first),
            memory(row.native.bytes),
        ]);
    }
    Ok(())
}

/// Ratios are to the first method.
fn compare(chromium: &mut Chromium, input: &Input, methods: &[Method]) -> Result<()> {
    let rows = run_each(chromium, input, methods)?;
    let columns =
        ["Method", "Chromium", "Speed", "First run", "Memory", "Native", "Speed", "Memory"];
    heading(&input.name, &columns);
    let speed = |base: &Measurement, it: &Measurement| {
        format!("{}×", rounded(base.time.div_duration_f64(it.time)))
    };
    for row in &rows {
        let (browser, native) = (&row.browser, &row.native);
        line([
            row.label.clone(),
            time(browser.time),
            speed(&rows[0].browser, browser),
            time(browser.first),
            memory(browser.bytes),
            time(native.time),
            speed(&rows[0].native, native),
            memory(native.bytes),
        ]);
    }
    Ok(())
}
