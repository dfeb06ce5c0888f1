//! Held and Karp's recurrence.
//!
//! `h S c` is the cheapest way to visit `S` and go on to `c`, which is the least over `x` in `S`
//! of `h (S∖x) x + cost[x][c]`. It is needed only for `c` outside `S`, so a level is one flat
//! array for each `c`, over the sublists of the other cities.
//!
//! `up` never reorders: the sublists that keep `x` come in the same order as what is left of them
//! without it. So each array is read once from left to right, and no index is ever computed.

use std::array;
use std::iter::zip;

use sublists::flat::raw::for_each_sublist;
use sublists::{MAX_LEN, Shape, Sublist};

use crate::fast::aside::{ASIDE, cheapest_pair, contains, each_subset};
use crate::fast::lanes::{Lane, lanes, lanes_mut, start};
use crate::fast::meet::{FillLevel, Meeting, Plan};

/// With `m` cities in the tree, level `k` is `m` arrays of `C(m-1, k)` tips.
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
        let others = Shape::new(k, in_tree - 1).ok()?;
        let pairs = zip(forward.chunks(others.size()), backward.chunks(others.size())).map(
            |(forward, backward)| cheapest_pair::<L>(forward, backward, self.cities - in_tree),
        );
        let (pair, middle) = zip(pairs, 0..)
            .filter_map(|(pair, city)| Some((pair?, city)))
            .min_by_key(|(pair, _)| pair.cost)?;
        // Positions among the others skip the middle city.
        let early = others.sublist(pair.index)?.positions();
        let early = Sublist::from_iter(early.map(|city| city + usize::from(city >= middle)));
        Some((early.bits() | pair.early_aside << in_tree, middle))
    }

    /// The cheapest of `endings` with one more leg, to each of two cities. This is the hot loop,
    /// and taking two at a time halves its loads.
    #[inline(always)]
    fn go_on(&self, endings: &[Ending<L::Vector>], a: usize, b: usize) -> [L::Vector; 2] {
        let (into_a, into_b) = (&self.into[a], &self.into[b]);
        let [mut to_a, mut to_b] = [L::INFINITY.splat(); 2];
        for &Ending { last, costs } in endings {
            to_a = L::relax_lanes(to_a, costs, into_a[last % MAX_LEN].splat());
            to_b = L::relax_lanes(to_b, costs, into_b[last % MAX_LEN].splat());
        }
        [to_a, to_b]
    }

    /// Fills `aside` with the paths that end at a city set aside: the recurrence, within one tip.
    #[inline(never)]
    fn end_aside(&self, endings: &[Ending<L::Vector>], aside: &mut [Ending<L::Vector>; ASIDE]) {
        let first = self.into.len() - ASIDE;
        let direct =
            [self.go_on(endings, first, first + 1), self.go_on(endings, first + 2, first + 3)];
        let direct = direct.as_flattened();
        each_subset(
            #[inline(always)]
            |seen| {
                for city in 0..ASIDE {
                    if contains(seen, city) {
                        continue;
                    }
                    let mut best = lanes::<L>(&direct[city])[seen];
                    for (last, ending) in aside.iter().enumerate() {
                        if contains(seen, last) {
                            let so_far = lanes(&ending.costs)[seen];
                            best = best.relax(so_far, self.between[last][city]);
                        }
                    }
                    lanes_mut(&mut aside[city].costs)[seen | 1 << city] = best;
                }
            },
        );
    }
}

impl<L: Lane> FillLevel for Paths<L> {
    type Item = L::Vector;

    fn fill(&self, k: usize, below: &[L::Vector], level: &mut [L::Vector]) {
        let in_tree = plan(self.cities).scale;
        let Ok(shape) = Shape::new(k, in_tree) else { return };
        let whole = Sublist::whole(in_tree).bits();
        let starts = |len: usize| -> [_; MAX_LEN] { array::from_fn(|city| city * (len / in_tree)) };
        let (mut read, mut write) = (starts(below.len()), starts(level.len()));

        // First the cities set aside, then those of the sublist. The empty one ends at the origin.
        let unreached = |city| Ending { last: in_tree + city, costs: L::INFINITY.splat() };
        let mut endings = Vec::from_iter((0..ASIDE).map(unreached));
        endings.resize(ASIDE + k.max(1), Ending { last: self.cities, costs: start::<L>() });

        for_each_sublist(shape, |sublist| {
            let Some((aside, inside)) = endings.split_first_chunk_mut() else { return };
            for (ending, last) in zip(&mut *inside, sublist.positions()) {
                *ending = Ending { last, costs: below[read[last]] };
                read[last] += 1;
            }
            self.end_aside(inside, aside);
            let mut outside = Sublist::from_bits(whole ^ sublist.bits()).positions();
            while let Some(a) = outside.next() {
                let b = outside.next().unwrap_or(a); // An odd one out pairs with itself.
                let (at_a, at_b) = (write[a], write[b]);
                [level[at_a], level[at_b]] = self.go_on(&endings, a, b);
                (write[a], write[b]) = (at_a + 1, at_b + 1);
            }
        });
    }
}
