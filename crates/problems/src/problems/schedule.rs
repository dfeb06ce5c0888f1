//! The order of jobs on one machine that has the least total fine for lateness.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive};
use sublists::recurrence::{Least, Number, Optimise, Run, Subsets};
use sublists::{Error, Sublist};

use crate::engine::{
    Conclusion, Lookup, Node, Problem, Recurrence, Report, memory_of, reporting, trail,
    with_dropped,
};
use crate::exact::{Integer, Scale};
use crate::limits::check_len;
use crate::output::{Job, Picture, Reading, Solution};
use crate::read::in_text;
use crate::read::jobs::{self, Jobs};
use crate::words::{count, isolated, joined, operand};
use crate::{About, Declarations, Example, Fault, Field, FullInput, Source};

pub(super) static ABOUT: About = About {
    id: "schedule",
    name: "Schedule",
    story: "Five pieces of homework take some days each, and each late day costs its weight in \
        marks. `h` of a sublist is the fewest marks lost on its pieces if they are done first.",
    f: "weight[x] · max 0 (time[x] − due[x])",
    g: "min over x of h (S∖x) + fine of x last",
    caveat: "Weighted tardiness is hard in general, and this is the classic exact method.",
    source: Source::Text,
    help: "Type rows of `name, time, due, weight` under that heading. A weight left out is 1.",
    examples: &[Example::text("Homework", HOMEWORK), Example::text("A print shop", PRINT_SHOP)],
    declares: Declarations::NONE,
};

const HOMEWORK: &str = "\
name, time, due, weight
Algebra,   3,  5, 2
Biology,   2,  4, 1
Chemistry, 4,  7, 3
Drawing,   1,  3, 1
Essay,     5, 12, 2
";

const PRINT_SHOP: &str = "\
name, time, due, weight
menus,       4, 12, 3
posters,     7, 20, 2
tickets,     2,  6, 5
programmes,  9, 30, 4
flyers,      3, 14, 1
labels,      5, 26, 2
calendars,  11, 55, 1
invitations, 4, 16, 6
stickers,    2, 40, 1
reports,     8, 35, 5
banners,     6, 44, 3
postcards,   3, 24, 2
";

pub(super) fn read(input: &FullInput) -> Result<Problem, Fault> {
    let Jobs { names, numbers, style, mut remarks } = jobs::read(&input.text)?;
    check_len(names.len(), "job").map_err(|fault| fault.about(Field::Text))?;
    let fact = format!("{}, done one at a time from time 0.", count(names.len(), "job"));
    remarks.facts.insert(0, fact);

    let scale = Scale::new(numbers.iter().flatten(), style)?;
    let numbers = numbers
        .into_iter()
        .map(|[time, due, weight]| JobNumbers { time, due, weight })
        .collect();
    let given = GivenJobs { names, numbers, scale };
    let reading = Reading {
        elements: given.names.clone(),
        remarks,
        picture: Some(given.picture()),
        ..Reading::default()
    };

    // `Least` takes only primitive numbers, so unlike `narrowest!` this cannot go on to `BigInt`.
    match given.bound().bits() {
        0..32 => Ok(Problem::new(reading, Schedule::<i32>::new(given))),
        32..64 => Ok(Problem::new(reading, Schedule::<i64>::new(given))),
        64..128 => Ok(Problem::new(reading, Schedule::<i128>::new(given))),
        _ => Err(in_text(
            "The fines could need more than the limit of 38 digits. Round the numbers.",
        )),
    }
}

#[derive(Clone, Copy)]
struct JobNumbers<T> {
    /// How long the job takes.
    time: T,
    due: T,
    /// The fine for each unit of time by which the job is late.
    weight: T,
}

impl<T> JobNumbers<T> {
    fn map<U>(&self, convert: impl Fn(&T) -> U) -> JobNumbers<U> {
        JobNumbers {
            time: convert(&self.time),
            due: convert(&self.due),
            weight: convert(&self.weight),
        }
    }
}

