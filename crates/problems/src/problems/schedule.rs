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
use crate::protocol::{Job, Picture, Reading, Solution};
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
    let scale = Scale::new(numbers.iter().flatten(), style)?;
    let scaled = Vec::from_iter(numbers.iter().map(|job| job.each_ref().map(|n| scale.apply(n))));
    remarks
        .facts
        .insert(0, format!("{}, done one at a time from time 0.", count(names.len(), "job")));
    let picture = Picture::Grid {
        rows: names.clone(),
        columns: ["time", "due", "weight"].map(String::from).into(),
        cells: scaled
            .iter()
            .map(|job| job.iter().map(|n| scale.show(n)).collect())
            .collect(),
        chosen: vec![],
    };
    let reading = Reading {
        elements: names.clone(),
        remarks,
        picture: Some(picture),
        ..Reading::default()
    };
    let sum = |column: usize| scaled.iter().map(|job| job[column].abs()).sum::<BigInt>();
    let bound: BigInt = (sum(0) + sum(1) + 1) * (sum(2) + 1);
    let plan = Plan { names, numbers, scale };
    match bound.bits() {
        0..32 => Ok(Problem::new(reading, Schedule::<i32>::new(plan, &scaled))),
        32..64 => Ok(Problem::new(reading, Schedule::<i64>::new(plan, &scaled))),
        64..128 => Ok(Problem::new(reading, Schedule::<i128>::new(plan, &scaled))),
        _ => Err(in_text(
            "The fines could need more than the limit of 38 digits. Round the numbers.",
        )),
    }
}

/// The jobs as they were given.
struct Plan {
    names: Vec<String>,
    numbers: Vec<[BigRational; 3]>,
    scale: Scale,
}

struct Schedule<N> {
    plan: Plan,
    /// Each job's time, due time and weight, scaled.
    jobs: Vec<[N; 3]>,
}

impl<N: Integer + Number> Schedule<N> {
    fn new(plan: Plan, scaled: &[[BigInt; 3]]) -> Self {
        Self {
            plan,
            jobs: scaled.iter().map(|job| job.each_ref().map(N::narrow)).collect(),
        }
    }

    /// Adds the fine for finishing job `x` at the time `now`.
    fn step(&self, x: usize) -> impl Fn(N, N) -> N + use<N> {
        let [_, due, weight] = self.jobs[x];
        move |rest, now| rest + weight * (now - due).max(N::zero())
    }

    fn run(&self) -> Run<'_, impl Optimise<Value = N, Error = Error>> {
        let times = self.jobs.iter().map(|&[time, ..]| time);
        Subsets::weighted(times).steps(Least, N::zero(), |x, _| self.step(x))
    }

    fn finish(&self, xs: Sublist) -> N {
        xs.pick(&self.jobs).fold(N::zero(), |now, &[time, ..]| now + time)
    }

    /// The least total of fines, and the job that comes last in it.
    fn best(&self, ys: &[N], xs: Sublist) -> (N, usize) {
        let (now, nothing) = (self.finish(xs), [N::zero()]);
        let rests = with_dropped(if ys.is_empty() { &nothing } else { ys }, xs);
        let totals = rests.map(|(&rest, x)| (self.step(x)(rest, now), x));
        totals.min_by_key(|&(total, _)| total).unwrap_or_default()
    }

    /// `3×2`, the weight of `x` and how late it is at the end of `xs`, unless it is on time.
    fn fine(&self, x: usize, xs: Sublist) -> Option<String> {
        let ([_, due, weight], scale) = (self.jobs[x], &self.plan.scale);
        let late = self.finish(xs) - due;
        late.is_positive()
            .then(|| format!("{}×{}", scale.show(&weight), scale.show(&late)))
    }

    fn describe(&self, total: N, order: Vec<usize>) -> Solution {
        let (mut jobs, mut done, mut now) = (Vec::new(), Sublist::EMPTY, 0.0);
        for &x in &order {
            let [time, due, _] = self.plan.numbers[x]
                .each_ref()
                .map(|n| n.to_f64().unwrap_or_default());
            done = done.with(x);
            let name = self.plan.names[x].clone();
            jobs.push(Job {
                name,
                start: now,
                finish: now + time,
                due,
                fine: self.fine(x, done),
            });
            now += time;
        }
        let (value, names) =
            (self.show(&total, done), joined(jobs.iter().map(|job| isolated(&job.name)), ", "));
        let summary = format!(
            "The least total of fines, each a weight × a delay, is {value}, in the order {names}."
        );
        Solution {
            value,
            witness: Some(order),
            summary,
            picture: Some(Picture::Gantt(jobs)),
        }
    }
}

impl<N: Integer + Number> Recurrence for Schedule<N> {
    type Value = N;

    fn f(&self, x: usize) -> Result<N, Fault> {
        self.g(&[], Sublist::EMPTY.with(x))
    }

    fn g(&self, ys: &[N], xs: Sublist) -> Result<N, Fault> {
        Ok(self.best(ys, xs).0)
    }

    fn show(&self, y: &N, _: Sublist) -> String {
        self.plan.scale.show_product(y, 2)
    }

    fn explain(&self, &Node { xs, y, ref ys }: &Node<N>, _: Lookup<N>) -> Vec<String> {
        let last = self.best(ys, xs).1;
        let scale = &self.plan.scale;
        let now = scale.show(&self.finish(xs));
        let fine_of = |x: usize| {
            let [_, due, weight] = self.jobs[x].map(|number| operand(scale.show(&number)));
            self.fine(x, xs).map(|_| format!("{weight}×({now}−{due})"))
        };
        let fine = |x| fine_of(x).unwrap_or("0".into());
        let ways =
            with_dropped(ys, xs).map(|(rest, x)| format!("{}+{}", self.show(rest, xs), fine(x)));
        let working = match ys[..] {
            [] => fine_of(last).map_or(String::new(), |fine| format!("= {fine} ")),
            _ => format!("= min ({}) ", joined(ways, ") (")),
        };
        let name = isolated(&self.plan.names[last]);
        let times = joined(xs.pick(&self.jobs).map(|[time, ..]| scale.show(time)), "+");
        let end = if ys.is_empty() {
            now.clone()
        } else {
            format!("{times} = {now}")
        };
        vec![
            format!("{working}= {}", self.show(&y, xs)),
            format!("with {name} last, done at {end}"),
        ]
    }

    fn conclude(&self, whole: Sublist, h: Lookup<N>) -> Result<Conclusion, Fault> {
        let (mut order, mut rest) = (Vec::new(), whole);
        while !rest.is_empty() {
            order.insert(0, self.best(&h(rest)?.ys, rest).1);
            rest = rest.without(order[0]);
        }
        let trail = trail(whole, order.iter().rev().copied());
        Ok(Conclusion { solution: self.describe(h(whole)?.y, order), trail })
    }

    fn solve(&self, _: Sublist, report: Report) -> Result<Solution, Fault> {
        let best = reporting(self.run(), report).best()?.ok_or(Error::Overflow)?;
        Ok(self.describe(best.value, best.order))
    }

    fn memory(&self, _: usize) -> u64 {
        memory_of(&self.run(), self.bytes())
    }
}
