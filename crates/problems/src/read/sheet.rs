//! A table of cells, without the titles and margins around it.

use super::cell::{self, Cell, filled};
use super::number::DecimalMark;
use super::{brackets, in_text, on_line, separator, text};
use crate::Fault;

#[derive(Clone, Debug)]
pub(super) struct Row {
    pub line: usize,
    pub cells: Vec<Cell>,
}

impl Row {
    pub fn is_named(&self) -> bool {
        self.cells.first().is_some_and(Cell::is_word)
    }

    pub fn numbers(&self) -> usize {
        self.cells.iter().filter_map(Cell::number).count()
    }

    /// The first column whose heading has the first of these words, as `Due (days)` has `due`.
    /// Columns that are `taken` are passed over.
    pub fn column(&self, words: &[&str], taken: &[usize]) -> Option<usize> {
        let has = |column: usize, word: &str| {
            let mut found = self.cells[column].text.split(|c: char| !c.is_alphanumeric());
            !taken.contains(&column) && found.any(|found| found.eq_ignore_ascii_case(word))
        };
        words.iter().find_map(|word| (0..self.cells.len()).find(|&column| has(column, word)))
    }

    fn is_total(&self) -> bool {
        ["total", "totals", "sum", "grand total"].contains(&&*self.cells[0].text.to_lowercase())
    }

    /// Words only, but for the corner.
    fn is_heading(&self) -> bool {
        self.cells.iter().any(Cell::is_word)
            && self.numbers() == 0
            && self.cells.iter().skip(1).all(|cell| cell.is_word() || cell.is_blank())
    }
}

#[derive(Clone, Debug)]
pub(super) struct Sheet {
    /// The lines above the first number. The last of them may name the columns.
    pub headings: Vec<Row>,
    /// Never empty, and neither is a row.
    pub body: Vec<Row>,
    /// Whether spaces separate the cells, so that a title looks like a row of names.
    pub spaced: bool,
    pub notes: Vec<String>,
}

impl Sheet {
    pub fn read(text: &str) -> Result<Self, Fault> {
        let mut lines = text::content(text);
        // Excel's hint says nothing that the rows do not.
        lines.retain(|(_, line)| !line.trim_start_matches('"').starts_with("sep="));
        let mut notes = Vec::new();
        let (records, separator) = match brackets::records(&lines) {
            Some(records) => (records?, ','),
            None => {
                let separator = separator::detect(&lines);
                notes.push(format!("Cells are separated by {}.", separator::name(separator)));
                (separator::split(&lines, separator)?, separator)
            }
        };
        let mark = cell::decimal_mark(&records, separator)?;
        if mark == DecimalMark::Comma {
            notes.push("A comma marks decimals, and a point groups thousands.".into());
        }
        let spaced = separator == ' ';
        let rows = records.into_iter().map(|(line, cells)| {
            let cells = Vec::from_iter(cells.into_iter().map(|text| Cell::new(text, mark)));
            Row { line, cells: if spaced { with_name_joined(cells) } else { cells } }
        });
        let mut headings = Vec::from_iter(rows.filter(|row| !filled(&row.cells).is_empty()));
        let body = headings.split_off(body_start(&headings));
        if body.is_empty() {
            return Err(in_text("There are no numbers yet. Type or paste a table, a row a line."));
        }
        let sheet = Self { headings, body, spaced, notes }.without_margin();
        match sheet.body.iter().skip(1).find(|row| row.is_total()) {
            Some(row) => Err(on_line(row.line, "this row looks like a sum. Remove the totals.")),
            None => Ok(sheet),
        }
    }

    /// Drops the empty columns to the left of a table that did not start in a sheet's first.
    fn without_margin(mut self) -> Self {
        let indent = |row: &Row| row.cells.iter().take_while(|cell| cell.is_blank()).count();
        let margin = self.body.iter().map(indent).min().unwrap_or(0);
        let width = self.body.iter().map(|row| filled(&row.cells).len()).max().unwrap_or(0);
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

/// `New York 3 4` has one name.
fn with_name_joined(mut cells: Vec<Cell>) -> Vec<Cell> {
    let could_be_typo = |cell: &Cell| cell.text.contains(|c: char| c.is_ascii_digit());
    let words = cells.iter().take_while(|cell| cell.is_word() && !could_be_typo(cell)).count();
    if 1 < words && words < cells.len() && !cells[words].is_word() {
        let rest = Vec::from_iter(cells.drain(1..words).map(|cell| cell.text));
        cells[0].text = format!("{} {}", cells[0].text, rest.join(" "));
    }
    cells
}

fn body_start(rows: &[Row]) -> usize {
    let Some(last) = rows.last() else { return 0 };
    let unnamed =
        last.cells.iter().find(|cell| !cell.is_blank()).is_some_and(|cell| !cell.is_word());
    // A title may hold a number, as in `Costs for 2024`, if it cannot be a row.
    let is_title = |index: usize| {
        let (row, next) = (&rows[index], rows.get(index + 1));
        let above_names =
            next.is_some_and(|next| next.is_heading() && filled(&next.cells).len() > 1);
        let words = &row.cells[0].text;
        let is_prose = words.len() > 3 && !words.contains(|c: char| c.is_ascii_digit());
        let misfits = words.contains(' ') || filled(&row.cells).len() != last.cells.len();
        let unlike_a_row = unnamed && is_prose && misfits;
        row.is_named() && row.numbers() <= 1 && (above_names || unlike_a_row)
    };
    (0..rows.len()).take_while(|&index| rows[index].is_heading() || is_title(index)).count()
}

pub(super) fn skipped(titles: &[Row]) -> Option<String> {
    match titles {
        [] => None,
        [title] => Some(format!("Line {} is taken as a title.", title.line)),
        [first, .., last] => {
            Some(format!("Lines {} to {} are taken as titles.", first.line, last.line))
        }
    }
}
