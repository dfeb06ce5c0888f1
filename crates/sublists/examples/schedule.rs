//! In which order should jobs be done, for the least total of fines for lateness?
//!
//! This shows `steps` with a weight.

use sublists::recurrence::{Least, Subsets};

struct Job {
    name: &'static str,
    /// How long it takes.
    days: i32,
    /// The day by which it should be finished.
    due: i32,
    /// What each day of lateness costs.
    fine: i32,
}

const JOBS: [Job; 5] = [
    Job { name: "algebra", days: 3, due: 5, fine: 2 },
    Job { name: "biology", days: 2, due: 4, fine: 1 },
    Job { name: "chemistry", days: 4, due: 7, fine: 3 },
    Job { name: "drawing", days: 1, due: 3, fine: 1 },
    Job { name: "essay", days: 5, due: 12, fine: 2 },
];

fn main() -> sublists::Result<()> {
    // A sublist weighs the days that its jobs take, so its last job is finished on that day.
    let jobs = Subsets::weighted(JOBS.iter().map(|job| job.days));
    let run = jobs.steps(Least, 0, |last, _size| {
        let Job { due, fine, .. } = JOBS[last];
        move |rest, today: i32| rest + fine * (today - due).max(0)
    });
    if let Some(best) = run.best()? {
        let names: Vec<_> = best.order.iter().map(|&job| JOBS[job].name).collect();
        println!("The fines come to {} in the order {}.", best.value, names.join(", "));
    }
    Ok(())
}
