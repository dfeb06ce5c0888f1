//! The shortest round trip through every city.
//!
//! In general that is one run of Held and Karp's recurrence, from home back to home. With symmetric
//! lengths, a tour is also two paths from home to one far city: one through some of the other
//! cities, and one through the rest. A single run gives every such path. It has one element fewer,
//! so it takes half the time.

use std::{array, mem};

use sublists::recurrence::{Least, Optimise, Run, Subsets};
use sublists::{Error, MAX_LEN, Sublist};

use super::cost::{Cost, Width, with_cost};
use super::memory::{TooLarge, try_vec};
use super::optimum::{Costs, Optimum, SolveResult};
use super::progress::{OnProgress, watcher};
use super::reduce::Reduced;
use super::square::Square;

const HOME: usize = 0;

/// With fewer cities there is only one symmetric tour, so cutting it would gain nothing.
const MIN_CITIES_TO_CUT: usize = 4;

/// Finds the least length, and every city once, starting with city 0. The diagonal is ignored.
pub fn solve(costs: &Costs, on_progress: OnProgress) -> SolveResult {
    solve_at_least(Width::U8, costs, on_progress)
}

/// Does what [`solve`] does, in numbers that are no narrower than `min_width`.
pub fn solve_at_least(min_width: Width, costs: &Costs, on_progress: OnProgress) -> SolveResult {
    if costs.size() < 2 {
        return Ok(Optimum::of_tour(costs, (0..costs.size()).collect()));
    }
    let Some(reduced) = Reduced::for_tour(costs) else {
        return Ok(None);
    };
    let width = reduced.width().max(min_width);
    with_cost!(width, C => Solver::<C>::new(&reduced).solve(costs, on_progress))
}

/// The most bytes that [`solve`] holds in levels and tables, or `u64::MAX` if there are too many
/// cities to run.
pub fn memory(costs: &Costs) -> u64 {
    let Some(reduced) = Reduced::for_tour(costs) else {
        return 0;
    };
    let bytes = with_cost!(reduced.width(), C => Solver::<C>::new(&reduced).memory());
    bytes.unwrap_or(u64::MAX)
}

/// The numbers that [`solve`] uses, or `None` if it has its answer without a run.
pub fn width(costs: &Costs) -> Option<Width> {
    Some(Reduced::for_tour(costs)?.width())
}

/// Finds a shortest tour, adding lengths in the type `C`.
struct Solver<C> {
    lengths: Square<C>,
    /// The length that every path starts with. It is so close to infinity that a path which grows
    /// longer than a known tour becomes infinite, and the run need not extend it.
    start: C,
    /// The city at which the tour is cut into two paths, if it can be cut.
    far_city: Option<usize>,
    /// The cities that are the elements of the main run: all except home and the far city.
    others: Vec<usize>,
}

impl<C: Cost> Solver<C> {
    fn new(reduced: &Reduced) -> Self {
        let lengths = reduced.narrow::<C>();
        let n = lengths.size();
        let start = C::saturating_from(C::INFINITY.into() - 1 - reduced.bound);
        let far_city = if n >= MIN_CITIES_TO_CUT && lengths.is_symmetric() {
            (1..n).max_by_key(|&city| lengths[(HOME, city)])
        } else {
            None
        };
        let others = (1..n).filter(|&city| Some(city) != far_city).collect();
        Self { lengths, start, far_city, others }
    }

    fn memory(&self) -> Result<u64, Error> {
        // The size of the levels does not depend on where the paths end.
        let mut bytes = self.paths(&self.others, HOME).memory()?;
        if self.far_city.is_some() {
            bytes += self.cut_count() * size_of::<C>() as u64;
        }
        Ok(bytes)
    }

    /// `costs` are the lengths as they were before they were reduced.
    fn solve(&self, costs: &Costs, on_progress: OnProgress) -> SolveResult {
        let stops = match self.far_city {
            Some(far_city) => self.stops_by_cutting(far_city, on_progress)?,
            None => self.best_order(&self.others, HOME, on_progress)?,
        };
        let Some(mut stops) = stops else {
            return Ok(None);
        };
        if self.is_backwards(&stops, costs) {
            stops.reverse();
        }
        stops.insert(0, HOME);
        Ok(Optimum::of_tour(costs, stops))
    }

    /// Whether the answer visits `stops` in the opposite order. Where both directions are equally
    /// short, it takes a fixed one, so that it does not depend on which the run happened to find.
    fn is_backwards(&self, stops: &[usize], costs: &Costs) -> bool {
        if costs.is_symmetric() {
            stops.first() < stops.last()
        } else {
            // Costs that differ each way can become symmetric when they are reduced and narrowed.
            // Such a tour is cut too, and its fixed direction starts with the earlier city.
            self.far_city.is_some() && stops.first() > stops.last()
        }
    }

