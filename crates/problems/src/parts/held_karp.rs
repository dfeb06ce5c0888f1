//! Held and Karp's recurrence for shortest tours.
//!
//! City 0 is home, and is not an element of the list. So element `x` is city `x + 1`.

use std::iter::{once, zip};
use std::rc::Rc;

use num_bigint::BigInt;
use sublists::Sublist;

use super::cost_matrix::{CostMatrix, infeasible};
use super::narrow_costs::NarrowCosts;
use crate::Fault;
use crate::engine::{Conclusion, Lookup, Node, Recurrence, trail, with_dropped};
use crate::exact::{Integer, allocated_bytes};
use crate::output::{Picture, Solution};
use crate::words::{isolated, joined, operand};

const HOME: usize = 0;

fn city_of(element: usize) -> usize {
    element + 1
}

fn element_of(city: usize) -> usize {
    city - 1
}

/// The cities with their distances, and their places on a map if they have any.
pub(crate) struct RoadMap {
    pub matrix: CostMatrix,
    pub places: Option<Vec<(String, f64, f64)>>,
}

impl RoadMap {
    /// Draws `tour` on the map, or marks its legs in the matrix if there is no map.
    pub fn picture(&self, tour: &[usize]) -> Picture {
        if let Some(places) = &self.places {
            return Picture::Map { places: places.clone(), tour: tour.to_vec() };
        }
        let next_cities = tour.iter().copied().cycle().skip(1);
        let legs = zip(tour.iter().copied(), next_cities);
        // A tour of one city has no leg to mark.
        self.matrix.grid(legs.filter(|(from, to)| from != to).collect())
    }

    /// Presents the least length with its tour, or says that there is no tour.
    pub fn describe(&self, optimum: Option<(BigInt, Vec<usize>)>) -> Solution {
        let Some((length, tour)) = optimum else {
            return infeasible("Every round trip takes a forbidden road.", self.picture(&[]));
        };
        let value = self.matrix.scale.show(&length);
        let stops = joined(tour.iter().chain(&[HOME]).map(|&city| self.name(city)), " → ");
        let summary = format!("The shortest round trip has length {value}: {stops}.");
        Solution {
            value,
            summary,
            picture: Some(self.picture(&tour)),
            witness: Some(tour),
        }
    }

    fn name(&self, city: usize) -> String {
        isolated(&self.matrix.rows[city])
    }
}

/// The value of a sublist. For each city outside the sublist, in order from home, it has the length
/// of the shortest path from home through the sublist to that city.
type PathLengths<N> = Rc<[N]>;

/// A city that a path through a sublist can end at, and the length of the shortest such path.
struct Ending<'a, N> {
    city: usize,
    length: &'a N,
}

pub(crate) struct HeldKarp<N> {
    costs: NarrowCosts<N>,
    map: Rc<RoadMap>,
    whole: Sublist,
}

impl<N: Integer> HeldKarp<N> {
    pub fn new(map: Rc<RoadMap>) -> Self {
        let whole = Sublist::whole(map.matrix.rows.len() - 1);
        Self { costs: NarrowCosts::new(&map.matrix), map, whole }
    }

    fn distance(&self, from: usize, to: usize) -> &N {
        &self.costs.column(to)[from]
    }

    /// The cities outside `xs`, in the order of its [`PathLengths`].
    fn destinations(&self, xs: Sublist) -> impl Iterator<Item = usize> {
        let outside = Sublist::from_bits(self.whole.bits() & !xs.bits());
        once(HOME).chain(outside.positions().map(city_of))
    }

    /// An ending for each city of `xs`, read from the values `ys` of its immediate sublists.
    fn endings<'a>(&'a self, ys: &'a [PathLengths<N>], xs: Sublist) -> Vec<Ending<'a, N>> {
        // A single city has no values below it, and is reached straight from home.
        if ys.is_empty() {
            return xs
                .positions()
                .map(city_of)
                .map(|city| Ending { city, length: self.distance(HOME, city) })
                .collect();
        }

        let mut endings = Vec::with_capacity(ys.len());
        for ((lengths, x), earlier_count) in zip(with_dropped(ys, xs), (0..ys.len()).rev()) {
            // `lengths` has no entries for the cities of `xs` that come before this one.
            let city = city_of(x);
            endings.push(Ending { city, length: &lengths[city - earlier_count] });
        }
        endings
    }

