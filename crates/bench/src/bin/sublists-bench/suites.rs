//! What is measured. Each suite prints its tables.

use std::path::Path;

use anyhow::{Context, Result, ensure};
use sublists_bench::Method::{self, *};
use sublists_bench::{Case, Closure, Measurement, Problem, Way, measure};
use xshell::{Shell, cmd};

use crate::chromium::Chromium;
use crate::inputs::{self, Input, assignment, asymmetric_tour, symmetric_tour};
use crate::runner::{Row, run, run_each};
use crate::table::{heading, line, memory, rounded, time};

/// A caller's own step, on `sublists::recurrence` and on a table.
pub fn closures(chromium: &mut Chromium) -> Result<()> {
    let closures = [
        ("assignment, 24 rows, `i32`", Closure::Assignment(inputs::random(24))),
        ("tardiness, 24 jobs, `i32`", inputs::jobs(24)),
        ("orders, 20 tasks, `u64`", inputs::rules(20)),
        ("Hamiltonian path, 22 cities, `i32`", Closure::Path(inputs::random(22))),
    ];
    let columns = ["Closure", "Chromium", "Speed", "Native", "Speed", "Memory", "Two threads"];
    heading("a caller's closure, against the table", &columns);
    let values = closures
        .iter()
        .map(|closure| (closure, "", [Way::Table, Way::Levels]));
    let witnesses = [Way::TableWithWitness, Way::LevelsWithWitness];
    let witnesses = closures[..2]
        .iter()
        .map(|closure| (closure, ", with the witness", witnesses));
    for ((name, closure), remark, [table, levels]) in values.chain(witnesses) {
        let case = |way| Case::Closure(closure.clone(), way);
        let table = run(chromium, name, &case(table), None)?;
        let Row { browser, native, answer, .. } =
            run(chromium, name, &case(levels), Some(table.answer))?;
        let threads = (levels == Way::Levels).then(|| measure(&case(Way::TwoThreads)));
        ensure!(
            threads.iter().all(|two| two.answer == Ok(answer)),
            "{name} differs on two threads"
        );
        line([
            format!("{name}{remark}"),
            time(browser.time),
            speed(&table.browser, &browser),
            time(native.time),
            speed(&table.native, &native),
            format!("{}×", rounded(native.bytes as f64 / table.native.bytes as f64)),
            threads.map_or(String::new(), |two| speed(&native, &two)),
        ]);
    }
    Ok(())
}

pub fn permanent(chromium: &mut Chromium) -> Result<()> {
    let matrix = inputs::zeros_and_ones(23);
    let levels = page_input("permanent", format!("{matrix:?}"));
    let ryser = run(chromium, "Ryser's formula, Gray code", &Case::Ryser(matrix), None)?;
    let levels = run(chromium, "flat levels", &levels, Some(ryser.answer))?;
    print_comparison("permanent, 23 rows of 0 and 1", &[ryser, levels]);
    Ok(())
}

fn page_input(problem: &str, text: String) -> Case {
    Case::Input(sublists_problems::Input {
        problem: problem.into(),
        text,
        ..Default::default()
    })
}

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

/// Runs a script of this crate on the built page.
pub fn bundle(script: &str, against: Option<&Path>) -> Result<()> {
    let against = against.map(Path::canonicalize).transpose()?;
    let sh = Shell::new()?;
    sh.change_dir(env!("CARGO_MANIFEST_DIR"));
    cmd!(sh, "cargo xtask build").quiet().read()?;
    Ok(cmd!(sh, "node {script} ../../dist {against...}").quiet().run()?)
}

/// Where setting up costs more than it saves.
pub fn small(chromium: &mut Chromium) -> Result<()> {
    heading("small inputs", &["Input", "Chromium: bitmask", "flat", "Native: bitmask", "flat"]);
    for input in [asymmetric_tour, assignment]
        .iter()
        .flat_map(|input| [8, 12, 14, 16].map(input))
    {
        let rows = run_each(chromium, &input, &[Bitmask, Flat])?;
        let times = rows
            .iter()
            .map(|row| &row.browser)
            .chain(rows.iter().map(|row| &row.native));
        line(
            [input.name]
                .into_iter()
                .chain(times.map(|measured| time(measured.time))),
        );
    }
    Ok(())
}

/// In one type of number, so that only the size changes.
pub fn scaling(chromium: &mut Chromium) -> Result<()> {
    let columns = ["Input", "Chromium: flat", "bitmask", "Native: flat", "bitmask"];
    heading("nanoseconds per lattice edge", &columns);
    for input in [asymmetric_tour, assignment]
        .iter()
        .flat_map(|input| [18, 20, 22, 24].map(input))
    {
        let elements = input.costs.len() - usize::from(input.problem == Problem::Tour);
        let edges = (elements << (elements - 1)) as f64;
        let per_edge = |it: &Measurement| format!("{:.2}", it.time.as_secs_f64() * 1e9 / edges);
        let rows = run_each(chromium, &input, &[Flat16, Bitmask])?;
        let times = rows
            .iter()
            .map(|row| &row.browser)
            .chain(rows.iter().map(|row| &row.native));
        line([input.name].into_iter().chain(times.map(per_edge)));
    }
    Ok(())
}

/// Files with their published optima.
pub const FILES: [(&str, i64); 2] = [("gr24", 1272), ("fri26", 937)];
pub const LARGE_FILES: [(&str, i64); 2] = [("bayg29", 1610), ("bays29", 2020)];

pub fn tsplib(chromium: &mut Chromium, folder: &Path, files: &[(&str, i64)]) -> Result<()> {
    heading("TSPLIB", &["File", "Length", "Chromium, first run", "Memory", "Native", "Memory"]);
    for &(name, optimum) in files {
        let path = folder.join(name).with_extension("tsp");
        let text = std::fs::read_to_string(&path);
        let text = text.with_context(|| format!("cannot read {}", path.display()))?;
        let row = run(chromium, name, &page_input("tsp", text), Some(optimum))?;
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

fn speed(base: &Measurement, it: &Measurement) -> String {
    format!("{}×", rounded(base.time.div_duration_f64(it.time)))
}

fn compare(chromium: &mut Chromium, input: &Input, methods: &[Method]) -> Result<()> {
    print_comparison(&input.name, &run_each(chromium, input, methods)?);
    Ok(())
}

/// Ratios are to the first row.
fn print_comparison(name: &str, rows: &[Row]) {
    let columns =
        ["Method", "Chromium", "Speed", "First run", "Memory", "Native", "Speed", "Memory"];
    heading(name, &columns);
    for row in rows {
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
}
