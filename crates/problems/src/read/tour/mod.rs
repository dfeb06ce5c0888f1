//! Reading cities from TSPLIB, a matrix, points or roads.

mod attempts;
mod cities;
mod point_columns;
mod points;
mod road_rows;
mod roads;
mod tsplib;

use self::attempts::Attempts;
pub(crate) use self::cities::Cities;
use super::sheet::Sheet;
use super::text;
use crate::{Fault, Format};

pub(crate) fn read(text: &str, format: Option<Format>) -> Result<Cities, Fault> {
    let lines = text::content_lines(text);
    if tsplib::is_tsplib(&lines) {
        return tsplib::read(&lines);
    }
    Attempts::new(Sheet::read(text)?, format).into_likeliest()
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

    /// The length of a tour, whose cities are counted from 1, in the instance of this name.
    fn length(name: &str, tour: &[usize]) -> String {
        let Cities { names, distance, .. } = read(&data(&format!("{name}.tsp")), None).unwrap();
        assert_eq!(names.len(), tour.len());
        let legs = tour.iter().zip(tour.iter().cycle().skip(1));
        let total: BigRational = legs.map(|(from, to)| distance(from - 1, to - 1).unwrap()).sum();
        total.to_string()
    }

    #[test]
    #[ignore = "needs SUBLISTS_DATA"]
    fn known_tours_have_their_lengths() {
        for (name, optimum) in [("att48", "10628"), ("berlin52", "7542")] {
            let file = data(&format!("{name}.opt.tour"));
            let tour: Vec<usize> =
                file.lines().filter_map(|line| line.trim().parse().ok()).collect();
            assert_eq!(length(name, &tour), optimum);
        }
        for (name, n, length_in_order) in
            [("dantzig42", 42, "699"), ("brazil58", 58, "129267"), ("si175", 175, "26361")]
        {
            let tour: Vec<usize> = (1..=n).collect();
            assert_eq!(length(name, &tour), length_in_order);
        }
    }
}
