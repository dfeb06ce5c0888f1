//! Rows of `name, x, y`, or of names with latitude and longitude.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{FromPrimitive, ToPrimitive};

use super::cities::{Cities, MAX_COORDINATE, flatten_globe};
use super::columns::Columns;
use crate::exact::NumberStyle;
use crate::read::cell::{filled, shared_unit_fact};
use crate::read::fault::on_line;
use crate::read::number::not_a_number;
use crate::read::sheet::{Sheet, SheetRow, titles_fact};
use crate::read::unit::{Axis, Unit};
use crate::words::{count, quote};
use crate::{Fault, Format};

const EARTH_RADIUS_KM: f64 = 6371.0;

pub(super) fn read(sheet: &Sheet, format: Option<Format>) -> Result<Cities, Fault> {
    let (mut columns, mut remarks) = (Columns::of(sheet)?, sheet.remarks.clone());
    if !columns.on_globe {
        let points = sheet
            .body
            .iter()
            .map(|row| point(row, &columns))
            .collect::<Result<Vec<_>, _>>()?;
        let fit = |first: f64, second: f64| {
            points.iter().all(|(a, b)| a.abs() <= first && b.abs() <= second)
        };
        let numbers = || points.iter().flat_map(|&(a, b)| [a, b]);
        let have_decimals = numbers().filter(|number| number.fract() != 0.0).count() > points.len();
        let are_degrees = have_decimals
            && numbers().any(|number| number.abs() > 1.0)
            && (fit(90.0, 180.0) || fit(180.0, 90.0));
        if format == Some(Format::Degrees) {
            let is_latitude_first = !columns.announced && fit(90.0, 360.0);
            remarks.facts.push(format!(
                "{} comes first.",
                if is_latitude_first { "Latitude" } else { "Longitude" }
            ));
            columns = if is_latitude_first {
                columns.latitude_first()
            } else {
                Columns { on_globe: true, ..columns }
            };
        } else if are_degrees && !columns.announced && format.is_none() {
            let doubt =
                "The numbers could be latitude and longitude, but are taken as x and y on a plane.";
            remarks.doubt(doubt, Format::Degrees);
        }
    }
    remarks.facts.extend(titles_fact(
        &sheet.headings[..sheet.headings.len() - usize::from(columns.announced)],
    ));
    let mut names = Vec::new();
    let mut points = Vec::new();
    for (position, row) in (1..).zip(&sheet.body) {
        points.push(point(row, &columns)?);
        let name = columns
            .name
            .and_then(|i| row.cells.get(i))
            .filter(|cell| !cell.is_blank());
        names.push(name.map_or_else(|| format!("{position}"), |cell| cell.text.clone()));
    }
    let cells = sheet
        .body
        .iter()
        .flat_map(|row| [columns.east, columns.north].map(|i| (row.line, &row.cells[i])));
    remarks
        .facts
        .extend(shared_unit_fact(cells)?.filter(|_| !columns.on_globe));
    let (measure, least_places, method): (fn(_, _) -> _, _, _) = match columns.on_globe {
        true => (great_circle, 0, "latitude and longitude. Distances are great-circle kilometres"),
        false => (straight_line, 2, "x and y. Distances are straight lines"),
    };
    // Enough decimals for the cities far from the first to have four digits.
    let reach = points
        .iter()
        .map(|&point| measure(points[0], point))
        .fold(0.0, f64::max);
    let places = if reach > 0.0 {
        (3 - reach.log10().floor() as i32).clamp(least_places, 15)
    } else {
        0
    };
    let unit = if places == 0 {
        "1".into()
    } else {
        format!("0.{:0>1$}", 1, places as usize)
    };
    remarks
        .facts
        .insert(0, format!("Points by {method}, each rounded to the nearest {unit}."));
    let map = if columns.on_globe {
        flatten_globe(&points)
    } else {
        points.clone()
    };
    let distance = move |from: usize, to: usize| {
        let units = (measure(points[from], points[to]) * 10f64.powi(places)).round();
        Some(BigRational::new(BigInt::from_f64(units)?, BigInt::from(10).pow(places as u32)))
    };
    Ok(Cities {
        names,
        map: Some(map),
        distance: Box::new(distance),
        style: NumberStyle::Decimal,
        remarks,
    })
}

fn point(row: &SheetRow, columns: &Columns) -> Result<(f64, f64), Fault> {
    let found = filled(&row.cells).len();
    if found > columns.width || found <= columns.east.max(columns.north) {
        let cause =
            format!("this row has {}, where a point has {}.", count(found, "cell"), columns.width);
        return Err(on_line(row.line, cause));
    }
    let axis = |column: usize, axis| row.cells[column].unit == Some(Unit::Degrees(Some(axis)));
    if axis(columns.east, Axis::North) || axis(columns.north, Axis::East) {
        return Err(on_line(row.line, "latitude and longitude have changed places."));
    }
    let coordinate = |column: usize, what: &str, limit: f64| {
        let cell = &row.cells[column];
        let number = cell
            .number()
            .ok_or_else(|| on_line(row.line, not_a_number(&cell.text)))?;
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
