use fastrand::Rng;
use sublists_problems::fast::{
    Costs, OnProgress, Optimum, SolveResult, TooLarge, Width, assignment, bitmask, tour,
};

const WIDTHS: [Width; 5] = [Width::U8, Width::U16, Width::I32, Width::I64, Width::I128];

struct Problem {
    solve_at_least: fn(Width, &Costs, OnProgress) -> SolveResult,
    width: fn(&Costs) -> Option<Width>,
    memory: fn(&Costs) -> u64,
    bitmask: fn(&Costs, OnProgress) -> SolveResult,
    /// What these choices cost, if they are allowed.
    total: fn(&Costs, &[usize]) -> Option<i128>,
}

const ASSIGNMENT: Problem = Problem {
    solve_at_least: assignment::solve_at_least,
    width: assignment::width,
    memory: assignment::memory,
    bitmask: bitmask::assignment,
    total: |costs, columns| {
        (0..costs.size())
            .map(|i| costs[(i, columns[i])].map(i128::from))
            .sum()
    },
};

const TOUR: Problem = Problem {
    solve_at_least: tour::solve_at_least,
    width: tour::width,
    memory: tour::memory,
    bitmask: bitmask::tour,
    total: |costs, cities| match costs.size() {
        0 | 1 => Some(0),
        _ if cities[0] != 0 => None,
        n => (0..n)
            .map(|i| costs[(cities[i], cities[(i + 1) % n])].map(i128::from))
            .sum(),
    },
};

impl Problem {
    fn solve(&self, least: Width, costs: &Costs) -> Option<i128> {
        self.checked(costs, (self.solve_at_least)(least, costs, &mut |_, _| ()))
    }

    /// The cost, once its witness is seen to achieve it.
    fn checked(&self, costs: &Costs, outcome: SolveResult) -> Option<i128> {
        let Optimum { cost, mut choices } = outcome.expect("a small input")?;
        assert_eq!((self.total)(costs, &choices), Some(cost), "{costs:?}");
        choices.sort();
        assert!(choices.into_iter().eq(0..costs.size()), "{costs:?}");
        Some(cost)
    }

    fn brute_force(&self, costs: &Costs, chosen: &[usize]) -> Option<i128> {
        if chosen.len() == costs.size() {
            return (self.total)(costs, chosen);
        }
        let unused = (0..costs.size()).filter(|i| !chosen.contains(i));
        unused
            .filter_map(|i| self.brute_force(costs, &[chosen, &[i]].concat()))
            .min()
    }
}

/// Costs up to `most` either side of 0. Half are symmetric, and most have forbidden cells.
fn random_costs(rng: &mut Rng, n: usize, most: i64) -> Costs {
    let forbidden = [0, 10, 50][rng.usize(..3)];
    let costs = Costs::new(n, |_, _| (rng.u8(..100) >= forbidden).then(|| rng.i64(!most..=most)));
    if rng.bool() {
        Costs::new(n, |i, j| costs[(i.min(j), i.max(j))])
    } else {
        costs
    }
}

#[test]
fn they_agree_with_brute_force_on_costs_of_every_size() {
    let mut rng = Rng::with_seed(1);
    for case in 0..1000 {
        let costs = random_costs(&mut rng, case % 7, i64::MAX >> (case % 64));
        for problem in [ASSIGNMENT, TOUR] {
            let expected = problem.brute_force(&costs, &[]);
            for least in WIDTHS {
                assert_eq!(problem.solve(least, &costs), expected, "{least:?} {costs:?}");
            }
            match (problem.bitmask)(&costs, &mut |_, _| ()) {
                Err(error) => assert!(error == TooLarge::Costs && case % 64 < 40),
                outcome => assert_eq!(problem.checked(&costs, outcome), expected, "{costs:?}"),
            }
        }
    }
}

