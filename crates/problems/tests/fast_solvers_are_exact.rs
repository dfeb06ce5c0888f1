//! The fast solvers against brute force and the bitmask table, and at the limits of each type.

use fastrand::Rng;
use itertools::Itertools;
use sublists_problems::fast::{
    Costs, OnProgress, Optimum, SolveResult, TooLarge, Width, assignment, bitmask, tour,
};

const WIDTHS: [Width; 5] = [Width::U8, Width::U16, Width::I32, Width::I64, Width::I128];

/// The functions that belong to one problem.
struct Solvers {
    solve_at_least: fn(Width, &Costs, OnProgress) -> SolveResult,
    width: fn(&Costs) -> Option<Width>,
    memory: fn(&Costs) -> u64,
    bitmask: fn(&Costs, OnProgress) -> SolveResult,
    /// What these choices cost, if they are allowed.
    total: fn(&Costs, &[usize]) -> Option<i128>,
}

const ASSIGNMENT: Solvers = Solvers {
    solve_at_least: assignment::solve_at_least,
    width: assignment::width,
    memory: assignment::memory,
    bitmask: bitmask::assignment,
    total: assignment_cost,
};

const TOUR: Solvers = Solvers {
    solve_at_least: tour::solve_at_least,
    width: tour::width,
    memory: tour::memory,
    bitmask: bitmask::tour,
    total: tour_length,
};

fn assignment_cost(costs: &Costs, columns: &[usize]) -> Option<i128> {
    (0..costs.size())
        .map(|row| costs[(row, columns[row])].map(i128::from))
        .sum()
}

fn tour_length(costs: &Costs, cities: &[usize]) -> Option<i128> {
    let n = costs.size();
    if n < 2 {
        return Some(0);
    }
    if cities[0] != 0 {
        return None;
    }
    (0..n)
        .map(|i| costs[(cities[i], cities[(i + 1) % n])].map(i128::from))
        .sum()
}

impl Solvers {
    fn solve(&self, min_width: Width, costs: &Costs) -> Option<i128> {
        self.checked_cost(costs, (self.solve_at_least)(min_width, costs, &mut |_, _| ()))
    }

    fn run_bitmask(&self, costs: &Costs) -> SolveResult {
        (self.bitmask)(costs, &mut |_, _| ())
    }

    /// Asserts that a result's witness is a permutation that achieves its cost, and returns that.
    fn checked_cost(&self, costs: &Costs, result: SolveResult) -> Option<i128> {
        let Optimum { cost, mut choices } = result.expect("a small input")?;
        assert_eq!((self.total)(costs, &choices), Some(cost), "{costs:?}");
        choices.sort();
        assert!(choices.into_iter().eq(0..costs.size()), "{costs:?}");
        Some(cost)
    }

    fn brute_force(&self, costs: &Costs) -> Option<i128> {
        (0..costs.size())
            .permutations(costs.size())
            .filter_map(|choices| (self.total)(costs, &choices))
            .min()
    }
}

/// Copies the upper triangle over the lower.
fn made_symmetric(costs: &Costs) -> Costs {
    Costs::new(costs.size(), |i, j| costs[(i.min(j), i.max(j))])
}

/// Costs from `-most - 1` to `most`. Half of the matrices are symmetric, and most have forbidden
/// cells.
fn random_costs(rng: &mut Rng, n: usize, most: i64) -> Costs {
    let percent_forbidden = [0, 10, 50][rng.usize(..3)];
    let costs = Costs::new(n, |_, _| {
        let is_allowed = rng.u8(..100) >= percent_forbidden;
        is_allowed.then(|| rng.i64(-most - 1..=most))
    });
    if rng.bool() { made_symmetric(&costs) } else { costs }
}

