//! The cheapest way to give each row its own column.

use sublists::Error;
use sublists::recurrence::{Least, Optimise, Run, Subsets};

use super::cost::{Cost, Width, with_cost};
use super::optimum::{Costs, Optimum, SolveResult};
use super::progress::{OnProgress, watcher};
use super::reduce::Reduced;
use super::square::Square;

/// Finds the least cost, and each row's column.
pub fn solve(costs: &Costs, on_progress: OnProgress) -> SolveResult {
    solve_at_least(Width::U8, costs, on_progress)
}

/// Does what [`solve`] does, in numbers that are no narrower than `min_width`.
pub fn solve_at_least(min_width: Width, costs: &Costs, on_progress: OnProgress) -> SolveResult {
    let Some(reduced) = Reduced::for_assignment(costs) else {
        return Ok(None);
    };
    let width = reduced.width().max(min_width);
    let Some(rows) = with_cost!(width, C => best_rows::<C>(&reduced, on_progress))? else {
        return Ok(None);
    };

    // The run gives each column's row, and the answer is each row's column.
    let mut columns = vec![0; rows.len()];
    for (column, row) in rows.into_iter().enumerate() {
        columns[row] = column;
    }
    Ok(Optimum::of_assignment(costs, columns))
}

/// The most bytes that [`solve`] holds in levels, or `u64::MAX` if there are too many rows to run.
pub fn memory(costs: &Costs) -> u64 {
    let Some(reduced) = Reduced::for_assignment(costs) else {
        return 0;
    };
    let bytes = with_cost!(reduced.width(), C => recurrence::<C>(&reduced.narrow()).memory());
    bytes.unwrap_or(u64::MAX)
}

/// The numbers that [`solve`] uses, or `None` if it sees at once that there is no assignment.
pub fn width(costs: &Costs) -> Option<Width> {
    Some(Reduced::for_assignment(costs)?.width())
}

/// Each column's row in a cheapest assignment, if there is one.
fn best_rows<C: Cost>(
    reduced: &Reduced,
    on_progress: OnProgress,
) -> Result<Option<Vec<usize>>, Error> {
    let costs = reduced.narrow::<C>();
    let best = recurrence(&costs).watch(watcher(on_progress)).best()?;
    Ok(best.map(|best| best.order))
}

/// The value of a sublist of `k` rows is the least cost of giving them the first `k` columns.
fn recurrence<C: Cost>(costs: &Square<C>) -> Run<'_, impl Optimise<Value = C, Error = Error>> {
    Subsets::of(costs.size()).steps(Least, C::default(), |row, size| {
        // Looking the cost up here leaves the inner closure with no index, so it is vectorised.
        let cost = costs[(row, size - 1)];
        move |rest: C, ()| rest.saturating_plus(cost)
    })
}
