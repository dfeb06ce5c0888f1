//! Whether a table holds points, and which of its columns holds what.

use crate::Fault;
use crate::read::cell::{Cell, count_up, filled};
use crate::read::fault::on_line;
use crate::read::sheet::{Sheet, SheetRow};
use crate::read::unit::{Axis, Unit};

const LONGITUDE: &[&str] =
    &["longitude", "lon", "long", "lng", "longitud", "longitudine", "längengrad", "länge"];
const LATITUDE: &[&str] = &["latitude", "lat", "latitud", "latitudine", "breitengrad", "breite"];
const EAST: &[&str] = &["x", "xcoord", "easting"];
const NORTH: &[&str] = &["y", "ycoord", "northing"];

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
    /// As the heading says, or else the cells.
    pub fn of(sheet: &Sheet) -> Result<Self, Fault> {
        let Some((index, columns)) = announcement(sheet) else {
            return Ok(Self::by_cells(sheet));
        };
        let heading = &sheet.headings[index];
        if let Some(row) = sheet.headings.get(index + 1) {
            Err(on_line(row.line, "this row has no coordinates."))
        } else if heading.find_column(&["z"], &[]).is_some() {
            Err(on_line(heading.line, "points have x and y only. For a z, use TSPLIB's EUC_3D."))
        } else {
            Ok(columns)
        }
    }

    /// `x, y`, with a name before or after, and perhaps a number before the name.
    fn by_cells(sheet: &Sheet) -> Self {
        let has_words =
            |column| are_most(sheet, |row| row.cells.get(column).is_some_and(Cell::is_word));
        let (name, east, width) = match sheet.body.iter().map(|row| filled(&row.cells).len()).max()
        {
            Some(4) if has_words(1) => (Some(1), 2, 4),
            Some(3) if has_words(2) => (Some(2), 0, 3),
            Some(3..) => (Some(0), 1, 3),
            _ => (None, 0, 2),
        };
        let unit = |column: usize| sheet.body[0].cells.get(column).and_then(|cell| cell.unit);
        let columns = Self {
            name,
            east,
            north: east + 1,
            width,
            on_globe: false,
            announced: false,
        };
        match unit(east) {
            Some(Unit::Degrees(Some(Axis::East))) => Self { on_globe: true, ..columns },
            Some(Unit::Degrees(_)) => columns.latitude_first(),
            _ => columns,
        }
    }

    pub fn latitude_first(self) -> Self {
        Self {
            east: self.north,
            north: self.east,
            on_globe: true,
            ..self
        }
    }

    fn under(heading: &SheetRow, first: &SheetRow) -> Option<Self> {
        let pair = |east, north| {
            let east = heading.find_column(east, &[])?;
            Some((east, heading.find_column(north, &[east])?))
        };
        let globe = pair(LONGITUDE, LATITUDE);
        let (east, north) = globe.or(pair(EAST, NORTH))?;
        // A heading may leave out the column of names.
        let named = filled(&heading.cells).len();
        let shift = usize::from(east.min(north) == 0 && filled(&first.cells).len() == named + 1);
        let (east, north, width) = (east + shift, north + shift, named + shift);
        let mut others = (0..width).filter(|&i| i != east && i != north);
        let with_word = others
            .clone()
            .find(|&i| first.cells.get(i).is_some_and(Cell::is_word));
        let name = heading
            .find_column(&["name", "city"], &[])
            .map(|i| i + shift)
            .or(with_word)
            .or(others.next());
        Some(Self {
            name,
            east,
            north,
            width,
            on_globe: globe.is_some(),
            announced: true,
        })
    }
}

pub(super) fn are_most(sheet: &Sheet, is: impl Fn(&SheetRow) -> bool) -> bool {
    2 * sheet.body.iter().filter(|row| is(row)).count() > sheet.body.len()
}

/// The last heading that names coordinates, unless cities are called `x` and `y`.
fn announcement(sheet: &Sheet) -> Option<(usize, Columns)> {
    let under = |(index, heading)| Some((index, Columns::under(heading, &sheet.body[0])?));
    let (index, columns) = sheet.headings.iter().enumerate().rev().find_map(under)?;
    let is_city = |i: usize| {
        sheet.headings[index]
            .cells
            .get(i)
            .is_some_and(|c| names_a_row(sheet, c))
    };
    (!is_city(columns.east) || !is_city(columns.north)).then_some((index, columns))
}

fn names_a_row(sheet: &Sheet, cell: &Cell) -> bool {
    cell.is_word() && sheet.body.iter().any(|row| row.cells[0] == *cell)
}

pub(super) fn points_are_announced(sheet: &Sheet) -> bool {
    announcement(sheet).is_some() || Columns::by_cells(sheet).on_globe
}

/// Whether rows that are no matrix were meant as points, and are not a matrix with a part missing.
pub(super) fn points_are_likely(sheet: &Sheet) -> bool {
    let rows = &sheet.body;
    let most = |is: &dyn Fn(&SheetRow) -> bool| are_most(sheet, is);
    let have_width = |width| most(&|row| filled(&row.cells).len() == width);
    let mut heading = sheet
        .headings
        .last()
        .into_iter()
        .flat_map(|row| row.cells.iter().take(3));
    let lists_cities = heading.any(|cell| names_a_row(sheet, cell));
    let named = most(&SheetRow::is_named);
    let numbered = rows.len() > 2 && count_up(rows.iter().map(|row| &row.cells[0]));
    let bare = rows.len() > 2 && !named;
    let columns = Columns::by_cells(sheet);
    let is_named_later = columns.name > Some(0) && have_width(columns.width);
    let has_shape = (have_width(3) && (named || numbered)) || (have_width(2) && bare);
    !lists_cities && (has_shape || is_named_later)
}
