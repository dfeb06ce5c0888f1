//! The cities of a tour, however they were given.

use num_rational::BigRational;
use num_traits::Signed;

use crate::Format;
use crate::exact::NumberStyle;
use crate::output::Remarks;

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
    pub remarks: Remarks,
}

/// People write 0 or -1 where there is no road. Those are distances unless `format` says otherwise.
pub(super) fn settle_gaps<'a>(
    lengths: impl Iterator<Item = &'a mut Option<BigRational>>,
    format: Option<Format>,
    remarks: &mut Remarks,
) {
    let mut odd =
        Vec::from_iter(lengths.filter(|length| length.as_ref().is_some_and(|d| !d.is_positive())));
    let is_negative =
        |length: &&mut Option<BigRational>| length.as_ref().is_some_and(Signed::is_negative);
    let what = if odd.iter().any(is_negative) {
        odd.retain(is_negative);
        "A negative number"
    } else {
        "A zero between two cities"
    };
    if format == Some(Format::Gaps) {
        odd.into_iter().for_each(|length| *length = None);
        remarks.facts.push(format!("{what} means that there is no road."));
    } else if !odd.is_empty() {
        remarks
            .doubt(format!("{what} is taken as a distance, not as a missing road."), Format::Gaps);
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
    points
        .iter()
        .map(|&(east, north)| (from_middle(east) * shrink, north))
        .collect()
}
