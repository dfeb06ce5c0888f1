//! Telling a matrix from the names around it.

use std::slice;

use num_traits::Zero;

use super::entries::Entries;
use crate::Fault;
use crate::output::Remarks;
use crate::read::cell::{Cell, count_up};
use crate::read::fault::on_line;
use crate::read::sheet::{Sheet, SheetRow, titles_fact};
use crate::words::count;

/// The rows of a matrix, with its names set apart.
pub(super) struct LabelledRows {
    /// The line above the numbers, which holds the names of the columns or else a title.
    pub heading: Option<SheetRow>,
    pub row_names: Option<Vec<String>>,
    /// The rows without their names.
    pub rows: Vec<SheetRow>,
    pub split_by_spaces: bool,
    pub remarks: Remarks,
}

impl LabelledRows {
    /// Takes the sheet's last heading as the heading, and no column as names.
    pub fn new(sheet: Sheet) -> Self {
        let Sheet { mut headings, body, split_by_spaces, mut remarks } = sheet;
        let heading = headings.pop();
        remarks.facts.extend(titles_fact(&headings));
        Self {
            heading,
            row_names: None,
            rows: body,
            split_by_spaces,
            remarks,
        }
    }

    /// Finds the names around a matrix that is expected to be square.
    pub fn of_square(mut sheet: Sheet, kind: Entries) -> Result<Self, Fault> {
        if starts_with_its_size(&sheet.body) {
            sheet.drop_size_line();
        }
        if let Some(row) = sheet.headings.pop_if(|last| is_row_of_body(last, &sheet.body, kind)) {
            sheet.body.insert(0, row);
        }

        // Between spaces, several words above the table may be just a title.
        let has_words_above =
            !sheet.split_by_spaces && sheet.headings.last().is_some_and(|row| row.width() > 1);
        let is_numbered = !has_words_above && first_row_numbers_columns(&sheet.body, kind)?;
        if is_numbered {
            sheet.headings.push(sheet.body.remove(0));
        }

        let mut table = Self::new(sheet);
        if is_numbered || table.first_column_has_names() {
            table.take_row_names();
        }
        Ok(table)
    }

    /// Moves the first column to the names of the rows.
    pub fn take_row_names(&mut self) {
        let names = self.rows.iter_mut().map(|row| row.cells.remove(0).text);
        self.row_names = Some(names.collect());
        self.remarks.facts.push("The first column names the rows.".into());
    }

    /// The heading's cells, without an empty corner.
    pub fn names_above(&self) -> Vec<String> {
        let cells = self.heading.iter().flat_map(SheetRow::filled);
        cells
            .skip_while(|cell| cell.is_blank())
            .map(|cell| cell.text.clone())
            .collect()
    }

    /// The names of `width` columns, unless the heading is a title. A remark says which it is.
    pub fn column_names(&mut self, width: usize) -> Result<Option<Vec<String>>, Fault> {
        let Some(heading) = &self.heading else { return Ok(None) };
        let mut names = self.names_above();
        let has_word_in_corner =
            names.len() == width + 1 && self.row_names.is_some() && !heading.cells[0].is_blank();
        if has_word_in_corner {
            names.remove(0);
        }

        if names.len() == width {
            let fact = format!("Line {} names the columns.", heading.line);
            self.remarks.facts.push(fact);
            return Ok(Some(names));
        }
        if names.len() > width && !self.split_by_spaces {
            let columns = count(names.len(), "column");
            let entries = count(width, "entry");
            let cause = format!("{columns} are named, but a row has {entries}.");
            return Err(on_line(heading.line, cause));
        }
        self.remarks.facts.extend(titles_fact(slice::from_ref(heading)));
        Ok(None)
    }

    fn first_column_has_names(&self) -> bool {
        let n = self.rows.len();
        let named_rows = self.rows.iter().filter(|row| row.is_named()).count();
        if named_rows == n {
            return true;
        }
        let has_extra_column = self.rows.iter().all(|row| row.cells.len() > n)
            && self.rows.iter().any(|row| row.width() > n);
        has_extra_column && (2 * named_rows > n || self.heading_allows_number_names())
    }

    /// Numbers are taken as the names of the rows only where the heading leaves a column for them.
    fn heading_allows_number_names(&self) -> bool {
        let Some(heading) = &self.heading else { return false };
        let n = self.rows.len();
        let has_empty_corner = heading.width() == n + 1 && heading.cells[0].is_blank();

        // Two rows that start with 0 and 1 may well be entries.
        let first_column = self.rows.iter().map(|row| &row.cells[0]);
        let are_row_numbers =
            count_up(first_column) && (n > 2 || self.rows[0].cells[0].text == "1");
        has_empty_corner || (heading.width() >= n && are_row_numbers)
    }
}

/// Whether the first row is a lone `n`, above `n` rows of `n` cells.
fn starts_with_its_size(rows: &[SheetRow]) -> bool {
    let [first, rest @ ..] = rows else { return false };
    let [size] = first.filled() else { return false };
    let n = rest.len();
    n > 1 && size.text.parse() == Ok(n) && rest.iter().all(|row| row.width() == n)
}

/// A name with no numbers looks like a title. It is the body's first row if the body is one row
/// short without it, or if it is the tip of a triangle with no diagonal.
fn is_row_of_body(title: &SheetRow, body: &[SheetRow], kind: Entries) -> bool {
    if title.width() != 1 || !body.iter().all(SheetRow::is_named) {
        return false;
    }
    // Such a row has its name, an entry for each row of the body, and one entry more.
    let is_one_row_short = body.iter().any(|row| row.width() == body.len() + 2);
    let starts_with_one_distance = match body[0].filled() {
        [_name, only] => only.number().is_some_and(|distance| !distance.is_zero()),
        _ => false,
    };
    is_one_row_short || (kind == Entries::Distances && starts_with_one_distance)
}

/// Whether the first row holds numbers that name the columns, as in `,1,2,3`.
fn first_row_numbers_columns(rows: &[SheetRow], kind: Entries) -> Result<bool, Fault> {
    let [first, rest @ ..] = rows else { return Ok(false) };
    let n = rest.len();
    if n < 2 || !(n..=n + 1).contains(&first.width()) {
        return Ok(false);
    }
    let (corner, top) = first.filled().split_at(first.width() - n);
    let side = rest.iter().map(|row| &row.cells[0]);
    let top_counts_up = count_up(top.iter());
    let side_matches_top = side.clone().eq(top);

    let [corner] = corner else {
        // pandas prints no corner.
        let rows_are_longer = rest.iter().all(|row| row.cells.len() > n);
        return Ok(side_matches_top && top_counts_up && rows_are_longer);
    };
    if side.clone().all(Cell::is_word) {
        return Ok(corner.is_blank() || (top_counts_up && n > 2));
    }
    if corner.is_word() {
        // One letter is more likely an `x` that marks the diagonal.
        return Ok(side_matches_top && corner.text.chars().count() > 1);
    }
    if !corner.is_blank() {
        return Ok(false);
    }

    // An empty corner may also be the start of an empty diagonal.
    let has_blank_diagonal = (1..).zip(rest).all(|(i, row)| row.non_blank(i).is_none());
    if !has_blank_diagonal {
        let both_count_up = top_counts_up && count_up(side);
        return Ok(both_count_up || (side_matches_top && kind != Entries::Costs));
    }
    if side_matches_top && top_counts_up && n > 2 {
        let cause = "these numbers could be names or entries. \
            If they are names, write “name” in the empty corner; if not, write “-”.";
        return Err(on_line(first.line, cause));
    }
    Ok(false)
}
