//! What a table may hold besides its matrix.

use std::iter::zip;

use super::entries::Entries;
use crate::read::cell::{Cell, CellKind, count_up, filled};
use crate::read::fault::on_line;
use crate::read::sheet::{Sheet, SheetRow};
use crate::words::quote;
use crate::{Fault, Format};

/// Under `id`, numbers are names.
pub(in crate::read) fn with_ids_as_names(mut sheet: Sheet) -> Sheet {
    let heads_ids = |row: &SheetRow| {
        row.cells.len() == sheet.body[0].cells.len()
            && ["id", "name", "no", "no.", "nr", "index", "#"]
                .contains(&&*row.cells[0].text.to_lowercase())
    };
    if sheet.headings.last().is_some_and(heads_ids) {
        sheet.body.iter_mut().for_each(|row| row.cells[0].make_name());
    }
    sheet
}

/// Without a size above it, line breaks within rows, and columns that hold no numbers.
pub(super) fn extras(mut sheet: Sheet) -> Result<Sheet, Fault> {
    unwrap_rows(&mut sheet);
    join_numbered_names(&mut sheet);
    let mut sized = sheet.clone();
    let width = sheet.body.last().map_or(0, |row| filled(&row.cells).len());
    if sized
        .take_stated_size()
        .is_some_and(|counts| counts.len() == 1 || counts.contains(&width))
    {
        sheet = sized;
    }
    keep_numeric_columns(sheet)
}

/// `n`, and then `n²` entries on any number of lines.
fn unwrap_rows(sheet: &mut Sheet) {
    let mut cells = sheet
        .body
        .iter()
        .flat_map(|row| filled(&row.cells).iter().map(|cell| (row.line, cell)));
    let Some(n) = cells.next().and_then(|(_, size)| size.text.parse::<usize>().ok()) else {
        return;
    };
    let (cells, line) = (Vec::from_iter(cells), sheet.body[0].line);
    if n > 1 && n.checked_mul(n) == Some(cells.len()) && filled(&sheet.body[0].cells).len() == 1 {
        let row = |row: &[(usize, &Cell)]| SheetRow {
            line: row[0].0,
            cells: row.iter().map(|&(_, cell)| cell.clone()).collect(),
        };
        sheet.body = cells.chunks(n).map(row).collect();
        sheet
            .remarks
            .facts
            .push(format!("Line {line} is taken as the size, and rows run on over lines."));
    }
}

/// Spaces have cut `Worker 1`, `Worker 2` and so on in two.
fn join_numbered_names(sheet: &mut Sheet) {
    let rows = &mut sheet.body;
    let repeats_word =
        |row: &SheetRow| row.is_named() && row.cells.len() > 2 && row.cells[0] == rows[0].cells[0];
    let is_repeated = sheet.split_by_spaces && rows.len() > 1 && rows.iter().all(repeats_word);
    if is_repeated && count_up(rows.iter().map(|row| &row.cells[1])) {
        for SheetRow { cells, .. } in rows {
            let number = cells.remove(1).text;
            cells[0].text += &format!(" {number}");
        }
    }
}

#[derive(Clone, Default)]
struct Tally {
    words: usize,
    entries: usize,
}

