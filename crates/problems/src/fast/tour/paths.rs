//! Held and Karp's recurrence.
//!
//! `h S c` is the cheapest way to visit `S` and go on to `c`, which is the least over `x` in `S`
//! of `h (S∖x) x + cost[x][c]`. The tip for `S` holds it only for the cities `c` outside `S`.

use std::array;

use sublists::flat::raw::for_each_tip;
use sublists::{MAX_LEN, Shape, Sublist};

use crate::fast::aside::{ASIDE, BestPair, contains, each_subset};
use crate::fast::lanes::{Lane, lanes, lanes_mut, start};
use crate::fast::meet::{Meeting, Plan, Recurrence};

/// With `m` cities in the tree, level `k` has `C(m, k)` tips of `m - k` vectors: `m · C(m-1, k)`.
pub fn plan(cities: usize) -> Plan {
    let in_tree = cities.saturating_sub(ASIDE).max(1);
    Plan { depth: in_tree - 1, scale: in_tree }
}

/// The paths that leave an origin and go through fewer than [`MAX_LEN`] cities.
#[derive(PartialEq)]
pub struct Paths<L> {
    /// The cities are numbered from 0, and the origin comes after them.
    cities: usize,
    /// `into[c][x]` is the cost from `x` to `c`.
    into: Vec<[L; MAX_LEN]>,
    /// `between[x][c]` is the same for the cities set aside.
    between: [[L; ASIDE]; ASIDE],
}

/// The cheapest paths through one sublist that end at `last`.
#[derive(Clone, Copy)]
struct Ending<V> {
    last: usize,
    costs: V,
}

impl<L: Lane> Paths<L> {
    pub fn new(origin: usize, cities: &[usize], cost: impl Fn(usize, usize) -> L) -> Self {
        let from = |x: usize| cities.iter().chain([&origin]).nth(x);
        let leg = |x, c| from(x).zip(cities.get(c)).map_or(L::INFINITY, |(&x, &c)| cost(x, c));
        let in_tree = plan(cities.len()).scale;
        Self {
            cities: cities.len(),
            into: (0..in_tree + ASIDE).map(|c| array::from_fn(|x| leg(x, c))).collect(),
            between: array::from_fn(|x| array::from_fn(|c| leg(in_tree + x, in_tree + c))),
        }
    }

    /// The cities that come early in a best path, as bits, and the one that comes next.
    pub fn best_split(&self, meeting: Meeting<L::Vector>) -> Option<(u32, usize)> {
        let Meeting { k, forward, backward } = meeting;
        let in_tree = plan(self.cities).scale;
        let shape = Shape::new(k + 1, in_tree).ok()?;
        let mut best = BestPair::<L, _>::new(self.cities - in_tree);
        for_each_tip(shape, |tip| {
            // Complements come in the opposite order. This one has a vector for each city of `tip`.
            let late = &backward[(shape.size() - 1 - tip.index()) * (k + 1)..];
            tip.for_each_source(|source, city| {
                let early = &forward[source * (in_tree - k) + city.position - city.rank];
                best.offer((tip.sublist(), city.position), early, &late[city.rank]);
            });
        });
        let ((sublist, middle), aside) = best.found()?;
        Some((sublist.without(middle).bits() | (aside as u32) << in_tree, middle))
    }

    /// The cheapest of `endings` with one more leg, to `city`.
    #[inline(always)]
    fn go_on(&self, endings: &[Ending<L::Vector>], city: usize) -> L::Vector {
        let legs = &self.into[city];
        endings.iter().fold(L::INFINITY.splat(), |best, ending| {
            L::relax_lanes(best, ending.costs, legs[ending.last % MAX_LEN].splat())
        })
    }

    /// Fills `aside` with the paths that end at a city set aside: the recurrence, within one tip.
    #[inline(never)]
    fn end_aside(&self, endings: &[Ending<L::Vector>], aside: &mut [Ending<L::Vector>; ASIDE]) {
        let first = self.into.len() - ASIDE;
        let mut direct = [L::INFINITY.splat(); ASIDE];
        for (city, direct) in direct.iter_mut().enumerate() {
            *direct = self.go_on(endings, first + city);
        }
        each_subset(
            #[inline(always)]
            |seen| {
                for city in 0..ASIDE {
                    if contains(seen, city) {
                        continue;
                    }
                    let mut best = lanes::<L>(&direct[city])[seen];
                    for last in 0..ASIDE {
                        if contains(seen, last) {
                            let so_far = lanes(&aside[last].costs)[seen];
                            best = best.relax(so_far, self.between[last][city]);
                        }
                    }
                    lanes_mut(&mut aside[city].costs)[seen | 1 << city] = best;
                }
            },
        );
    }
}

impl<L: Lane> Recurrence for Paths<L> {
    type Item = L::Vector;

    fn fill(&self, k: usize, below: &[L::Vector], level: &mut [L::Vector]) {
        let in_tree = plan(self.cities).scale;
        let Ok(shape) = Shape::new(k, in_tree) else { return };
        let (whole, outside) = (Sublist::whole(in_tree).bits(), in_tree - k);

        // First the cities set aside, then those of the sublist. The empty one ends at the origin.
        let unreached = |city| Ending { last: in_tree + city, costs: L::INFINITY.splat() };
        let mut endings = Vec::from_iter((0..ASIDE).map(unreached));
        endings.resize(ASIDE + k.max(1), Ending { last: self.cities, costs: start::<L>() });

        for_each_tip(shape, |tip| {
            let Some((aside, inside)) = endings.split_first_chunk_mut() else { return };
            tip.for_each_source(|source, city| {
                // Of the cities before this one, `rank` are in the sublist and have no vector.
                let costs = below[source * (outside + 1) + city.position - city.rank];
                inside[city.rank] = Ending { last: city.position, costs };
            });
            self.end_aside(inside, aside);
            let cities = Sublist::from_bits(whole ^ tip.sublist().bits()).positions();
            for (slot, city) in level[tip.index() * outside..].iter_mut().zip(cities) {
                *slot = self.go_on(&endings, city);
            }
        });
    }
}
