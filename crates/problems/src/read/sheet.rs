//! A table of cells, without the titles and margins around it.

use std::collections::HashSet;

use super::cell::{Cell, CellKind, filled};
use super::fault::{in_text, on_line};
use super::names::is_total;
use super::number::DecimalMark;
use super::records::{self, Record, Records, Syntax};
use super::{decimal_mark, unit};
use crate::Fault;
use crate::output::Remarks;

#[derive(Clone, Debug)]
pub(super) struct SheetRow {
    pub line: usize,
    pub cells: Vec<Cell>,
}

impl SheetRow {
    pub fn is_named(&self) -> bool {
        self.cells.first().is_some_and(Cell::is_word)
    }

    pub fn number_count(&self) -> usize {
        self.cells.iter().filter_map(Cell::number).count()
    }

    /// The first column whose heading has the first of these words, as `stop_lat` has `lat`.
    /// Columns that are `taken` are passed over.
    pub fn find_column(&self, words: &[&str], taken: &[usize]) -> Option<usize> {
        let has = |column: usize, word: &str| {
            !taken.contains(&column)
                && words_of(&self.cells[column].text).any(|found| found == word)
        };
        words
            .iter()
            .find_map(|word| (0..self.cells.len()).find(|&column| has(column, word)))
    }

    /// Words only, but for the corner.
    fn is_heading(&self) -> bool {
        self.cells.iter().any(Cell::is_word)
            && self.number_count() == 0
            && self
                .cells
                .iter()
                .skip(1)
                .all(|cell| cell.is_word() || cell.is_blank())
    }
}

#[derive(Clone, Debug)]
pub(super) struct Sheet {
    /// The lines above the first number. The last of them may name the columns.
    pub headings: Vec<SheetRow>,
    /// No row is empty, and neither is the body that [`read`](Self::read) gives.
    pub body: Vec<SheetRow>,
    /// Whether spaces separate the cells, so that a title looks like a row of names.
    pub split_by_spaces: bool,
    pub remarks: Remarks,
}

impl Sheet {
    /// Every row that has something in it, as the body.
    pub fn read_as_body(text: &str) -> Result<Self, Fault> {
        let Records { mut rows, syntax, mut facts } = records::read(text)?;
        let split_by_spaces = syntax == Syntax::Delimited(' ');
        if split_by_spaces {
            rows = rows
                .into_iter()
                .map(|Record { line, cells }| Record { line, cells: unit::rejoin(cells) })
                .collect();
        }
        let mark = decimal_mark::detect(&rows, syntax == Syntax::Delimited(';'))?;
        if mark == DecimalMark::Comma {
            facts.push("A comma marks decimals, and a point groups thousands.".into());
        }
        let rows = rows.into_iter().map(|Record { line, cells }| SheetRow {
            line,
            cells: cells.into_iter().map(|text| Cell::new(text, mark)).collect(),
        });
        let mut body = Vec::from_iter(rows.filter(|row| !filled(&row.cells).is_empty()));
        keep_names(&mut body);
        for row in body.iter_mut().filter(|_| split_by_spaces) {
            row.cells = with_name_joined(std::mem::take(&mut row.cells));
        }
        Ok(Self {
            headings: Vec::new(),
            body,
            split_by_spaces,
            remarks: facts.into(),
        })
    }

    pub fn read(text: &str) -> Result<Self, Fault> {
        let Self { body: mut headings, split_by_spaces, remarks, .. } = Self::read_as_body(text)?;
        let body = headings.split_off(body_start(&headings));
        if body.is_empty() {
            return Err(in_text("There are no numbers yet. Type or paste a table, a row a line."));
        }
        let sheet = Self { headings, body, split_by_spaces, remarks }.without_margin();
        check_no_totals(&sheet.body)?;
        Ok(sheet)
    }

    /// Takes away a first line that counts the rows under it, as `5` does and `4 5`, and gives its
    /// numbers. It is shorter than they are.
    pub fn take_stated_size(&mut self) -> Option<Vec<usize>> {
        let (first, rest) = self.body.split_first()?;
        let counts = filled(&first.cells).iter().map(|cell| cell.text.parse().ok());
        let counts = counts
            .collect::<Option<Vec<usize>>>()
            .filter(|counts| counts.len() <= 2)?;
        let is_shorter = rest.iter().all(|row| row.cells.len() > counts.len());
        (is_shorter && !rest.is_empty() && counts.contains(&rest.len())).then(|| {
            self.remarks
                .facts
                .push(format!("Line {} is taken as the size.", self.body.remove(0).line));
            counts
        })
    }

