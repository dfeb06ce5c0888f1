//! A table of costs with more rows than columns, or fewer.

use super::entries::Entries;
use super::fill::{Matrix, fill};
use super::labelled::LabelledRows;
use super::number_names::{make_first_row_heading, name_first_column, name_first_row};
use crate::read::fault::on_line;
use crate::read::names::is_total;
use crate::read::sheet::{Sheet, SheetRow, greatest_width};
use crate::{Fault, Format};

/// Gives `None` if the rows differ in length.
pub(super) fn read(sheet: Sheet, format: Option<Format>) -> Result<Option<Matrix>, Fault> {
    let mut table = LabelledRows::new(with_numbers_as_names_if_sure(sheet, format));
    if let Some(heading) = &table.heading {
        check_no_column_of_totals(heading)?;
    }

    let has_empty_corner = table.heading.as_ref().is_some_and(|row| row.cells[0].is_blank());
    let named_rows = table.rows.iter().filter(|row| row.is_named()).count();
    if has_empty_corner || 2 * named_rows > table.rows.len() {
        table.take_row_names();
    }

    let width = greatest_width(&table.rows);
    if width == 0 || table.rows.iter().any(|row| row.cells.len() < width) {
        return Ok(None);
    }
    fill(table, width, Entries::Costs).map(Some)
}

/// A table of any shape is a rectangle, so its shape cannot show that numbers along its edges are
/// names. They are taken as names only if the corner or the `format` says so.
fn with_numbers_as_names_if_sure(mut sheet: Sheet, format: Option<Format>) -> Sheet {
    let [first, rest @ ..] = &sheet.body[..] else {
        return sheet;
    };
    let lacks_corner = rest.iter().all(|row| row.cells.len() == first.cells.len() + 1);
    let has_empty_corner = first.cells[0].is_blank() && !rest.is_empty();
    if has_empty_corner && rest.iter().all(SheetRow::is_named) {
        make_first_row_heading(&mut sheet);
        return sheet;
    }

    let mut renamed = sheet.clone();
    let top_counts_up = name_first_row(&mut renamed);
    let side_counts_up = name_first_column(&mut renamed);
    let is_sure = top_counts_up && (lacks_corner || (has_empty_corner && side_counts_up));
    if is_sure || format == Some(Format::Names) {
        return renamed;
    }

    if (top_counts_up || side_counts_up) && format != Some(Format::Numbers) {
        let edge = if top_counts_up { "row" } else { "column" };
        let doubt = format!("The first {edge} counts up, but is taken as costs.");
        sheet.remarks.doubt(doubt, Format::Names);
    }
    sheet
}

fn check_no_column_of_totals(heading: &SheetRow) -> Result<(), Fault> {
    if heading.cells.iter().skip(1).any(|cell| is_total(&cell.text)) {
        return Err(on_line(heading.line, "a column looks like a sum. Remove the totals."));
    }
    Ok(())
}
