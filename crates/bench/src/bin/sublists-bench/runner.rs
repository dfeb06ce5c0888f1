use anyhow::{Context, Result, anyhow, ensure};
use sublists_bench::{Attempt, Case, Measurement, Method, measure};

use crate::chromium::Chromium;
use crate::inputs::Input;

/// One case, measured in both places.
pub struct Row {
    pub label: String,
    pub answer: i64,
    pub browser: Measurement,
    pub native: Measurement,
}

/// Fails unless both places give the same answer, and that is the `expected` one.
pub fn run(
    chromium: &mut Chromium,
    label: &str,
    case: &Case,
    expected: Option<i64>,
) -> Result<Row> {
    let (browser, native) = (chromium.measure(case)?, measure(case));
    let answer = native
        .answer
        .clone()
        .map_err(|why| anyhow!("{label}, natively: {why}"))?;
    let in_browser = browser
        .answer
        .clone()
        .map_err(|why| anyhow!("{label}, in Chromium: {why}"))?;
    let expected = expected.unwrap_or(answer);
    ensure!(
        answer == expected && in_browser == expected,
        "{label} gives {answer} natively and {in_browser} in Chromium, where {expected} is expected"
    );
    Ok(Row { label: label.into(), answer, browser, native })
}

/// Every method must agree with the first.
pub fn run_each(chromium: &mut Chromium, input: &Input, methods: &[Method]) -> Result<Vec<Row>> {
    let mut rows: Vec<Row> = Vec::new();
    for &method in methods {
        let attempt = Attempt {
            problem: input.problem,
            method,
            costs: input.costs.clone(),
        };
        let expected = rows.first().map(|row| row.answer);
        let row = run(chromium, &attempt.label(), &Case::Matrix(attempt), expected);
        rows.push(row.with_context(|| input.name.clone())?);
    }
    Ok(rows)
}