    /// Drops the empty columns to the left of a table that did not start in a sheet's first.
    fn without_margin(mut self) -> Self {
        let indent = |row: &SheetRow| row.cells.iter().take_while(|cell| cell.is_blank()).count();
        let margin = self.body.iter().map(indent).min().unwrap_or(0);
        let width = self
            .body
            .iter()
            .map(|row| filled(&row.cells).len())
            .max()
            .unwrap_or(0);
        let is_aligned = self.body.iter().skip(1).all(|row| indent(row) == margin);
        // A square table's empty column is forbidden choices, and a slope is a triangle.
        if is_aligned && width != self.body.len() && self.body.len() > 1 {
            for row in self.headings.iter_mut().chain(&mut self.body) {
                row.cells.drain(..margin.min(indent(row)));
            }
        }
        self
    }
}

pub(super) fn check_no_totals(body: &[SheetRow]) -> Result<(), Fault> {
    let sum = body.iter().skip(1).find(|row| is_total(&row.cells[0].text));
    sum.map_or(Ok(()), |row| {
        Err(on_line(row.line, "this row looks like a sum. Remove the totals."))
    })
}

/// The words of a heading in lower case, whether it is `stop_lat`, `Stop Lat` or `stopLat`.
pub(super) fn words_of(heading: &str) -> impl Iterator<Item = String> {
    let (mut spaced, mut previous) = (String::new(), ' ');
    for c in heading.chars() {
        spaced.extend((c.is_uppercase() && previous.is_lowercase()).then_some(' '));
        spaced.extend(if c.is_alphanumeric() { c } else { ' ' }.to_lowercase());
        previous = c;
    }
    Vec::from_iter(spaced.split_whitespace().map(String::from)).into_iter()
}

/// At the top or the left of a table, `100m` and `NA` may be names.
fn keep_names(rows: &mut [SheetRow]) {
    let Some(top) = rows.iter().position(|row| row.number_count() > 0) else {
        return;
    };
    let start = |row: &SheetRow| row.cells.iter().take_while(|cell| cell.is_blank()).count();
    let left = rows[top..].iter().map(start).min().unwrap_or(0);
    let inner = || rows[top + 1..].iter().flat_map(|row| row.cells.iter().skip(left + 1));
    let inner_units: HashSet<_> = inner().filter_map(|cell| Some(cell.unit?.symbol())).collect();
    let has_inner_numbers = inner().any(|cell| cell.number().is_some());
    let side = || rows[top..].iter().filter_map(|row| row.cells.get(left));
    let side_has_names = side().any(Cell::is_word) && side().all(|cell| cell.number().is_none());
    for (index, row) in rows.iter_mut().enumerate() {
        let is_heading = index < top && row.cells.iter().skip(1).any(Cell::is_word);
        for (column, cell) in row.cells.iter_mut().enumerate() {
            let is_alone = cell.unit.is_some_and(|unit| !inner_units.contains(unit.symbol()));
            let is_name = match cell.kind {
                CellKind::Missing => is_heading || (column == left && side_has_names),
                _ => {
                    (index == top || column == left)
                        && is_alone
                        && has_inner_numbers
                        && cell.text.starts_with(char::is_alphanumeric)
                }
            };
            if is_name {
                cell.make_name();
            }
        }
    }
}

/// `New York 3 4` has one name.
fn with_name_joined(mut cells: Vec<Cell>) -> Vec<Cell> {
    let could_be_typo = |cell: &Cell| cell.text.contains(|c: char| c.is_ascii_digit());
    let words = cells
        .iter()
        .take_while(|cell| cell.is_word() && !could_be_typo(cell))
        .count();
    if 1 < words && words < cells.len() && !cells[words].is_word() {
        let rest = Vec::from_iter(cells.drain(1..words).map(|cell| cell.text));
        cells[0].text = format!("{} {}", cells[0].text, rest.join(" "));
    }
    cells
}

fn body_start(rows: &[SheetRow]) -> usize {
    let Some(last) = rows.last() else { return 0 };
    let unnamed = last
        .cells
        .iter()
        .find(|cell| !cell.is_blank())
        .is_some_and(|cell| !cell.is_word());
    // A title may hold a number, as in `Costs for 2024`, if it cannot be a row.
    let is_title = |index: usize| {
        let (row, next) = (&rows[index], rows.get(index + 1).filter(|_| !last.is_heading()));
        let above_names =
            next.is_some_and(|next| next.is_heading() && filled(&next.cells).len() > 1);
        let words = &row.cells[0].text;
        let is_prose = words.len() > 3 && !words.contains(|c: char| c.is_ascii_digit());
        let misfits = words.contains(' ') || filled(&row.cells).len() != last.cells.len();
        let unlike_a_row = unnamed && is_prose && misfits;
        row.is_named() && row.number_count() <= 1 && (above_names || unlike_a_row)
    };
    (0..rows.len())
        .take_while(|&index| rows[index].is_heading() || is_title(index))
        .count()
}

pub(super) fn titles_fact(titles: &[SheetRow]) -> Option<String> {
    match titles {
        [] => None,
        [title] => Some(format!("Line {} is taken as a title.", title.line)),
        [first, .., last] => {
            Some(format!("Lines {} to {} are taken as titles.", first.line, last.line))
        }
    }
}
