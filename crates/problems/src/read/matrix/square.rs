//! A table with as many columns as rows, apart from its names.

use super::entries::Entries;
use super::fill::{Matrix, fill};
use super::labelled::LabelledRows;
use super::triangle;
use crate::Fault;
use crate::read::cell::CellKind;
use crate::read::fault::on_line;
use crate::read::number::not_a_number;
use crate::read::sheet::{Sheet, SheetRow};
use crate::words::count;

pub(in crate::read) fn read_square(sheet: Sheet, kind: Entries) -> Result<Matrix, Fault> {
    let mut table = LabelledRows::of_square(sheet, kind)?;
    // `NA` may fill the empty half of a triangle, so it counts as a blank. Its text is kept.
    for cell in table.rows.iter_mut().flat_map(|row| &mut row.cells) {
        if cell.kind == CellKind::Missing {
            cell.kind = CellKind::Blank;
        }
    }
    if kind == Entries::Distances {
        triangle::make_square(&mut table)?;
    }
    check_square(&table.rows)?;
    let width = table.rows.len();
    fill(table, width, kind)
}

fn check_square(rows: &[SheetRow]) -> Result<(), Fault> {
    let n = rows.len();
    let widths: Vec<usize> = rows.iter().map(|row| entry_count(row, n)).collect();
    if widths.iter().all(|&width| width == n) {
        return Ok(());
    }

    // The row to blame is the first that differs from the others. If none does, it is the first.
    let usual = if widths.contains(&n) { n } else { median(&widths) };
    let odd_one = widths.iter().position(|&width| width != usual);
    let blamed = odd_one.unwrap_or(0);
    let row = &rows[blamed];
    let found = count(widths[blamed], "entry");

    let cause = if let Some(word) = row.cells.iter().find(|cell| cell.is_word()) {
        not_a_number(&word.text)
    } else if odd_one.is_some() {
        format!("this row has {found}, where others have {usual}.")
    } else {
        format!("the matrix must be square, but it has {} of {found}.", count(n, "row"))
    };
    Err(on_line(row.line, cause))
}

/// Blanks are entries within the first `n` columns. Past those, they are only padding.
fn entry_count(row: &SheetRow, n: usize) -> usize {
    row.width().max(row.cells.len().min(n))
}

fn median(widths: &[usize]) -> usize {
    let mut sorted = widths.to_vec();
    sorted.sort_unstable();
    sorted[sorted.len() / 2]
}
