//! Picking a matrix and its names out of a table that has other columns too.

use crate::Fault;
use crate::output::Remarks;
use crate::read::cell::{Cell, CellKind};
use crate::read::fault::on_line;
use crate::read::sheet::{Sheet, SheetRow, greatest_width};
use crate::words::quote;

/// Picking columns takes a step for each kept column in each row. Only a very ragged table can pass
/// this limit within the limit on the size of an input.
const MAX_KEPT_CELLS: usize = 1 << 21;

/// How many cells of each kind a column has.
#[derive(Clone, Copy, Default)]
struct Tally {
    words: usize,
    /// Numbers and forbidden choices.
    entries: usize,
}

/// What becomes of the columns of a table.
struct ColumnChoice {
    /// The column of names if there is one, and then the columns of the matrix.
    kept: Vec<usize>,
    /// The first column that is dropped although it has something in it.
    first_unused: Option<usize>,
}

/// Keeps the columns of numbers, and puts the column of names in front of them.
pub(super) fn keep_names_and_numbers(sheet: &mut Sheet) -> Result<(), Fault> {
    let width = greatest_width(&sheet.body);
    restore_corner(sheet, width);
    // A shorter heading is a title, whose cells do not belong to columns.
    let heading = sheet
        .headings
        .last_mut()
        .filter(|row| row.cells.len() > 1 && row.cells.len() + 1 >= width);

    let ColumnChoice { kept, first_unused } = choose_columns(&sheet.body, heading.as_deref());
    if let Some(column) = first_unused
        && kept.len() <= 2
    {
        check_is_no_list_of_pairs(&sheet.body, column)?;
    }
    let keeps_all = kept.iter().copied().eq(0..width);
    let is_too_large = kept.len().saturating_mul(sheet.body.len()) > MAX_KEPT_CELLS;
    if keeps_all || kept.is_empty() || is_too_large {
        return Ok(());
    }

    let Remarks { facts, doubts, .. } = &mut sheet.remarks;
    if let Some(column) = first_unused {
        let name = match title_of(column, heading.as_deref()) {
            Some(title) => quote(&title.text),
            None => (column + 1).to_string(),
        };
        doubts.push(format!("Column {name} is not taken as part of the matrix."));
    }
    facts.push("Only the names and the columns of numbers are used.".into());
    for row in sheet.body.iter_mut().chain(heading) {
        keep_cells(row, &kept);
    }
    Ok(())
}

/// pandas prints nothing above the names of the rows, which leaves its heading one cell short.
fn restore_corner(sheet: &mut Sheet, width: usize) {
    if sheet.split_by_spaces
        && let Some(heading) = sheet.headings.last_mut()
        && heading.cells.len() + 1 == width
    {
        heading.cells.insert(0, Cell::BLANK);
    }
}

fn title_of(column: usize, heading: Option<&SheetRow>) -> Option<&Cell> {
    heading?.non_blank(column)
}

fn choose_columns(body: &[SheetRow], heading: Option<&SheetRow>) -> ColumnChoice {
    let tallies = tally_columns(body);
    // The first column that is all words names the rows, wherever it stands.
    let names = tallies.iter().position(|tally| tally.words == body.len());
    // In `7, Ada, 1.5, 2` the number before the name is no entry.
    let starts_with_ids = names == Some(1) && tallies.len() > 3;

    let mut kept: Vec<usize> = names.into_iter().collect();
    let mut first_unused = None;
    for (column, tally) in tallies.iter().enumerate() {
        let is_id = column == 0 && starts_with_ids;
        let is_empty = tally.entries == 0 && tally.words == 0;
        // An empty column with a title is a choice that is forbidden to every row.
        let is_data = if is_empty {
            title_of(column, heading).is_some()
        } else {
            tally.entries > 0 && !is_id
        };
        if is_data {
            kept.push(column);
        } else if Some(column) != names && (tally.words > 0 || is_id) {
            first_unused.get_or_insert(column);
        }
    }
    ColumnChoice { kept, first_unused }
}

fn tally_columns(body: &[SheetRow]) -> Vec<Tally> {
    let mut tallies = vec![Tally::default(); greatest_width(body)];
    for row in body {
        for (tally, cell) in tallies.iter_mut().zip(&row.cells) {
            match cell.kind {
                CellKind::Word => tally.words += 1,
                CellKind::Number(_) | CellKind::Forbidden => tally.entries += 1,
                CellKind::Blank | CellKind::Missing => {}
            }
        }
    }
    tallies
}

/// Without its second column of words, `Ada, soup, 3` would be solved as a matrix of one column.
fn check_is_no_list_of_pairs(body: &[SheetRow], unused_column: usize) -> Result<(), Fault> {
    let Some(row) = body.iter().find(|row| row.has_word_in(unused_column)) else {
        return Ok(());
    };
    let cause = format!(
        "{} is not a number. Write a table with a row for each name, not a list of pairs.",
        quote(&row.cells[unused_column].text)
    );
    Err(on_line(row.line, cause))
}

fn keep_cells(row: &mut SheetRow, columns: &[usize]) {
    row.cells = columns
        .iter()
        .filter_map(|&column| row.cells.get(column).cloned())
        .collect();
    // Later steps rely on every row having a first cell.
    if row.cells.is_empty() {
        row.cells.push(Cell::BLANK);
    }
}
