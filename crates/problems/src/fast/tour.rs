//! The shortest round trip through every city, by Held and Karp's recurrence.
//!
//! For each city `c` outside `S`, the tip for `S` holds the cheapest way to visit `S` and go on to
//! `c`: `h S c = min over x in S of h (S∖x) x + cost[x][c]`. All `c` are computed at once, a lane
//! each, and only those outside `S` are stored.

use std::array;

use sublists::flat::raw::for_each_tip;
use sublists::{Shape, Sublist};

use super::lanes::{Lane, Width, vector, with_lane};
use super::meet::{Meeting, Plan, Recurrence};
use super::reduce::{Move, Reduced};
use super::{Costs, Optimum, Outcome, Progress, Square, TooLarge};

/// The least length, and every city once, from 0. The diagonal is ignored.
pub fn solve(costs: &Costs, progress: Progress) -> Outcome {
    solve_at_least(Width::U8, costs, progress)
}

/// [`solve`] in lanes no narrower than `least`.
pub fn solve_at_least(least: Width, costs: &Costs, progress: Progress) -> Outcome {
    let mut cities = Vec::from_iter(0..costs.size());
    if cities.len() > 1 {
        let Some((reduced, width)) = prepare(costs) else { return Ok(None) };
        let feasible = with_lane!(width.max(least), L => {
            sort_into_path::<L>(&reduced.narrow(), (0, 0), &mut cities[1..], progress)?
        });
        if !feasible {
            return Ok(None);
        }
    }
    Ok(Optimum::of_tour(costs, cities))
}

/// The most bytes that [`solve`] holds in levels, saturating. All else is about 100 KiB.
pub fn memory(costs: &Costs) -> u64 {
    let Some(width) = width(costs) else { return 0 };
    with_lane!(width, L => plan(costs.size().saturating_sub(1)).memory::<L>())
}

/// The lanes that [`solve`] uses, unless it sees at once that it needs none.
pub fn width(costs: &Costs) -> Option<Width> {
    prepare(costs).map(|(_, width)| width)
}

fn prepare(costs: &Costs) -> Option<(Reduced, Width)> {
    const MOVES: [Move; 3] =
        [<[_]>::reverse, |stretch| stretch.rotate_left(1), |stretch| stretch.rotate_right(1)];
    let roads = Costs::new(costs.size(), |i, j| costs[(i, j)].filter(|_| i != j));
    let reduced = Reduced::new(&roads, roads.is_symmetric())?;
    let width = reduced.width(&MOVES, |costs, cities| legs(cities).map(|leg| costs[leg]).sum());
    Some((reduced, width))
}

/// Each city of a round trip with the next. A trip of one city has no legs.
pub(super) fn legs(cities: &[usize]) -> impl Iterator<Item = (usize, usize)> {
    let home = cities.last().zip(cities.first()).filter(|_| cities.len() > 1);
    cities.windows(2).map(|leg| (leg[0], leg[1])).chain(home.map(|(&from, &to)| (from, to)))
}

/// Level `k` has `C(n, k)` tips of `n - k` lanes, which is `n · C(n-1, k)`.
fn plan(n: usize) -> Plan {
    Plan { depth: n.saturating_sub(1), scale: n }
}

/// Puts `cities` in the best order to visit between `from` and `to`, and says if there is one.
fn sort_into_path<L: Lane>(
    costs: &Square<L>,
    (from, to): (usize, usize),
    cities: &mut [usize],
    progress: Progress,
) -> Result<bool, TooLarge> {
    let n = cities.len();
    if n < 2 {
        return Ok(true);
    }
    plan(n).check()?;
    let forward = Paths::new(from, cities, |i, j| costs[(i, j)]);
    let backward = Paths::new(to, cities, |i, j| costs[(j, i)]);
    let backward = (backward != forward).then_some(&backward);
    let split = plan(n).meet(&forward, backward, progress, |met| forward.best_split(met))?;
    let Some((early, middle)) = split else { return Ok(false) };

    let late = Sublist::from_bits(!early.with(middle).bits());
    let [mut before, mut after] = [early, late].map(|part| part.pick(cities).copied().collect());
    let middle = cities[middle];
    let feasible = sort_into_path(costs, (from, middle), Vec::as_mut(&mut before), &mut |_, _| ())?
        && sort_into_path(costs, (middle, to), &mut after, &mut |_, _| ())?;
    cities.copy_from_slice(&[before, vec![middle], after].concat());
    Ok(feasible)
}

