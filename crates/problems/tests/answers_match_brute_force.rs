//! Each problem against its definition, by both routes: solving, and the table for the pictures.

mod common;

use common::{Page, input, matrix_text};
use fastrand::Rng;
use itertools::Itertools;
use num_bigint::BigInt;
use num_rational::Rational64;
use sublists_problems::solve;

type Witness = Option<Vec<usize>>;
type Cells = Vec<(usize, usize)>;

const CASES: usize = 120;

/// Runs `test` many times, on every length from 1 to `longest` in turn.
fn for_each_case(seed: u64, longest: usize, mut test: impl FnMut(&mut Rng, usize)) {
    let mut rng = Rng::with_seed(seed);
    for case in 0..CASES {
        test(&mut rng, 1 + case % longest);
    }
}

/// Asserts that both routes give the `expected` value, and returns their witnesses.
#[track_caller]
fn assert_value(problem: &str, data: &str, expected: &str) -> [Witness; 2] {
    let solved = solve(&input(problem, data)).unwrap_or_else(|fault| panic!("{data}: {fault}"));
    let tabled = Page::new(input(problem, data)).table().solution;
    assert_eq!([&solved.value, &tabled.value], [expected; 2], "{problem}:\n{data}");
    [solved.witness, tabled.witness]
}

fn permutations(n: usize) -> Vec<Vec<usize>> {
    (0..n).permutations(n).collect()
}

/// A matrix with entries of a size that puts the results on either side of a number type's limit.
fn random_matrix(rng: &mut Rng, n: usize) -> Vec<Vec<BigInt>> {
    const BITS: [usize; 15] = [2, 5, 10, 20, 28, 30, 31, 60, 62, 63, 64, 124, 126, 127, 200];
    let bits = BITS[rng.usize(..BITS.len())];
    (0..n)
        .map(|_| (0..n).map(|_| random_entry(rng, bits)).collect())
        .collect()
}

/// A number that is within 1 of some eighths of `2^bits`.
fn random_entry(rng: &mut Rng, bits: usize) -> BigInt {
    let eighths = BigInt::from(rng.i32(-8..=8));
    ((eighths << bits) >> 3) + rng.i32(-1..=1)
}

/// A random matrix in which up to about six cells in ten are forbidden.
fn random_costs(rng: &mut Rng, n: usize) -> Vec<Vec<Option<BigInt>>> {
    let matrix = random_matrix(rng, n);
    let tenths_forbidden = rng.u8(..7);
    let mut maybe_forbid = |cost| (rng.u8(..10) >= tenths_forbidden).then_some(cost);
    matrix
        .into_iter()
        .map(|row| row.into_iter().map(&mut maybe_forbid).collect())
        .collect()
}

/// The sum of some cells, unless one is forbidden.
fn total_cost(costs: &[Vec<Option<BigInt>>], cells: Cells) -> Option<BigInt> {
    cells.into_iter().map(|(i, j)| costs[i][j].as_ref()).sum()
}

/// Tests a problem that looks for the cheapest permutation. `cells` gives the cells that a
/// permutation pays for, if it is a candidate.
fn assert_finds_least_cost(problem: &str, cells: fn(&[usize]) -> Option<Cells>) {
    for_each_case(1, 6, |rng, n| {
        let costs = random_costs(rng, n);
        let all = permutations(n);
        let total = |order: &Vec<usize>| total_cost(&costs, cells(order)?);
        let least = all.iter().filter_map(total).min();

        let text = matrix_text(n, |i, j| show_or(&costs[i][j], "inf"));
        for witness in assert_value(problem, &text, &show_or(&least, "infeasible")) {
            assert_eq!(witness.is_some(), least.is_some());
            if let Some(witness) = witness {
                assert!(all.contains(&witness));
                assert_eq!(total(&witness), least);
            }
        }
    });
}

fn show_or(number: &Option<BigInt>, otherwise: &str) -> String {
    number.as_ref().map_or(otherwise.into(), BigInt::to_string)
}

#[test]
fn assignment() {
    assert_finds_least_cost("assignment", |columns| {
        Some(columns.iter().copied().enumerate().collect())
    });
}

#[test]
fn tour() {
    assert_finds_least_cost("tsp", |cities| {
        if cities[0] != 0 {
            return None;
        }
        let legs = cities.iter().copied().circular_tuple_windows();
        Some(legs.filter(|(from, to)| from != to).collect())
    });
}