#[test]
fn they_agree_with_the_bitmask_table_on_longer_lists() {
    let mut rng = Rng::with_seed(2);
    for n in 7..=18 {
        for most in [5, 300, 100_000] {
            let costs = random_costs(&mut rng, n, most);
            for problem in [ASSIGNMENT, TOUR] {
                let expected = problem.checked(&costs, (problem.bitmask)(&costs, &mut |_, _| ()));
                for least in [Width::U8, WIDTHS[n % 5]] {
                    assert_eq!(problem.solve(least, &costs), expected, "{least:?} {costs:?}");
                }
            }
        }
    }
}

/// Costs that reduction cannot lower, where the best assignment and the best tour cost `optimum`.
/// Rows 1 and 2 both want column 3, and settling that takes two cells that add up to `optimum`.
fn irreducible(optimum: i128, elsewhere: Option<i64>) -> Costs {
    let half = optimum / 2;
    Costs::new(12, |i, j| match (i, j) {
        (1, 2) => Some(half as i64),
        (7, 8) => Some((optimum - half) as i64),
        (1, 3) | (0, 2) | (7, 9) | (6, 8) => Some(0),
        _ if j == (i + 1) % 12 => Some(0),
        _ => elsewhere,
    })
}

#[test]
fn each_type_is_used_up_to_its_last_value_and_no_further() {
    let infinities = [255, 65_535, i32::MAX.into(), i64::MAX.into()];
    for (infinity, widths) in infinities.into_iter().zip(WIDTHS.windows(2)) {
        for (optimum, width) in [(-1, 0), (0, 1), (1, 1)].map(|(d, w)| (infinity + d, widths[w])) {
            for elsewhere in [None, Some(i64::MAX)] {
                let costs = irreducible(optimum, elsewhere);
                for problem in [ASSIGNMENT, TOUR] {
                    assert_eq!(problem.solve(Width::U8, &costs), Some(optimum));
                    assert_eq!((problem.width)(&costs), Some(width), "{optimum} {elsewhere:?}");
                }
            }
        }
    }
}

#[test]
fn sums_past_a_types_range_do_not_wrap_round_to_look_cheap() {
    for (dear, width) in [128, 1 << 15, 1 << 30, 1 << 62].into_iter().zip(WIDTHS) {
        let costs = irreducible(3, Some(dear));
        for problem in [ASSIGNMENT, TOUR] {
            assert_eq!(problem.solve(width, &costs), Some(3));
        }
    }
}

#[test]
fn a_forbidden_row_or_column_is_infeasible_at_any_size() {
    for problem in [ASSIGNMENT, TOUR] {
        for allowed in [|i, _| i != 7, |_, j| j != 7] {
            let costs = Costs::new(100, |i, j| allowed(i, j).then_some(1));
            assert_eq!((problem.solve(Width::U8, &costs), (problem.memory)(&costs)), (None, 0));
        }
    }
}

#[test]
fn too_many_elements_are_refused_with_their_size() {
    for problem in [ASSIGNMENT, TOUR] {
        for n in [40, 64, 65, 300] {
            let costs = Costs::new(n, |i, j| Some((i * j % 17) as i64));
            assert!((problem.memory)(&costs) > 1 << 37);
            let refusal = Err(TooLarge::Memory);
            assert_eq!((problem.solve_at_least)(Width::U8, &costs, &mut |_, _| ()), refusal);
            assert_eq!((problem.bitmask)(&costs, &mut |_, _| ()), refusal);
        }
    }
}

#[test]
fn progress_rises_to_the_end() {
    let mut rng = Rng::with_seed(3);
    let lopsided = Costs::new(12, |_, _| Some(rng.i64(..)));
    let symmetric = Costs::new(12, |i, j| lopsided[(i.min(j), i.max(j))]);
    for (problem, costs) in [(ASSIGNMENT, &lopsided), (TOUR, &lopsided), (TOUR, &symmetric)] {
        let mut reports = vec![];
        let mut report = |done, levels| reports.push((done, levels));
        (problem.solve_at_least)(Width::U8, costs, &mut report).unwrap();
        assert!(reports.len() > 4 && reports.is_sorted() && reports.last() == Some(&(100, 100)));
    }
}
