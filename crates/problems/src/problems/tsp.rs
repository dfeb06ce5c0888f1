use std::rc::Rc;

use num_rational::BigRational;
use sublists::MAX_LEN;

use crate::engine::{FastSolver, Method, Problem};
use crate::exact::{Scale, narrowest};
use crate::fast::{bitmask, tour};
use crate::limits::MAX_MEMORY;
use crate::parts::costs::CostMatrix;
use crate::parts::held_karp::{Atlas, HeldKarp};
use crate::protocol::{Picture, Reading};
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

/// So many cities solve in moments and can be drawn too.
const OFFERED: usize = 20;
/// More places than these make no readable map.
const MAX_MAPPED: usize = 200;

pub(super) fn read(input: &FullInput) -> Result<Problem, Fault> {
    let Cities { mut names, map, distance, style, mut remarks } =
        read::tour::read(&input.text, input.format)?;
    match input.first {
        Some(0) => return Err(Fault::new("A tour needs at least one city, not the first 0.")),
        Some(first) if first < names.len() => {
            remarks
                .facts
                .push(format!("Only the first {first} of the {} cities are used.", names.len()));
            names.truncate(first);
        }
        _ => {}
    }
    let n = names.len();
    remarks.facts.push(format!(
        "The tour of {} starts and ends at {}.",
        count(n, "city"),
        names[0]
    ));
    let places = map.filter(|_| n <= MAX_MAPPED).map(|map| {
        Vec::from_iter(names.iter().zip(map).map(|(name, (x, y))| (name.clone(), x, y)))
    });
    let mut reading = Reading {
        elements: names[1..].to_vec(),
        remarks,
        ..Reading::default()
    };
    if n > MAX_LEN {
        reading.picture = places.map(|places| Picture::Map { places, tour: vec![] });
        let limit = format!("The limit is {MAX_LEN} cities and {} of memory.", size(MAX_MEMORY));
        return Ok(Problem::too_long(reading, with_offer(n, &limit)));
    }
    let cell = |i| {
        if i / n == i % n {
            Some(BigRational::default())
        } else {
            distance(i / n, i % n)
        }
    };
    let entries = Vec::from_iter((0..n * n).map(cell));
    let scale = Scale::new(entries.iter().flatten(), style)?;
    let matrix = CostMatrix::new((names.clone(), names), &entries, scale);
    let atlas = Rc::new(Atlas { matrix, places });
    reading.picture = Some(atlas.picture(&[]));
    reading.numbers = atlas.places.as_ref().map(|_| atlas.matrix.grid(vec![]));
    let problem = narrowest!(atlas.matrix.bound(), N => {
        Problem::new(reading, HeldKarp::<N>::new(atlas.clone()))
    });
    let mut problem = problem.with_fast_solver(atlas.matrix.for_fast().map(|costs| FastSolver {
        costs,
        flat: Method { solve: tour::solve, memory: tour::memory },
        bitmask: Method { solve: bitmask::tour, memory: bitmask::tour_memory },
        fewer: Some(n.saturating_sub(3).clamp(1, OFFERED)),
        describe: Box::new(move |optimum| atlas.describe(optimum)),
    }));
    if let Some(refusal) = problem.reading.refusal.as_mut().filter(|_| n > OFFERED) {
        *refusal = with_offer(n, &refusal.message);
    }
    Ok(problem)
}

fn with_offer(n: usize, cause: &str) -> Fault {
    let message = format!("There are {n} cities. {cause} The first {OFFERED} can be solved.");
    Fault { offer_first: Some(OFFERED), ..Fault::new(message) }
}
