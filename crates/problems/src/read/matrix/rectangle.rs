//! A table of costs with more rows than columns, or fewer.

use super::frame::Frame;
use super::trim::{name_first_column, name_first_row};
use crate::read::cell::{Cell, filled};
use crate::read::fault::on_line;
use crate::read::names::is_total;
use crate::read::sheet::{Sheet, SheetRow, titles_fact};
use crate::{Fault, Format};

/// The frame and its width, unless the rows differ in length.
pub(super) fn frame(
    mut sheet: Sheet,
    format: Option<Format>,
) -> Option<Result<(Frame, usize), Fault>> {
    let (first, rest) = sheet.body.split_first()?;
    let lacks_corner = rest.iter().all(|row| row.cells.len() == first.cells.len() + 1);
    let has_empty_corner = first.cells[0].is_blank() && !rest.is_empty();
    let mut renamed = sheet.clone();
    let (top, side) = (name_first_row(&mut renamed), name_first_column(&mut renamed));
    let is_over_names = rest.iter().all(SheetRow::is_named);
    let is_sure = top && (lacks_corner || (has_empty_corner && side));
    if has_empty_corner && is_over_names {
        sheet.body[0].cells.iter_mut().for_each(Cell::make_name);
        sheet.headings.push(sheet.body.remove(0));
    } else if is_sure || format == Some(Format::Names) {
        sheet = renamed;
    } else if (top || side) && format != Some(Format::Numbers) {
        let what = if top { "row" } else { "column" };
        sheet
            .remarks
            .doubt(format!("The first {what} counts up, but is taken as costs."), Format::Names);
    }

    let Sheet {
        mut headings,
        body: mut rows,
        split_by_spaces,
        mut remarks,
    } = sheet;
    let heading = headings.pop();
    remarks.facts.extend(titles_fact(&headings));
    if let Some(heading) = heading
        .as_ref()
        .filter(|row| row.cells.iter().skip(1).any(|cell| is_total(&cell.text)))
    {
        return Some(Err(on_line(heading.line, "a column looks like a sum. Remove the totals.")));
    }
    let has_corner = heading.as_ref().is_some_and(|row| row.cells[0].is_blank());
    let named = has_corner || 2 * rows.iter().filter(|row| row.is_named()).count() > rows.len();
    let row_names = named.then(|| rows.iter_mut().map(|row| row.cells.remove(0).text).collect());
    remarks
        .facts
        .extend(named.then(|| "The first column names the rows.".into()));
    let width = rows
        .iter()
        .map(|row| filled(&row.cells).len())
        .max()
        .filter(|&width| width > 0)?;
    let is_even = rows.iter().all(|row| row.cells.len() >= width);
    is_even.then_some(Ok((Frame { heading, row_names, rows, split_by_spaces, remarks }, width)))
}
