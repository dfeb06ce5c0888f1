//! TSPLIB files of the types `TSP` and `ATSP`.

mod coordinates;
mod file;
mod metric;
mod weights;

use num_rational::BigRational;

use self::file::{Keyword, KeywordBlock, TsplibFile};
use self::metric::{METRICS, Metric, Point, geo_degrees};
use super::cities::{Cities, Coordinates, Distance, flatten_globe};
use crate::Fault;
use crate::exact::NumberStyle;
use crate::read::names::numbered;
use crate::read::text::TextLine;
use crate::words::{count, joined};

/// This is more cities than a file within the limit on size can describe.
const MAX_DIMENSION: usize = 1_000_000;

/// The keywords that show a text to be TSPLIB. Others, such as `NAME`, may head any table.
const TELLING_KEYWORDS: [Keyword; 4] = [
    Keyword::Dimension,
    Keyword::EdgeWeightType,
    Keyword::EdgeWeightSection,
    Keyword::NodeCoordSection,
];

pub(super) fn is_tsplib(lines: &[TextLine]) -> bool {
    lines
        .iter()
        .filter_map(|line| file::leading_keyword(&line.text))
        .any(|keyword| TELLING_KEYWORDS.contains(&keyword))
}

pub(super) fn read(lines: &[TextLine]) -> Result<Cities, Fault> {
    let file = TsplibFile::parse(lines)?;
    if let Some(problem_type) = file.get(Keyword::Type)
        && !matches!(problem_type.value().as_str(), "TSP" | "ATSP")
    {
        return Err(problem_type.unsupported("TSP or ATSP"));
    }
    file.check_sections_are_known()?;
    let n = read_dimension(&file)?;

    let weight_type = file.require(Keyword::EdgeWeightType)?;
    let type_name = weight_type.value();
    let (distance, map) = if type_name == "EXPLICIT" {
        (weights::read(&file, n)?, read_display_map(&file, n)?)
    } else {
        let metric = find_metric(weight_type)?;
        let section = file.require(Keyword::NodeCoordSection)?;
        let points = coordinates::read(section, n, metric.dimensions)?;
        let map = if type_name == "GEO" {
            map_of_globe(&points)
        } else {
            map_of_plane(&points)
        };
        (measured_distances(points, metric), Some(map))
    };

    let fact = format!("A TSPLIB file of {} with {type_name} distances.", count(n, "city"));
    Ok(Cities {
        names: numbered(n),
        map,
        distance,
        style: NumberStyle::Decimal,
        remarks: vec![fact].into(),
    })
}

/// The number of cities.
fn read_dimension(file: &TsplibFile) -> Result<usize, Fault> {
    let dimension = file.require(Keyword::Dimension)?;
    match dimension.value().parse() {
        Ok(n @ 1..=MAX_DIMENSION) => Ok(n),
        _ => Err(dimension.unsupported(&format!("a number from 1 to {MAX_DIMENSION}"))),
    }
}

fn find_metric(weight_type: &KeywordBlock) -> Result<&'static Metric, Fault> {
    let name = weight_type.value();
    METRICS.iter().find(|metric| metric.name == name).ok_or_else(|| {
        let names = joined(METRICS.iter().map(|metric| metric.name), ", ");
        weight_type.unsupported(&format!("{names} or EXPLICIT"))
    })
}

fn measured_distances(points: Vec<Point>, metric: &'static Metric) -> Distance {
    Box::new(move |from, to| BigRational::from_float((metric.distance)(points[from], points[to])))
}

/// A file that lists its distances may also give coordinates, which serve only for drawing.
fn read_display_map(file: &TsplibFile, n: usize) -> Result<Option<Vec<(f64, f64)>>, Fault> {
    let section = file
        .get(Keyword::DisplayDataSection)
        .or(file.get(Keyword::NodeCoordSection));
    let Some(section) = section else { return Ok(None) };
    // With its number, a city in three dimensions takes four words.
    let dimensions = if section.words.len() == 4 * n { 3 } else { 2 };
    let points = coordinates::read(section, n, dimensions)?;
    Ok(Some(map_of_plane(&points)))
}

fn map_of_plane(points: &[Point]) -> Vec<(f64, f64)> {
    points.iter().map(|&[x, y, _]| (x, y)).collect()
}

fn map_of_globe(points: &[Point]) -> Vec<(f64, f64)> {
    let places: Vec<Coordinates> = points
        .iter()
        .map(|&[latitude, longitude, _]| Coordinates {
            east: geo_degrees(longitude),
            north: geo_degrees(latitude),
        })
        .collect();
    flatten_globe(&places)
}
