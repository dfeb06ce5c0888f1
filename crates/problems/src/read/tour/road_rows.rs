//! Finding the two ends and the length of a road in each row of a table.

use crate::Fault;
use crate::output::Remarks;
use crate::read::cell::Cell;
use crate::read::sheet::{Sheet, SheetRow, titles_fact, wrong_width};
use crate::words::quote;

// The words that may head each column, from the likeliest to the least likely.
const FROM: &[&str] = &["from", "source", "src", "origin", "start", "city1", "node1", "u"];
const TO: &[&str] = &["to", "target", "dst", "dest", "destination", "end", "city2", "node2", "v"];
const LENGTH: &[&str] = &[
    "distance", "dist", "length", "km", "miles", "cost", "weight", "time", "minutes", "duration",
    "w",
];

/// What may stand between two ends in one cell. A space comes before the bare dashes, so that
/// `Aix-en-Provence Nice` keeps its first name whole.
const BETWEEN_ENDS: [&str; 6] = [" to ", " - ", " – ", " ", "-", "–"];

/// A road has two ends and a length.
const CELLS_OF_A_ROAD: usize = 3;

pub(super) struct RoadRow {
    pub line: usize,
    pub from: Cell,
    pub to: Cell,
    pub length: Cell,
}

/// A heading that names both ends of a road, and the columns that it gives.
pub(super) struct RoadHeading<'a> {
    /// Which of the sheet's headings it is.
    index: usize,
    row: &'a SheetRow,
    from: usize,
    to: usize,
    pub length: Option<usize>,
}

impl<'a> RoadHeading<'a> {
    /// The last such heading of the sheet.
    pub fn find(sheet: &'a Sheet) -> Option<Self> {
        sheet.headings.iter().enumerate().rev().find_map(|(index, row)| {
            let from = row.find_column(FROM, &[])?;
            let to = row.find_column(TO, &[from])?;
            let length = row.find_column(LENGTH, &[from, to]);
            Some(Self { index, row, from, to, length })
        })
    }
}

/// Whether most rows are two names and a length.
pub(super) fn are_named_roads(sheet: &Sheet) -> bool {
    sheet.most_rows(|row| match &split_cells(row, sheet.split_by_spaces)[..] {
        [from, to, length] => from.is_word() && to.is_word() && !length.is_word(),
        _ => false,
    })
}

pub(super) fn read(sheet: &Sheet, remarks: &mut Remarks) -> Result<Vec<RoadRow>, Fault> {
    // A first road whose length is not a number has been taken for one of the sheet's headings.
    let heading = RoadHeading::find(sheet);
    let (titles, misplaced_roads) = match &heading {
        Some(heading) => (&sheet.headings[..heading.index], &sheet.headings[heading.index + 1..]),
        None => sheet.headings.split_at(count_titles(sheet)),
    };
    remarks.facts.extend(titles_fact(titles));

    let columns = match &heading {
        Some(heading) => RoadColumns::by_heading(heading, &sheet.body[0], remarks),
        None => RoadColumns { from: 0, to: 1, length: 2, width: CELLS_OF_A_ROAD },
    };
    misplaced_roads
        .iter()
        .chain(&sheet.body)
        .map(|row| columns.road_in(row, sheet.split_by_spaces))
        .collect()
}

/// All of the sheet's headings are titles, but for a last one that starts with a city of the body.
fn count_titles(sheet: &Sheet) -> usize {
    if let Some((last, earlier)) = sheet.headings.split_last()
        && last.cells.len() >= CELLS_OF_A_ROAD
        && last.is_named()
        && sheet.body.iter().any(|row| row.cells.contains(&last.cells[0]))
    {
        return earlier.len();
    }
    sheet.headings.len()
}

struct RoadColumns {
    from: usize,
    to: usize,
    length: usize,
    /// The most cells that a row may have.
    width: usize,
}

impl RoadColumns {
    /// If the heading does not name the length, it is the last column of numbers.
    fn by_heading(heading: &RoadHeading, first_road: &SheetRow, remarks: &mut Remarks) -> Self {
        let &RoadHeading { from, to, .. } = heading;
        let width = heading.row.width().max(CELLS_OF_A_ROAD);
        let others: Vec<usize> = (0..width).filter(|&i| i != from && i != to).collect();
        let with_numbers: Vec<usize> = others
            .iter()
            .copied()
            .filter(|&column| first_road.cells.get(column).is_some_and(Cell::is_number))
            .collect();
        let length = heading.length.or(with_numbers.last().copied()).unwrap_or(others[0]);

        if with_numbers.len() > 1
            && let Some(title) = heading.row.cells.get(length)
        {
            let title = quote(&title.text);
            let doubt = format!("Of the columns of numbers, {title} is taken as the distance.");
            remarks.doubts.push(doubt);
        }
        Self { from, to, length, width }
    }

    fn road_in(&self, row: &SheetRow, split_by_spaces: bool) -> Result<RoadRow, Fault> {
        let cells = split_cells(row, split_by_spaces);
        let last_needed = self.from.max(self.to).max(self.length);
        if cells.len() <= last_needed || cells.len() > self.width {
            return Err(wrong_width(row.line, cells.len(), "a road", self.width));
        }
        Ok(RoadRow {
            line: row.line,
            from: cells[self.from].clone(),
            to: cells[self.to].clone(),
            length: cells[self.length].clone(),
        })
    }
}

/// The cells of a row, where one that holds both ends, such as `A to B` or `A-B:`, is split.
fn split_cells(row: &SheetRow, split_by_spaces: bool) -> Vec<Cell> {
    match row.filled() {
        [ends, length] if split_by_spaces || (ends.is_word() && length.is_number()) => {
            let ends = ends.text.trim_end_matches([':', '=', ' ']);
            let sign = BETWEEN_ENDS
                .into_iter()
                .find(|sign| ends.contains(sign))
                .unwrap_or(" ");
            let mut cells: Vec<Cell> = ends.split(sign).map(|end| Cell::word(end.into())).collect();
            cells.push(length.clone());
            cells
        }
        // The blank in `A,B,` is kept, since an empty length forbids the road.
        [_, _] => row.cells.iter().take(CELLS_OF_A_ROAD).cloned().collect(),
        cells => cells.to_vec(),
    }
}
