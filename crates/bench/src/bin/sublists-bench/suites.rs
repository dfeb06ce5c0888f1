//! What is measured. Each suite prints its tables.

use std::path::Path;

use anyhow::{Context, Result, ensure};
use sublists_bench::MatrixMethod::{
    self, Bitmask, BoxedBu, Flat, Flat16, Flat32, FlatBu, HeldKarpCore, Memoised,
};
use sublists_bench::{Case, Closure, ClosureMethod, MatrixProblem, Measurement, measure};
use xshell::{Shell, cmd};

use crate::chromium::Chromium;
use crate::inputs::{self, MatrixInput, assignment, asymmetric_tour, symmetric_tour};
use crate::runner::{MeasuredCase, run, run_each};
use crate::table::{memory, print_heading, print_row, ratio, speed, time};

/// Compares a caller's own step on `sublists::recurrence` with the same step on a table.
pub fn closures(chromium: &mut Chromium) -> Result<()> {
    let with_witness = [
        ("assignment, 24 rows, `i32`", Closure::Assignment(inputs::random_costs(24))),
        ("tardiness, 24 jobs, `i32`", inputs::jobs(24)),
    ];
    let without_witness = [
        ("orders, 20 tasks, `u64`", inputs::rules(20)),
        ("Hamiltonian path, 22 cities, `i32`", Closure::Path(inputs::random_costs(22))),
    ];
    let columns = ["Closure", "Chromium", "Speed", "Native", "Speed", "Memory", "Two threads"];
    print_heading("a caller's closure, against the table", &columns);

    for (name, closure) in with_witness.iter().chain(&without_witness) {
        let methods = [ClosureMethod::Table, ClosureMethod::Levels];
        let [table, levels] = run_closure(chromium, name, closure, methods)?;
        let two_threads = measure(&Case::Closure(closure.clone(), ClosureMethod::TwoThreads));
        ensure!(two_threads.answer == Ok(levels.answer), "{name} differs on two threads");
        print_closure_row(name, &table, &levels, speed(&levels.native, &two_threads));
    }
    for (name, closure) in &with_witness {
        let methods = [ClosureMethod::TableWithWitness, ClosureMethod::LevelsWithWitness];
        let [table, levels] = run_closure(chromium, name, closure, methods)?;
        print_closure_row(&format!("{name}, with the witness"), &table, &levels, String::new());
    }
    Ok(())
}

/// Measures a closure by two methods. Fails unless they agree.
fn run_closure(
    chromium: &mut Chromium,
    name: &str,
    closure: &Closure,
    methods: [ClosureMethod; 2],
) -> Result<[MeasuredCase; 2]> {
    let [first, second] = methods.map(|method| Case::Closure(closure.clone(), method));
    let first = run(chromium, name, &first, None)?;
    let second = run(chromium, name, &second, Some(first.answer))?;
    Ok([first, second])
}

fn print_closure_row(name: &str, table: &MeasuredCase, levels: &MeasuredCase, two_threads: String) {
    print_row(&[
        name.to_owned(),
        time(levels.browser.time),
        speed(&table.browser, &levels.browser),
        time(levels.native.time),
        speed(&table.native, &levels.native),
        ratio(levels.native.bytes as f64 / table.native.bytes as f64),
        two_threads,
    ]);
}

/// Compares the page's permanent with Ryser's formula.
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

/// Compares flat levels with the bitmask table on large inputs.
pub fn race(chromium: &mut Chromium) -> Result<()> {
    for input in [symmetric_tour(22), asymmetric_tour(22), assignment(24)] {
        compare(chromium, &input, &[Bitmask, Flat, Flat32])?;
    }
    Ok(())
}

/// Compares every baseline, at the most cities that `held-karp-core` takes.
pub fn others(chromium: &mut Chromium) -> Result<()> {
    let for_tours = [Bitmask, Flat, Memoised, FlatBu, BoxedBu, HeldKarpCore];
    compare(chromium, &asymmetric_tour(20), &for_tours)?;
    compare(chromium, &assignment(20), &[Bitmask, Flat, Memoised, FlatBu, BoxedBu])
}

/// Builds the page, and runs a script of this crate on it.
pub fn bundle(script: &str, against: Option<&Path>) -> Result<()> {
    // The script runs in another folder, where a relative path would mean something else.
    let against = against.map(Path::canonicalize).transpose()?;
    let sh = Shell::new()?;
    sh.change_dir(env!("CARGO_MANIFEST_DIR"));
    // Reading the build's output keeps it out of the tables.
    cmd!(sh, "cargo xtask build").quiet().read()?;
    cmd!(sh, "node {script} ../../dist {against...}").quiet().run()?;
    Ok(())
}

