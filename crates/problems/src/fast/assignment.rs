//! The cheapest way to give each row its own column.

use sublists::recurrence::{Least, Optimise, Run, Subsets};

use super::cost::{Cost, Width, with_cost};
use super::reduce::Reduced;
use super::{Costs, Optimum, Outcome, Progress, Square, search, watcher};

/// The least cost, and each row's column.
pub fn solve(costs: &Costs, progress: Progress) -> Outcome {
    solve_at_least(Width::U8, costs, progress)
}

/// [`solve`] in numbers no narrower than `least`.
pub fn solve_at_least(least: Width, costs: &Costs, progress: Progress) -> Outcome {
    let Some(reduced) = reduce(costs) else { return Ok(None) };
    let rows = with_cost!(reduced.width().max(least), C => {
        run::<C>(&reduced.narrow()).watch(watcher(progress)).best()?.map(|best| best.order)
    });
    Ok(rows.and_then(|rows| {
        let mut columns = Vec::from_iter(0..rows.len());
        columns.sort_by_key(|&column| rows[column]);
        Optimum::of_assignment(costs, columns)
    }))
}

/// The most bytes that [`solve`] holds in levels, saturating.
pub fn memory(costs: &Costs) -> u64 {
    let Some(reduced) = reduce(costs) else { return 0 };
    with_cost!(reduced.width(), C => run::<C>(&reduced.narrow()).memory()).unwrap_or(u64::MAX)
}

/// The numbers that [`solve`] uses, unless it sees at once that there is no assignment.
pub fn width(costs: &Costs) -> Option<Width> {
    Some(reduce(costs)?.width())
}

fn reduce(costs: &Costs) -> Option<Reduced> {
    Reduced::new(costs, false, search::assignment)
}

/// The rows of a sublist take the first columns.
fn run<C: Cost>(costs: &Square<C>) -> Run<'_, impl Optimise<Value = C, Error = sublists::Error>> {
    Subsets::of(costs.size()).steps(Least, C::default(), |row, size| {
        let cost = costs[(row, size - 1)];
        move |rest: C, ()| rest.then(cost)
    })
}
