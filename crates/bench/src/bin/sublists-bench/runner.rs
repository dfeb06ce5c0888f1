use anyhow::{Context, Result, ensure};
use sublists_bench::{Case, Measurement, Method, measure};

use crate::chromium::Chromium;
use crate::inputs::Input;

/// One method's results on one input.
pub struct Row {
    pub label: String,
    pub answer: i32,
    pub browser: Measurement,
    pub native: Measurement,
}

/// Measures each method in both places, and fails unless they all give one answer.
pub fn run(chromium: &mut Chromium, input: &Input, methods: &[Method]) -> Result<Vec<Row>> {
    let mut rows: Vec<Row> = Vec::new();
    for &method in methods {
        let case = Case { problem: input.problem, method, costs: input.costs.clone() };
        let (name, label) = (&input.name, case.label());
        let (browser, native) = (chromium.measure(&case)?, measure(&case));
        let answer = native.answer.with_context(|| format!("{name}: {label} found no answer"))?;
        let expected = rows.first().map_or(answer, |row| row.answer);
        ensure!(
            answer == expected && browser.answer == Some(expected),
            "{name}: {label} gives {answer} natively and {:?} in Chromium, not {expected}",
            browser.answer
        );
        rows.push(Row { label, answer, browser, native });
    }
    Ok(rows)
}
