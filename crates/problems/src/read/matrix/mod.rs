//! Matrices, as people save and paste them.
//!
//! A table that is square as it stands is read so. Only otherwise is anything trimmed from it, and
//! only if that leaves no square is it a rectangle.

mod entries;
mod frame;
mod rectangle;
mod triangle;
mod trim;

use num_bigint::BigInt;
use num_rational::BigRational;

pub(crate) use self::entries::Entries;
use self::frame::Frame;
pub(super) use self::trim::with_ids_as_names;
use super::cell::{Cell, CellKind, filled, shared_unit_fact};
use super::fault::on_line;
use super::names::not_costs_doubt;
use super::names::numbered;
use super::number::not_a_number;
use super::sheet::{Sheet, SheetRow};
use super::unit::Unit;
use crate::exact::NumberStyle;
use crate::output::Remarks;
use crate::words::{count, quote};
use crate::{Fault, Format};

pub(crate) struct Matrix {
    pub rows: Vec<String>,
    pub columns: Vec<String>,
    /// Row by row; `None` is forbidden.
    pub entries: Vec<Option<BigRational>>,
    pub style: NumberStyle,
    pub remarks: Remarks,
    /// Whether the diagonal held numbers that differ, as that of a distance table does not.
    pub has_varied_diagonal: bool,
}

/// Only costs may form a rectangle.
pub(crate) fn read(text: &str, kind: Entries, format: Option<Format>) -> Result<Matrix, Fault> {
    let sheet = with_ids_as_names(Sheet::read(text)?);
    square(sheet.clone(), kind)
        .or_else(|fault| once_trimmed(sheet, kind, format).unwrap_or(Err(fault)))
}

/// `None` if trimming does not help.
pub(super) fn once_trimmed(
    sheet: Sheet,
    kind: Entries,
    format: Option<Format>,
) -> Option<Result<Matrix, Fault>> {
    let sheet = match trim::extras(sheet) {
        Ok(sheet) => sheet,
        Err(fault) => return Some(Err(fault)),
    };
    let mut renamed =
        trim::with_counts_as_names(&sheet, kind).filter(|_| format != Some(Format::Numbers));
    match square(sheet.clone(), kind)
        .ok()
        .or_else(|| renamed.find_map(|sheet| square(sheet, kind).ok()))
    {
        Some(matrix) => Some(Ok(matrix)),
        None if kind != Entries::Costs => None,
        None => Some(
            rectangle::frame(sheet.clone(), format)?
                .and_then(|(frame, width)| fill(frame, width, kind)),
        ),
    }
}

pub(super) fn square(sheet: Sheet, kind: Entries) -> Result<Matrix, Fault> {
    let mut frame = Frame::new(sheet, kind)?;
    let cells = frame.rows.iter_mut().flat_map(|row| &mut row.cells);
    cells
        .filter(|cell| cell.kind == CellKind::Missing)
        .for_each(|cell| cell.kind = CellKind::Blank);
    if kind == Entries::Distances {
        triangle::make_square(&mut frame)?;
    }
    check_square(&frame.rows)?;
    let width = frame.rows.len();
    fill(frame, width, kind)
}

