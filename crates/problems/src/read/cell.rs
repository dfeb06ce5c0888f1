//! What each cell of a table holds.

use num_rational::BigRational;

use super::fault::on_line;
use super::number::{DecimalMark, not_a_number};
use super::unit::{Quantity, Unit};
use crate::Fault;
use crate::exact::NumberStyle;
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
    /// Infinity, or a dash.
    Forbidden,
    /// A program's word for a missing value, such as `NA`.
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
        if text.is_empty() {
            return Self::BLANK;
        }
        if let Some(kind) = kind_of_gap(&text) {
            return Self { text, kind, unit: None };
        }
        match Quantity::parse(&text, mark) {
            Some(Quantity { number, unit }) => Self { text, kind: CellKind::Number(number), unit },
            None => Self::word(text),
        }
    }

    pub fn word(text: String) -> Self {
        Self { text, kind: CellKind::Word, unit: None }
    }

    /// Makes the cell a word, even if it looks like a number. A blank cell stays blank.
    pub fn make_name(&mut self) {
        if !self.is_blank() {
            self.kind = CellKind::Word;
            self.unit = None;
        }
    }

    pub fn number(&self) -> Option<&BigRational> {
        match &self.kind {
            CellKind::Number(number) => Some(number),
            _ => None,
        }
    }

    /// The cell's number, or a fault on its `line` that says why it has none.
    pub fn require_number(&self, line: usize) -> Result<&BigRational, Fault> {
        self.number().ok_or_else(|| on_line(line, not_a_number(&self.text)))
    }

    pub fn is_blank(&self) -> bool {
        self.kind == CellKind::Blank
    }

    pub fn is_number(&self) -> bool {
        self.number().is_some()
    }

    pub fn is_word(&self) -> bool {
        self.kind == CellKind::Word
    }
}

/// The kind of a cell whose text says that it has no number, as `inf` and `NA` do.
fn kind_of_gap(text: &str) -> Option<CellKind> {
    let lower = text.to_lowercase();
    // Python has `np.inf` and `math.nan`.
    let constant = ["np.", "numpy.", "math."]
        .iter()
        .find_map(|module| lower.strip_prefix(module))
        .unwrap_or(&lower);
    match constant.trim_start_matches('+') {
        "inf" | "infinity" | "∞" | "-" | "–" | "—" | "−" => Some(CellKind::Forbidden),
        "na" | "n/a" | "<na>" | "nan" | "null" | "none" | "nil" => Some(CellKind::Missing),
        _ => None,
    }
}

/// A sentence that names the unit of these cells, if any of them has one. Each cell comes with its
/// line. No unit is converted, so two different units are a fault.
pub(super) fn shared_unit_fact<'a>(
    cells: impl Iterator<Item = (usize, &'a Cell)>,
) -> Result<Option<String>, Fault> {
    let mut first = None;
    for (line, cell) in cells {
        let Some(unit) = cell.unit else { continue };
        let (first_cell, first_unit) = *first.get_or_insert((cell, unit));
        if unit.symbol() != first_unit.symbol() {
            return Err(on_line(line, different_units(&first_cell.text, &cell.text)));
        }
    }
    Ok(first.map(|(_, unit)| format!("The numbers are in {}.", unit.symbol())))
}

/// The cause in a message about two cells whose units differ.
pub(super) fn different_units(one: &str, other: &str) -> String {
    format!("{} and {} have different units. Use one.", quote(one), quote(other))
}

/// How the numbers among these cells were written.
pub(super) fn number_style<'a>(cells: impl Iterator<Item = &'a Cell>) -> NumberStyle {
    let numbers = cells.filter(|cell| cell.is_number());
    NumberStyle::of(numbers.map(|cell| cell.text.as_str()))
}

/// The cells up to the last one with something in it.
pub(super) fn filled(cells: &[Cell]) -> &[Cell] {
    match cells.iter().rposition(|cell| !cell.is_blank()) {
        Some(last) => &cells[..=last],
        None => &[],
    }
}

/// Whether the cells are 0, 1, 2, … or 1, 2, 3, …
pub(super) fn count_up<'a>(cells: impl Iterator<Item = &'a Cell> + Clone) -> bool {
    count_up_from(0, cells.clone()) || count_up_from(1, cells)
}

fn count_up_from<'a>(first: i32, cells: impl Iterator<Item = &'a Cell>) -> bool {
    cells.zip(first..).all(|(cell, n)| cell.text.parse() == Ok(n))
}
