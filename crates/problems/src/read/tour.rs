//! Reading cities from TSPLIB, a matrix or points.

use super::cities::Cities;
use super::columns::{points_are_announced, points_are_likely};
use super::entries::Entries;
use super::matrix::{self, Matrix};
use super::sheet::Sheet;
use super::{points, text, tsplib};

use crate::{Fault, Format};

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
    fn from(Matrix { rows: names, entries, style, notes, .. }: Matrix) -> Self {
        let n = names.len();
        let distance = Box::new(move |from: usize, to: usize| entries[from * n + to].clone());
        Self { names, map: None, distance, style, notes, other_format: None }
    }
}

/// Tours too long to solve still check the readers, by their published lengths.
#[cfg(test)]
mod tests {
    use num_rational::BigRational;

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
