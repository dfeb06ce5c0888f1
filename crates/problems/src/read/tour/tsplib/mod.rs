//! TSPLIB files of the types `TSP` and `ATSP`.

mod file;
mod metric;
mod weights;

use num_rational::BigRational;

use self::file::{File, Part};
use self::metric::{METRICS, Point, degrees};
use super::cities::{Cities, Coordinates, Distance, MAX_COORDINATE, flatten_globe};
use crate::Fault;
use crate::exact::NumberStyle;
use crate::read::fault::on_line;
use crate::read::names::numbered;
use crate::read::number::not_a_number;
use crate::read::text::TextLine;
use crate::words::{count, joined, quote};

/// More than a file within the size limit can describe.
const MAX_DIMENSION: usize = 1_000_000;

pub(super) fn is_tsplib(lines: &[TextLine]) -> bool {
    lines.iter().any(|line| {
        let (keyword, _) = file::keyword(&line.text);
        ["DIMENSION", "EDGE_WEIGHT_TYPE", "EDGE_WEIGHT_SECTION", "NODE_COORD_SECTION"]
            .contains(&&*keyword)
    })
}

pub(super) fn read(lines: &[TextLine]) -> Result<Cities, Fault> {
    let file = File::new(lines)?;
    if let Some(kind) = file
        .get("TYPE")
        .filter(|kind| !["TSP", "ATSP"].contains(&&*kind.value()))
    {
        return Err(kind.unsupported("TSP or ATSP"));
    }
    file.check_sections()?;
    let dimension = file.require("DIMENSION")?;
    let n = dimension
        .value()
        .parse()
        .ok()
        .filter(|n| (1..=MAX_DIMENSION).contains(n));
    let n =
        n.ok_or_else(|| dimension.unsupported(&format!("a number from 1 to {MAX_DIMENSION}")))?;
    let weight_type = file.require("EDGE_WEIGHT_TYPE")?;
    let kind = weight_type.value();
    let (distance, map): (Distance, _) = if kind == "EXPLICIT" {
        let distance = weights::read(&file, n)?;
        let display = file.get("DISPLAY_DATA_SECTION").or(file.get("NODE_COORD_SECTION"));
        let points = display
            .map(|section| {
                coordinates(section, n, if section.words.len() == 4 * n { 3 } else { 2 })
            })
            .transpose()?;
        (distance, points.map(|points| map(&points, &kind)))
    } else {
        let metric = METRICS.iter().find(|metric| metric.name == kind).ok_or_else(|| {
            weight_type
                .unsupported(&(joined(METRICS.iter().map(|m| m.name), ", ") + " or EXPLICIT"))
        })?;
        let points = coordinates(file.require("NODE_COORD_SECTION")?, n, metric.dimensions)?;
        let map = map(&points, &kind);
        let distance = move |from: usize, to: usize| {
            BigRational::from_float((metric.distance)(points[from], points[to]))
        };
        (Box::new(distance), Some(map))
    };
    let remarks = vec![format!("A TSPLIB file of {} with {kind} distances.", count(n, "city"))];
    Ok(Cities {
        names: numbered(n),
        map,
        distance,
        style: NumberStyle::Decimal,
        remarks: remarks.into(),
    })
}

fn map(points: &[Point], kind: &str) -> Vec<(f64, f64)> {
    if kind == "GEO" {
        let on_globe = points
            .iter()
            .map(|&[north, east, _]| Coordinates { east: degrees(east), north: degrees(north) });
        flatten_globe(&Vec::from_iter(on_globe))
    } else {
        points.iter().map(|&[x, y, _]| (x, y)).collect()
    }
}

/// Lines of a city's number and its coordinates, in any order.
fn coordinates(section: &Part, n: usize, dimensions: usize) -> Result<Vec<Point>, Fault> {
    let rows = Vec::from_iter(section.words.chunk_by(|a, b| a.0 == b.0));
    let first = usize::from(!rows.iter().any(|row| row[0].1 == "0"));
    let mut points = vec![None; n];
    for row in &rows {
        let (line, city) = row[0];
        if row.len() != dimensions + 1 {
            return Err(on_line(
                line,
                format!("a city has a number and {dimensions} coordinates."),
            ));
        }
        let slot = city
            .parse::<usize>()
            .ok()
            .and_then(|city| points.get_mut(city.checked_sub(first)?));
        let Some(slot @ None) = slot else {
            let cause =
                format!("city {} is repeated, or not among the {n} of DIMENSION.", quote(city));
            return Err(on_line(line, cause));
        };
        let point = slot.insert([0.0; 3]);
        for (coordinate, &(_, word)) in point.iter_mut().zip(&row[1..]) {
            *coordinate = word.parse().map_err(|_| on_line(line, not_a_number(word)))?;
            if !(-MAX_COORDINATE..=MAX_COORDINATE).contains(coordinate) {
                return Err(on_line(
                    line,
                    format!("{} is not within ±{MAX_COORDINATE}.", quote(word)),
                ));
            }
        }
    }
    points.into_iter().collect::<Option<_>>().ok_or_else(|| {
        let cause =
            format!("DIMENSION is {n}, but this section has {}.", count(rows.len(), "city"));
        on_line(section.line, cause)
    })
}
