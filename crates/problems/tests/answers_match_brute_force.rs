//! Each problem against its definition, by both routes: solving, and the table for the pictures.

mod common;

use common::{Page, input, matrix_text};
use fastrand::Rng;
use num_bigint::BigInt;
use num_rational::Rational64;
use sublists_problems::solve;

type Witness = Option<Vec<usize>>;
type Cells = Vec<(usize, usize)>;

fn cases(seed: u64, longest: usize, mut test: impl FnMut(&mut Rng, usize)) {
    let mut rng = Rng::with_seed(seed);
    (0..120).for_each(|case| test(&mut rng, 1 + case % longest));
}

/// Asserts the value on both routes, and returns their witnesses.
#[track_caller]
fn witnesses(problem: &str, data: &str, expected: &str) -> [Witness; 2] {
    let solved = solve(&input(problem, data)).unwrap_or_else(|fault| panic!("{data}: {fault}"));
    let tabled = Page::new(input(problem, data)).table().solution;
    assert_eq!([&solved.value, &tabled.value], [expected; 2], "{problem}:\n{data}");
    [solved.witness, tabled.witness]
}

fn permutations(n: usize) -> Vec<Vec<usize>> {
    let Some(last) = n.checked_sub(1) else {
        return vec![vec![]];
    };
    let inserted = |p: Vec<usize>| (0..n).map(move |at| [&p[..at], &[last], &p[at..]].concat());
    permutations(last).into_iter().flat_map(inserted).collect()
}

/// Entries of a size that puts the results on either side of each number type's limit.
fn numbers(rng: &mut Rng, n: usize) -> Vec<Vec<BigInt>> {
    let bits = [2, 5, 10, 20, 28, 30, 31, 60, 62, 63, 64, 124, 126, 127, 200][rng.usize(..15)];
    let mut entry = || ((BigInt::from(rng.i32(-8..=8)) << bits) >> 3) + rng.i32(-1..=1);
    (0..n).map(|_| (0..n).map(|_| entry()).collect()).collect()
}

/// `cells` gives the cells that a permutation pays for, if it is a candidate.
fn least_cost(problem: &str, cells: fn(&[usize]) -> Option<Cells>) {
    cases(1, 6, |rng, n| {
        let (a, gaps) = (numbers(rng, n), rng.u8(..7));
        let allowed = Vec::from_iter((0..n * n).map(|_| rng.u8(..10) >= gaps));
        let cost = |(i, j): (usize, usize)| allowed[i * n + j].then(|| &a[i][j]);
        let total = |p: &Vec<usize>| cells(p)?.into_iter().map(cost).sum::<Option<BigInt>>();
        let all = permutations(n);
        let least = all.iter().filter_map(total).min();
        let text = matrix_text(n, |i, j| cost((i, j)).map_or("inf".into(), BigInt::to_string));
        let expected = least.as_ref().map_or("infeasible".into(), BigInt::to_string);
        for witness in witnesses(problem, &text, &expected) {
            assert!(witness.iter().all(|witness| all.contains(witness)));
            assert_eq!(witness.as_ref().and_then(total), least);
            assert_eq!(witness.is_some(), least.is_some());
        }
    });
}

#[test]
fn assignment() {
    least_cost("assignment", |p| Some(p.iter().copied().enumerate().collect()));
}

#[test]
fn tour() {
    least_cost("tsp", |p| {
        let legs = (0..p.len()).map(|i| (p[i], p[(i + 1) % p.len()]));
        (p[0] == 0).then(|| legs.filter(|(from, to)| from != to).collect())
    });
}

#[test]
fn permanent_and_determinant() {
    cases(2, 6, |rng, n| {
        let a = numbers(rng, n);
        let text = matrix_text(n, |i, j| &a[i][j]);
        let (mut permanent, mut determinant) = (BigInt::ZERO, BigInt::ZERO);
        for p in permutations(n) {
            let product: BigInt = (0..n).map(|i| &a[i][p[i]]).product();
            let inversions: usize =
                (0..n).map(|i| p[..i].iter().filter(|&&x| x > p[i]).count()).sum();
            determinant += &product * if inversions.is_multiple_of(2) { 1 } else { -1 };
            permanent += product;
        }
        assert_eq!(witnesses("permanent", &text, &permanent.to_string()), [None, None]);
        assert_eq!(witnesses("determinant", &text, &determinant.to_string()), [None, None]);
    });
}

#[test]
fn orders() {
    cases(3, 7, |rng, n| {
        let all = permutations(n);
        let hidden = &all[rng.usize(..all.len())];
        let pairs = (0..n).flat_map(|j| (0..j).map(move |i| (hidden[i], hidden[j])));
        let rules = Vec::from_iter(pairs.filter(|_| rng.u8(..4) == 0));
        let lines = (0..n).map(|x| format!("t{x}\n"));
        let text =
            String::from_iter(lines.chain(rules.iter().map(|(a, b)| format!("t{a} < t{b}\n"))));
        let obeys = |p: &&Vec<usize>| {
            let place = |task| p.iter().position(|x| x == task);
            rules.iter().all(|(a, b)| place(a) < place(b))
        };
        let valid = Vec::from_iter(all.iter().filter(obeys));
        for witness in witnesses("orders", &text, &valid.len().to_string()) {
            assert!(valid.contains(&&witness.unwrap()));
        }
    });
}

