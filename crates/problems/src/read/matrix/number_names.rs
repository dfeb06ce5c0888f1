//! Numbers that name the rows or the columns of a matrix, and are none of its entries.

use super::entries::Entries;
use crate::Format;
use crate::read::cell::count_up;
use crate::read::names::is_one_of;
use crate::read::sheet::{Sheet, SheetRow};

const ID_TITLES: &[&str] = &["id", "name", "no", "no.", "nr", "index", "#"];

/// Which edges of a table count 0, 1, 2, … or 1, 2, 3, …
#[derive(Clone, Copy)]
pub(super) enum CountingEdges {
    Row,
    Column,
    Both,
}

/// Makes names of the first column, if its title is a word such as `id`.
pub(in crate::read) fn with_ids_as_names(mut sheet: Sheet) -> Sheet {
    if let Some(heading) = sheet.headings.last()
        && heading.cells.len() == sheet.body[0].cells.len()
        && is_one_of(&heading.cells[0].text, ID_TITLES)
    {
        make_first_column_names(&mut sheet);
    }
    sheet
}

/// A copy of the sheet with these `edges` as names, if they do count up.
pub(super) fn with_counts_as_names(
    sheet: &Sheet,
    edges: CountingEdges,
    kind: Entries,
) -> Option<Sheet> {
    let mut sheet = sheet.clone();
    if matches!(edges, CountingEdges::Row | CountingEdges::Both)
        && !(first_row_could_be_heading(&sheet) && name_first_row(&mut sheet))
    {
        return None;
    }
    if matches!(edges, CountingEdges::Column | CountingEdges::Both)
        && !name_first_column(&mut sheet)
    {
        return None;
    }

    let subject = match edges {
        CountingEdges::Row => "The first row counts",
        CountingEdges::Column => "The first column counts",
        CountingEdges::Both => "The first row and column count",
    };
    let doubt = format!("{subject} up, so those numbers are taken as names.");
    sheet.remarks.doubts.push(doubt);
    // With those numbers as entries the table is a rectangle, which only costs may be.
    if kind == Entries::Costs {
        sheet.remarks.other_formats.push(Format::Numbers);
    }
    Some(sheet)
}

/// Whether the first row has one number for each row under it.
fn first_row_could_be_heading(sheet: &Sheet) -> bool {
    let rows_under = sheet.body.len() - 1;
    // Among named rows, `Ada, 1, 2` is more likely a row like the others.
    let are_all_named = sheet.body.iter().all(SheetRow::is_named);
    !are_all_named && rows_under > 1 && sheet.body[0].number_count() == rows_under
}

/// Makes the first row the heading if it counts up, and says whether it did.
pub(super) fn name_first_row(sheet: &mut Sheet) -> bool {
    let numbers = match sheet.body[0].filled() {
        [corner, rest @ ..] if !corner.is_number() => rest,
        all => all,
    };
    let counts_up = numbers.len() > 1 && sheet.body.len() > 1 && count_up(numbers.iter());
    if counts_up {
        make_first_row_heading(sheet);
    }
    counts_up
}

/// Makes names of the first column if it counts up, and says whether it did.
pub(super) fn name_first_column(sheet: &mut Sheet) -> bool {
    let counts_up = sheet.body.len() > 1 && count_up(sheet.body.iter().map(|row| &row.cells[0]));
    if counts_up {
        make_first_column_names(sheet);
    }
    counts_up
}

pub(super) fn make_first_row_heading(sheet: &mut Sheet) {
    let mut row = sheet.body.remove(0);
    for cell in &mut row.cells {
        cell.make_name();
    }
    sheet.headings.push(row);
}

fn make_first_column_names(sheet: &mut Sheet) {
    for row in &mut sheet.body {
        row.cells[0].make_name();
    }
}