    /// For each ending, its length and the length of the leg from there on to `city`.
    fn paths_to<'a>(
        &'a self,
        city: usize,
        endings: &'a [Ending<N>],
    ) -> impl Iterator<Item = (&'a N, &'a N)> {
        let legs = self.costs.column(city);
        endings.iter().map(|ending| (ending.length, &legs[ending.city]))
    }

    /// The city that comes just before `city` on the shortest path through the node's sublist.
    fn last_before(&self, city: usize, node: &Node<PathLengths<N>>) -> usize {
        let endings = self.endings(&node.ys, node.xs);
        let best = self.costs.index_of_least_sum(self.paths_to(city, &endings));
        endings[best].city
    }

    /// The cities of `xs`, in the best order for a path from home that visits `last` last.
    fn stops_up_to(
        &self,
        last: usize,
        xs: Sublist,
        h: Lookup<PathLengths<N>>,
    ) -> Result<Vec<usize>, Fault> {
        let mut stops = vec![last];
        let mut rest = xs.without(element_of(last));
        while !rest.is_empty() {
            let city = self.last_before(stops[0], &h(rest)?);
            stops.insert(0, city);
            rest = rest.without(element_of(city));
        }
        Ok(stops)
    }

    /// Shows the shortest round trip through `xs` with this ending: `Bonn last: 4+3+5 = 12`.
    fn show_trip(&self, xs: Sublist, ending: &Ending<N>, h: Lookup<PathLengths<N>>) -> String {
        let last = ending.city;
        let mut trip = vec![HOME];
        trip.extend(self.stops_up_to(last, xs, h).unwrap_or_else(|_| vec![last]));
        trip.push(HOME);

        let legs = trip.windows(2).map(|leg| self.distance(leg[0], leg[1]));
        let sum = joined(legs.map(|length| operand(self.costs.show(length))), "+");
        let total = self.costs.add(ending.length, self.distance(last, HOME));
        format!("{} last: {sum} = {}", self.map.name(last), self.costs.show(&total))
    }
}

impl<N: Integer> Recurrence for HeldKarp<N> {
    type Value = PathLengths<N>;

    fn f(&self, x: usize) -> Result<Self::Value, Fault> {
        self.g(&[], Sublist::EMPTY.with(x))
    }

    fn g(&self, ys: &[Self::Value], xs: Sublist) -> Result<Self::Value, Fault> {
        let endings = self.endings(ys, xs);
        let mut lengths = Vec::with_capacity(self.whole.len());
        for city in self.destinations(xs) {
            lengths.push(self.costs.least_sum(self.paths_to(city, &endings)));
        }
        Ok(lengths.into())
    }

    fn show(&self, lengths: &Self::Value, _: Sublist) -> String {
        self.costs.show(&lengths[HOME])
    }

    fn explain(&self, node: &Node<Self::Value>, h: Lookup<Self::Value>) -> Vec<String> {
        let length = self.show(&node.y, node.xs);
        let mut lines =
            vec![format!("= the shortest trip from {} = {length}", self.map.name(HOME))];

        // A chip shows only the path back home, which is not the one that `g` reads. So each trip
        // is spelled out leg by leg, in numbers that are in the input.
        let endings = self.endings(&node.ys, node.xs);
        let best = self.costs.index_of_least_sum(self.paths_to(HOME, &endings));
        for (index, ending) in endings.iter().enumerate() {
            let mut line = self.show_trip(node.xs, ending, h);
            if index == best && endings.len() > 1 {
                line += " ◀";
            }
            lines.push(line);
        }
        lines
    }

    fn conclude(&self, whole: Sublist, h: Lookup<Self::Value>) -> Result<Conclusion, Fault> {
        // If home is the only city, the list is empty and has no value to look up.
        if whole.is_empty() {
            let solution = self.map.describe(Some((BigInt::ZERO, vec![HOME])));
            return Ok(Conclusion { solution, trail: vec![] });
        }
        let top = h(whole)?;
        let length = top.y[HOME].clone();
        if length == self.costs.infinity {
            return Ok(Conclusion { solution: self.map.describe(None), trail: vec![] });
        }

        let stops = self.stops_up_to(self.last_before(HOME, &top), whole, h)?;
        let trail = trail(whole, stops.iter().rev().copied().map(element_of));
        let tour = once(HOME).chain(stops).collect();
        let solution = self.map.describe(Some((length.into(), tour)));
        Ok(Conclusion { solution, trail })
    }

    fn bytes(&self) -> u64 {
        // On average, half of the elements are outside a sublist. Home always is.
        let length_count = self.whole.len() as u64 / 2 + 1;
        let lengths = length_count * N::bytes(&self.map.matrix.bound());
        let reference_counts = 2 * size_of::<usize>() as u64;
        size_of::<Self::Value>() as u64 + allocated_bytes(reference_counts + lengths)
    }
}
