//! The shortest round trip through some cities: the travelling salesman problem.

use std::rc::Rc;

use num_rational::BigRational;
use sublists::MAX_LEN;

use crate::engine::{FastSolver, Method, Problem};
use crate::exact::{Scale, narrowest};
use crate::fast::{bitmask, tour};
use crate::limits::MAX_MEMORY;
use crate::output::{Picture, Reading, Remarks};
use crate::parts::cost_matrix::CostMatrix;
use crate::parts::held_karp::{HeldKarp, RoadMap};
use crate::read::{self, tour::Cities};
use crate::words::{count, size};
use crate::{About, Declarations, Example, Fault, FullInput, Source};

pub(super) static ABOUT: About = About {
    id: "tsp",
    name: "Shortest tour",
    story: "A round trip starts in Amsterdam and visits five other cities once each. \
        `h` of a sublist holds, for each city, the shortest way to visit the sublist and go on \
        there; its chip shows the way back home.",
    f: "for each c: d[home][x] + d[x][c]",
    g: "for each c: min (h (S∖x))[x] + d[x][c]",
    caveat: "This is Held and Karp's method, the classic exact one.",
    source: Source::Text,
    help: "Type rows of `name, x, y`, or of names under a heading `latitude, longitude`. \
        A table of distances, rows of `from, to, distance` or a TSPLIB file works too.",
    examples: &[
        Example::text("From Amsterdam", SIX_CITIES),
        Example::text("One-way streets", ERRANDS),
        Example::text("Twenty European capitals", include_str!("../../data/capitals.csv")),
    ],
    declares: Declarations {
        file_endings: &[".tsp", ".atsp"],
        items: "cities",
        ..Declarations::NONE
    },
};

const SIX_CITIES: &str = "\
city, latitude, longitude
Amsterdam, 52.37, 4.90
Berlin, 52.52, 13.40
Copenhagen, 55.68, 12.57
Dijon, 47.32, 5.04
Edinburgh, 55.95, -3.19
Florence, 43.77, 11.26
";

const ERRANDS: &str = "\
minutes, home, bakery, library, market, post
home,    0, 4, 9, -, 7
bakery,  6, 0, 3, 8, -
library, 9, -, 0, 2, 6
market,  5, 8, 7, 0, 3
post,    4, 5, -, 6, 0
";

/// The number of cities that a refusal offers instead. So many are solved in moments, and can be
/// drawn too.
const OFFERED_CITIES: usize = 20;
/// A map of more places than this would be unreadable.
const MAX_MAPPED: usize = 200;

pub(super) fn read(input: &FullInput) -> Result<Problem, Fault> {
    let Cities { mut names, map, distance, style, mut remarks } =
        read::tour::read(&input.text, input.format)?;
    if let Some(first) = input.first {
        keep_first(first, &mut names, &mut remarks)?;
    }
    let n = names.len();
    let fact = format!("The tour of {} starts and ends at {}.", count(n, "city"), names[0]);
    remarks.facts.push(fact);

    let places = match map {
        Some(points) if n <= MAX_MAPPED => Some(named_places(&names, points)),
        _ => None,
    };
    let mut reading = Reading {
        // The first city is home, which is not an element.
        elements: names[1..].to_vec(),
        remarks,
        ..Reading::default()
    };

    // This comes before the matrix is made, since a file may have thousands of cities.
    if n > MAX_LEN {
        reading.picture = places.map(|places| Picture::Map { places, tour: vec![] });
        let limit = format!("The limit is {MAX_LEN} cities and {} of memory.", size(MAX_MEMORY));
        return Ok(Problem::too_long(reading, refusal_with_offer(n, &limit)));
    }

    let entries = distance_table(n, distance);
    let scale = Scale::new(entries.iter().flatten(), style)?;
    let matrix = CostMatrix::new(names.clone(), names, &entries, scale);
    Ok(make_problem(reading, Rc::new(RoadMap { matrix, places })))
}

/// Drops every city after the `first` so many, and says so.
fn keep_first(first: usize, names: &mut Vec<String>, remarks: &mut Remarks) -> Result<(), Fault> {
    if first == 0 {
        return Err(Fault::new("A tour needs at least one city, not the first 0."));
    }
    if first < names.len() {
        let fact = format!("Only the first {first} of the {} cities are used.", names.len());
        remarks.facts.push(fact);
        names.truncate(first);
    }
    Ok(())
}

fn named_places(names: &[String], points: Vec<(f64, f64)>) -> Vec<(String, f64, f64)> {
    names
        .iter()
        .zip(points)
        .map(|(name, (x, y))| (name.clone(), x, y))
        .collect()
}

/// The distances between the first `n` cities, row by row, with 0 on the diagonal.
fn distance_table(
    n: usize,
    distance: impl Fn(usize, usize) -> Option<BigRational>,
) -> Vec<Option<BigRational>> {
    let mut entries = Vec::with_capacity(n * n);
    for from in 0..n {
        for to in 0..n {
            let entry = if from == to {
                Some(BigRational::default())
            } else {
                distance(from, to)
            };
            entries.push(entry);
        }
    }
    entries
}

fn make_problem(mut reading: Reading, map: Rc<RoadMap>) -> Problem {
    let n = map.matrix.rows.len();
    reading.picture = Some(map.picture(&[]));
    if map.places.is_some() {
        // A map does not show the distances that a working adds up.
        reading.numbers = Some(map.matrix.grid(vec![]));
    }

    let problem = narrowest!(map.matrix.bound(), N => {
        Problem::new(reading, HeldKarp::<N>::new(map.clone()))
    });
    let mut problem = problem.with_fast_solver(fast_solver(map));
    if let Some(refusal) = &mut problem.reading.refusal
        && n > OFFERED_CITIES
    {
        *refusal = refusal_with_offer(n, &refusal.message);
    }
    problem
}

/// Returns `None` if the distances are too large for the fast solver.
fn fast_solver(map: Rc<RoadMap>) -> Option<FastSolver> {
    // If the device refuses the memory, three cities fewer need about an eighth of it.
    let fewer_cities = map.matrix.rows.len().saturating_sub(3).clamp(1, OFFERED_CITIES);
    Some(FastSolver {
        costs: map.matrix.for_fast_solver()?,
        flat: Method { solve: tour::solve, memory: tour::memory },
        bitmask: Method { solve: bitmask::tour, memory: bitmask::tour_memory },
        fewer: Some(fewer_cities),
        describe: Box::new(move |optimum| map.describe(optimum)),
    })
}

/// Refuses `n` cities for this `cause`, and offers to solve the first few.
fn refusal_with_offer(n: usize, cause: &str) -> Fault {
    let message =
        format!("There are {n} cities. {cause} The first {OFFERED_CITIES} can be solved.");
    Fault {
        offer_first: Some(OFFERED_CITIES),
        ..Fault::new(message)
    }
}
