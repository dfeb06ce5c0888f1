//! The shortest round trip through every city.

mod paths;

use sublists::{MAX_LEN, Sublist};

use self::paths::{Paths, plan};
use super::lanes::{Lane, Width, with_lane};
use super::reduce::Reduced;
use super::{Costs, Optimum, Outcome, Progress, Square, TooLarge, legs};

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

/// The most bytes that [`solve`] holds in levels, saturating. All else is under 256 KiB.
pub fn memory(costs: &Costs) -> u64 {
    let Some(width) = width(costs) else { return 0 };
    with_lane!(width, L => plan(costs.size().saturating_sub(1)).memory::<<L as Lane>::Vector>())
}

/// The lanes that [`solve`] uses, unless it sees at once that it needs none.
pub fn width(costs: &Costs) -> Option<Width> {
    prepare(costs).map(|(_, width)| width)
}

fn prepare(costs: &Costs) -> Option<(Reduced, Width)> {
    let roads = Costs::new(costs.size(), |i, j| costs[(i, j)].filter(|_| i != j));
    let reduced = Reduced::new(&roads, roads.is_symmetric())?;
    let width = reduced.width(|costs, cities| legs(cities).map(|leg| costs[leg]).sum());
    Some((reduced, width))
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
    if n >= MAX_LEN {
        return Err(TooLarge::Memory);
    }
    let forward = Paths::new(from, cities, |i, j| costs[(i, j)]);
    let backward = Paths::new(to, cities, |i, j| costs[(j, i)]);
    let backward = (backward != forward).then_some(&backward);
    let split = plan(n).meet(&forward, backward, progress, |met| forward.best_split(met))?;
    let Some((early, middle)) = split else { return Ok(false) };

    let pick = |part: u32| Vec::from_iter(Sublist::from_bits(part).pick(cities).copied());
    let (mut before, mut after) = (pick(early), pick(!early ^ 1 << middle));
    let middle = cities[middle];
    let feasible = sort_into_path(costs, (from, middle), &mut before, &mut |_, _| ())?
        && sort_into_path(costs, (middle, to), &mut after, &mut |_, _| ())?;
    cities.copy_from_slice(&[before, vec![middle], after].concat());
    Ok(feasible)
}
