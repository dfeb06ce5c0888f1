//! Recurrences as a user of `sublists::recurrence` would write them, each also on a bitmask table
//! with the same step.

use std::hint::black_box;

use serde::{Deserialize, Serialize};
use sublists::Sublist;
use sublists::recurrence::{Form, Least, Run, Subsets, Sum};
use sublists_baselines::table;

/// A recurrence with its input.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Closure {
    /// The cheapest assignment for this matrix of costs.
    Assignment(Vec<Vec<i32>>),
    /// The least weighted tardiness, given each job's time, due time and weight.
    Tardiness(Vec<[i32; 3]>),
    /// The number of orders of some tasks, given for each the bits of those that must follow it.
    Orders(Vec<u32>),
    /// The shortest path through every city, for this matrix of lengths.
    Path(Vec<Vec<i32>>),
}

/// How a [`Closure`] is run. Only assignment and tardiness look for a witness.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum ClosureMethod {
    Table,
    TableWithWitness,
    Levels,
    LevelsWithWitness,
    /// Levels on two threads. A browser has only one, so there this is plain `Levels`.
    TwoThreads,
}

impl ClosureMethod {
    fn uses_table(self) -> bool {
        matches!(self, Self::Table | Self::TableWithWitness)
    }
}

impl Closure {
    /// The value of the whole list, or `None` if the run fails.
    pub fn solve(&self, method: ClosureMethod) -> Option<i64> {
        match self {
            Self::Assignment(costs) => assignment(costs, method).map(i64::from),
            Self::Tardiness(jobs) => tardiness(jobs, method).map(i64::from),
            Self::Orders(later) => count_orders(later, method)?.try_into().ok(),
            Self::Path(lengths) => shortest_path(lengths, method).map(i64::from),
        }
    }
}

fn assignment(costs: &[Vec<i32>], method: ClosureMethod) -> Option<i32> {
    let unused_weights = vec![0; costs.len()];
    least(method, &unused_weights, |row, size| {
        let cost = costs[row][size - 1];
        move |rest, _| rest + cost
    })
}

fn tardiness(jobs: &[[i32; 3]], method: ClosureMethod) -> Option<i32> {
    let times: Vec<i32> = jobs.iter().map(|&[time, ..]| time).collect();
    least(method, &times, |job, _| {
        let [_, due, weight] = jobs[job];
        move |rest, now| rest + weight * (now - due).max(0)
    })
}

fn count_orders(later: &[u32], method: ClosureMethod) -> Option<u64> {
    if method.uses_table() {
        // With each task's own bit as its weight, the weight of a mask is the mask.
        let bits: Vec<u32> = (0..later.len()).map(|task| 1 << task).collect();
        return table::steps(&bits, 0, |a, b| a + b, 1, |task, _| order_step(later[task])).pop();
    }
    let run = Subsets::with_sublists(later.len()).steps(Sum, 1, |task, _| {
        let step = order_step(later[task]);
        move |rest, done: Sublist| step(rest, done.bits())
    });
    value(run, method)
}

/// The step that puts a task last, which counts only if none of the `later` tasks is done.
fn order_step(later: u32) -> impl Fn(u64, u32) -> u64 {
    move |rest, done| if done & later == 0 { rest } else { 0 }
}

fn shortest_path(lengths: &[Vec<i32>], method: ClosureMethod) -> Option<i32> {
    let step = |from: usize, to: usize| {
        let length = lengths[from][to];
        move |rest: i32, ()| rest + length
    };
    if method.uses_table() {
        table::path(lengths.len(), step)
    } else {
        let run = Subsets::of(lengths.len()).paths(Least, |_| 0, step, |rest, _| rest);
        value(run, method).flatten()
    }
}

/// Runs a recurrence of steps that takes their minimum.
fn least<S: Fn(i32, i32) -> i32 + Sync>(
    method: ClosureMethod,
    weights: &[i32],
    step: impl Fn(usize, usize) -> S + Sync,
) -> Option<i32> {
    // Nothing reads a witness, so only `black_box` stops the compiler from leaving that work out.
    if method.uses_table() {
        let mut values = table::steps(weights, i32::MAX, i32::min, 0, &step);
        if method == ClosureMethod::TableWithWitness {
            black_box(table::trace_back(&values, weights, &step));
        }
        return values.pop();
    }
    let run = Subsets::weighted(weights.iter().copied()).steps(Least, 0, &step);
    if method == ClosureMethod::LevelsWithWitness {
        let best = black_box(run.best().ok()?)?;
        Some(best.value)
    } else {
        value(run, method).flatten()
    }
}

/// Finishes a run, on as many threads as `method` asks for.
fn value<F>(run: Run<F>, method: ClosureMethod) -> Option<F::Total>
where
    F: Form<Cell: Send + Sync, Tables: Sync, Error: Send> + Sync,
{
    match method {
        #[cfg(not(target_family = "wasm"))]
        ClosureMethod::TwoThreads => run.parallel().value().ok(),
        _ => run.value().ok(),
    }
}
