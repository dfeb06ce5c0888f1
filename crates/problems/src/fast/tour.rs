//! The shortest round trip through every city.

use std::{array, mem};

use sublists::recurrence::{Least, Optimise, Run, Subsets};
use sublists::{Error, MAX_LEN, Sublist};

use super::cost::{Cost, Width, with_cost};
use super::reduce::Reduced;
use super::{Costs, Optimum, Outcome, Progress, Square, search, try_vec, watcher};

const HOME: usize = 0;

/// The least length, and every city once, from 0. The diagonal is ignored.
pub fn solve(costs: &Costs, progress: Progress) -> Outcome {
    solve_at_least(Width::U8, costs, progress)
}

/// [`solve`] in numbers no narrower than `least`.
pub fn solve_at_least(least: Width, costs: &Costs, progress: Progress) -> Outcome {
    if costs.size() < 2 {
        return Ok(Optimum::of_tour(costs, (0..costs.size()).collect()));
    }
    let Some(reduced) = reduce(costs) else { return Ok(None) };
    let tour =
        with_cost!(reduced.width().max(least), C => Roads::<C>::new(&reduced).tour(progress)?);
    Ok(tour.and_then(|mut cities| {
        // Either direction will do, so it is always the one that ends at the earlier city.
        if cities[1] < cities[cities.len() - 1] && costs.is_symmetric() {
            cities[1..].reverse();
        }
        Optimum::of_tour(costs, cities)
    }))
}

/// The most bytes that [`solve`] holds in levels and tables, saturating.
pub fn memory(costs: &Costs) -> u64 {
    let Some(reduced) = reduce(costs) else { return 0 };
    with_cost!(reduced.width(), C => Roads::<C>::new(&reduced).memory()).unwrap_or(u64::MAX)
}

/// The numbers that [`solve`] uses, unless it sees at once that it needs none.
pub fn width(costs: &Costs) -> Option<Width> {
    Some(reduce(costs)?.width())
}

fn reduce(costs: &Costs) -> Option<Reduced> {
    let roads = Costs::new(costs.size(), |i, j| costs[(i, j)].filter(|_| i != j));
    Reduced::new(&roads, roads.is_symmetric(), search::tour)
}

struct Roads<C> {
    lengths: Square<C>,
    /// Paths start from this, so that one longer than a known tour reaches infinity and is dropped.
    start: C,
    /// For symmetric lengths, the city farthest from home, where a tour is cut in two.
    far: Option<usize>,
}

impl<C: Cost> Roads<C> {
    fn new(reduced: &Reduced) -> Self {
        let lengths = reduced.narrow::<C>();
        let far = (1..lengths.size()).max_by_key(|&city| lengths[(HOME, city)]);
        let far = far.filter(|_| lengths.size() > 3 && lengths.is_symmetric());
        Self {
            start: C::saturating_from(C::INFINITY.into() - 1 - reduced.bound),
            lengths,
            far,
        }
    }

    fn others(&self) -> Vec<usize> {
        (1..self.lengths.size())
            .filter(|&city| Some(city) != self.far)
            .collect()
    }

    fn memory(&self) -> Result<u64, Error> {
        let others = self.others();
        let levels = self.paths(&others, HOME).memory()?;
        Ok(levels + self.far.map_or(0, |_| (size_of::<C>() as u64) << (others.len() - 1)))
    }

    /// Held and Karp's recurrence, for the paths from home through `cities` to `end`.
    fn paths<'a>(
        &'a self,
        cities: &'a [usize],
        end: usize,
    ) -> Run<'a, impl Optimise<Value = C, Error = Error>> {
        let leg = |from: usize, to: usize| {
            let length = self.lengths[(cities[from], cities[to])];
            move |rest: C, ()| rest.then(length)
        };
        let first = |to: usize| self.start.then(self.lengths[(HOME, cities[to])]);
        // An index that cannot fail lets the last step be vectorised too.
        let to_end: [C; MAX_LEN] = array::from_fn(|x| {
            cities.get(x).map_or(C::INFINITY, |&city| self.lengths[(city, end)])
        });
        let last = move |rest: C, from: usize| rest.then(to_end[from % MAX_LEN]);
        Subsets::of(cities.len()).paths(Least, first, leg, last)
    }

    /// `cities` in the best order between home and `end`.
    fn order(
        &self,
        cities: &[usize],
        end: usize,
        progress: Progress,
    ) -> Result<Option<Vec<usize>>, Error> {
        if cities.is_empty() {
            return Ok(Some(Vec::new()));
        }
        let best = self.paths(cities, end).watch(watcher(progress)).best()?;
        Ok(best.map(|best| best.order.iter().map(|&x| cities[x]).collect()))
    }

    fn tour(&self, progress: Progress) -> Result<Option<Vec<usize>>, Error> {
        let others = self.others();
        let Some(far) = self.far else {
            return Ok(self
                .order(&others, HOME, progress)?
                .map(|order| [vec![HOME], order].concat()));
        };
        let Some(outward) = self.best_cut(&others, far, progress)? else {
            return Ok(None);
        };
        let [there, back] = [outward, !outward].map(|part| {
            self.order(
                &Vec::from_iter(Sublist::from_bits(part).pick(&others).copied()),
                far,
                &mut |_, _| (),
            )
        });
        Ok(there?.zip(back?).map(|(there, back)| {
            let mut away =
                Vec::from_iter(there.into_iter().chain([far]).chain(back.into_iter().rev()));
            // Both directions are as short, so the answer takes the one that comes first.
            if away.first() > away.last() {
                away.reverse();
            }
            [vec![HOME], away].concat()
        }))
    }

    /// A symmetric tour is two paths from home to `far`, through some of the `others` and through
    /// the rest. One run gives both, with one city fewer, so in half the time. This finds the best
    /// pair, and returns the bits of one part.
    fn best_cut(
        &self,
        others: &[usize],
        far: usize,
        progress: Progress,
    ) -> Result<Option<u32>, Error> {
        let (whole, run) = (Sublist::whole(others.len()).bits(), self.paths(others, far));
        run.memory()?;
        // Of a part and the rest, the path that is found first waits for the other.
        let mut waiting = try_vec(C::INFINITY, 1 << (others.len() - 1))?;
        let direct = self.start.then(self.lengths[(HOME, far)]);
        let (mut least, mut best) = (C::INFINITY, None);
        run.watch(watcher(progress)).for_each(|part, path| {
            let Some(path) = path.or(part.is_empty().then_some(direct)) else {
                return;
            };
            // The last elements change most often, so as the low bits they keep neighbours together.
            let key = part.bits().reverse_bits() >> (MAX_LEN - others.len());
            let other = mem::replace(&mut waiting[key.min(key ^ whole) as usize], path);
            let total = other.then(C::saturating_from(path.into() - self.start.into()));
            if total < least && path < C::INFINITY {
                (least, best) = (total, Some(part.bits()));
            }
        })?;
        Ok(best)
    }
}