/// Measures inputs so small that setting up may cost more than it saves.
pub fn small(chromium: &mut Chromium) -> Result<()> {
    let columns = ["Input", "Chromium: bitmask", "flat", "Native: bitmask", "flat"];
    print_heading("small inputs", &columns);
    for input in tours_and_assignments([8, 12, 14, 16]) {
        let results = run_each(chromium, &input, &[Bitmask, Flat])?;
        print_side_by_side(&input.name, &results, |measured| time(measured.time));
    }
    Ok(())
}

/// Measures the time for each edge of the lattice. All sizes use one type of number, so that only
/// the size changes.
pub fn scaling(chromium: &mut Chromium) -> Result<()> {
    let columns = ["Input", "Chromium: flat", "bitmask", "Native: flat", "bitmask"];
    print_heading("nanoseconds per lattice edge", &columns);
    for input in tours_and_assignments([18, 20, 22, 24]) {
        let edges = lattice_edges(&input) as f64;
        let results = run_each(chromium, &input, &[Flat16, Bitmask])?;
        print_side_by_side(&input.name, &results, |measured| {
            format!("{:.2}", measured.time.as_secs_f64() * 1e9 / edges)
        });
    }
    Ok(())
}

fn tours_and_assignments(sizes: [usize; 4]) -> impl Iterator<Item = MatrixInput> {
    sizes.map(asymmetric_tour).into_iter().chain(sizes.map(assignment))
}

fn lattice_edges(input: &MatrixInput) -> usize {
    let elements = match input.problem {
        MatrixProblem::Assignment => input.costs.len(),
        // Home is not an element.
        MatrixProblem::Tour => input.costs.len() - 1,
    };
    // Each element can be dropped from half of the sublists.
    elements << (elements - 1)
}

/// Prints one row, with a cell for each result in Chromium and then one for each natively.
fn print_side_by_side(name: &str, results: &[MeasuredCase], cell: impl Fn(&Measurement) -> String) {
    let mut cells = vec![name.to_owned()];
    cells.extend(results.iter().map(|result| cell(&result.browser)));
    cells.extend(results.iter().map(|result| cell(&result.native)));
    print_row(&cells);
}

/// The names of TSPLIB files, with their published optima.
const FILES: [(&str, i64); 2] = [("gr24", 1272), ("fri26", 937)];
const LARGE_FILES: [(&str, i64); 2] = [("bayg29", 1610), ("bays29", 2020)];

/// Solves TSPLIB files as the page would. Fails unless each gives its published optimum.
pub fn tsplib(chromium: &mut Chromium, folder: &Path, include_large: bool) -> Result<()> {
    let mut files = FILES.to_vec();
    if include_large {
        files.extend(LARGE_FILES);
    }

    let columns = ["File", "Length", "Chromium, first run", "Memory", "Native", "Memory"];
    print_heading("TSPLIB", &columns);
    for (name, optimum) in files {
        let path = folder.join(name).with_extension("tsp");
        let text = std::fs::read_to_string(&path)
            .with_context(|| format!("cannot read {}", path.display()))?;
        let result = run(chromium, name, &page_input("tsp", text), Some(optimum))?;
        print_row(&[
            result.label,
            result.answer.to_string(),
            time(result.browser.first),
            memory(result.browser.bytes),
            time(result.native.first),
            memory(result.native.bytes),
        ]);
    }
    Ok(())
}

fn compare(chromium: &mut Chromium, input: &MatrixInput, methods: &[MatrixMethod]) -> Result<()> {
    let results = run_each(chromium, input, methods)?;
    print_comparison(&input.name, &results);
    Ok(())
}

/// Prints a table with a row for each result. Speeds are relative to the first.
fn print_comparison(name: &str, results: &[MeasuredCase]) {
    let columns =
        ["Method", "Chromium", "Speed", "First run", "Memory", "Native", "Speed", "Memory"];
    print_heading(name, &columns);
    let baseline = &results[0];
    for MeasuredCase { label, browser, native, .. } in results {
        print_row(&[
            label.clone(),
            time(browser.time),
            speed(&baseline.browser, browser),
            time(browser.first),
            memory(browser.bytes),
            time(native.time),
            speed(&baseline.native, native),
            memory(native.bytes),
        ]);
    }
}
