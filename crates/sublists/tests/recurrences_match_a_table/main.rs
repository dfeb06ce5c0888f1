//! Each form against a plain table over bitmasks, from the empty list to past the lengths at which
//! elements are set aside: 12 for steps and 7 for paths.

mod common;

use std::fmt::Debug;

use fastrand::Rng;
use sublists::Sublist;
use sublists::recurrence::{
    CheckedSum, Fold, Form, Least, LeastBy, Most, Optimise, Run, Subsets, Sum,
};

/// Costs by two indices, of which some are forbidden, and a weight for each element.
struct Case {
    n: usize,
    costs: Vec<Vec<Option<i64>>>,
    weights: Vec<i64>,
}

fn cases(longest: usize) -> impl Iterator<Item = Case> {
    let mut rng = Rng::with_seed(10);
    (0..=longest)
        .flat_map(|n| [0, 30, 75].map(|gaps| (n, gaps)))
        .map(move |(n, gaps)| {
            let mut cost = |_| (rng.u8(..100) >= gaps).then(|| rng.i64(-20..50));
            let costs = (0..=n).map(|_| (0..=n).map(&mut cost).collect()).collect();
            Case {
                n,
                costs,
                weights: (0..n).map(|_| rng.i64(-3..9)).collect(),
            }
        })
}

fn elements(mask: usize) -> impl Iterator<Item = usize> {
    (0..20).filter(move |x| mask >> x & 1 == 1)
}

type Combine = fn(i64, i64) -> i64;

impl Case {
    fn subsets(&self) -> Subsets<i64> {
        Subsets::weighted(self.weights.clone())
    }

    /// It depends on all that a step is told.
    fn step(&self, i: usize, j: usize) -> impl Fn(i64, i64) -> Option<i64> + use<> {
        let cost = self.costs[i][j];
        move |rest, weight| Some(rest + cost? + (weight * (i as i64 + 1)) % 7)
    }

    fn weight(&self, mask: usize) -> i64 {
        elements(mask).map(|x| self.weights[x]).sum()
    }

    /// `none` is the value of a sublist that no step reaches.
    fn steps_table(&self, combine: Combine, none: Option<i64>) -> Vec<Option<i64>> {
        let mut h = vec![Some(5)];
        for mask in 1..1_usize << self.n {
            let step =
                |x| self.step(x, mask.count_ones() as usize)(h[mask ^ 1 << x]?, self.weight(mask));
            h.push(elements(mask).filter_map(step).reduce(combine).or(none));
        }
        h
    }

    fn first(&self, x: usize) -> Option<i64> {
        self.costs[self.n][x]
    }

    fn last(&self, rest: i64, x: usize) -> Option<i64> {
        Some(rest + self.costs[x][self.n]?)
    }

    fn paths_table(&self, combine: Combine, none: Option<i64>) -> Vec<Option<i64>> {
        let mut p = vec![vec![None; self.n]; 1 << self.n];
        for (mask, y) in
            (1..1_usize << self.n).flat_map(|mask| elements(mask).map(move |y| (mask, y)))
        {
            let rest = mask ^ 1 << y;
            let step = |x| self.step(x, y)(p[rest][x]?, self.weight(mask));
            let ways = elements(rest).filter_map(step).reduce(combine);
            p[mask][y] = if rest == 0 { self.first(y) } else { ways }.or(none);
        }
        let h = |mask| {
            elements(mask)
                .filter_map(|x| self.last(p[mask][x]?, x))
                .reduce(combine)
                .or(none)
        };
        (0..1 << self.n).map(h).collect()
    }

    fn steps_along(&self, order: &[usize]) -> Option<i64> {
        let step =
            |rest, (k, &x): (usize, _)| self.step(x, k + 1)(rest, self.weight(mask(&order[..=k])));
        order.iter().enumerate().try_fold(5, step)
    }

    fn path_along(&self, order: &[usize]) -> Option<i64> {
        let step = |rest, k: usize| {
            self.step(order[k - 1], order[k])(rest, self.weight(mask(&order[..=k])))
        };
        self.last((1..self.n).try_fold(self.first(order[0])?, step)?, order[self.n - 1])
    }
}

fn mask(elements: &[usize]) -> usize {
    elements.iter().map(|x| 1 << x).sum()
}

/// Gives `check` a way to make the run, for one thread and then for two.
fn on_threads<'a, F>(
    run: impl Fn() -> Run<'a, F> + Sync,
    check: impl Fn(&dyn Fn() -> Run<'a, F>) + Sync,
) where
    F: Form<Cell: Send + Sync, Tables: Sync, Error: Send> + Sync,
{
    check(&run);
    #[cfg(feature = "rayon")]
    {
        let pool = rayon::ThreadPoolBuilder::new()
            .num_threads(2)
            .build()
            .expect("two threads");
        pool.install(|| check(&|| run().parallel()));
    }
}

fn assert_values<'a, F, T>(
    run: impl Fn() -> Run<'a, F> + Sync,
    table: &[T],
    read: fn(F::Total) -> T,
) where
    F: Form<Cell: Send + Sync, Tables: Sync, Error: Send + Debug> + Sync,
    T: PartialEq + Debug + Sync,
{
    on_threads(run, |run| {
        assert_eq!(run().value().map(read).ok().as_ref(), table.last());
        let mut seen = vec![false; table.len()];
        let visit = |xs: Sublist, total| {
            assert_eq!(read(total), table[xs.bits() as usize], "{xs} of {}", table.len().ilog2());
            assert!(xs.subs().all(|sub| seen[sub.bits() as usize]));
            assert!(!std::mem::replace(&mut seen[xs.bits() as usize], true));
        };
        run().for_each(visit).expect("no step fails");
        assert!(!seen.contains(&false));
    });
}

