//! What each cell of a table holds.

use num_rational::BigRational;

use super::number::{self, DecimalMark};
use super::on_line;
use super::separator::Record;
use crate::Fault;
use crate::words::quote;

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Cell {
    pub text: String,
    pub kind: Kind,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Kind {
    Blank,
    Forbidden,
    Number(BigRational),
    Word,
}

impl Cell {
    pub fn new(text: String, mark: DecimalMark) -> Self {
        let kind = match text.to_lowercase().trim_start_matches('+') {
            _ if text.is_empty() => Kind::Blank,
            "inf" | "infinity" | "∞" | "-" | "–" | "—" | "−" => Kind::Forbidden,
            _ => number::parse(&text, mark).map_or(Kind::Word, Kind::Number),
        };
        Self { text, kind }
    }

    pub fn number(&self) -> Option<&BigRational> {
        if let Kind::Number(number) = &self.kind { Some(number) } else { None }
    }

    pub fn is_blank(&self) -> bool {
        self.kind == Kind::Blank
    }

    pub fn is_word(&self) -> bool {
        self.kind == Kind::Word
    }
}

/// The cells up to the last one with something in it.
pub(super) fn filled(cells: &[Cell]) -> &[Cell] {
    &cells[..cells.iter().rposition(|cell| !cell.is_blank()).map_or(0, |last| last + 1)]
}

/// Whether the cells are 0, 1, 2, … or 1, 2, 3, …
pub(super) fn count_up<'a>(cells: impl Iterator<Item = &'a Cell> + Clone) -> bool {
    (0..=1).any(|first| cells.clone().zip(first..).all(|(cell, n)| cell.text.parse() == Ok(n)))
}

/// One table has one decimal mark, so a `1,5` anywhere settles what `1,234` means.
pub(super) fn decimal_mark(records: &[Record], separator: char) -> Result<DecimalMark, Fault> {
    let (mut point, mut comma, mut either) = (None, None, None);
    for (line, cells) in records {
        for text in cells.iter().filter(|text| text.contains(['.', ','])) {
            // Where semicolons separate cells, a point often groups thousands.
            let in_doubt = text.contains(',') || separator == ';';
            match (number::parse(text, DecimalMark::Point), number::parse(text, DecimalMark::Comma))
            {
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
            let cause = format!("{text} could be a decimal or {whole}. Write {text}0 or {whole}.");
            Err(on_line(line, cause))
        }
        _ => Ok(DecimalMark::Point),
    }
}
