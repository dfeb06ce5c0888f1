//! Square matrices, as people save and paste them.

use num_rational::BigRational;

use super::cell::{Cell, Kind, filled};
use super::entries::Entries;
use super::frame::Frame;
use super::number::not_a_number;
use super::sheet::{Row, Sheet};
use super::{numbered, on_line, triangle};
use crate::Fault;
use crate::exact::NumberStyle;
use crate::words::count;

pub(crate) struct Matrix {
    pub rows: Vec<String>,
    pub columns: Vec<String>,
    /// Row by row; `None` is forbidden.
    pub entries: Vec<Option<BigRational>>,
    pub style: NumberStyle,
    pub notes: Vec<String>,
}

pub(crate) fn read(text: &str, entries: Entries) -> Result<Matrix, Fault> {
    from_sheet(Sheet::read(text)?, entries)
}

pub(super) fn from_sheet(sheet: Sheet, kind: Entries) -> Result<Matrix, Fault> {
    let mut frame = Frame::new(sheet, kind)?;
    if kind == Entries::Distances {
        triangle::make_square(&mut frame)?;
    }
    check_square(&frame.rows)?;
    let n = frame.rows.len();
    let column_names = frame.column_names(n)?;
    if kind == Entries::Distances {
        check_same_order(&frame, column_names.as_deref())?;
    }
    let Frame { rows, row_names, mut notes, .. } = frame;
    let mirrored = kind == Entries::Distances && triangle::is_one_sided(&rows);
    let mut entries = Vec::with_capacity(n * n);
    for (i, row) in rows.iter().enumerate() {
        for (j, cell) in row.cells[..n].iter().enumerate() {
            entries.push(match cell.kind {
                _ if kind == Entries::Distances && i == j => Some(BigRational::default()),
                Kind::Blank if mirrored => entry(&rows[j].cells[i], rows[j].line, kind)?,
                _ => entry(cell, row.line, kind)?,
            });
        }
    }
    notes.insert(0, format!("A {n} × {n} matrix."));
    if mirrored {
        notes.push("One triangle is given, so each distance holds both ways.".into());
    }
    match entries.iter().filter(|entry| entry.is_none()).count() {
        0 => {}
        gaps => notes.push(format!("It forbids {}.", count(gaps, "choice"))),
    }
    let cells = rows.iter().flat_map(|row| &row.cells).filter(|cell| cell.number().is_some());
    let style = NumberStyle::of(cells.map(|cell| cell.text.as_str()));
    let (rows, columns) = match (row_names, column_names) {
        (Some(names), None) | (None, Some(names)) if kind == Entries::Distances => {
            (names.clone(), names)
        }
        (rows, columns) => (rows.unwrap_or_default(), columns.unwrap_or_default()),
    };
    Ok(Matrix { rows: or_numbers(rows, n), columns: or_numbers(columns, n), entries, style, notes })
}

fn or_numbers(names: Vec<String>, n: usize) -> Vec<String> {
    let mut names = names.into_iter();
    let name_or = |number| names.next().filter(|name| !name.is_empty()).unwrap_or(number);
    numbered(n).into_iter().map(name_or).collect()
}

fn entry(cell: &Cell, line: usize, kind: Entries) -> Result<Option<BigRational>, Fault> {
    match &cell.kind {
        Kind::Number(number) => Ok(Some(number.clone())),
        Kind::Blank | Kind::Forbidden if kind != Entries::Numbers => Ok(None),
        _ => Err(on_line(line, not_a_number(&cell.text))),
    }
}

fn check_square(rows: &[Row]) -> Result<(), Fault> {
    let n = rows.len();
    // Blanks past the last column are only padding.
    let width = |row: &Row| filled(&row.cells).len().max(row.cells.len().min(n));
    let Some(misfit) = rows.iter().find(|row| width(row) != n) else { return Ok(()) };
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
    let (Some(rows), Some(columns)) = (&frame.row_names, columns) else { return Ok(()) };
    let moved = (0..rows.len()).find(|&i| rows[i] != columns[i] && columns.contains(&rows[i]));
    moved.map_or(Ok(()), |i| {
        let cause = "the rows and the columns list the cities in different orders.";
        Err(on_line(frame.rows[i].line, cause))
    })
}