fn assert_best<'a, F>(
    run: impl Fn() -> Run<'a, F> + Sync,
    table: &[Option<i64>],
    read: fn(Option<F::Value>) -> Option<i64>,
    along: impl Fn(&[usize]) -> Option<i64> + Sync,
) where
    F: Optimise<Cell: Send + Sync, Tables: Sync, Error: Send + Debug> + Sync,
{
    assert_values(&run, table, read);
    on_threads(run, |run| {
        let (value, order) = run()
            .best()
            .expect("no step fails")
            .map(|best| (best.value, best.order))
            .unzip();
        let achieved = order.as_deref().and_then(&along);
        assert_eq!([read(value), achieved], [table[table.len() - 1]; 2]);
        assert!(order.is_none_or(|order| mask(&order) == table.len() - 1));
    });
}

#[test]
fn steps() {
    for case in &Vec::from_iter(cases(14)) {
        let (step, along) =
            (|x, size| case.step(x, size), |order: &[usize]| case.steps_along(order));
        let [least, most] = [i64::min, i64::max].map(|combine| case.steps_table(combine, None));
        assert_best(|| case.subsets().steps(Least, 5, step), &least, |h| h, along);
        assert_best(|| case.subsets().steps(Most, 5, step), &most, |h| h, along);
        assert_values(|| case.subsets().steps(Fold(i64::max), 5, step), &most, |h| h);
        let sums = case.steps_table(|a, b| a + b, Some(0));
        assert_values(|| case.subsets().steps(Sum, 5_i64, step), &sums, Some);
        assert_values(|| case.subsets().steps(CheckedSum, 5, step), &sums, Some);

        let boxed =
            |x, size| move |rest: Box<i64>, weight| step(x, size)(*rest, weight).map(Box::new);
        let run = || case.subsets().steps(LeastBy(Ord::cmp), Box::new(5), boxed);
        assert_best(run, &least, |h| h.map(|h| *h), along);

        let float = |x, size| {
            move |rest: f64, weight| {
                step(x, size)(rest as i64, weight).map_or(f64::NAN, |h| h as f64)
            }
        };
        assert_best(
            || case.subsets().steps(Least, 5.0, float),
            &least,
            |h| h.map(|h| h as i64),
            along,
        );
    }
}

#[test]
fn steps_that_are_always_allowed_in_every_width() {
    for mut case in cases(14).step_by(3) {
        case.weights.iter_mut().for_each(|weight| *weight = weight.abs());
        case.costs
            .iter_mut()
            .flatten()
            .flatten()
            .for_each(|cost| *cost = cost.rem_euclid(9));
        let (case, along) = (&case, |order: &[usize]| case.steps_along(order));
        let [least, most] = [i64::min, i64::max].map(|combine| case.steps_table(combine, None));
        macro_rules! check {
            ($($type:ty)*) => {$(
                let step = |x, size| move |rest: $type, weight| case.step(x, size)(rest as i64, weight).unwrap() as $type;
                assert_best(|| case.subsets().steps(Least, 5, step), &least, |h| h.map(|h| h as i64), along);
                assert_best(|| case.subsets().steps(Most, 5, step), &most, |h| h.map(|h| h as i64), along);
            )*};
        }
        check!(u8 i32 u128);
    }
}

#[test]
fn paths() {
    for case in &Vec::from_iter(cases(13)) {
        let (step, along) = (|x, y| case.step(x, y), |order: &[usize]| case.path_along(order));
        let (first, last) = (|x| case.first(x), |rest, x| case.last(rest, x));
        let [least, most] = [i64::min, i64::max].map(|combine| case.paths_table(combine, None));
        assert_best(|| case.subsets().paths(Least, first, step, last), &least, |h| h, along);
        assert_best(|| case.subsets().paths(Most, first, step, last), &most, |h| h, along);
        let sums = case.paths_table(|a, b| a + b, Some(0));
        assert_values(|| case.subsets().paths(CheckedSum, first, step, last), &sums, Some);

        let first = |x| first(x).map(Box::new);
        let last = |rest: Box<i64>, x| last(*rest, x).map(Box::new);
        let step = |x, y| move |rest: Box<i64>, weight| step(x, y)(*rest, weight).map(Box::new);
        let run = || case.subsets().paths(LeastBy(Ord::cmp), first, step, last);
        assert_best(run, &least, |h| h.map(|h| *h), along);
    }
}

#[test]
fn a_step_can_see_its_sublist() {
    for n in 0..=14 {
        let step = |x: usize, _| {
            move |rest: u64, xs: Sublist| (rest * 3 + u64::from(xs.bits() >> x)) % 1009
        };
        let mut h = vec![1];
        for mask in 1..1_usize << n {
            let xs = Sublist::from_bits(mask as u32);
            h.push(elements(mask).map(|x| step(x, 0)(h[mask ^ 1 << x], xs)).sum());
        }
        assert_values(|| Subsets::with_sublists(n).steps(Sum, 1, step), &h, |h| h);
    }
}

#[test]
fn the_general_form_sees_the_values_in_the_order_of_subs() {
    let g = |ys: &[u64], xs: Sublist| common::hash(ys) + u64::from(xs.bits());
    for n in 0..=14 {
        let mut h = Vec::new();
        for mask in 0..1_usize << n {
            let mut ys = Vec::from_iter(elements(mask).map(|x| h[mask ^ 1 << x]));
            ys.reverse();
            h.push(g(&ys, Sublist::from_bits(mask as u32)));
        }
        assert_values(|| Subsets::of(n).general(g), &h, |h| h);
    }
}