/// The jobs as they were given.
struct GivenJobs {
    names: Vec<String>,
    numbers: Vec<JobNumbers<BigRational>>,
    scale: Scale,
}

impl GivenJobs {
    fn scaled(&self) -> impl Iterator<Item = JobNumbers<BigInt>> {
        self.numbers
            .iter()
            .map(|job| job.map(|number| self.scale.apply(number)))
    }

    /// A number that is larger than any scaled time, weight or total of fines.
    fn bound(&self) -> BigInt {
        // Starting from 1 keeps the product above each factor, even if the other sum is 0.
        let mut longest_delay = BigInt::from(1);
        let mut total_weight = BigInt::from(1);
        for job in self.scaled() {
            longest_delay += job.time.abs() + job.due.abs();
            total_weight += job.weight.abs();
        }
        longest_delay * total_weight
    }

    fn picture(&self) -> Picture {
        let cells = self
            .scaled()
            .map(|job| job.map(|number| self.scale.show(number)))
            .map(|job| vec![job.time, job.due, job.weight])
            .collect();
        Picture::Grid {
            rows: self.names.clone(),
            columns: vec!["time".into(), "due".into(), "weight".into()],
            cells,
            chosen: vec![],
        }
    }
}

/// The value of a sublist is the least total of its jobs' fines, if they are done before the rest.
struct Schedule<N> {
    given: GivenJobs,
    /// The jobs' numbers, scaled to be whole.
    jobs: Vec<JobNumbers<N>>,
}

/// The job that comes last in the best order of a sublist, and that order's total of fines.
#[derive(Default)]
struct BestEnding<N> {
    last: usize,
    total: N,
}

impl<N: Integer + Number> Schedule<N> {
    fn new(given: GivenJobs) -> Self {
        let jobs = given.scaled().map(|job| job.map(N::narrow)).collect();
        Self { given, jobs }
    }

    /// The step that adds to the fines of the `rest` the fine for finishing job `x` at time `now`.
    fn step(&self, x: usize) -> impl Fn(N, N) -> N + use<N> {
        let JobNumbers { due, weight, .. } = self.jobs[x];
        move |rest, now| rest + weight * (now - due).max(N::zero())
    }

    fn run(&self) -> Run<'_, impl Optimise<Value = N, Error = Error>> {
        // The run gives each step the sum of its sublist's times, which is when the last job ends.
        let times = self.jobs.iter().map(|job| job.time);
        Subsets::weighted(times).steps(Least, N::zero(), |x, _| self.step(x))
    }

    /// The time at which the jobs `xs` are all done, in whatever order.
    fn finish_time(&self, xs: Sublist) -> N {
        xs.pick(&self.jobs).fold(N::zero(), |now, job| now + job.time)
    }

    fn best_ending(&self, ys: &[N], xs: Sublist) -> BestEnding<N> {
        // A single job has no values below it. It follows the empty list, which has no fines.
        let no_fines = [N::zero()];
        let ys = if ys.is_empty() { &no_fines } else { ys };

        let now = self.finish_time(xs);
        with_dropped(ys, xs)
            .map(|(&rest, last)| BestEnding { last, total: self.step(last)(rest, now) })
            .min_by_key(|ending| ending.total)
            .unwrap_or_default()
    }

    /// How late job `x` is if it is the last of `xs`, or `None` if it is on time.
    fn delay(&self, x: usize, xs: Sublist) -> Option<N> {
        let delay = self.finish_time(xs) - self.jobs[x].due;
        delay.is_positive().then_some(delay)
    }

    /// Shows the fine of job `x` as the last of `xs`, such as `3×2`, unless it is on time.
    fn show_fine(&self, x: usize, xs: Sublist) -> Option<String> {
        let delay = self.delay(x, xs)?;
        let scale = &self.given.scale;
        Some(format!("{}×{}", scale.show(&self.jobs[x].weight), scale.show(&delay)))
    }

    /// Shows how the fine of job `x` as the last of `xs` is worked out, such as `3×(9−7)`, unless
    /// it is on time.
    fn explain_fine(&self, x: usize, xs: Sublist) -> Option<String> {
        self.delay(x, xs)?;
        let scale = &self.given.scale;
        let weight = operand(scale.show(&self.jobs[x].weight));
        let now = scale.show(&self.finish_time(xs));
        let due = operand(scale.show(&self.jobs[x].due));
        Some(format!("{weight}×({now}−{due})"))
    }

    /// The bars of a Gantt chart for the jobs in `order`.
    fn chart(&self, order: &[usize]) -> Vec<Job> {
        let mut bars = Vec::new();
        let mut done = Sublist::EMPTY;
        let mut now = 0.0;
        for &x in order {
            let job = self.given.numbers[x].map(|number| number.to_f64().unwrap_or_default());
            done = done.with(x);
            bars.push(Job {
                name: self.given.names[x].clone(),
                start: now,
                finish: now + job.time,
                due: job.due,
                fine: self.show_fine(x, done),
            });
            now += job.time;
        }
        bars
    }

    fn describe(&self, total: N, order: Vec<usize>) -> Solution {
        let value = self.show_total(&total);
        let names = joined(order.iter().map(|&x| isolated(&self.given.names[x])), ", ");
        let summary = format!(
            "The least total of fines, each a weight × a delay, is {value}, in the order {names}."
        );
        Solution {
            value,
            summary,
            picture: Some(Picture::Gantt(self.chart(&order))),
            witness: Some(order),
        }
    }

    fn show_total(&self, total: &N) -> String {
        // A fine is a scaled weight times a scaled delay.
        self.given.scale.show_product(total, 2)
    }
}

