//! Whether a table holds points, and which of its columns holds what.

use super::cell::{Cell, count_up, filled};
use super::on_line;
use super::sheet::{Row, Sheet};
use crate::Fault;

pub(super) struct Columns {
    pub name: Option<usize>,
    pub east: usize,
    pub north: usize,
    pub width: usize,
    pub on_globe: bool,
    /// Whether the last heading says so.
    pub announced: bool,
}

impl Columns {
    /// As the heading says, else `name, x, y` or `x, y`.
    pub fn of(sheet: &Sheet) -> Result<Self, Fault> {
        let Some((index, columns)) = announcement(sheet) else {
            let east = usize::from(sheet.body.iter().any(|row| filled(&row.cells).len() > 2));
            let (name, north, width) = (east.checked_sub(1), east + 1, east + 2);
            return Ok(Self { name, east, north, width, on_globe: false, announced: false });
        };
        let heading = &sheet.headings[index];
        if let Some(row) = sheet.headings.get(index + 1) {
            Err(on_line(row.line, "this row has no coordinates."))
        } else if find(heading, &["z"]).is_some() {
            Err(on_line(heading.line, "points have x and y only. For a z, use TSPLIB's EUC_3D."))
        } else {
            Ok(columns)
        }
    }

    fn under(heading: &Row, first: &Row) -> Option<Self> {
        let longitude = find(heading, &["longitude", "lon", "long", "lng"]);
        let globe = longitude.zip(find(heading, &["latitude", "lat"]));
        let (east, north) = globe.or(find(heading, &["x"]).zip(find(heading, &["y"])))?;
        // A heading may leave out the column of names.
        let named = filled(&heading.cells).len();
        let shift = usize::from(east.min(north) == 0 && filled(&first.cells).len() == named + 1);
        let (east, north, width) = (east + shift, north + shift, named + shift);
        let mut others = (0..width).filter(|&i| i != east && i != north);
        let with_word = others.clone().find(|&i| first.cells.get(i).is_some_and(Cell::is_word));
        let name =
            find(heading, &["name", "city"]).map(|i| i + shift).or(with_word).or(others.next());
        Some(Self { name, east, north, width, on_globe: globe.is_some(), announced: true })
    }
}

/// The column headed by one of these words, as `Latitude (°N)` is by `latitude`.
fn find(heading: &Row, words: &[&str]) -> Option<usize> {
    heading.cells.iter().position(|cell| {
        let first = cell.text.split(|c: char| !c.is_alphanumeric()).next().unwrap_or_default();
        words.iter().any(|word| first.eq_ignore_ascii_case(word))
    })
}

/// The last heading that names coordinates, unless cities are called `x` and `y`.
fn announcement(sheet: &Sheet) -> Option<(usize, Columns)> {
    let under = |(index, heading)| Some((index, Columns::under(heading, &sheet.body[0])?));
    let (index, columns) = sheet.headings.iter().enumerate().rev().find_map(under)?;
    let is_city =
        |i: usize| sheet.headings[index].cells.get(i).is_some_and(|c| names_a_row(sheet, c));
    (!is_city(columns.east) || !is_city(columns.north)).then_some((index, columns))
}

fn names_a_row(sheet: &Sheet, cell: &Cell) -> bool {
    cell.is_word() && sheet.body.iter().any(|row| row.cells[0] == *cell)
}

pub(super) fn points_are_announced(sheet: &Sheet) -> bool {
    announcement(sheet).is_some()
}

/// Whether rows that are no matrix were meant as points, and are not a matrix with a part missing.
pub(super) fn points_are_likely(sheet: &Sheet) -> bool {
    let rows = &sheet.body;
    let most =
        |is: &dyn Fn(&Row) -> bool| 2 * rows.iter().filter(|row| is(row)).count() > rows.len();
    let have_width = |width| most(&|row| filled(&row.cells).len() == width);
    let mut heading = sheet.headings.last().into_iter().flat_map(|row| row.cells.iter().take(3));
    let lists_cities = heading.any(|cell| names_a_row(sheet, cell));
    let named = most(&Row::is_named);
    let numbered = rows.len() > 2 && count_up(rows.iter().map(|row| &row.cells[0]));
    let bare = rows.len() > 2 && !named;
    !lists_cities && ((have_width(3) && (named || numbered)) || (have_width(2) && bare))
}
