//! One row of a sheet.

use crate::Fault;
use crate::read::cell::{Cell, filled};
use crate::read::fault::on_line;
use crate::words::count;

#[derive(Clone, Debug)]
pub(in crate::read) struct SheetRow {
    /// The line of the text on which the row starts.
    pub line: usize,
    pub cells: Vec<Cell>,
}

impl SheetRow {
    /// The cells up to the last one with something in it.
    pub fn filled(&self) -> &[Cell] {
        filled(&self.cells)
    }

    /// The number of cells, without the blank ones at the end.
    pub fn width(&self) -> usize {
        self.filled().len()
    }

    pub fn leading_blanks(&self) -> usize {
        self.cells.iter().take_while(|cell| cell.is_blank()).count()
    }

    pub fn number_count(&self) -> usize {
        self.cells.iter().filter(|cell| cell.is_number()).count()
    }

    /// Whether the row starts with a word.
    pub fn is_named(&self) -> bool {
        self.has_word_in(0)
    }

    pub fn has_word_in(&self, column: usize) -> bool {
        self.cells.get(column).is_some_and(Cell::is_word)
    }

    /// The cell in this column, unless it is blank or the row ends before it.
    pub fn non_blank(&self, column: usize) -> Option<&Cell> {
        self.cells.get(column).filter(|cell| !cell.is_blank())
    }

    /// The text in the column of names if there is any, and otherwise the row's `position`.
    pub fn name_or_position(&self, name_column: Option<usize>, position: usize) -> String {
        match name_column.and_then(|column| self.non_blank(column)) {
            Some(cell) => cell.text.clone(),
            None => position.to_string(),
        }
    }

    /// Finds a column of this heading by one of its words, as `lat` finds `stop_lat`. Earlier
    /// `words` are preferred, and columns that are `taken` are passed over.
    pub fn find_column(&self, words: &[&str], taken: &[usize]) -> Option<usize> {
        for &word in words {
            for (column, cell) in self.cells.iter().enumerate() {
                if !taken.contains(&column) && words_of(&cell.text).any(|found| found == word) {
                    return Some(column);
                }
            }
        }
        None
    }

    /// Whether the row has words and no numbers. Only its first cell may be a gap such as `-`.
    pub(super) fn is_heading(&self) -> bool {
        let mut after_first = self.cells.iter().skip(1);
        self.cells.iter().any(Cell::is_word)
            && self.number_count() == 0
            && after_first.all(|cell| cell.is_word() || cell.is_blank())
    }
}

/// The greatest width of these rows.
pub(in crate::read) fn greatest_width(rows: &[SheetRow]) -> usize {
    rows.iter().map(SheetRow::width).max().unwrap_or(0)
}

/// The fault of a row with `found` cells, where a `thing` such as "a job" has `expected`.
pub(in crate::read) fn wrong_width(
    line: usize,
    found: usize,
    thing: &str,
    expected: usize,
) -> Fault {
    let found = count(found, "cell");
    on_line(line, format!("this row has {found}, where {thing} has {expected}."))
}

/// The words of a heading in lower case, whether it is `stop_lat`, `Stop Lat` or `stopLat`.
pub(in crate::read) fn words_of(heading: &str) -> impl Iterator<Item = String> {
    let mut spaced = String::new();
    let mut previous = ' ';
    for c in heading.chars() {
        if c.is_uppercase() && previous.is_lowercase() {
            spaced.push(' ');
        }
        if c.is_alphanumeric() {
            spaced.extend(c.to_lowercase());
        } else {
            spaced.push(' ');
        }
        previous = c;
    }
    let words: Vec<String> = spaced.split_whitespace().map(String::from).collect();
    words.into_iter()
}
