//! Telling a matrix from the names around it.

use num_traits::Zero;

use super::entries::Entries;
use crate::Fault;
use crate::output::Remarks;
use crate::read::cell::{Cell, count_up, filled};
use crate::read::fault::on_line;
use crate::read::sheet::{Sheet, SheetRow, titles_fact};
use crate::words::count;

pub(super) struct Frame {
    /// The line above the numbers: names of columns, or else a title.
    pub heading: Option<SheetRow>,
    pub row_names: Option<Vec<String>>,
    /// Without their names.
    pub rows: Vec<SheetRow>,
    pub split_by_spaces: bool,
    pub remarks: Remarks,
}

impl Frame {
    pub fn new(sheet: Sheet, entries: Entries) -> Result<Self, Fault> {
        let Sheet {
            mut headings,
            body: mut rows,
            split_by_spaces,
            mut remarks,
        } = sheet;
        if starts_with_its_size(&rows) {
            remarks
                .facts
                .push(format!("Line {} is taken as the size.", rows.remove(0).line));
        }
        if let Some(name) = headings.pop_if(|last| is_row_without_numbers(last, &rows, entries)) {
            rows.insert(0, name);
        }
        let names_above = headings
            .last()
            .is_some_and(|row| filled(&row.cells).len() > 1 && !split_by_spaces);
        let numbered = !names_above && is_numbered(&rows, entries)?;
        let heading = if numbered { Some(rows.remove(0)) } else { headings.pop() };
        remarks.facts.extend(titles_fact(&headings));
        let named = numbered || has_names(&rows, heading.as_ref());
        let row_names =
            named.then(|| rows.iter_mut().map(|row| row.cells.remove(0).text).collect());
        if named {
            remarks.facts.push("The first column names the rows.".into());
        }
        Ok(Self { heading, row_names, rows, split_by_spaces, remarks })
    }

    /// The heading's cells, without an empty corner.
    pub fn names_above(&self) -> Vec<String> {
        let cells = self.heading.iter().flat_map(|row| filled(&row.cells));
        cells
            .skip_while(|cell| cell.is_blank())
            .map(|cell| cell.text.clone())
            .collect()
    }

    /// The names of `n` columns, if the heading is not a title.
    pub fn column_names(&mut self, n: usize) -> Result<Option<Vec<String>>, Fault> {
        let Some(heading) = &self.heading else { return Ok(None) };
        let mut names = self.names_above();
        if names.len() == n + 1 && self.row_names.is_some() && !heading.cells[0].is_blank() {
            names.remove(0);
        }
        if names.len() == n {
            self.remarks
                .facts
                .push(format!("Line {} names the columns.", heading.line));
            Ok(Some(names))
        } else if names.len() > n && !self.split_by_spaces {
            let (names, rows) = (count(names.len(), "column"), count(n, "entry"));
            Err(on_line(heading.line, format!("{names} are named, but a row has {rows}.")))
        } else {
            self.remarks.facts.extend(titles_fact(std::slice::from_ref(heading)));
            Ok(None)
        }
    }
}

fn starts_with_its_size(rows: &[SheetRow]) -> bool {
    let n = rows.len() - 1;
    matches!(filled(&rows[0].cells), [size] if n > 1 && size.text.parse() == Ok(n))
        && rows[1..].iter().all(|row| filled(&row.cells).len() == n)
}

/// A name alone is a row if the matrix is one short, or a triangle starts there.
fn is_row_without_numbers(name: &SheetRow, rows: &[SheetRow], entries: Entries) -> bool {
    let one_short = rows.iter().any(|row| filled(&row.cells).len() == rows.len() + 2);
    let starts_triangle = entries == Entries::Distances
        && matches!(filled(&rows[0].cells), [_, only] if only.number().is_some_and(|d| !d.is_zero()));
    filled(&name.cells).len() == 1
        && rows.iter().all(SheetRow::is_named)
        && (one_short || starts_triangle)
}

/// Whether the first row holds numbers that name the columns, as in `,1,2,3`.
fn is_numbered(rows: &[SheetRow], entries: Entries) -> Result<bool, Fault> {
    let (first, rest) = (&rows[0], &rows[1..]);
    let n = rest.len();
    let cells = filled(&first.cells);
    if n < 2 || !(n..=n + 1).contains(&cells.len()) {
        return Ok(false);
    }
    let (corner, top) = cells.split_at(cells.len() - n);
    let side = rest.iter().map(|row| &row.cells[0]);
    let (counts, same) = (count_up(top.iter()), side.clone().eq(top));
    let blank_diagonal = (1..)
        .zip(rest)
        .all(|(i, row)| row.cells.get(i).is_none_or(Cell::is_blank));
    Ok(match corner {
        [] => same && counts && rest.iter().all(|row| row.cells.len() > n),
        [corner] if side.clone().all(Cell::is_word) => corner.is_blank() || (counts && n > 2),
        [corner] if corner.is_word() => same && corner.text.chars().count() > 1,
        [corner] if corner.is_blank() && blank_diagonal && same && counts && n > 2 => {
            let cause = "these numbers could be names or entries. \
                If they are names, write “name” in the empty corner; if not, write “-”.";
            return Err(on_line(first.line, cause));
        }
        [corner] if corner.is_blank() && !blank_diagonal => {
            (counts && count_up(side)) || (same && entries != Entries::Costs)
        }
        _ => false,
    })
}

fn has_names(rows: &[SheetRow], heading: Option<&SheetRow>) -> bool {
    let n = rows.len();
    let words = rows.iter().filter(|row| row.is_named()).count();
    let has_room = rows.iter().all(|row| row.cells.len() > n);
    let side = rows.iter().map(|row| &row.cells[0]);
    // Numbers are names only where the heading leaves a column for them.
    let announced = heading.is_some_and(|heading| {
        let cells = filled(&heading.cells);
        let numbered = count_up(side) && (n > 2 || rows[0].cells[0].text == "1");
        (cells.len() == n + 1 && cells[0].is_blank()) || (cells.len() >= n && numbered)
    });
    let is_wider = rows.iter().any(|row| filled(&row.cells).len() > n);
    words == n || (has_room && is_wider && (announced || 2 * words > n))
}
