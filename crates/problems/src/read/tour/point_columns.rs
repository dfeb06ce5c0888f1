//! Whether a table holds points, and which of its columns holds what.

use crate::Fault;
use crate::read::cell::{Cell, count_up};
use crate::read::fault::on_line;
use crate::read::sheet::{Sheet, SheetRow, greatest_width};
use crate::read::unit::{Axis, Unit};

// The words that may head each column, from the likeliest to the least likely.
const LONGITUDE: &[&str] =
    &["longitude", "lon", "long", "lng", "longitud", "longitudine", "längengrad", "länge"];
const LATITUDE: &[&str] = &["latitude", "lat", "latitud", "latitudine", "breitengrad", "breite"];
const EAST: &[&str] = &["x", "xcoord", "easting"];
const NORTH: &[&str] = &["y", "ycoord", "northing"];
const NAME: &[&str] = &["name", "city"];

pub(super) struct PointColumns {
    pub name: Option<usize>,
    pub east: usize,
    pub north: usize,
    /// The most cells that a row may have.
    pub width: usize,
    /// Whether the coordinates are a longitude and a latitude.
    pub is_on_globe: bool,
    /// Whether the sheet's last heading names these columns.
    pub is_announced: bool,
}

impl PointColumns {
    /// The columns that a heading names. With no such heading, they are judged by their cells.
    pub fn of(sheet: &Sheet) -> Result<Self, Fault> {
        let Some((index, columns)) = find_heading(sheet) else {
            return Ok(Self::by_cells(sheet));
        };
        // A first city with no numbers has been taken for a further heading.
        if let Some(row) = sheet.headings.get(index + 1) {
            return Err(on_line(row.line, "this row has no coordinates."));
        }
        let heading = &sheet.headings[index];
        if heading.find_column(&["z"], &[]).is_some() {
            let cause = "points have x and y only. For a z, use TSPLIB's EUC_3D.";
            return Err(on_line(heading.line, cause));
        }
        Ok(columns)
    }

    /// Takes the first coordinate as the longitude, and the second as the latitude.
    pub fn longitude_first(self) -> Self {
        Self { is_on_globe: true, ..self }
    }

    /// Takes the first coordinate as the latitude, and the second as the longitude.
    pub fn latitude_first(self) -> Self {
        Self {
            east: self.north,
            north: self.east,
            is_on_globe: true,
            ..self
        }
    }

    fn by_cells(sheet: &Sheet) -> Self {
        let (name, east, width) = match greatest_width(&sheet.body) {
            // `number, name, x, y`
            4 if sheet.most_rows(|row| row.has_word_in(1)) => (Some(1), 2, 4),
            // `x, y, name`
            3 if sheet.most_rows(|row| row.has_word_in(2)) => (Some(2), 0, 3),
            // `name, x, y`
            3.. => (Some(0), 1, 3),
            // `x, y`
            _ => (None, 0, 2),
        };
        let columns = Self {
            name,
            east,
            north: east + 1,
            width,
            is_on_globe: false,
            is_announced: false,
        };
        match sheet.body[0].cells.get(east).and_then(|cell| cell.unit) {
            Some(Unit::Degrees(Some(Axis::East))) => columns.longitude_first(),
            Some(Unit::Degrees(_)) => columns.latitude_first(),
            _ => columns,
        }
    }

    fn by_heading(heading: &SheetRow, first_point: &SheetRow) -> Option<Self> {
        let on_globe = find_axes(heading, LONGITUDE, LATITUDE);
        let [east, north] = on_globe.or_else(|| find_axes(heading, EAST, NORTH))?;

        // The heading `x y` may stand above `Ash 3 4`, with no title for the names.
        let lacks_corner = east.min(north) == 0 && first_point.width() == heading.width() + 1;
        let shift = if lacks_corner { 1 } else { 0 };
        let east = east + shift;
        let north = north + shift;
        let width = heading.width() + shift;

        let others: Vec<usize> = (0..width).filter(|&i| i != east && i != north).collect();
        let titled_name = heading.find_column(NAME, &[]).map(|column| column + shift);
        let first_with_word = others.iter().copied().find(|&i| first_point.has_word_in(i));
        Some(Self {
            name: titled_name.or(first_with_word).or(others.first().copied()),
            east,
            north,
            width,
            is_on_globe: on_globe.is_some(),
            is_announced: true,
        })
    }
}

fn find_axes(heading: &SheetRow, east_words: &[&str], north_words: &[&str]) -> Option<[usize; 2]> {
    let east = heading.find_column(east_words, &[])?;
    let north = heading.find_column(north_words, &[east])?;
    Some([east, north])
}

/// The index of the last heading that names coordinates, and the columns that it gives.
fn find_heading(sheet: &Sheet) -> Option<(usize, PointColumns)> {
    for (index, heading) in sheet.headings.iter().enumerate().rev() {
        let Some(columns) = PointColumns::by_heading(heading, &sheet.body[0]) else {
            continue;
        };
        // The table may be a matrix whose cities are called `x` and `y`.
        let are_cities = [columns.east, columns.north]
            .iter()
            .all(|&column| heading.cells.get(column).is_some_and(|cell| names_a_row(sheet, cell)));
        return (!are_cities).then_some((index, columns));
    }
    None
}

fn names_a_row(sheet: &Sheet, cell: &Cell) -> bool {
    cell.is_word() && sheet.body.iter().any(|row| row.cells[0] == *cell)
}

/// Whether a heading names the coordinates, or the cells are marked as degrees.
pub(super) fn points_are_announced(sheet: &Sheet) -> bool {
    find_heading(sheet).is_some() || PointColumns::by_cells(sheet).is_on_globe
}

/// Whether the rows look like points, and not like a matrix with a part missing.
pub(super) fn points_are_likely(sheet: &Sheet) -> bool {
    // Only a matrix has the names of its rows in its heading.
    if let Some(heading) = sheet.headings.last()
        && heading.cells.iter().take(3).any(|cell| names_a_row(sheet, cell))
    {
        return false;
    }

    let rows = &sheet.body;
    let are_named = sheet.most_rows(SheetRow::is_named);
    let are_numbered = rows.len() > 2 && count_up(rows.iter().map(|row| &row.cells[0]));
    let are_bare = rows.len() > 2 && !are_named;
    let columns = PointColumns::by_cells(sheet);
    let have_later_names = columns.name.is_some_and(|column| column > 0);

    (most_have_width(sheet, 3) && (are_named || are_numbered))
        || (most_have_width(sheet, 2) && are_bare)
        || (most_have_width(sheet, columns.width) && have_later_names)
}

fn most_have_width(sheet: &Sheet, width: usize) -> bool {
    sheet.most_rows(|row| row.width() == width)
}
