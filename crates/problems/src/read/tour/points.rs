//! Rows of `name, x, y`, or of names with latitude and longitude.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{FromPrimitive, ToPrimitive};

use super::cities::{Cities, Coordinates, Distance, MAX_COORDINATE, flatten_globe};
use super::point_columns::PointColumns;
use crate::exact::NumberStyle;
use crate::output::Remarks;
use crate::read::cell::shared_unit_fact;
use crate::read::fault::on_line;
use crate::read::sheet::{Sheet, SheetRow, titles_fact, wrong_width};
use crate::read::unit::{Axis, Unit};
use crate::words::quote;
use crate::{Fault, Format};

const EARTH_RADIUS_KM: f64 = 6371.0;
const MAX_LATITUDE: f64 = 90.0;
const USUAL_MAX_LONGITUDE: f64 = 180.0;
/// Some sources count longitudes eastwards all the way round.
const MAX_LONGITUDE: f64 = 360.0;

/// The longest distance from the first city is rounded to at least this many digits.
const SIGNIFICANT_DIGITS: i32 = 4;
const MAX_DECIMALS: i32 = 15;

pub(super) fn read(sheet: &Sheet, format: Option<Format>) -> Result<Cities, Fault> {
    let mut remarks = sheet.remarks.clone();
    let columns = settle_columns(sheet, format, &mut remarks)?;
    let mut titles = &sheet.headings[..];
    if columns.is_announced {
        titles = &titles[..titles.len() - 1];
    }
    remarks.facts.extend(titles_fact(titles));

    let points = read_points(sheet, &columns)?;
    let cells = sheet
        .body
        .iter()
        .flat_map(|row| [columns.east, columns.north].map(|column| (row.line, &row.cells[column])));
    let unit_fact = shared_unit_fact(cells)?;
    if !columns.is_on_globe {
        remarks.facts.extend(unit_fact);
    }

    let surface = if columns.is_on_globe {
        Surface::Globe
    } else {
        Surface::Plane
    };
    let decimals = surface.decimals_for(&points);
    remarks.facts.insert(0, surface.describe(decimals));

    let names = (1..)
        .zip(&sheet.body)
        .map(|(position, row)| row.name_or_position(columns.name, position))
        .collect();
    Ok(Cities {
        names,
        map: Some(surface.map(&points)),
        distance: rounded_distances(points, surface, decimals),
        style: NumberStyle::Decimal,
        remarks,
    })
}

/// Finds the columns. Plain numbers are `x` and `y`, unless the `format` makes them degrees.
fn settle_columns(
    sheet: &Sheet,
    format: Option<Format>,
    remarks: &mut Remarks,
) -> Result<PointColumns, Fault> {
    let columns = PointColumns::of(sheet)?;
    if columns.is_on_globe {
        return Ok(columns);
    }
    let points = read_points(sheet, &columns)?;

    if format == Some(Format::Degrees) {
        // People write the latitude first, but under the heading `x, y` it is the second.
        if !columns.is_announced && are_within(&points, MAX_LATITUDE, MAX_LONGITUDE) {
            remarks.facts.push("Latitude comes first.".into());
            return Ok(columns.latitude_first());
        }
        remarks.facts.push("Longitude comes first.".into());
        return Ok(columns.longitude_first());
    }
    if format.is_none() && !columns.is_announced && look_like_degrees(&points) {
        let doubt =
            "The numbers could be latitude and longitude, but are taken as x and y on a plane.";
        remarks.doubt(doubt, Format::Degrees);
    }
    Ok(columns)
}

fn are_within(points: &[Coordinates], first_limit: f64, second_limit: f64) -> bool {
    points
        .iter()
        .all(|point| point.east.abs() <= first_limit && point.north.abs() <= second_limit)
}

fn look_like_degrees(points: &[Coordinates]) -> bool {
    let numbers = points.iter().flat_map(|point| [point.east, point.north]);
    let most_have_decimals = numbers.filter(|number| number.fract() != 0.0).count() > points.len();
    // Random points for an exercise often lie in the unit square.
    let are_in_unit_square = are_within(points, 1.0, 1.0);
    let fit_on_globe = are_within(points, MAX_LATITUDE, USUAL_MAX_LONGITUDE)
        || are_within(points, USUAL_MAX_LONGITUDE, MAX_LATITUDE);
    most_have_decimals && !are_in_unit_square && fit_on_globe
}

fn read_points(sheet: &Sheet, columns: &PointColumns) -> Result<Vec<Coordinates>, Fault> {
    sheet.body.iter().map(|row| read_point(row, columns)).collect()
}

