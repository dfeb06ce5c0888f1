use sublists_bench::Method::*;
use sublists_bench::{Attempt, Case, Closure, Problem, Way};

#[test]
fn every_method_gives_the_bitmask_tables_answer() {
    let mut rng = fastrand::Rng::with_seed(5);
    for n in 2..=10 {
        let costs = Vec::from_iter((0..n).map(|_| (0..n).map(|_| rng.i32(0..1000)).collect()));
        let solve = |problem, method| Attempt { problem, method, costs: costs.clone() }.solve();
        for problem in [Problem::Assignment, Problem::Tour] {
            let expected = solve(problem, Bitmask).unwrap();
            for method in [Flat, Flat16, Flat32, Memoised, FlatBu, BoxedBu] {
                assert_eq!(solve(problem, method), Some(expected), "{problem:?} by {method:?}");
            }
        }
        assert_eq!(solve(Problem::Tour, HeldKarpCore), solve(Problem::Tour, Bitmask));
    }
}

#[test]
fn every_way_to_run_a_closure_agrees() {
    let mut rng = fastrand::Rng::with_seed(6);
    for n in [2, 5, 13] {
        let costs = Vec::from_iter((0..n).map(|_| (0..n).map(|_| rng.i32(0..99)).collect()));
        let jobs = (0..n).map(|_| [0; 3].map(|_| rng.i32(0..99))).collect();
        let later = (0..n).map(|task| (rng.u32(..) & rng.u32(..)) << (task + 1)).collect();
        use Closure::*;
        for closure in [Assignment(costs.clone()), Tardiness(jobs), Orders(later), Path(costs)] {
            let expected = closure.solve(Way::Table).unwrap();
            for way in [Way::TableWithWitness, Way::Levels, Way::LevelsWithWitness, Way::TwoThreads]
            {
                assert_eq!(closure.solve(way), Some(expected), "{closure:?} {way:?}");
            }
        }
    }
}

#[test]
fn rysers_formula_counts_derangements() {
    for (n, derangements) in [(2, 1), (3, 2), (4, 9), (5, 44), (6, 265)] {
        let matrix = (0..n).map(|i| (0..n).map(|j| i32::from(i != j)).collect()).collect();
        assert_eq!(Case::Ryser(matrix).solve(), Ok(derangements));
    }
}