#[test]
fn they_agree_with_brute_force_on_costs_of_every_size() {
    let mut rng = Rng::with_seed(1);
    for case in 0..1000 {
        let bits = 63 - case % 64;
        let costs = random_costs(&mut rng, case % 7, i64::MAX >> (63 - bits));
        for problem in [ASSIGNMENT, TOUR] {
            let expected = problem.brute_force(&costs);
            for min_width in WIDTHS {
                assert_eq!(problem.solve(min_width, &costs), expected, "{min_width:?} {costs:?}");
            }
            match problem.run_bitmask(&costs) {
                // Its entries are `i32`s, so it may refuse large costs.
                Err(error) => assert!(error == TooLarge::Costs && bits >= 24),
                result => assert_eq!(problem.checked_cost(&costs, result), expected, "{costs:?}"),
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
                let expected = problem.checked_cost(&costs, problem.run_bitmask(&costs));
                for min_width in [Width::U8, WIDTHS[n % WIDTHS.len()]] {
                    let found = problem.solve(min_width, &costs);
                    assert_eq!(found, expected, "{min_width:?} {costs:?}");
                }
            }
        }
    }
}

/// A ring of short roads, so that there is one best tour, which can be travelled either way.
fn ring(n: usize) -> Costs {
    Costs::new(n, |i, j| {
        let are_neighbours = j == (i + 1) % n || i == (j + 1) % n;
        Some(if are_neighbours { 1 } else { 9 })
    })
}

#[test]
fn a_symmetric_tour_ends_at_the_earlier_city() {
    for n in 3..=8 {
        let optimum = tour::solve(&ring(n), &mut |_, _| ()).unwrap().unwrap();
        let expected: Vec<usize> = [0].into_iter().chain((1..n).rev()).collect();
        assert_eq!(optimum.choices, expected);
    }
}

#[test]
fn a_tour_that_is_symmetric_once_reduced_starts_at_the_earlier_city() {
    for n in 4..=8 {
        // Leaving city `i` costs `i` more, which reduction takes away again.
        let ring = ring(n);
        let costs = Costs::new(n, |i, j| Some(ring[(i, j)]? + i as i64));
        let optimum = tour::solve(&costs, &mut |_, _| ()).unwrap().unwrap();
        assert_eq!(optimum.choices, (0..n).collect::<Vec<_>>());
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

/// Asserts that both problems find this optimum, and pick this width for it.
fn assert_solved_in(width: Width, optimum: i128) {
    for elsewhere in [None, Some(i64::MAX)] {
        let costs = irreducible(optimum, elsewhere);
        for problem in [ASSIGNMENT, TOUR] {
            assert_eq!(problem.solve(Width::U8, &costs), Some(optimum));
            assert_eq!((problem.width)(&costs), Some(width), "{optimum} {elsewhere:?}");
        }
    }
}

#[test]
fn each_type_is_used_up_to_its_last_value_and_no_further() {
    let infinities: [i128; 4] = [u8::MAX.into(), u16::MAX.into(), i32::MAX.into(), i64::MAX.into()];
    let neighbours = WIDTHS.into_iter().tuple_windows();
    for (infinity, (width, next_width)) in infinities.into_iter().zip(neighbours) {
        assert_solved_in(width, infinity - 1);
        assert_solved_in(next_width, infinity);
        assert_solved_in(next_width, infinity + 1);
    }
}

#[test]
fn sums_past_a_types_range_do_not_wrap_round_to_look_cheap() {
    // Each cost fits its type, but the sum of two does not.
    for (large, width) in [1 << 7, 1 << 15, 1 << 30, 1 << 62].into_iter().zip(WIDTHS) {
        let costs = irreducible(3, Some(large));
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
            assert_eq!(problem.solve(Width::U8, &costs), None);
            assert_eq!((problem.memory)(&costs), 0);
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
            assert_eq!(problem.run_bitmask(&costs), refusal);
        }
    }
}

#[test]
fn progress_rises_to_the_end() {
    let mut rng = Rng::with_seed(3);
    let asymmetric = Costs::new(12, |_, _| Some(rng.i64(..)));
    let symmetric = made_symmetric(&asymmetric);
    for (problem, costs) in [(ASSIGNMENT, &asymmetric), (TOUR, &asymmetric), (TOUR, &symmetric)] {
        let mut reports = vec![];
        let mut report = |done, total| reports.push((done, total));
        (problem.solve_at_least)(Width::U8, costs, &mut report).unwrap();
        assert!(reports.len() > 4);
        assert!(reports.is_sorted());
        assert_eq!(reports.last(), Some(&(100, 100)));
    }
}
