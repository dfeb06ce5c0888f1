//! Measuring a case in Chromium and natively, and checking its answer.

use anyhow::{Context, Result, anyhow, ensure};
use sublists_bench::{Case, MatrixCase, MatrixMethod, Measurement, measure};

use crate::chromium::Chromium;
use crate::inputs::MatrixInput;

/// One case, measured in both places.
pub struct MeasuredCase {
    pub label: String,
    pub answer: i64,
    pub browser: Measurement,
    pub native: Measurement,
}

/// Measures a case. Fails unless both places give the same answer, and that is the `expected` one.
pub fn run(
    chromium: &mut Chromium,
    label: &str,
    case: &Case,
    expected: Option<i64>,
) -> Result<MeasuredCase> {
    let browser = chromium.measure(case)?;
    let native = measure(case);

    let answer = answer_of(&native, label, "natively")?;
    let in_browser = answer_of(&browser, label, "in Chromium")?;
    let expected = expected.unwrap_or(answer);
    ensure!(
        answer == expected && in_browser == expected,
        "{label} gives {answer} natively and {in_browser} in Chromium, where {expected} is expected"
    );
    Ok(MeasuredCase { label: label.into(), answer, browser, native })
}

fn answer_of(measurement: &Measurement, label: &str, place: &str) -> Result<i64> {
    match &measurement.answer {
        Ok(answer) => Ok(*answer),
        Err(why) => Err(anyhow!("{label}, {place}: {why}")),
    }
}

/// Measures each method on one input. Fails unless every method agrees with the first.
pub fn run_each(
    chromium: &mut Chromium,
    input: &MatrixInput,
    methods: &[MatrixMethod],
) -> Result<Vec<MeasuredCase>> {
    let mut results: Vec<MeasuredCase> = Vec::new();
    for &method in methods {
        let case = MatrixCase {
            problem: input.problem,
            method,
            costs: input.costs.clone(),
        };
        let expected = results.first().map(|first| first.answer);
        let result = run(chromium, &case.label(), &Case::Matrix(case), expected);
        results.push(result.with_context(|| input.name.clone())?);
    }
    Ok(results)
}
