//! Removing what a table holds besides its matrix and its names.

use super::columns;
use crate::Fault;
use crate::read::cell::count_up;
use crate::read::sheet::{Sheet, SheetRow};

/// Removes a size above the table, line breaks within its rows, and columns that hold no numbers.
pub(super) fn trim(sheet: &mut Sheet) -> Result<(), Fault> {
    rewrap_rows(sheet);
    join_numbered_names(sheet);
    drop_size(sheet);
    columns::keep_names_and_numbers(sheet)
}

/// If the table is a lone `n` and then `n²` entries on any number of lines, makes `n` rows of them.
fn rewrap_rows(sheet: &mut Sheet) {
    let [first, rest @ ..] = &sheet.body[..] else { return };
    let [size] = first.filled() else { return };
    let Ok(n) = size.text.parse::<usize>() else { return };
    let entry_count: usize = rest.iter().map(SheetRow::width).sum();
    if n < 2 || n.checked_mul(n) != Some(entry_count) {
        return;
    }

    let mut rows: Vec<SheetRow> = Vec::new();
    for source in rest {
        for cell in source.filled().iter().cloned() {
            match rows.last_mut() {
                Some(row) if row.cells.len() < n => row.cells.push(cell),
                _ => rows.push(SheetRow { line: source.line, cells: vec![cell] }),
            }
        }
    }
    let fact = format!("Line {} is taken as the size, and rows run on over lines.", first.line);
    sheet.remarks.facts.push(fact);
    sheet.body = rows;
}

/// Where spaces separate the cells, `Worker 1`, `Worker 2` and so on have been cut in two. This
/// joins them.
fn join_numbered_names(sheet: &mut Sheet) {
    let rows = &mut sheet.body;
    if !sheet.split_by_spaces || rows.len() < 2 {
        return;
    }
    let word = &rows[0].cells[0];
    let is_repeated =
        word.is_word() && rows.iter().all(|row| row.cells.len() > 2 && row.cells[0] == *word);
    if !is_repeated || !count_up(rows.iter().map(|row| &row.cells[1])) {
        return;
    }
    for row in rows {
        let number = row.cells.remove(1);
        row.cells[0].text += &format!(" {}", number.text);
    }
}

/// Drops a first line such as `5` or `4 5`. Of two numbers, one must be the number of columns.
fn drop_size(sheet: &mut Sheet) {
    let width = sheet.body.last().map_or(0, SheetRow::width);
    if let Some(size) = sheet.stated_size()
        && (size.len() == 1 || size.contains(&width))
    {
        sheet.drop_size_line();
    }
}
