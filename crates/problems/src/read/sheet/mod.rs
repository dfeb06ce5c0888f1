//! A table of cells, without the titles and margins around it.

mod edge_names;
mod row;
mod titles;

use std::mem::take;

pub(super) use self::row::{SheetRow, greatest_width, words_of, wrong_width};
pub(super) use self::titles::titles_fact;
use super::cell::Cell;
use super::fault::{in_text, on_line};
use super::names::is_total;
use super::number::DecimalMark;
use super::records::{self, Record, Records, Syntax};
use super::{decimal_mark, unit};
use crate::Fault;
use crate::output::Remarks;

#[derive(Clone, Debug)]
pub(super) struct Sheet {
    /// The rows above the first number. The last of them may name the columns.
    pub headings: Vec<SheetRow>,
    /// No row is empty, and neither is the body that [`read`](Self::read) gives.
    pub body: Vec<SheetRow>,
    /// Whether spaces separate the cells, so that a title looks like a row of names.
    pub split_by_spaces: bool,
    pub remarks: Remarks,
}

impl Sheet {
    /// Reads a table of numbers, perhaps under titles and headings.
    pub fn read(text: &str) -> Result<Self, Fault> {
        let mut sheet = Self::read_as_body(text)?;
        let heading_count = titles::count_headings(&sheet.body);
        sheet.headings = sheet.body.drain(..heading_count).collect();
        if sheet.body.is_empty() {
            return Err(in_text("There are no numbers yet. Type or paste a table, a row a line."));
        }
        sheet.drop_margin();
        check_no_totals(&sheet.body)?;
        Ok(sheet)
    }

    /// Reads every row that has something in it into the body, and looks for no headings.
    pub fn read_as_body(text: &str) -> Result<Self, Fault> {
        let Records { mut rows, syntax, mut facts } = records::read(text)?;
        let split_by_spaces = syntax == Syntax::Delimited(' ');
        if split_by_spaces {
            for row in &mut rows {
                row.cells = unit::rejoin(take(&mut row.cells));
            }
        }

        let has_semicolons = syntax == Syntax::Delimited(';');
        let mark = decimal_mark::detect(&rows, has_semicolons)?;
        if mark == DecimalMark::Comma {
            facts.push("A comma marks decimals, and a point groups thousands.".into());
        }

        let mut body: Vec<SheetRow> = rows
            .into_iter()
            .map(|record| parse_row(record, mark))
            .filter(|row| row.width() > 0)
            .collect();
        edge_names::mark_names(&mut body);
        if split_by_spaces {
            for row in &mut body {
                edge_names::join_name(row);
            }
        }
        Ok(Self {
            headings: Vec::new(),
            body,
            split_by_spaces,
            remarks: facts.into(),
        })
    }

    /// Whether more than half of the body's rows pass the `test`.
    pub fn most_rows(&self, test: impl Fn(&SheetRow) -> bool) -> bool {
        let passed = self.body.iter().filter(|row| test(row)).count();
        2 * passed > self.body.len()
    }

    /// The numbers on the body's first line, if that line gives the size of the table under it, as
    /// `5` and `4 5` do. One of them must be the number of rows, and every row must be longer.
    pub fn stated_size(&self) -> Option<Vec<usize>> {
        let (first, rest) = self.body.split_first()?;
        let size: Vec<usize> = first
            .filled()
            .iter()
            .map(|cell| cell.text.parse().ok())
            .collect::<Option<_>>()?;
        let counts_rows = size.len() <= 2 && !rest.is_empty() && size.contains(&rest.len());
        let is_shorter = rest.iter().all(|row| row.cells.len() > size.len());
        (counts_rows && is_shorter).then_some(size)
    }

    /// Removes the body's first line, with a remark that it is taken as the size.
    pub fn drop_size_line(&mut self) {
        let line = self.body.remove(0).line;
        self.remarks.facts.push(format!("Line {line} is taken as the size."));
    }

    /// Removes the line that holds the [`stated_size`](Self::stated_size), and gives that size.
    pub fn take_stated_size(&mut self) -> Option<Vec<usize>> {
        let size = self.stated_size()?;
        self.drop_size_line();
        Some(size)
    }

    /// Drops the empty columns to the left of a table that did not start in a sheet's first column.
    fn drop_margin(&mut self) {
        let margin = self.body.iter().map(SheetRow::leading_blanks).min().unwrap_or(0);
        // Blanks that grow from row to row are the empty half of a triangle.
        let is_aligned = self.body.iter().skip(1).all(|row| row.leading_blanks() == margin);
        // In a table that is square as it stands, an empty column is forbidden choices.
        let is_square = greatest_width(&self.body) == self.body.len();
        if !is_aligned || is_square || self.body.len() < 2 {
            return;
        }
        for row in self.headings.iter_mut().chain(&mut self.body) {
            let blanks = margin.min(row.leading_blanks());
            row.cells.drain(..blanks);
        }
    }
}

fn parse_row(Record { line, cells }: Record, mark: DecimalMark) -> SheetRow {
    let cells = cells.into_iter().map(|text| Cell::new(text, mark)).collect();
    SheetRow { line, cells }
}

/// Refuses a row of totals, which would otherwise be solved as data.
pub(super) fn check_no_totals(body: &[SheetRow]) -> Result<(), Fault> {
    // The first row has nothing above it to be the sum of.
    match body.iter().skip(1).find(|row| is_total(&row.cells[0].text)) {
        Some(row) => Err(on_line(row.line, "this row looks like a sum. Remove the totals.")),
        None => Ok(()),
    }
}
