//! The cities of a tour, however they were given.

use num_rational::BigRational;

use crate::Format;
use crate::exact::NumberStyle;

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
    pub style: NumberStyle,
    pub notes: Vec<String>,
    pub other_format: Option<Format>,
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
