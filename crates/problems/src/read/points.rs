//! Rows of `name, x, y`, or of names with latitude and longitude.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{FromPrimitive, ToPrimitive};

use super::cell::{Cell, count_up, filled};
use super::cities::{Cities, MAX_COORDINATE, flatten_globe};
use super::number::not_a_number;
use super::on_line;
use super::sheet::{Row, Sheet, skipped};
use crate::Fault;
use crate::exact::Notation;
use crate::words::{count, quote};

const EARTH_RADIUS_KM: f64 = 6371.0;

/// Where a row keeps what.
struct Columns {
    name: Option<usize>,
    east: usize,
    north: usize,
    width: usize,
    on_globe: bool,
}

/// `Latitude (°N)` gives `latitude`.
fn keyword(cell: &Cell) -> String {
    cell.text.chars().take_while(|c| c.is_alphanumeric()).collect::<String>().to_lowercase()
}

/// The columns, if the heading names coordinates and is not a list of the cities.
fn announced(sheet: &Sheet) -> Option<Columns> {
    let heading = filled(&sheet.headings.last()?.cells);
    let find = |keys: &[&str]| heading.iter().position(|cell| keys.contains(&&*keyword(cell)));
    let globe = find(&["longitude", "lon", "long", "lng"]).zip(find(&["latitude", "lat"]));
    let (east, north) = globe.or(find(&["x"]).zip(find(&["y"])))?;
    let names_a_row = |i: usize| sheet.body.iter().any(|row| row.cells[0].text == heading[i].text);
    if names_a_row(east) && names_a_row(north) {
        return None;
    }
    // A heading may leave out the column of names.
    let shift = usize::from(
        east.min(north) == 0 && filled(&sheet.body[0].cells).len() == heading.len() + 1,
    );
    let (east, north, width) = (east + shift, north + shift, heading.len() + shift);
    let mut others = (0..width).filter(|&i| i != east && i != north);
    let has_words = |&i: &usize| sheet.body[0].cells.get(i).is_some_and(Cell::is_word);
    let name = find(&["name", "city"])
        .map(|i| i + shift)
        .or(others.clone().find(has_words))
        .or(others.next());
    Some(Columns { name, east, north, width, on_globe: globe.is_some() })
}

pub(super) fn are_announced(sheet: &Sheet) -> bool {
    announced(sheet).is_some()
}

/// Whether rows that are no matrix were meant as points, and are not a matrix with a part missing.
pub(super) fn are_likely(sheet: &Sheet) -> bool {
    let rows = &sheet.body;
    let heading = sheet.headings.last().map_or(&[][..], |row| filled(&row.cells));
    let lists_cities =
        heading.iter().any(|cell| cell.is_word() && rows.iter().any(|row| row.cells[0] == *cell));
    let most =
        |is: &dyn Fn(&Row) -> bool| 2 * rows.iter().filter(|row| is(row)).count() > rows.len();
    let have_width = |width| most(&|row| filled(&row.cells).len() == width);
    let numbered = rows.len() > 2 && count_up(rows.iter().map(|row| &row.cells[0]));
    let named = most(&Row::is_named);
    !lists_cities
        && ((have_width(3) && (named || numbered)) || (have_width(2) && !named && rows.len() > 2))
}

