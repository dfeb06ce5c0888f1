//! A table with a heading, whose rows are the elements of a script.

use num_traits::ToPrimitive;

use super::cell::{Cell, CellKind, filled, shared_unit_fact};
use super::fault::{in_text, on_line};
use super::names::numbered;
use super::sheet::{Sheet, SheetRow, check_no_totals, titles_fact};
use crate::Fault;
use crate::limits::check_len;
use crate::output::{Picture, Remarks};
use crate::words::{count, joined, quote, size};

/// Each step is given a copy of its rows, so a larger table would take minutes.
const MAX_COLUMNS: usize = 100;
const MAX_TEXT_BYTES: usize = 256 << 10;

pub(crate) struct Rows {
    pub names: Vec<String>,
    pub columns: Vec<Column>,
    pub remarks: Remarks,
}

pub(crate) struct Column {
    pub heading: String,
    /// One for each row. They are all of one kind, or else nothing.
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
        if let Self::Text(text) = self { Some(text) } else { None }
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
    pub fn text_bytes(&self) -> usize {
        let entries = self.columns.iter().flat_map(|column| &column.entries);
        entries.filter_map(Entry::text).map(str::len).sum()
    }

    pub fn picture(&self) -> Picture {
        let is_names = |column: &&Column| {
            column.entries.iter().map(Entry::show).eq(self.names.iter().cloned())
        };
        let others = Vec::from_iter(self.columns.iter().filter(|column| !is_names(column)));
        let row = |row: usize| others.iter().map(|column| column.entries[row].show()).collect();
        Picture::Grid {
            rows: self.names.clone(),
            columns: others.iter().map(|column| column.heading.clone()).collect(),
            cells: (0..self.names.len()).map(row).collect(),
            chosen: Vec::new(),
        }
    }
}

pub(crate) fn read(text: &str) -> Result<Rows, Fault> {
    let Sheet { body: all, mut remarks, .. } = Sheet::read_as_body(text)?;
    let is_wide = |row: &SheetRow| row.cells.iter().filter(|cell| !cell.is_blank()).count() > 1;
    // A heading may leave its corner blank, so a title is a lone cell in the first column.
    let is_title =
        |row: &&SheetRow| filled(&row.cells).len() == 1 && all.last().is_some_and(is_wide);
    let (titles, rest) = all.split_at(all.iter().take_while(is_title).count());
    remarks.facts.extend(titles_fact(titles));
    let Some((heading, body @ [_, ..])) = rest.split_first() else {
        return Err(in_text("The table needs a heading, and a row under it for each element."));
    };
    if let Some(number) = heading.cells.iter().find(|cell| cell.number().is_some()) {
        let cause = format!(
            "the table needs a heading that names each column, and {} is a number.",
            quote(&number.text)
        );
        return Err(on_line(heading.line, cause));
    }
    check_len(body.len(), "row").map_err(|fault| in_text(fault.message))?;
    check_no_totals(body)?;
    let columns = columns(heading, body, &mut remarks)?;
    let naming = columns.iter().find(|column| column.entries[0].text().is_some());
    let mut names = numbered(body.len());
    for (name, entry) in names.iter_mut().zip(naming.iter().flat_map(|column| &column.entries)) {
        entry
            .text()
            .filter(|text| !text.is_empty())
            .inspect(|&text| *name = text.into());
    }
    let parts = joined(columns.iter().map(|column| part_of_x(&column.heading)), ", ");
    remarks
        .facts
        .insert(0, format!("A table of {}; each x has {parts}.", count(body.len(), "row")));
    let rows = Rows { names, columns, remarks };
    if rows.text_bytes() > MAX_TEXT_BYTES {
        return Err(in_text(format!(
            "The table's text is past the limit of {}.",
            size(MAX_TEXT_BYTES as u64)
        )));
    }
    Ok(rows)
}

/// `x.time`, or `x["due date"]`.
fn part_of_x(heading: &str) -> String {
    let is_name = heading.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
        && heading.starts_with(char::is_alphabetic);
    if is_name {
        format!("x.{heading}")
    } else {
        format!("x[\"{heading}\"]")
    }
}

fn columns(
    heading: &SheetRow,
    body: &[SheetRow],
    remarks: &mut Remarks,
) -> Result<Vec<Column>, Fault> {
    let width = filled(&heading.cells).len();
    if width > MAX_COLUMNS {
        return Err(on_line(
            heading.line,
            format!("there are {width} columns; the limit is {MAX_COLUMNS}."),
        ));
    } else if let Some(row) = body.iter().find(|row| filled(&row.cells).len() > width) {
        let found = count(filled(&row.cells).len(), "cell");
        return Err(on_line(
            row.line,
            format!("this row has {found}, where the heading has {width}."),
        ));
    }
    let (mut columns, blank) = (Vec::<Column>::new(), Cell::BLANK);
    for (index, name) in heading.cells[..width].iter().enumerate() {
        let cells = Vec::from_iter(
            body.iter()
                .map(|row| (row.line, row.cells.get(index).unwrap_or(&blank))),
        );
        // A margin has no heading, and neither have the row numbers that some programs write.
        if name.is_blank() && !cells.iter().any(|(_, cell)| cell.is_word()) {
            continue;
        }
        let name = if name.is_blank() { "name" } else { &name.text };
        if columns.iter().any(|column| column.heading == name) {
            return Err(on_line(heading.line, format!("two columns are headed {}.", quote(name))));
        }
        columns.push(Column {
            heading: name.into(),
            entries: entries(name, &cells, remarks)?,
        });
    }
    Ok(columns)
}

/// A column's cells, each with its line.
fn entries(
    heading: &str,
    cells: &[(usize, &Cell)],
    remarks: &mut Remarks,
) -> Result<Vec<Entry>, Fault> {
    let (heading, all) = (quote(heading), cells.iter().map(|&(_, cell)| cell));
    let (numbers, words) =
        (all.clone().filter_map(Cell::number), all.clone().filter(|cell| cell.is_word()));
    let truth = |cell: &Cell| cell.text.to_lowercase().parse().ok().map(Entry::Truth);
    if let Some(truths) = all.clone().map(truth).collect() {
        return Ok(truths);
    } else if words.clone().count() > 0 || numbers.clone().count() == 0 {
        let stray = words.clone().next().filter(|_| words.count() <= numbers.count());
        remarks.doubts.extend(stray.map(|word| {
            format!("{} is not a number, so the column {heading} is text.", quote(&word.text))
        }));
        return Ok(all.map(|cell| Entry::Text(cell.text.clone())).collect());
    }
    shared_unit_fact(cells.iter().copied())?;
    if let Some((line, _)) = cells.iter().find(|(_, cell)| cell.number().is_none()) {
        remarks.doubts.push(format!(
            "Line {line} has no number under {heading}, so it has nothing, (), there."
        ));
    }
    let are_whole = numbers.clone().all(|number| number.is_integer())
        && !all.clone().any(|cell| cell.text.ends_with(".0"));
    let entry = |&(line, cell): &(usize, &Cell)| {
        let entry = match &cell.kind {
            CellKind::Number(number) if are_whole => number.to_i64().map(Entry::Integer),
            CellKind::Number(number) => {
                number.to_f64().filter(|float| float.is_finite()).map(Entry::Float)
            }
            _ => Some(Entry::Nothing),
        };
        entry
            .ok_or_else(|| on_line(line, format!("{} does not fit in 64 bits.", quote(&cell.text))))
    };
    cells.iter().map(entry).collect()
}
