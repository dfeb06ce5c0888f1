//! The recurrence for shortest tours. Element `x` of the list is city `x + 1`; city 0 is home.

use std::rc::Rc;

use num_bigint::BigInt;
use sublists::Sublist;

use super::costs::{CostMatrix, Costs, infeasible};
use crate::Fault;
use crate::engine::{Conclusion, Lookup, Node, Recurrence, trail, with_dropped};
use crate::exact::{Integer, allocation};
use crate::protocol::{Picture, Solution};
use crate::words::{isolated, joined, operand};

const HOME: usize = 0;

/// The cities with their distances, and their places if they have any.
pub(crate) struct Atlas {
    pub matrix: CostMatrix,
    pub places: Option<Vec<(String, f64, f64)>>,
}

impl Atlas {
    pub fn picture(&self, tour: &[usize]) -> Picture {
        let legs = tour.iter().copied().zip(tour.iter().copied().cycle().skip(1));
        match &self.places {
            Some(places) => Picture::Map { places: places.clone(), tour: tour.to_vec() },
            None => self.matrix.grid(legs.filter(|(from, to)| from != to).collect()),
        }
    }

    pub fn describe(&self, optimum: Option<(BigInt, Vec<usize>)>) -> Solution {
        let Some((length, tour)) = optimum else {
            return infeasible("Every round trip takes a forbidden road.", self.picture(&[]));
        };
        let value = self.matrix.scale.show(&length);
        let stops = joined(
            tour.iter()
                .chain(&[HOME])
                .map(|&city| isolated(&self.matrix.rows[city])),
            " → ",
        );
        let summary = format!("The shortest round trip has length {value}: {stops}.");
        Solution {
            value,
            summary,
            picture: Some(self.picture(&tour)),
            witness: Some(tour),
        }
    }
}

/// A value has a lane for each city outside its sublist, home first: the length of the shortest
/// way from home through the sublist to that city.
pub(crate) struct HeldKarp<N> {
    costs: Costs<N>,
    atlas: Rc<Atlas>,
    whole: Sublist,
}

impl<N: Integer> HeldKarp<N> {
    pub fn new(atlas: Rc<Atlas>) -> Self {
        let whole = Sublist::whole(atlas.matrix.rows.len() - 1);
        Self { costs: Costs::new(&atlas.matrix), atlas, whole }
    }

    fn destinations(&self, xs: Sublist) -> impl Iterator<Item = usize> {
        let outside = Sublist::from_bits(self.whole.bits() & !xs.bits());
        std::iter::once(HOME).chain(outside.positions().map(|x| x + 1))
    }

    /// Each city of `xs` with the shortest way to visit it last.
    fn endings<'a>(&'a self, ys: &'a [Rc<[N]>], xs: Sublist) -> Vec<(usize, &'a N)> {
        if ys.is_empty() {
            return xs
                .positions()
                .map(|x| (x + 1, &self.costs.column(x + 1)[HOME]))
                .collect();
        }
        // The cities of `xs` that come before `x` have no lanes.
        let mut endings = Vec::with_capacity(ys.len());
        for ((lanes, x), before) in with_dropped(ys, xs).zip((0..ys.len()).rev()) {
            endings.push((x + 1, &lanes[x + 1 - before]));
        }
        endings
    }

    /// For each ending: the way there, and the leg from there to `city`.
    fn ways<'a>(
        &'a self,
        endings: &'a [(usize, &N)],
        city: usize,
    ) -> impl Iterator<Item = (&'a N, &'a N)> {
        let legs = self.costs.column(city);
        endings.iter().map(|&(last, way)| (way, &legs[last]))
    }

    /// The shortest way from home through `xs` to `city`, from its end, and without either of those.
    fn backwards(
        &self,
        mut xs: Sublist,
        mut city: usize,
        h: Lookup<Rc<[N]>>,
    ) -> Result<Vec<usize>, Fault> {
        let mut cities = Vec::new();
        while !xs.is_empty() {
            city = self.last_before(city, &h(xs)?);
            cities.push(city);
            xs = xs.without(city - 1);
        }
        Ok(cities)
    }

    fn last_before(&self, city: usize, node: &Node<Rc<[N]>>) -> usize {
        let endings = self.endings(&node.ys, node.xs);
        endings[self.costs.best(self.ways(&endings, city))].0
    }
}

impl<N: Integer> Recurrence for HeldKarp<N> {
    type Value = Rc<[N]>;

    fn f(&self, x: usize) -> Result<Rc<[N]>, Fault> {
        self.g(&[], Sublist::EMPTY.with(x))
    }

    fn g(&self, ys: &[Rc<[N]>], xs: Sublist) -> Result<Rc<[N]>, Fault> {
        let endings = self.endings(ys, xs);
        let mut lanes = Vec::with_capacity(self.whole.len());
        lanes.extend(
            self.destinations(xs)
                .map(|city| self.costs.least(self.ways(&endings, city))),
        );
        Ok(lanes.into())
    }

    fn show(&self, lanes: &Rc<[N]>, _: Sublist) -> String {
        self.costs.show(&lanes[HOME])
    }

    /// Chips show only the way home, so each way is spelled out leg by leg.
    fn explain(&self, Node { xs, y, ys }: &Node<Rc<[N]>>, h: Lookup<Rc<[N]>>) -> Vec<String> {
        let (endings, length) = (self.endings(ys, *xs), self.show(y, *xs));
        let best = self.costs.best(self.ways(&endings, HOME));
        let trip = |(index, (&(last, _), way)): (usize, (&(usize, &N), _))| {
            let before = self.backwards(xs.without(last - 1), last, h).unwrap_or_default();
            let stops = Vec::from_iter(
                [HOME].into_iter().chain(before.into_iter().rev()).chain([last, HOME]),
            );
            let legs = stops
                .windows(2)
                .map(|leg| operand(self.costs.show(&self.costs.column(leg[1])[leg[0]])));
            let (name, sum) =
                (isolated(&self.atlas.matrix.rows[last]), self.costs.least([way].into_iter()));
            let mark = if index == best && endings.len() > 1 { " ◀" } else { "" };
            format!("{name} last: {} = {}{mark}", joined(legs, "+"), self.costs.show(&sum))
        };
        let trips = endings.iter().zip(self.ways(&endings, HOME)).enumerate().map(trip);
        let lead = format!(
            "= the shortest trip from {} = {length}",
            isolated(&self.atlas.matrix.rows[HOME])
        );
        [lead].into_iter().chain(trips).collect()
    }

    fn conclude(&self, whole: Sublist, h: Lookup<Rc<[N]>>) -> Result<Conclusion, Fault> {
        let (mut length, mut backwards) = (N::zero(), Vec::new());
        if !whole.is_empty() {
            let top = h(whole)?;
            length = top.y[HOME].clone();
            if length == self.costs.infinity {
                return Ok(Conclusion { solution: self.atlas.describe(None), trail: vec![] });
            }
            let last = self.last_before(HOME, &top);
            backwards = [vec![last], self.backwards(whole.without(last - 1), last, h)?].concat();
        }
        let trail = trail(whole, backwards.iter().map(|city| city - 1));
        let tour = backwards.into_iter().chain([HOME]).rev().collect();
        Ok(Conclusion {
            solution: self.atlas.describe(Some((length.into(), tour))),
            trail,
        })
    }

    fn bytes(&self) -> u64 {
        let lanes = (self.whole.len() as u64 / 2 + 1) * N::bytes(&self.atlas.matrix.bound());
        size_of::<Rc<[N]>>() as u64 + allocation(2 * size_of::<usize>() as u64 + lanes)
    }
}