    /// Held and Karp's recurrence, for the paths from home through `cities` to `end`. Its elements
    /// are positions in `cities`.
    fn paths<'a>(
        &'a self,
        cities: &'a [usize],
        end: usize,
    ) -> Run<'a, impl Optimise<Value = C, Error = Error>> {
        // The compiler can see that `from % MAX_LEN` is inside this array. With no bounds check,
        // the last step is vectorised like the others.
        let to_end: [C; MAX_LEN] = array::from_fn(|x| match cities.get(x) {
            Some(&city) => self.lengths[(city, end)],
            None => C::INFINITY,
        });
        Subsets::of(cities.len()).paths(
            Least,
            |to| self.direct_path(cities[to]),
            |from, to| {
                let length = self.lengths[(cities[from], cities[to])];
                move |rest: C, ()| rest.saturating_plus(length)
            },
            move |rest: C, from| rest.saturating_plus(to_end[from % MAX_LEN]),
        )
    }

    /// The value of the path that goes straight from home to `city`.
    #[inline]
    fn direct_path(&self, city: usize) -> C {
        self.start.saturating_plus(self.lengths[(HOME, city)])
    }

    /// Puts `cities` in the best order for a path from home to `end`, if there is such a path.
    fn best_order(
        &self,
        cities: &[usize],
        end: usize,
        on_progress: OnProgress,
    ) -> Result<Option<Vec<usize>>, Error> {
        // The recurrence has no path through the empty list.
        if cities.is_empty() {
            return Ok(Some(Vec::new()));
        }
        let best = self.paths(cities, end).watch(watcher(on_progress)).best()?;
        Ok(best.map(|best| best.order.iter().map(|&x| cities[x]).collect()))
    }

    /// Every city except home, in the order of a shortest tour that is found as two paths.
    fn stops_by_cutting(
        &self,
        far_city: usize,
        on_progress: OnProgress,
    ) -> Result<Option<Vec<usize>>, TooLarge> {
        let Some(outward) = self.best_cut(far_city, on_progress)? else {
            return Ok(None);
        };
        let Some(mut stops) = self.order_part(outward, far_city)? else {
            return Ok(None);
        };
        let Some(homeward) = self.order_part(self.complement(outward), far_city)? else {
            return Ok(None);
        };

        // Both paths lead away from home, so the second is travelled backwards.
        stops.push(far_city);
        stops.extend(homeward.into_iter().rev());
        Ok(Some(stops))
    }

    /// Puts some of the other cities in the best order for a path from home to `far_city`.
    fn order_part(&self, part: Sublist, far_city: usize) -> Result<Option<Vec<usize>>, Error> {
        let cities: Vec<usize> = part.pick(&self.others).copied().collect();
        // The main run has already reported its end, and progress must not go back.
        self.best_order(&cities, far_city, &mut |_, _| ())
    }

    /// Divides the other cities between two paths to `far_city` so that their total length is
    /// least, and returns the cities of one path.
    fn best_cut(
        &self,
        far_city: usize,
        on_progress: OnProgress,
    ) -> Result<Option<Sublist>, TooLarge> {
        let run = self.paths(&self.others, far_city);
        // This refuses too many cities, for which `cut_count` would overflow.
        run.memory()?;

        // A part and its complement are visited at different times. The path that is found first
        // waits here for the other.
        let mut waiting = try_vec(C::INFINITY, self.cut_count())?;
        let direct = self.direct_path(far_city);
        let element_count = self.others.len();
        let whole = Sublist::whole(element_count).bits();

        let mut least_total = C::INFINITY;
        let mut best_part = None;
        run.watch(watcher(on_progress)).for_each(|part, path| {
            let path = match path {
                Some(path) => path,
                // The recurrence has no path through the empty list.
                None if part.is_empty() => direct,
                None => return,
            };

            // From one visit to the next, the last elements change most often. Making them the low
            // bits keeps neighbouring visits close together in memory.
            let key = part.bits().reverse_bits() >> (MAX_LEN - element_count);
            // The complement's key is `key ^ whole`, so both arrive at the same slot.
            let slot = key.min(key ^ whole) as usize;
            let other_path = mem::replace(&mut waiting[slot], path);

            // Both paths include `start`, and the total must include it only once.
            let length = C::saturating_from(path.into() - self.start.into());
            let total = other_path.saturating_plus(length);
            if total < least_total {
                least_total = total;
                best_part = Some(part);
            }
        })?;
        Ok(best_part)
    }

    /// The number of ways to divide the other cities in two, where the parts have no order.
    fn cut_count(&self) -> u64 {
        1 << (self.others.len() - 1)
    }

    /// The other cities that are not in `part`.
    fn complement(&self, part: Sublist) -> Sublist {
        Sublist::from_bits(Sublist::whole(self.others.len()).bits() ^ part.bits())
    }
}
