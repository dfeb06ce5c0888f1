//! A table with a heading, whose rows are the elements of a script.

use num_traits::ToPrimitive;

use super::cell::{Cell, shared_unit_fact};
use super::fault::{in_text, on_line};
use super::names::numbered;
use super::sheet::{Sheet, SheetRow, check_no_totals, titles_fact, wrong_width};
use crate::Fault;
use crate::limits::check_len;
use crate::output::{Picture, Remarks};
use crate::words::{count, joined, quote, size};

// Each step of a script is given a copy of its rows, so a larger table would take minutes.
const MAX_COLUMNS: usize = 100;
const MAX_TEXT_BYTES: usize = 256 << 10;

/// Stands in for a cell past the end of a short row.
static BLANK: Cell = Cell::BLANK;

pub(crate) struct Rows {
    pub names: Vec<String>,
    pub columns: Vec<Column>,
    pub remarks: Remarks,
}

pub(crate) struct Column {
    pub heading: String,
    /// One for each row. Those that are not [`Entry::Nothing`] are all of one kind.
    pub entries: Vec<Entry>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Entry {
    Nothing,
    Integer(i64),
    Float(f64),
    Truth(bool),
    Text(String),
}

impl Entry {
    fn text(&self) -> Option<&str> {
        match self {
            Self::Text(text) => Some(text),
            _ => None,
        }
    }

    fn show(&self) -> String {
        match self {
            Self::Nothing => String::new(),
            Self::Integer(integer) => integer.to_string(),
            Self::Float(float) => float.to_string(),
            Self::Truth(truth) => truth.to_string(),
            Self::Text(text) => text.clone(),
        }
    }
}

impl Rows {
    /// The size of all the text in the entries.
    pub fn text_bytes(&self) -> usize {
        let entries = self.columns.iter().flat_map(|column| &column.entries);
        entries.filter_map(Entry::text).map(str::len).sum()
    }

    pub fn picture(&self) -> Picture {
        let mut headings = Vec::new();
        let mut cells = vec![Vec::new(); self.names.len()];
        for column in &self.columns {
            let shown: Vec<String> = column.entries.iter().map(Entry::show).collect();
            // The grid has the names beside its rows already.
            if shown == self.names {
                continue;
            }
            headings.push(column.heading.clone());
            for (row, cell) in cells.iter_mut().zip(shown) {
                row.push(cell);
            }
        }
        Picture::Grid {
            rows: self.names.clone(),
            columns: headings,
            cells,
            chosen: Vec::new(),
        }
    }
}

pub(crate) fn read(text: &str) -> Result<Rows, Fault> {
    let Sheet { body: all_rows, mut remarks, .. } = Sheet::read_as_body(text)?;
    let (titles, table) = all_rows.split_at(count_titles(&all_rows));
    remarks.facts.extend(titles_fact(titles));
    let Some((heading, body @ [_, ..])) = table.split_first() else {
        return Err(in_text("The table needs a heading, and a row under it for each element."));
    };
    check_heading(heading)?;
    check_len(body.len(), "row").map_err(|fault| in_text(fault.message))?;
    check_no_totals(body)?;
    check_widths(heading, body)?;

    let columns = read_columns(heading, body, &mut remarks)?;
    let fields = joined(columns.iter().map(|column| field_of_x(&column.heading)), ", ");
    let summary = format!("A table of {}; each x has {fields}.", count(body.len(), "row"));
    remarks.facts.insert(0, summary);

    let names = row_names(&columns, body.len());
    let rows = Rows { names, columns, remarks };
    if rows.text_bytes() > MAX_TEXT_BYTES {
        let limit = size(MAX_TEXT_BYTES as u64);
        return Err(in_text(format!("The table's text is past the limit of {limit}.")));
    }
    Ok(rows)
}

fn count_titles(rows: &[SheetRow]) -> usize {
    let Some(last) = rows.last() else { return 0 };
    // In a table of one column, every row would look like a title.
    if last.cells.iter().filter(|cell| !cell.is_blank()).count() < 2 {
        return 0;
    }
    // A heading may leave its corner blank, so a lone cell is a title only in the first column.
    rows.iter().take_while(|row| row.width() == 1).count()
}

fn check_heading(heading: &SheetRow) -> Result<(), Fault> {
    let Some(number) = heading.cells.iter().find(|cell| cell.is_number()) else {
        return Ok(());
    };
    let cause = format!(
        "the table needs a heading that names each column, and {} is a number.",
        quote(&number.text)
    );
    Err(on_line(heading.line, cause))
}

fn check_widths(heading: &SheetRow, body: &[SheetRow]) -> Result<(), Fault> {
    let width = heading.width();
    if width > MAX_COLUMNS {
        let cause = format!("there are {width} columns; the limit is {MAX_COLUMNS}.");
        return Err(on_line(heading.line, cause));
    }
    match body.iter().find(|row| row.width() > width) {
        Some(row) => Err(wrong_width(row.line, row.width(), "the heading", width)),
        None => Ok(()),
    }
}

/// The first column of text names the rows. A row that has no text there is named by its position.
fn row_names(columns: &[Column], row_count: usize) -> Vec<String> {
    let mut names = numbered(row_count);
    let Some(column) = columns.iter().find(|column| column.entries[0].text().is_some()) else {
        return names;
    };
    for (name, entry) in names.iter_mut().zip(&column.entries) {
        if let Some(text) = entry.text()
            && !text.is_empty()
        {
            *name = text.into();
        }
    }
    names
}

/// How a script gets at this column: `x.time`, or `x["due date"]`.
fn field_of_x(heading: &str) -> String {
    let is_identifier = heading.starts_with(char::is_alphabetic)
        && heading.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
    if is_identifier {
        format!("x.{heading}")
    } else {
        format!("x[\"{heading}\"]")
    }
}

fn read_columns(
    heading: &SheetRow,
    body: &[SheetRow],
    remarks: &mut Remarks,
) -> Result<Vec<Column>, Fault> {
    let mut columns: Vec<Column> = Vec::new();
    for (index, title) in heading.filled().iter().enumerate() {
        // A margin has no heading, and neither have the row numbers that some programs write.
        if title.is_blank() && !body.iter().any(|row| row.has_word_in(index)) {
            continue;
        }
        let name = if title.is_blank() { "name" } else { &title.text };
        if columns.iter().any(|column| column.heading == name) {
            return Err(on_line(heading.line, format!("two columns are headed {}.", quote(name))));
        }
        let entries = ColumnCells { heading: name, body, index }.entries(remarks)?;
        columns.push(Column { heading: name.into(), entries });
    }
    Ok(columns)
}

/// One column of the body, before its kind is known.
struct ColumnCells<'a> {
    heading: &'a str,
    body: &'a [SheetRow],
    index: usize,
}

