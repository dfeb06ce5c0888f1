//! The cities of a tour, from TSPLIB, a matrix or points.

use num_rational::BigRational;

use super::matrix::{self, Entries, Matrix};
use super::sheet::Sheet;
use super::{points, text, tsplib};
use crate::exact::Notation;
use crate::{Fault, Format};

/// Distances between such coordinates are still whole numbers that a float holds exactly.
pub(super) const MAX_COORDINATE: f64 = 1e12;

/// From one city to another, unless that is forbidden. It is a function so that a file of
/// thousands of points is read at once.
pub(super) type Distance = Box<dyn Fn(usize, usize) -> Option<BigRational>>;

pub(crate) struct Cities {
    /// Never empty.
    pub names: Vec<String>,
    /// East and north, at one scale.
    pub map: Option<Vec<(f64, f64)>>,
    pub distance: Distance,
    pub notation: Notation,
    pub notes: Vec<String>,
    pub other_format: Option<Format>,
}

pub(crate) fn read(text: &str, format: Option<Format>) -> Result<Cities, Fault> {
    let lines = text::content(text);
    if tsplib::is_tsplib(&lines) {
        return tsplib::read(&lines);
    }
    let sheet = Sheet::read(text)?;
    let as_points = points::read(&sheet);
    let as_matrix = matrix::from_sheet(sheet.clone(), Entries::Distances).map(Cities::from);
    let by_itself =
        points::are_announced(&sheet) || (as_matrix.is_err() && points::are_likely(&sheet));
    let (cities, other) = if format.map_or(by_itself, |format| format == Format::Points) {
        (as_points?, as_matrix.ok().map(|_| Format::Matrix))
    } else {
        (as_matrix?, as_points.ok().map(|_| Format::Points))
    };
    Ok(Cities { other_format: other, ..cities })
}

impl From<Matrix> for Cities {
    fn from(Matrix { rows: names, entries, notation, notes, .. }: Matrix) -> Self {
        let n = names.len();
        let distance = Box::new(move |from: usize, to: usize| entries[from * n + to].clone());
        Self { names, map: None, distance, notation, notes, other_format: None }
    }
}

/// Longitudes and latitudes as a flat map, true to scale at their mean latitude and unbroken by
/// the date line.
pub(super) fn flatten_globe(points: &[(f64, f64)]) -> Vec<(f64, f64)> {
    let mean_latitude = points.iter().map(|&(_, north)| north).sum::<f64>() / points.len() as f64;
    let sum =
        |part: fn(f64) -> f64| points.iter().map(|(east, _)| part(east.to_radians())).sum::<f64>();
    let middle = sum(f64::sin).atan2(sum(f64::cos)).to_degrees();
    let from_middle = |east: f64| (east - middle + 180.0).rem_euclid(360.0) - 180.0;
    let shrink = mean_latitude.to_radians().cos();
    points.iter().map(|&(east, north)| (from_middle(east) * shrink, north)).collect()
}