fn fill(mut frame: Frame, n: usize, kind: Entries) -> Result<Matrix, Fault> {
    let column_names = frame.column_names(n)?;
    if kind == Entries::Distances {
        check_same_order(&frame, column_names.as_deref())?;
    }
    let Frame { rows, row_names, mut remarks, .. } = frame;
    let (height, mut missing) = (rows.len(), None);
    let mirrored = kind == Entries::Distances && triangle::is_one_sided(&rows);
    let mut entries = Vec::with_capacity(height * n);
    for (i, row) in rows.iter().enumerate() {
        for (j, cell) in row.cells[..n].iter().enumerate() {
            entries.push(match cell.kind {
                _ if kind == Entries::Distances && i == j => Some(BigRational::default()),
                CellKind::Blank if mirrored => entry(&rows[j].cells[i], rows[j].line, kind)?,
                CellKind::Blank | CellKind::Missing if !cell.text.is_empty() => {
                    missing = missing.or(Some(&cell.text));
                    entry(cell, row.line, kind)?
                }
                _ => entry(cell, row.line, kind)?,
            });
        }
    }
    remarks.facts.insert(0, format!("A {height} × {n} matrix."));
    remarks.facts.extend(shared_unit_fact(
        rows.iter()
            .flat_map(|row| row.cells.iter().map(|cell| (row.line, cell))),
    )?);
    remarks
        .doubts
        .extend(missing.map(|text| format!("{} is taken to forbid that choice.", quote(text))));
    let mut diagonal = rows
        .iter()
        .enumerate()
        .filter_map(|(i, row)| row.cells.get(i)?.number());
    let has_varied_diagonal = diagonal
        .next()
        .is_some_and(|first| diagonal.any(|other| other != first));
    if kind == Entries::Distances && triangle::has_side_of_zeros(&rows) {
        let doubt = "One triangle is all zeros. Leave it empty, and each distance holds both ways.";
        remarks.doubts.push(doubt.into());
    }
    if mirrored {
        remarks
            .facts
            .push("One triangle is given, so each distance holds both ways.".into());
    }
    match entries.iter().filter(|entry| entry.is_none()).count() {
        0 => {}
        gaps => remarks.facts.push(format!("It forbids {}.", count(gaps, "choice"))),
    }
    let cells = rows
        .iter()
        .flat_map(|row| &row.cells)
        .filter(|cell| cell.number().is_some());
    let style = NumberStyle::of(cells.map(|cell| cell.text.as_str()));
    let (rows, columns) = match (row_names, column_names) {
        (Some(names), None) | (None, Some(names)) if kind == Entries::Distances => {
            (names.clone(), names)
        }
        (rows, columns) => (rows.unwrap_or_default(), columns.unwrap_or_default()),
    };
    remarks
        .doubts
        .extend(not_costs_doubt(&rows, &columns).filter(|_| kind == Entries::Costs));
    Ok(Matrix {
        rows: or_numbers(rows, height),
        columns: or_numbers(columns, n),
        entries,
        style,
        remarks,
        has_varied_diagonal,
    })
}

fn or_numbers(names: Vec<String>, n: usize) -> Vec<String> {
    let mut names = names.into_iter();
    let name_or = |number| names.next().filter(|name| !name.is_empty()).unwrap_or(number);
    numbered(n).into_iter().map(name_or).collect()
}

fn entry(cell: &Cell, line: usize, kind: Entries) -> Result<Option<BigRational>, Fault> {
    match &cell.kind {
        // A sum of percentages is one too, but a product is not.
        CellKind::Number(number)
            if kind == Entries::Numbers && cell.unit == Some(Unit::Named("%")) =>
        {
            Ok(Some(number / BigInt::from(100)))
        }
        CellKind::Number(number) => Ok(Some(number.clone())),
        CellKind::Blank | CellKind::Forbidden | CellKind::Missing if kind != Entries::Numbers => {
            Ok(None)
        }
        _ => Err(on_line(line, not_a_number(&cell.text))),
    }
}

fn check_square(rows: &[SheetRow]) -> Result<(), Fault> {
    let n = rows.len();
    // Blanks past the last column are only padding.
    let width = |row: &SheetRow| filled(&row.cells).len().max(row.cells.len().min(n));
    let Some(misfit) = rows.iter().find(|row| width(row) != n) else {
        return Ok(());
    };
    let mut widths = Vec::from_iter(rows.iter().map(width));
    widths.sort_unstable();
    let usual = if widths.contains(&n) { n } else { widths[n / 2] };
    let ragged = rows.iter().find(|row| width(row) != usual);
    let row = ragged.unwrap_or(misfit);
    let found = count(width(row), "entry");
    let cause = match (row.cells.iter().find(|cell| cell.is_word()), ragged) {
        (Some(word), _) => not_a_number(&word.text),
        (None, Some(_)) => format!("this row has {found}, where others have {usual}."),
        (None, None) => {
            format!("the matrix must be square, but it has {} of {found}.", count(n, "row"))
        }
    };
    Err(on_line(row.line, cause))
}

/// Row `i` and column `i` of a distance table are one city.
fn check_same_order(frame: &Frame, columns: Option<&[String]>) -> Result<(), Fault> {
    let (Some(rows), Some(columns)) = (&frame.row_names, columns) else {
        return Ok(());
    };
    let moved = (0..rows.len()).find(|&i| rows[i] != columns[i] && columns.contains(&rows[i]));
    moved.map_or(Ok(()), |i| {
        let cause = "the rows and the columns list the cities in different orders.";
        Err(on_line(frame.rows[i].line, cause))
    })
}