impl<N: Integer + Number> Recurrence for Schedule<N> {
    type Value = N;

    fn f(&self, x: usize) -> Result<N, Fault> {
        self.g(&[], Sublist::EMPTY.with(x))
    }

    fn g(&self, ys: &[N], xs: Sublist) -> Result<N, Fault> {
        Ok(self.best_ending(ys, xs).total)
    }

    fn show(&self, y: &N, _: Sublist) -> String {
        self.show_total(y)
    }

    fn explain(&self, node: &Node<N>, _: Lookup<N>) -> Vec<String> {
        let xs = node.xs;
        let scale = &self.given.scale;
        let total = self.show_total(&node.y);
        let last = self.best_ending(&node.ys, xs).last;
        let name = isolated(&self.given.names[last]);
        let now = scale.show(&self.finish_time(xs));

        if node.ys.is_empty() {
            let working = match self.explain_fine(last, xs) {
                Some(fine) => format!("= {fine} = {total}"),
                None => format!("= {total}"),
            };
            return vec![working, format!("with {name} last, done at {now}")];
        }

        let choices = with_dropped(&node.ys, xs).map(|(rest, x)| {
            let fine = self.explain_fine(x, xs).unwrap_or_else(|| "0".into());
            format!("{}+{fine}", self.show_total(rest))
        });
        let times = joined(xs.pick(&self.jobs).map(|job| scale.show(&job.time)), "+");
        vec![
            format!("= min ({}) = {total}", joined(choices, ") (")),
            format!("with {name} last, done at {times} = {now}"),
        ]
    }

    fn conclude(&self, whole: Sublist, h: Lookup<N>) -> Result<Conclusion, Fault> {
        let mut order = Vec::new();
        let mut rest = whole;
        while !rest.is_empty() {
            let last = self.best_ending(&h(rest)?.ys, rest).last;
            order.insert(0, last);
            rest = rest.without(last);
        }
        let trail = trail(whole, order.iter().rev().copied());
        let solution = self.describe(h(whole)?.y, order);
        Ok(Conclusion { solution, trail })
    }

    fn solve(&self, _: Sublist, report: Report) -> Result<Solution, Fault> {
        // No step is forbidden, so only a total as large as the type's maximum could give `None`.
        let best = reporting(self.run(), report).best()?.ok_or(Error::Overflow)?;
        Ok(self.describe(best.value, best.order))
    }

    fn memory(&self, _: usize) -> u64 {
        memory_of(&self.run(), self.bytes())
    }
}