/// The first column that is all words names the rows, wherever it stands.
fn keep_numeric_columns(mut sheet: Sheet) -> Result<Sheet, Fault> {
    let width = sheet
        .body
        .iter()
        .map(|row| filled(&row.cells).len())
        .max()
        .unwrap_or(0);
    let mut tallies = vec![Tally::default(); width];
    for row in &sheet.body {
        for (tally, cell) in zip(&mut tallies, &row.cells) {
            tally.words += usize::from(cell.is_word());
            tally.entries +=
                usize::from(matches!(cell.kind, CellKind::Number(_) | CellKind::Forbidden));
        }
    }
    // pandas leaves out the corner.
    if let Some(heading) = sheet
        .headings
        .last_mut()
        .filter(|row| sheet.split_by_spaces && row.cells.len() + 1 == width)
    {
        heading.cells.insert(0, Cell::BLANK);
    }
    let heading = sheet
        .headings
        .last()
        .filter(|row| row.cells.len() + 1 >= width && row.cells.len() > 1);
    let title = |column: usize| {
        heading
            .and_then(|row| row.cells.get(column))
            .filter(|cell| !cell.is_blank())
    };
    let names = tallies.iter().position(|tally| tally.words == sheet.body.len());
    let is_id = |column| column == 0 && names == Some(1) && width > 3;
    let is_data = |&column: &usize| match tallies[column] {
        Tally { entries: 0, words: 0 } => title(column).is_some(),
        Tally { entries, .. } => entries > 0 && !is_id(column),
    };
    let kept = Vec::from_iter(names.into_iter().chain((0..width).filter(is_data)));
    let mut unused = (0..width).filter(|column| !is_data(column) && Some(*column) != names);
    let unused = unused.find(|&column| tallies[column].words > 0 || is_id(column));
    if let Some(column) = unused.filter(|&column| kept.len() <= 2 && tallies[column].words > 0) {
        let word = sheet
            .body
            .iter()
            .find_map(|row| Some((row.line, row.cells.get(column).filter(|cell| cell.is_word())?)));
        let (line, word) = word.map_or((0, ""), |(line, cell)| (line, &cell.text));
        let cause = format!(
            "{} is not a number. Write a table with a row for each name, not a list of pairs.",
            quote(word)
        );
        return Err(on_line(line, cause));
    }
    if kept.iter().copied().eq(0..width)
        || kept.is_empty()
        || kept.len().saturating_mul(sheet.body.len()) > 1 << 21
    {
        return Ok(sheet);
    }
    if let Some(column) = unused {
        let name = title(column).map_or((column + 1).to_string(), |cell| quote(&cell.text));
        sheet
            .remarks
            .doubts
            .push(format!("Column {name} is not taken as part of the matrix."));
    }
    sheet
        .remarks
        .facts
        .push("Only the names and the columns of numbers are used.".into());
    let has_heading = heading.is_some();
    for row in sheet
        .body
        .iter_mut()
        .chain(sheet.headings.last_mut().filter(|_| has_heading))
    {
        row.cells = kept
            .iter()
            .filter_map(|&column| row.cells.get(column).cloned())
            .collect();
        row.cells.extend(row.cells.is_empty().then_some(Cell::BLANK));
    }
    Ok(sheet)
}

/// The sheet with a first row that counts, a first column that counts, or both, taken as names.
pub(super) fn with_counts_as_names(sheet: &Sheet, kind: Entries) -> impl Iterator<Item = Sheet> {
    // A name and then 1, 2 is more likely a row like the others.
    let (first, height) = (filled(&sheet.body[0].cells), sheet.body.len() - 1);
    let could_be_heading = !sheet.body.iter().all(SheetRow::is_named)
        && height > 1
        && first.iter().filter_map(Cell::number).count() == height;
    let choices = [(true, false), (false, true), (true, true)].into_iter();
    choices
        .filter(move |&(row, _)| could_be_heading || !row)
        .filter_map(move |(row, column)| {
            let mut sheet = sheet.clone();
            let is_renamed =
                (!row || name_first_row(&mut sheet)) && (!column || name_first_column(&mut sheet));
            let what = if !column {
                "row counts"
            } else if !row {
                "column counts"
            } else {
                "row and column count"
            };
            sheet
                .remarks
                .doubts
                .push(format!("The first {what} up, so those numbers are taken as names."));
            sheet
                .remarks
                .other_formats
                .extend((kind == Entries::Costs).then_some(Format::Numbers));
            is_renamed.then_some(sheet)
        })
}

pub(super) fn name_first_row(sheet: &mut Sheet) -> bool {
    let cells = filled(&sheet.body[0].cells);
    let numbers =
        &cells[usize::from(cells.first().is_some_and(|corner| corner.number().is_none()))..];
    let counts = numbers.len() > 1 && sheet.body.len() > 1 && count_up(numbers.iter());
    if counts {
        sheet.body[0].cells.iter_mut().for_each(Cell::make_name);
        sheet.headings.push(sheet.body.remove(0));
    }
    counts
}

pub(super) fn name_first_column(sheet: &mut Sheet) -> bool {
    let counts = sheet.body.len() > 1 && count_up(sheet.body.iter().map(|row| &row.cells[0]));
    if counts {
        sheet.body.iter_mut().for_each(|row| row.cells[0].make_name());
    }
    counts
}