#[test]
fn permanent_and_determinant() {
    for_each_case(2, 6, |rng, n| {
        let matrix = random_matrix(rng, n);
        let mut permanent = BigInt::ZERO;
        let mut determinant = BigInt::ZERO;
        for columns in permutations(n) {
            let product: BigInt = (0..n).map(|row| &matrix[row][columns[row]]).product();
            let inversions = columns.iter().tuple_combinations().filter(|(a, b)| a > b).count();
            let sign = if inversions.is_multiple_of(2) { 1 } else { -1 };
            determinant += &product * sign;
            permanent += product;
        }

        let text = matrix_text(n, |i, j| &matrix[i][j]);
        assert_eq!(assert_value("permanent", &text, &permanent.to_string()), [None, None]);
        assert_eq!(assert_value("determinant", &text, &determinant.to_string()), [None, None]);
    });
}

/// The lines that name `n` tasks, with no rules.
fn lone_tasks(n: usize) -> String {
    (0..n).map(|task| format!("t{task}\n")).collect()
}

fn obeys(order: &[usize], rules: &[(usize, usize)]) -> bool {
    let place = |task: &usize| order.iter().position(|x| x == task);
    rules.iter().all(|(before, after)| place(before) < place(after))
}

#[test]
fn orders() {
    for_each_case(3, 7, |rng, n| {
        // Every rule agrees with one hidden order, so there is no cycle.
        let all = permutations(n);
        let hidden = &all[rng.usize(..all.len())];
        let mut rules = Vec::new();
        let mut text = lone_tasks(n);
        for (&before, &after) in hidden.iter().tuple_combinations() {
            if rng.u8(..4) == 0 {
                rules.push((before, after));
                text += &format!("t{before} < t{after}\n");
            }
        }

        let valid: Vec<_> = all.into_iter().filter(|order| obeys(order, &rules)).collect();
        for witness in assert_value("orders", &text, &valid.len().to_string()) {
            assert!(valid.contains(&witness.unwrap()));
        }
    });
}

struct Job {
    time: i128,
    due: i128,
    weight: i128,
}

fn random_job(rng: &mut Rng, most: i64) -> Job {
    Job {
        time: rng.i64(0..most).into(),
        due: rng.i64(-most..3 * most).into(),
        weight: rng.i64(0..most).into(),
    }
}

fn total_fines(jobs: &[Job], order: &[usize]) -> i128 {
    let mut now = 0;
    let mut total = 0;
    for &x in order {
        now += jobs[x].time;
        total += jobs[x].weight * (now - jobs[x].due).max(0);
    }
    total
}

#[test]
fn schedule() {
    for_each_case(8, 6, |rng, n| {
        let most = 1 << rng.u8(1..60);
        let jobs: Vec<Job> = (0..n).map(|_| random_job(rng, most)).collect();
        let all = permutations(n);
        let least = all.iter().map(|order| total_fines(&jobs, order)).min().unwrap();

        let mut text = String::from("weight,name,due time,time\n");
        for Job { time, due, weight } in &jobs {
            text += &format!("{weight},job,{due},{time}\n");
        }
        for witness in assert_value("schedule", &text, &least.to_string()) {
            let witness = witness.unwrap();
            assert!(all.contains(&witness));
            assert_eq!(total_fines(&jobs, &witness), least);
        }
    });
    assert_value("schedule", "a 1.5 1\nb 2 2.25", "1.75");
}

fn random_word(rng: &mut Rng, len: usize, last_letter: char) -> String {
    (0..len).map(|_| rng.char('a'..=last_letter)).collect()
}