fn read_point(row: &SheetRow, columns: &PointColumns) -> Result<Coordinates, Fault> {
    let found = row.width();
    if found > columns.width || found <= columns.east.max(columns.north) {
        return Err(wrong_width(row.line, found, "a point", columns.width));
    }
    if row.cells[columns.east].unit == Some(Unit::Degrees(Some(Axis::North)))
        || row.cells[columns.north].unit == Some(Unit::Degrees(Some(Axis::East)))
    {
        return Err(on_line(row.line, "latitude and longitude have changed places."));
    }

    if columns.is_on_globe {
        Ok(Coordinates {
            east: read_coordinate(row, columns.east, "longitude", MAX_LONGITUDE)?,
            north: read_coordinate(row, columns.north, "latitude", MAX_LATITUDE)?,
        })
    } else {
        Ok(Coordinates {
            east: read_coordinate(row, columns.east, "x", MAX_COORDINATE)?,
            north: read_coordinate(row, columns.north, "y", MAX_COORDINATE)?,
        })
    }
}

/// The number in this column, which must be within `limit` of 0. A message calls it `what`.
fn read_coordinate(row: &SheetRow, column: usize, what: &str, limit: f64) -> Result<f64, Fault> {
    let cell = &row.cells[column];
    match cell.require_number(row.line)?.to_f64() {
        Some(value) if value.abs() <= limit => Ok(value),
        _ => {
            let text = quote(&cell.text);
            Err(on_line(
                row.line,
                format!("the {what} {text} is not between -{limit} and {limit}."),
            ))
        }
    }
}

/// Distances are rounded to so many `decimals`, so that the solvers can add them exactly.
fn rounded_distances(points: Vec<Coordinates>, surface: Surface, decimals: i32) -> Distance {
    Box::new(move |from, to| {
        let distance = surface.distance(points[from], points[to]);
        let numerator = BigInt::from_f64((distance * 10f64.powi(decimals)).round())?;
        Some(BigRational::new(numerator, BigInt::from(10).pow(decimals as u32)))
    })
}

/// What the points lie on.
#[derive(Clone, Copy)]
enum Surface {
    Plane,
    Globe,
}

impl Surface {
    fn distance(self, from: Coordinates, to: Coordinates) -> f64 {
        match self {
            Self::Plane => (from.east - to.east).hypot(from.north - to.north),
            Self::Globe => great_circle_km(from, to),
        }
    }

    fn map(self, points: &[Coordinates]) -> Vec<(f64, f64)> {
        match self {
            Self::Plane => points.iter().map(|point| (point.east, point.north)).collect(),
            Self::Globe => flatten_globe(points),
        }
    }

    /// How many decimals the distances between these points keep.
    fn decimals_for(self, points: &[Coordinates]) -> i32 {
        // Measuring only from the first city avoids looking at every pair.
        let longest = points
            .iter()
            .map(|&point| self.distance(points[0], point))
            .fold(0.0, f64::max);
        if longest <= 0.0 {
            return 0;
        }
        let whole_digits = longest.log10().floor() as i32 + 1;
        let least_decimals = match self {
            Self::Plane => 2,
            Self::Globe => 0,
        };
        (SIGNIFICANT_DIGITS - whole_digits).clamp(least_decimals, MAX_DECIMALS)
    }

    /// A sentence that says how distances are measured and rounded.
    fn describe(self, decimals: i32) -> String {
        let method = match self {
            Self::Plane => "x and y. Distances are straight lines",
            Self::Globe => "latitude and longitude. Distances are great-circle kilometres",
        };
        let step = match decimals as usize {
            0 => "1".into(),
            decimals => format!("0.{}1", "0".repeat(decimals - 1)),
        };
        format!("Points by {method}, each rounded to the nearest {step}.")
    }
}

/// The distance over the Earth's surface, by the haversine formula.
fn great_circle_km(from: Coordinates, to: Coordinates) -> f64 {
    let east_scale = from.north.to_radians().cos() * to.north.to_radians().cos();
    let of_angle = haversine(from.north - to.north) + east_scale * haversine(from.east - to.east);
    // Rounding can push it past 1 for opposite points, where the arcsine would not be a number.
    2.0 * EARTH_RADIUS_KM * of_angle.clamp(0.0, 1.0).sqrt().asin()
}

fn haversine(degrees: f64) -> f64 {
    (degrees.to_radians() / 2.0).sin().powi(2)
}
