//! The cities of a tour, from TSPLIB, a matrix or points.

use num_rational::BigRational;

use super::columns::{points_are_announced, points_are_likely};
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
    let (announced, likely) = (points_are_announced(&sheet), points_are_likely(&sheet));
    let as_matrix = matrix::from_sheet(sheet, Entries::Distances).map(Cities::from);
    let by_itself = announced || (likely && as_matrix.is_err());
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

/// Tours too long to solve still check the readers, by their published lengths.
#[cfg(test)]
mod tests {
    use super::*;

    fn data(name: &str) -> String {
        let folder = std::env::var("SUBLISTS_DATA").expect("SUBLISTS_DATA names the data folder");
        std::fs::read_to_string(format!("{folder}/tsplib/{name}")).unwrap()
    }

    fn length(name: &str, tour: &[usize]) -> String {
        let Cities { names, distance, .. } = read(&data(&format!("{name}.tsp")), None).unwrap();
        assert_eq!(names.len(), tour.len());
        let legs = tour.iter().zip(tour.iter().cycle().skip(1));
        legs.map(|(from, to)| distance(from - 1, to - 1).unwrap()).sum::<BigRational>().to_string()
    }

    #[test]
    #[ignore = "needs SUBLISTS_DATA"]
    fn known_tours_have_their_lengths() {
        for (name, optimum) in [("att48", "10628"), ("berlin52", "7542")] {
            let file = data(&format!("{name}.opt.tour"));
            let tour = Vec::from_iter(file.lines().filter_map(|line| line.trim().parse().ok()));
            assert_eq!(length(name, &tour), optimum);
        }
        for (name, n, in_order) in
            [("dantzig42", 42, "699"), ("brazil58", 58, "129267"), ("si175", 175, "26361")]
        {
            assert_eq!(length(name, &Vec::from_iter(1..=n)), in_order);
        }
    }
}