pub(super) fn read(sheet: &Sheet) -> Result<Cities, Fault> {
    let columns = announced(sheet).unwrap_or_else(|| {
        let named = sheet.body.iter().any(|row| filled(&row.cells).len() > 2);
        let east = usize::from(named);
        Columns {
            name: named.then_some(0),
            east,
            north: east + 1,
            width: east + 2,
            on_globe: false,
        }
    });
    let mut notes = sheet.notes.clone();
    notes.extend(skipped(
        &sheet.headings[..sheet.headings.len() - usize::from(are_announced(sheet))],
    ));
    check_headings(sheet)?;
    let mut names = Vec::new();
    let mut points = Vec::new();
    for (position, row) in (1..).zip(&sheet.body) {
        points.push(point(row, &columns)?);
        let name = columns.name.and_then(|i| row.cells.get(i)).filter(|cell| !cell.is_blank());
        names.push(name.map_or_else(|| format!("{position}"), |cell| cell.text.clone()));
    }
    let (measure, least_places, method): (fn(_, _) -> _, _, _) = match columns.on_globe {
        true => (great_circle, 0, "latitude and longitude. Distances are great-circle kilometres"),
        false => (straight_line, 2, "x and y. Distances are straight lines"),
    };
    // Enough decimals for the cities far from the first to have four digits.
    let reach = points.iter().map(|&point| measure(points[0], point)).fold(0.0, f64::max);
    let places =
        if reach > 0.0 { (3 - reach.log10().floor() as i32).clamp(least_places, 15) } else { 0 };
    let unit = if places == 0 { "1".into() } else { format!("0.{:0>1$}", 1, places as usize) };
    notes.insert(0, format!("Points by {method}, each rounded to the nearest {unit}."));
    let map = if columns.on_globe { flatten_globe(&points) } else { points.clone() };
    let distance = move |from: usize, to: usize| {
        let units = (measure(points[from], points[to]) * 10f64.powi(places)).round();
        Some(BigRational::new(BigInt::from_f64(units)?, BigInt::from(10).pow(places as u32)))
    };
    Ok(Cities {
        names,
        map: Some(map),
        distance: Box::new(distance),
        notation: Notation::Decimal,
        notes,
        other_format: None,
    })
}

/// Refuses headings that would otherwise be dropped and change the answer.
fn check_headings(sheet: &Sheet) -> Result<(), Fault> {
    let Some(heading) = sheet.headings.last() else { return Ok(()) };
    match heading.cells.iter().find(|cell| keyword(cell) == "z") {
        Some(_) if are_announced(sheet) => {
            Err(on_line(heading.line, "points have x and y only. For a z, use TSPLIB's EUC_3D."))
        }
        _ => Ok(()),
    }
}

fn point(row: &Row, columns: &Columns) -> Result<(f64, f64), Fault> {
    let found = filled(&row.cells).len();
    if found > columns.width || found <= columns.east.max(columns.north) {
        let cause =
            format!("this row has {}, where a point has {}.", count(found, "cell"), columns.width);
        return Err(on_line(row.line, cause));
    }
    let coordinate = |column: usize, what: &str, limit: f64| {
        let cell = &row.cells[column];
        let number = cell.number().ok_or_else(|| on_line(row.line, not_a_number(&cell.text)))?;
        number.to_f64().filter(|value| value.abs() <= limit).ok_or_else(|| {
            on_line(
                row.line,
                format!("the {what} {} is not between -{limit} and {limit}.", quote(&cell.text)),
            )
        })
    };
    Ok(if columns.on_globe {
        (
            coordinate(columns.east, "longitude", 360.0)?,
            coordinate(columns.north, "latitude", 90.0)?,
        )
    } else {
        (
            coordinate(columns.east, "x", MAX_COORDINATE)?,
            coordinate(columns.north, "y", MAX_COORDINATE)?,
        )
    })
}

fn straight_line((x1, y1): (f64, f64), (x2, y2): (f64, f64)) -> f64 {
    (x1 - x2).hypot(y1 - y2)
}

/// The haversine formula, on degrees of longitude and latitude.
fn great_circle((east1, north1): (f64, f64), (east2, north2): (f64, f64)) -> f64 {
    let haversine = |degrees: f64| (degrees.to_radians() / 2.0).sin().powi(2);
    let shrink = north1.to_radians().cos() * north2.to_radians().cos();
    let angle = haversine(north1 - north2) + shrink * haversine(east1 - east2);
    2.0 * EARTH_RADIUS_KM * angle.clamp(0.0, 1.0).sqrt().asin()
}
