//! Each form against a plain table over bitmasks, from the empty list to past the lengths at which
//! elements are set aside: 12 for steps and 7 for paths.

mod assertions;
mod case;
#[path = "../common/mod.rs"]
mod common;

use std::convert::identity;

use sublists::Sublist;
use sublists::recurrence::{CheckedSum, Fold, Least, LeastBy, Most, Subsets, Sum};

use crate::assertions::{assert_best, assert_values};
use crate::case::{Case, Goal, START, cases, elements, without};

fn unboxed(value: Option<Box<i64>>) -> Option<i64> {
    value.map(|boxed| *boxed)
}

fn from_float(value: Option<f64>) -> Option<i64> {
    value.map(|float| float as i64)
}

#[test]
fn steps() {
    for case in &cases(14) {
        let step = |x, size| case.step(x, size);
        let along = |order: &[usize]| case.steps_along(order);

        let least = case.steps_table(Goal::Least);
        assert_best(|| case.subsets().steps(Least, START, step), &least, identity, along);

        let most = case.steps_table(Goal::Most);
        assert_best(|| case.subsets().steps(Most, START, step), &most, identity, along);
        assert_values(|| case.subsets().steps(Fold(i64::max), START, step), &most, identity);

        let sums = case.steps_table(Goal::Sum);
        assert_values(|| case.subsets().steps(Sum, START, step), &sums, Some);
        assert_values(|| case.subsets().steps(CheckedSum, START, step), &sums, Some);
    }
}

#[test]
fn steps_on_values_that_own_memory() {
    for case in &cases(14) {
        let least = case.steps_table(Goal::Least);
        let step = |x, size| case.boxed_step(x, size);
        let run = || case.subsets().steps(LeastBy(Ord::cmp), Box::new(START), step);
        assert_best(run, &least, unboxed, |order| case.steps_along(order));
    }
}

#[test]
fn steps_on_floats() {
    for case in &cases(14) {
        let least = case.steps_table(Goal::Least);
        let step = |x, size| case.float_step(x, size);
        let run = || case.subsets().steps(Least, START as f64, step);
        assert_best(run, &least, from_float, |order| case.steps_along(order));
    }
}

/// Checks the steps of `$case` as plain numbers of the type `$number`, combined by `$goal`.
macro_rules! assert_best_as {
    ($number:ty, $goal:ident, $case:expr) => {{
        let case: &Case = $case;
        let step = |x, size| {
            let step = case.step(x, size);
            move |rest: $number, weight| step(rest as i64, weight).unwrap() as $number
        };
        assert_best(
            || case.subsets().steps($goal, START as $number, step),
            &case.steps_table(Goal::$goal),
            |value| value.map(|number| number as i64),
            |order| case.steps_along(order),
        );
    }};
}

#[test]
fn steps_that_are_always_allowed_in_every_width() {
    for mut case in cases(14).into_iter().filter(Case::forbids_nothing) {
        case.shrink_to_bytes();
        assert_best_as!(u8, Least, &case);
        assert_best_as!(u8, Most, &case);
        assert_best_as!(i32, Least, &case);
        assert_best_as!(i32, Most, &case);
        assert_best_as!(u128, Least, &case);
        assert_best_as!(u128, Most, &case);
    }
}

#[test]
fn paths() {
    for case in &cases(13) {
        let first = |x| case.first(x);
        let step = |x, y| case.step(x, y);
        let last = |rest, x| case.last(rest, x);
        let along = |order: &[usize]| case.path_along(order);

        let least = case.paths_table(Goal::Least);
        assert_best(|| case.subsets().paths(Least, first, step, last), &least, identity, along);

        let most = case.paths_table(Goal::Most);
        assert_best(|| case.subsets().paths(Most, first, step, last), &most, identity, along);

        let sums = case.paths_table(Goal::Sum);
        assert_values(|| case.subsets().paths(CheckedSum, first, step, last), &sums, Some);
    }
}

#[test]
fn paths_on_values_that_own_memory() {
    for case in &cases(13) {
        let least = case.paths_table(Goal::Least);
        let run = || {
            case.subsets().paths(
                LeastBy(Ord::cmp),
                |x| case.first(x).map(Box::new),
                |x, y| case.boxed_step(x, y),
                |rest: Box<i64>, x| case.last(*rest, x).map(Box::new),
            )
        };
        assert_best(run, &least, unboxed, |order| case.path_along(order));
    }
}

#[test]
fn a_step_can_see_its_sublist() {
    fn step(x: usize, _size: usize) -> impl Fn(u64, Sublist) -> u64 {
        move |rest, xs| (rest * 3 + u64::from(xs.bits() >> x)) % 1009
    }

    for n in 0..=14 {
        let mut h = vec![1];
        for mask in 1..1_usize << n {
            let xs = Sublist::from_bits(mask as u32);
            let steps = elements(mask).map(|x| step(x, xs.len())(h[without(mask, x)], xs));
            h.push(steps.sum());
        }
        assert_values(|| Subsets::with_sublists(n).steps(Sum, 1, step), &h, identity);
    }
}

#[test]
fn the_general_form_sees_the_values_in_the_order_of_subs() {
    fn g(ys: &[u64], xs: Sublist) -> u64 {
        common::hash(ys) + u64::from(xs.bits())
    }

    for n in 0..=14 {
        let mut h = Vec::new();
        for mask in 0..1_usize << n {
            let mut ys: Vec<u64> = elements(mask).map(|x| h[without(mask, x)]).collect();
            // `subs` drops the last element first.
            ys.reverse();
            h.push(g(&ys, Sublist::from_bits(mask as u32)));
        }
        assert_values(|| Subsets::of(n).general(g), &h, identity);
    }
}
