//! Recurrences as a user of `sublists::recurrence` would write them, each also on a bitmask table
//! with the same step.

use std::hint::black_box;

use serde::{Deserialize, Serialize};
use sublists::Sublist;
use sublists::recurrence::{Form, Least, Run, Subsets, Sum};
use sublists_baselines::table;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Closure {
    Assignment(Vec<Vec<i32>>),
    /// Each job's time, due time and weight.
    Tardiness(Vec<[i32; 3]>),
    /// For each task, the bits of those that must come after it.
    Orders(Vec<u32>),
    Path(Vec<Vec<i32>>),
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Way {
    Table,
    TableWithWitness,
    Levels,
    LevelsWithWitness,
    /// Natively. The browser has one.
    TwoThreads,
}

impl Closure {
    /// Only assignment and tardiness look for a witness.
    pub fn solve(&self, way: Way) -> Option<i64> {
        let is_table = matches!(way, Way::Table | Way::TableWithWitness);
        match self {
            Self::Assignment(costs) => least(way, &vec![0; costs.len()], |row, size| {
                let cost = costs[row][size - 1];
                move |rest, _| rest + cost
            }),
            Self::Tardiness(jobs) => {
                least(way, &Vec::from_iter(jobs.iter().map(|&[time, ..]| time)), |job, _| {
                    let [_, due, weight] = jobs[job];
                    move |rest, now| rest + weight * (now - due).max(0)
                })
            }
            Self::Orders(later) => {
                let step = |task: usize, _| {
                    let later = later[task];
                    move |rest: u64, done: u32| if done & later == 0 { rest } else { 0 }
                };
                let count = if is_table {
                    let bits = Vec::from_iter((0..later.len()).map(|task| 1 << task));
                    table::steps(&bits, 0, |a, b| a + b, 1, step).pop()
                } else {
                    let run = Subsets::with_sublists(later.len()).steps(Sum, 1, |task, size| {
                        let step = step(task, size);
                        move |rest, done: Sublist| step(rest, done.bits())
                    });
                    value(run, way)
                };
                count?.try_into().ok()
            }
            Self::Path(lengths) => {
                let step = |from: usize, to: usize| {
                    let length = lengths[from][to];
                    move |rest: i32, ()| rest + length
                };
                let length = match is_table {
                    true => table::path(lengths.len(), step),
                    false => value(
                        Subsets::of(lengths.len()).paths(Least, |_| 0, step, |rest, _| rest),
                        way,
                    )?,
                };
                length.map(i64::from)
            }
        }
    }
}

fn least<S: Fn(i32, i32) -> i32 + Sync>(
    way: Way,
    weights: &[i32],
    step: impl Fn(usize, usize) -> S + Sync,
) -> Option<i64> {
    let table = || table::steps(weights, i32::MAX, i32::min, 0, &step);
    let run = || Subsets::weighted(weights.iter().copied()).steps(Least, 0, &step);
    let least = match way {
        Way::Table => table().pop(),
        Way::TableWithWitness => {
            let mut table = table();
            black_box(table::trace_back(&table, weights, &step));
            table.pop()
        }
        Way::Levels | Way::TwoThreads => value(run(), way)?,
        Way::LevelsWithWitness => black_box(run().best().ok()?).map(|best| best.value),
    };
    least.map(i64::from)
}

fn value<F>(run: Run<F>, way: Way) -> Option<F::Total>
where
    F: Form<Cell: Send + Sync, Tables: Sync, Error: Send> + Sync,
{
    match way {
        #[cfg(not(target_family = "wasm"))]
        Way::TwoThreads => run.parallel().value().ok(),
        _ => run.value().ok(),
    }
}
