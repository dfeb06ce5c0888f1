//! Reading cities from TSPLIB, a matrix, points or roads.

mod cities;
mod columns;
mod points;
mod roads;
mod tsplib;

pub(crate) use self::cities::Cities;
use self::cities::settle_gaps;
use self::columns::{points_are_announced, points_are_likely};
use super::matrix::{self, Entries, Matrix};
use super::sheet::Sheet;
use super::text;
use crate::{Fault, Format};

pub(crate) fn read(text: &str, format: Option<Format>) -> Result<Cities, Fault> {
    let lines = text::content_lines(text);
    if tsplib::is_tsplib(&lines) {
        return tsplib::read(&lines);
    }
    let sheet = Sheet::read(text)?;
    let mut list = sheet.clone();
    let cities = list
        .take_stated_size()
        .filter(|counts| counts.len() == 2)
        .map(|counts| counts[0]);
    let as_points = points::read(&list, format);
    let as_roads = roads::read(&list, cities, format);
    let sheet = matrix::with_ids_as_names(sheet);
    let as_matrix = matrix::read_square(sheet.clone(), Entries::Distances);
    let is_square = as_matrix.is_ok();
    let as_matrix = as_matrix.or_else(|fault| {
        matrix::read_trimmed(sheet, Entries::Distances, format)
            .ok()
            .flatten()
            .ok_or(fault)
    });

    let (roads_announced, points_likely) = (roads::are_announced(&list), points_are_likely(&list));
    let roads_join_up = as_roads.as_ref().is_ok_and(|&(_, is_plausible)| is_plausible);
    let is_plain_matrix =
        is_square && as_matrix.as_ref().is_ok_and(|matrix| !matrix.has_varied_diagonal);
    let (chosen, is_sure) = match format {
        Some(Format::Points | Format::Degrees) => (Format::Points, true),
        Some(Format::Roads | Format::Directed) => (Format::Roads, true),
        Some(Format::Matrix) => (Format::Matrix, true),
        _ if points_are_announced(&list) => (Format::Points, true),
        _ if roads_announced == Some(true) => (Format::Roads, true),
        _ if is_square => (Format::Matrix, is_plain_matrix),
        _ if roads_announced.is_some() || roads::are_named(&list) => (Format::Roads, true),
        _ if cities.is_some() && roads_join_up => (Format::Roads, true),
        _ if points_likely => (Format::Points, false),
        _ if as_matrix.is_err() && roads_join_up => (Format::Roads, false),
        _ => (Format::Matrix, false),
    };
    let readings = [
        (Format::Matrix, "a matrix", true, as_matrix.map(|matrix| from_matrix(matrix, format))),
        (Format::Points, "points", points_likely, as_points),
        (Format::Roads, "a list of roads", roads_join_up, as_roads.map(|(cities, _)| cities)),
    ];
    let (mut own, others): (Vec<_>, Vec<_>) =
        readings.into_iter().partition(|reading| reading.0 == chosen);
    let (_, name, _, cities) = own.remove(0);
    let mut cities = cities?;
    for (other, other_name, is_plausible, _) in
        others.into_iter().filter(|reading| reading.3.is_ok())
    {
        if is_plausible && !is_sure {
            cities
                .remarks
                .doubt(format!("The table is taken as {name}, but could be {other_name}."), other);
        } else if is_plausible || (other == Format::Points && !is_plain_matrix) {
            cities.remarks.other_formats.push(other);
        }
    }
    Ok(cities)
}

fn from_matrix(matrix: Matrix, format: Option<Format>) -> Cities {
    let Matrix { rows: names, mut entries, style, mut remarks, .. } = matrix;
    let n = names.len();
    let between_cities = entries.iter_mut().enumerate().filter(|(i, _)| i / n != i % n);
    settle_gaps(between_cities.map(|(_, length)| length), format, &mut remarks);
    let distance = Box::new(move |from: usize, to: usize| entries[from * n + to].clone());
    Cities { names, map: None, distance, style, remarks }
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
        legs.map(|(from, to)| distance(from - 1, to - 1).unwrap())
            .sum::<BigRational>()
            .to_string()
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
