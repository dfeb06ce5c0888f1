//! What each cell of a table holds.

use num_rational::BigRational;

use super::fault::on_line;
use super::number::{self, DecimalMark};
use super::records::Record;
use super::unit::{self, Unit};
use crate::Fault;
use crate::words::quote;

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Cell {
    pub text: String,
    pub kind: CellKind,
    pub unit: Option<Unit>,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum CellKind {
    Blank,
    Forbidden,
    /// Such as `NA`.
    Missing,
    Number(BigRational),
    Word,
}

impl Cell {
    pub const BLANK: Self = Self {
        text: String::new(),
        kind: CellKind::Blank,
        unit: None,
    };

    pub fn new(text: String, mark: DecimalMark) -> Self {
        let lower = text.to_lowercase();
        let constant = ["np.", "numpy.", "math."]
            .iter()
            .find_map(|module| lower.strip_prefix(module));
        let (kind, unit) = match constant.unwrap_or(&lower).trim_start_matches('+') {
            _ if text.is_empty() => (CellKind::Blank, None),
            "inf" | "infinity" | "∞" | "-" | "–" | "—" | "−" => (CellKind::Forbidden, None),
            "na" | "n/a" | "<na>" | "nan" | "null" | "none" | "nil" => (CellKind::Missing, None),
            _ => quantity(&text, mark)
                .map_or((CellKind::Word, None), |(n, unit)| (CellKind::Number(n), unit)),
        };
        Self { text, kind, unit }
    }

    /// Whatever it looks like.
    pub fn make_name(&mut self) {
        if !self.is_blank() {
            (self.kind, self.unit) = (CellKind::Word, None);
        }
    }

    pub fn number(&self) -> Option<&BigRational> {
        if let CellKind::Number(number) = &self.kind {
            Some(number)
        } else {
            None
        }
    }

    pub fn is_blank(&self) -> bool {
        self.kind == CellKind::Blank
    }

    pub fn is_word(&self) -> bool {
        self.kind == CellKind::Word
    }
}

fn quantity(text: &str, mark: DecimalMark) -> Option<(BigRational, Option<Unit>)> {
    let with_unit = || unit::parse(text, mark).map(|(number, unit)| (number, Some(unit)));
    number::parse(text, mark)
        .map(|number| (number, None))
        .or_else(with_unit)
}

/// Says which unit these cells have, each on its line. Nothing is converted, so they must agree.
pub(super) fn shared_unit_fact<'a>(
    cells: impl Iterator<Item = (usize, &'a Cell)>,
) -> Result<Option<String>, Fault> {
    let mut with_units =
        cells.filter_map(|(line, cell)| Some((line, &cell.text, cell.unit?.symbol())));
    let Some((_, first, unit)) = with_units.next() else {
        return Ok(None);
    };
    match with_units.find(|&(.., other)| other != unit) {
        None => Ok(Some(format!("The numbers are in {unit}."))),
        Some((line, other, _)) => Err(on_line(line, different_units(first, other))),
    }
}

pub(super) fn different_units(one: &str, other: &str) -> String {
    format!("{} and {} have different units. Use one.", quote(one), quote(other))
}

/// The cells up to the last one with something in it.
pub(super) fn filled(cells: &[Cell]) -> &[Cell] {
    &cells[..cells
        .iter()
        .rposition(|cell| !cell.is_blank())
        .map_or(0, |last| last + 1)]
}

/// Whether the cells are 0, 1, 2, … or 1, 2, 3, …
pub(super) fn count_up<'a>(cells: impl Iterator<Item = &'a Cell> + Clone) -> bool {
    (0..=1).any(|first| cells.clone().zip(first..).all(|(cell, n)| cell.text.parse() == Ok(n)))
}

/// One table has one decimal mark, so a `1,5` anywhere settles what `1,234` means.
pub(super) fn decimal_mark(records: &[Record], has_semicolons: bool) -> Result<DecimalMark, Fault> {
    let (mut point, mut comma, mut either) = (None, None, None);
    for Record { line, cells } in records {
        for text in cells.iter().filter(|text| text.contains(['.', ','])) {
            // Where semicolons separate cells, a point often groups thousands.
            let in_doubt = text.contains(',') || has_semicolons;
            match (quantity(text, DecimalMark::Point), quantity(text, DecimalMark::Comma)) {
                (Some(_), None) => point = point.or(Some((*line, text))),
                (None, Some(_)) => comma = comma.or(Some((*line, text))),
                (Some(_), Some(_)) if in_doubt => either = either.or(Some((*line, text))),
                _ => {}
            }
        }
    }
    match (point, comma, either) {
        (Some((one, point)), Some((other, comma)), _) => {
            let (point, comma) = (quote(point), quote(comma));
            let cause =
                format!("{point} and {comma} use different decimal marks. Use one of them.");
            Err(on_line(one.max(other), cause))
        }
        (None, Some(_), _) => Ok(DecimalMark::Comma),
        (None, None, Some((line, text))) => {
            let whole = text.replace(['.', ','], "");
            let cause = format!(
                "{text} could be a decimal or {whole}. Write {whole}, or for the decimal add a zero: {text}0."
            );
            Err(on_line(line, cause))
        }
        _ => Ok(DecimalMark::Point),
    }
}