/// The paths that leave one city and go through others.
#[derive(PartialEq)]
struct Paths<L> {
    first_legs: Vec<L>,
    costs: Square<L>,
}

impl<L: Lane> Paths<L> {
    fn new(from: usize, cities: &[usize], cost: impl Fn(usize, usize) -> L) -> Self {
        Self {
            first_legs: cities.iter().map(|&city| cost(from, city)).collect(),
            costs: Square::new(cities.len(), |i, j| cost(cities[i], cities[j])),
        }
    }

    /// The first `k` cities of a best path, and the one after them.
    fn best_split(&self, Meeting { k, forward, backward }: Meeting<L>) -> Option<(Sublist, usize)> {
        let n = self.costs.size();
        let shape = Shape::new(k + 1, n).ok()?;
        let (mut least, mut best) = (L::INFINITY, None);
        for_each_tip(shape, |tip| {
            // Complements come in the opposite order. This one has a lane for each city of `tip`.
            let late = &backward[(shape.size() - 1 - tip.index()) * (k + 1)..];
            tip.for_each_source(|source, city| {
                let early = forward[source * (n - k) + city.position - city.rank];
                let cost = least.relax(early, late[city.rank]);
                if cost < least {
                    least = cost;
                    best = Some((tip.sublist().without(city.position), city.position));
                }
            });
        });
        best
    }

    /// [`fill`](Recurrence::fill) where `N` vectors hold a lane for every city, in registers.
    fn fill_with<const N: usize>(&self, shape: Shape, below: &[L], level: &mut [L]) {
        let n = shape.n();
        let outside = n - shape.k();
        let all = Sublist::whole(n).bits();
        let row_in_lanes = |city| -> [L::Vector; N] {
            let cost = |to: usize| self.costs.row(city).get(to).copied().unwrap_or(L::INFINITY);
            array::from_fn(|i| vector(|lane| cost(i * L::COUNT + lane)))
        };
        let costs = Vec::from_iter((0..n).map(row_in_lanes));

        for_each_tip(shape, |tip| {
            let mut best = [L::INFINITY.splat(); N];
            tip.for_each_source(|source, last| {
                // Of the cities before it, `rank` are inside the sublist and have no lane.
                let so_far = below[source * (outside + 1) + last.position - last.rank].splat();
                for (best, &onward) in best.iter_mut().zip(&costs[last.position]) {
                    *best = L::relax_lanes(*best, so_far, onward);
                }
            });
            let best: &[L] = bytemuck::cast_slice(&best);
            let mut cities = all ^ tip.sublist().bits();
            for lane in &mut level[tip.index() * outside..][..outside] {
                *lane = best[cities.trailing_zeros() as usize];
                cities &= cities - 1;
            }
        });
    }
}

impl<L: Lane> Recurrence for Paths<L> {
    type Item = L;

    fn fill(&self, k: usize, below: &[L], level: &mut [L]) {
        let n = self.costs.size();
        match (Shape::new(k, n), n.div_ceil(L::COUNT)) {
            (Ok(shape), ..=2) if k > 0 => self.fill_with::<2>(shape, below, level),
            (Ok(shape), 3) if k > 0 => self.fill_with::<3>(shape, below, level),
            (Ok(shape), _) if k > 0 => self.fill_with::<4>(shape, below, level),
            _ => level.copy_from_slice(&self.first_legs),
        }
    }
}
