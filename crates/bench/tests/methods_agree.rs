use fastrand::Rng;
use sublists_bench::MatrixMethod::{
    self, Bitmask, BoxedBu, Flat, Flat16, Flat32, FlatBu, HeldKarpCore, Memoised,
};
use sublists_bench::{Case, Closure, ClosureMethod, MatrixCase, MatrixProblem};

fn random_costs(rng: &mut Rng, n: usize, limit: i32) -> Vec<Vec<i32>> {
    (0..n).map(|_| (0..n).map(|_| rng.i32(0..limit)).collect()).collect()
}

fn solve(problem: MatrixProblem, method: MatrixMethod, costs: &[Vec<i32>]) -> Option<i32> {
    MatrixCase { problem, method, costs: costs.to_vec() }.solve()
}

#[test]
fn every_method_gives_the_bitmask_tables_answer() {
    let mut rng = Rng::with_seed(5);
    for n in 2..=10 {
        let costs = random_costs(&mut rng, n, 1000);
        for problem in [MatrixProblem::Assignment, MatrixProblem::Tour] {
            let expected = solve(problem, Bitmask, &costs).unwrap();
            for method in [Flat, Flat16, Flat32, Memoised, FlatBu, BoxedBu] {
                let found = solve(problem, method, &costs);
                assert_eq!(found, Some(expected), "{problem:?} by {method:?}");
            }
        }
        assert_eq!(
            solve(MatrixProblem::Tour, HeldKarpCore, &costs),
            solve(MatrixProblem::Tour, Bitmask, &costs)
        );
    }
}

#[test]
fn every_way_to_run_a_closure_agrees() {
    let other_methods = [
        ClosureMethod::TableWithWitness,
        ClosureMethod::Levels,
        ClosureMethod::LevelsWithWitness,
        ClosureMethod::TwoThreads,
    ];
    let mut rng = Rng::with_seed(6);
    for n in [2, 5, 13] {
        let costs = random_costs(&mut rng, n, 99);
        let jobs = (0..n).map(|_| std::array::from_fn(|_| rng.i32(0..99))).collect();
        // Each higher task must come later with a chance of one in four.
        let later = (0..n).map(|task| (rng.u32(..) & rng.u32(..)) << (task + 1)).collect();
        let closures = [
            Closure::Assignment(costs.clone()),
            Closure::Tardiness(jobs),
            Closure::Orders(later),
            Closure::Path(costs),
        ];

        for closure in closures {
            let expected = closure.solve(ClosureMethod::Table).unwrap();
            for method in other_methods {
                assert_eq!(closure.solve(method), Some(expected), "{closure:?} {method:?}");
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