/// These lists are long enough for `solve` to vectorise its steps, and too long for brute force.
/// So the reference is the table, which runs the plain `g`.
#[test]
fn solving_agrees_with_the_table_on_longer_lists() {
    let mut rng = Rng::with_seed(9);
    for n in 11..=14 {
        let rules = (0..n)
            .map(|i| format!("t{} < t{}\n", rng.usize(..=i), i + 1))
            .collect();
        let jobs = (0..n)
            .map(|_| format!("{} {} {}\n", rng.u8(..20), rng.u8(..), rng.u8(..9)))
            .collect();
        let numbers = (0..n).map(|_| format!("{} ", rng.u8(..30))).collect();
        let inputs: [(&str, String); 6] = [
            ("orders", rules),
            ("schedule", jobs),
            ("sumfree", numbers),
            ("lcs", random_word(&mut rng, n, 'c') + "\nabcabccbabca"),
            ("permanent", matrix_text(n, |_, _| rng.u8(..2))),
            // The entries grow with `n`, so that different number types are used.
            ("determinant", matrix_text(n, |_, _| rng.i32(-9..9) << (4 * (n - 11)))),
        ];
        for (problem, data) in inputs {
            let expected = Page::new(input(problem, &data)).table().solution.value;
            assert_value(problem, &data, &expected);
        }
    }
}

/// 12! and 20! are the last factorials that fit an `i32` and an `i64`. The bounds that choose a
/// type are tight for these inputs, so a bound that was too low would overflow here.
#[test]
fn factorials() {
    for n in [12, 13, 20, 21] {
        let factorial = (1..=n as u128).product::<u128>().to_string();
        assert_eq!(common::value("orders", &lone_tasks(n)), factorial);
        assert_eq!(common::value("permanent", &matrix_text(n, |_, _| 1)), factorial);
    }
}

/// The voter whose weight first makes the quota, if the voters join in this order.
fn pivot(order: &[usize], weights: &[u32], quota: u32) -> Option<usize> {
    let mut votes = 0;
    for &voter in order {
        votes += weights[voter];
        if votes >= quota {
            return Some(voter);
        }
    }
    None
}

#[test]
fn voting_power() {
    for_each_case(4, 7, |rng, n| {
        let weights: Vec<u32> = (0..n).map(|_| rng.u32(..9)).collect();
        // Some quotas are out of reach.
        let quota = rng.u32(1..weights.iter().sum::<u32>() + 3);

        // A voter's power is the share of all orders in which they are the pivot.
        let all = permutations(n);
        let mut times_pivot = vec![0; n];
        for order in &all {
            if let Some(voter) = pivot(order, &weights, quota) {
                times_pivot[voter] += 1;
            }
        }
        let powers = times_pivot
            .iter()
            .map(|&times| Rational64::new(times, all.len() as i64))
            .join(", ");

        let text = format!("{quota}; {} ", weights.iter().join(" "));
        assert_eq!(assert_value("shapley", &text, &powers), [None, None]);
    });
}

/// Tests a problem that looks for the largest subset of `n` elements for which `holds` is true.
fn assert_finds_largest(problem: &str, data: &str, n: usize, holds: impl Fn(&[usize]) -> bool) {
    let size = (0..n)
        .powerset()
        .filter(|subset| holds(subset))
        .map(|subset| subset.len())
        .max()
        .expect("the empty subset has the property");
    for witness in assert_value(problem, data, &size.to_string()) {
        let witness = witness.expect("a witness");
        assert!(holds(&witness));
        assert_eq!(witness.len(), size);
        assert!(witness.is_sorted_by(|a, b| a < b));
    }
}

#[test]
fn common_subsequence() {
    for_each_case(5, 10, |rng, n| {
        let second_len = rng.usize(1..12);
        let first = random_word(rng, n, 'd');
        let second = random_word(rng, second_len, 'd');
        assert_finds_largest("lcs", &format!("{first}\n{second}"), n, |subset| {
            // Each search goes on from where the last one stopped.
            let mut rest = second.bytes();
            subset
                .iter()
                .all(|&i| rest.any(|letter| letter == first.as_bytes()[i]))
        });
    });
}

#[test]
fn sum_free_subset() {
    for_each_case(6, 10, |rng, n| {
        let xs: Vec<i32> = (0..n).map(|_| rng.i32(-6..15)).collect();
        assert_finds_largest("sumfree", &xs.iter().join(", "), n, |subset| {
            let chosen: Vec<i32> = subset.iter().map(|&i| xs[i]).collect();
            let mut pairs = chosen.iter().cartesian_product(&chosen);
            pairs.all(|(a, b)| !chosen.contains(&(a + b)))
        });
    });
}

#[test]
fn letters() {
    for_each_case(7, 10, |rng, n| {
        let xs = random_word(rng, n, 'c');
        assert_eq!(assert_value("letters", &xs, &xs), [None, None]);
    });
}