impl ColumnCells<'_> {
    fn with_lines(&self) -> impl Iterator<Item = (usize, &Cell)> {
        self.body
            .iter()
            .map(|row| (row.line, row.cells.get(self.index).unwrap_or(&BLANK)))
    }

    fn cells(&self) -> impl Iterator<Item = &Cell> {
        self.with_lines().map(|(_, cell)| cell)
    }

    fn entries(&self, remarks: &mut Remarks) -> Result<Vec<Entry>, Fault> {
        if let Some(truths) = self.cells().map(truth_entry).collect() {
            return Ok(truths);
        }
        if self.cells().any(Cell::is_word) || !self.cells().any(Cell::is_number) {
            return Ok(self.as_text(remarks));
        }
        self.as_numbers(remarks)
    }

    fn as_text(&self, remarks: &mut Remarks) -> Vec<Entry> {
        let words: Vec<&Cell> = self.cells().filter(|cell| cell.is_word()).collect();
        let number_count = self.cells().filter(|cell| cell.is_number()).count();
        // A few words among numbers are probably typos.
        if let Some(word) = words.first()
            && words.len() <= number_count
        {
            remarks.doubts.push(format!(
                "{} is not a number, so the column {} is text.",
                quote(&word.text),
                quote(self.heading)
            ));
        }
        self.cells().map(|cell| Entry::Text(cell.text.clone())).collect()
    }

    fn as_numbers(&self, remarks: &mut Remarks) -> Result<Vec<Entry>, Fault> {
        // Each column may have a unit of its own, so the units are only checked and not stated.
        shared_unit_fact(self.with_lines())?;
        if let Some((line, _)) = self.with_lines().find(|(_, cell)| !cell.is_number()) {
            remarks.doubts.push(format!(
                "Line {line} has no number under {}, so it has nothing, (), there.",
                quote(self.heading)
            ));
        }

        let are_floats = self.cells().any(is_written_as_float);
        let mut entries = Vec::new();
        for (line, cell) in self.with_lines() {
            let Some(entry) = number_entry(cell, are_floats) else {
                let cause = format!("{} does not fit in 64 bits.", quote(&cell.text));
                return Err(on_line(line, cause));
            };
            entries.push(entry);
        }
        Ok(entries)
    }
}

fn truth_entry(cell: &Cell) -> Option<Entry> {
    cell.text.to_lowercase().parse().ok().map(Entry::Truth)
}

fn is_written_as_float(cell: &Cell) -> bool {
    cell.text.ends_with(".0") || cell.number().is_some_and(|number| !number.is_integer())
}

/// The entry for a cell in a column of numbers. It is `None` if the number is too large.
fn number_entry(cell: &Cell, as_float: bool) -> Option<Entry> {
    let Some(number) = cell.number() else {
        return Some(Entry::Nothing);
    };
    if as_float {
        number.to_f64().filter(|float| float.is_finite()).map(Entry::Float)
    } else {
        number.to_i64().map(Entry::Integer)
    }
}
