use sublists_bench::Method::*;
use sublists_bench::{Attempt, Problem};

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