#[test]
fn schedule() {
    cases(8, 6, |rng, n| {
        let most = 1_i64 << rng.u8(1..60);
        let mut job =
            |_| [rng.i64(0..most), rng.i64(-most..3 * most), rng.i64(0..most)].map(i128::from);
        let jobs = Vec::from_iter((0..n).map(&mut job));
        let fines = |order: &Vec<usize>| {
            let finish = |k: usize| order[..=k].iter().map(|&x| jobs[x][0]).sum::<i128>();
            (0..n)
                .map(|k| jobs[order[k]][2] * (finish(k) - jobs[order[k]][1]).max(0))
                .sum::<i128>()
        };
        let all = permutations(n);
        let least = all.iter().map(fines).min().unwrap();
        let rows = jobs
            .iter()
            .map(|[time, due, weight]| format!("{weight},job,{due},{time}\n"));
        let text = format!("weight,name,due time,time\n{}", String::from_iter(rows));
        for witness in witnesses("schedule", &text, &least.to_string()).map(Option::unwrap) {
            assert!(all.contains(&witness) && fines(&witness) == least);
        }
    });
    witnesses("schedule", "a 1.5 1\nb 2 2.25", "1.75");
}

/// Long enough for elements to be set aside, where the table's plain `g` is the reference.
#[test]
fn solving_agrees_with_the_table_on_longer_lists() {
    let mut rng = Rng::with_seed(9);
    for n in 11..=14 {
        let mut lines = |line: fn(&mut Rng, usize) -> String| {
            String::from_iter((0..n).map(|i| line(&mut rng, i)))
        };
        let inputs = [
            ("orders", lines(|rng, i| format!("t{} < t{}\n", rng.usize(..=i), i + 1))),
            (
                "schedule",
                lines(|rng, _| format!("{} {} {}\n", rng.u8(..20), rng.u8(..), rng.u8(..9))),
            ),
            ("sumfree", lines(|rng, _| format!("{} ", rng.u8(..30)))),
            ("lcs", lines(|rng, _| rng.char('a'..='c').into()) + "\nabcabccbabca"),
            ("permanent", matrix_text(n, |_, _| rng.u8(..2))),
            ("determinant", matrix_text(n, |_, _| rng.i32(-9..9) << (4 * (n - 11)))),
        ];
        for (problem, data) in inputs {
            witnesses(problem, &data, &Page::new(input(problem, &data)).table().solution.value);
        }
    }
}

/// The bounds that choose a type are tight for these, on either side of each type's limit.
#[test]
fn factorials() {
    for n in [12, 13, 20, 21] {
        let factorial = (1..=n as u128).product::<u128>().to_string();
        let tasks = String::from_iter((0..n).map(|task| format!("t{task}\n")));
        assert_eq!(common::value("orders", &tasks), factorial);
        assert_eq!(common::value("permanent", &matrix_text(n, |_, _| 1)), factorial);
    }
}

#[test]
fn voting_power() {
    cases(4, 7, |rng, n| {
        let weights = Vec::from_iter((0..n).map(|_| rng.u32(..9)));
        let quota = rng.u32(1..weights.iter().sum::<u32>() + 3);
        let (all, mut pivots) = (permutations(n), vec![0; n]);
        for p in &all {
            let reaches = |&k: &usize| p[..=k].iter().map(|&x| weights[x]).sum::<u32>() >= quota;
            (0..n).find(reaches).inspect(|&k| pivots[p[k]] += 1);
        }
        let powers = pivots
            .iter()
            .map(|&times| Rational64::new(times, all.len() as i64).to_string());
        let text =
            format!("{quota}; {}", String::from_iter(weights.iter().map(|w| format!("{w} "))));
        assert_eq!(witnesses("shapley", &text, &Vec::from_iter(powers).join(", ")), [None, None]);
    });
}

fn largest(problem: &str, data: &str, n: usize, holds: impl Fn(&[usize]) -> bool) {
    let subsets = (0..1 << n).map(|bits| Vec::from_iter((0..n).filter(|i| bits >> i & 1 == 1)));
    let size = subsets
        .filter(|subset| holds(subset))
        .map(|subset| subset.len())
        .max();
    for witness in witnesses(problem, data, &size.unwrap_or_default().to_string()) {
        let witness = witness.expect("a witness");
        assert!(
            holds(&witness) && Some(witness.len()) == size && witness.is_sorted_by(|a, b| a < b)
        );
    }
}

#[test]
fn common_subsequence() {
    cases(5, 10, |rng, n| {
        let m = rng.usize(1..12);
        let [a, b] = [n, m].map(|len| Vec::from_iter((0..len).map(|_| rng.char('a'..='d'))));
        let text = format!("{}\n{}", String::from_iter(&a), String::from_iter(&b));
        largest("lcs", &text, n, |subset| {
            let mut rest = b.iter();
            subset.iter().all(|&i| rest.any(|&letter| letter == a[i]))
        });
    });
}

#[test]
fn sum_free_subset() {
    cases(6, 10, |rng, n| {
        let xs = Vec::from_iter((0..n).map(|_| rng.i32(-6..15)));
        largest(
            "sumfree",
            &Vec::from_iter(xs.iter().map(i32::to_string)).join(", "),
            n,
            |subset| {
                let has = |sum| subset.iter().any(|&c| xs[c] == sum);
                subset.iter().all(|&a| subset.iter().all(|&b| !has(xs[a] + xs[b])))
            },
        );
    });
}

#[test]
fn letters() {
    cases(7, 10, |rng, n| {
        let xs = String::from_iter((0..n).map(|_| rng.char('a'..='c')));
        assert_eq!(witnesses("letters", &xs, &xs), [None, None]);
    });
}
