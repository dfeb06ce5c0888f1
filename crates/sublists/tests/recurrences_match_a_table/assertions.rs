//! Comparing a run with a table, on one thread and on two.
//!
//! Asking a run for anything uses it up, so these functions are given a way to make it.

use std::fmt::Debug;

use sublists::Sublist;
use sublists::recurrence::{Form, Optimise, Run};

use crate::case::mask_of;

/// Calls `check` with a way to make the run on one thread, and then with a way to make it on two.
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

/// Checks the value of the whole list, and that `for_each` visits each sublist once, after its own
/// sublists and with its value. `read` converts the run's values to those of the table.
pub fn assert_values<'a, F, T>(
    run: impl Fn() -> Run<'a, F> + Sync,
    table: &[T],
    read: fn(F::Total) -> T,
) where
    F: Form<Cell: Send + Sync, Tables: Sync, Error: Send + Debug> + Sync,
    T: PartialEq + Debug + Sync,
{
    let n = table.len().ilog2();
    on_threads(run, |run| {
        let value = run().value().expect("no step fails");
        assert_eq!(Some(&read(value)), table.last());

        let mut seen = vec![false; table.len()];
        let visit = |xs: Sublist, total| {
            let mask = xs.bits() as usize;
            assert_eq!(read(total), table[mask], "{xs} of {n}");
            assert!(xs.subs().all(|sub| seen[sub.bits() as usize]));
            assert!(!seen[mask]);
            seen[mask] = true;
        };
        run().for_each(visit).expect("no step fails");
        assert!(!seen.contains(&false));
    });
}

/// Checks all that [`assert_values`] does, and that the best order has every element and achieves
/// the best value. `along` gives the value of an order.
pub fn assert_best<'a, F>(
    run: impl Fn() -> Run<'a, F> + Sync,
    table: &[Option<i64>],
    read: fn(Option<F::Value>) -> Option<i64>,
    along: impl Fn(&[usize]) -> Option<i64> + Sync,
) where
    F: Optimise<Cell: Send + Sync, Tables: Sync, Error: Send + Debug> + Sync,
{
    assert_values(&run, table, read);

    let whole = table.len() - 1;
    on_threads(run, |run| match run().best().expect("no step fails") {
        Some(best) => {
            assert_eq!(read(Some(best.value)), table[whole]);
            assert_eq!(along(&best.order), table[whole]);
            assert_eq!(mask_of(&best.order), whole);
        }
        None => assert_eq!(table[whole], None),
    });
}
