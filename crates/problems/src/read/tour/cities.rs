//! The cities of a tour, however they were given.

use num_rational::BigRational;
use num_traits::{Signed, Zero};

use crate::Format;
use crate::exact::NumberStyle;
use crate::output::Remarks;

/// Up to this size of coordinates, a float still holds each rounded distance exactly.
pub(super) const MAX_COORDINATE: f64 = 1e12;

/// The distance from one city to another, or `None` if that way is forbidden. It is a function and
/// not a table, so that a file of thousands of points is read at once.
pub(super) type Distance = Box<dyn Fn(usize, usize) -> Option<BigRational>>;

pub(crate) struct Cities {
    /// There is at least one.
    pub names: Vec<String>,
    /// How far east and north each city lies, with the same scale for both.
    pub map: Option<Vec<(f64, f64)>>,
    pub distance: Distance,
    pub style: NumberStyle,
    pub remarks: Remarks,
}

/// An `x` and a `y`, or a longitude and a latitude in degrees.
#[derive(Clone, Copy)]
pub(super) struct Coordinates {
    pub east: f64,
    pub north: f64,
}

/// People write 0 or -1 where there is no road. Such `lengths` are distances unless the `format`
/// makes them gaps, and a remark says which they are.
pub(super) fn settle_gaps<'a>(
    lengths: impl Iterator<Item = &'a mut Option<BigRational>>,
    format: Option<Format>,
    remarks: &mut Remarks,
) {
    let mut negatives = Vec::new();
    let mut zeros = Vec::new();
    for length in lengths {
        match length {
            Some(number) if number.is_negative() => negatives.push(length),
            Some(number) if number.is_zero() => zeros.push(length),
            _ => {}
        }
    }
    // Someone who writes -1 for no road means a real distance by 0.
    let (suspects, what) = if negatives.is_empty() {
        (zeros, "A zero between two cities")
    } else {
        (negatives, "A negative number")
    };

    if format == Some(Format::Gaps) {
        for length in suspects {
            *length = None;
        }
        remarks.facts.push(format!("{what} means that there is no road."));
    } else if !suspects.is_empty() {
        let doubt = format!("{what} is taken as a distance, not as a missing road.");
        remarks.doubt(doubt, Format::Gaps);
    }
}

/// Longitudes and latitudes as a flat map, true to scale at their mean latitude and unbroken by
/// the date line.
pub(super) fn flatten_globe(places: &[Coordinates]) -> Vec<(f64, f64)> {
    let mean_latitude = places.iter().map(|place| place.north).sum::<f64>() / places.len() as f64;
    let east_scale = mean_latitude.to_radians().cos();

    // Longitudes are averaged as directions, so that the middle of 179° and -179° is 180°.
    let longitudes = places.iter().map(|place| place.east.to_radians());
    let sum_of_sines: f64 = longitudes.clone().map(f64::sin).sum();
    let sum_of_cosines: f64 = longitudes.map(f64::cos).sum();
    let middle = sum_of_sines.atan2(sum_of_cosines).to_degrees();

    let mut map = Vec::new();
    for place in places {
        let east_of_middle = (place.east - middle + 180.0).rem_euclid(360.0) - 180.0;
        map.push((east_of_middle * east_scale, place.north));
    }
    map
}
