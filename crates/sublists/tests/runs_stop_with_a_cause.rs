use std::ops::ControlFlow::{Break, Continue};

use sublists::recurrence::{CheckedSum, Least, Most, Subsets, Sum};
use sublists::{Error, Sublist};

/// A caller's own type of error.
#[derive(Debug, PartialEq)]
enum OwnError {
    At(usize),
    Run(Error),
}

impl From<Error> for OwnError {
    fn from(error: Error) -> Self {
        Self::Run(error)
    }
}

/// A step that fails where its first stage was given `failing`, and otherwise changes nothing.
fn step_failing_at(
    failing: (usize, usize),
    given: (usize, usize),
) -> impl Fn(i32, ()) -> Result<i32, OwnError> {
    move |rest, ()| {
        if given == failing {
            Err(OwnError::At(given.0))
        } else {
            Ok(rest)
        }
    }
}

fn g_failing_on_pairs(_: &[u8], xs: Sublist) -> Result<u8, OwnError> {
    if xs.len() == 2 { Err(OwnError::At(2)) } else { Ok(0) }
}

#[test]
fn a_steps_own_error_is_returned() {
    // The longer list uses lanes, and the shorter does not.
    for n in [3, 14] {
        let step = |i, j| step_failing_at((1, n - 1), (i, j));
        assert_eq!(Subsets::of(n).steps(Least, 0, step).value(), Err(OwnError::At(1)));
        #[cfg(feature = "rayon")]
        assert_eq!(Subsets::of(n).steps(Least, 0, step).parallel().value(), Err(OwnError::At(1)));

        let paths = Subsets::of(n).paths(Least, |_| Ok(0), step, |rest, _| Ok(rest));
        assert_eq!(paths.best(), Err(OwnError::At(1)));

        let general = Subsets::of(n).try_general(g_failing_on_pairs);
        assert_eq!(general.value(), Err(OwnError::At(2)));
    }
}

/// Counts the orders of `n` elements.
fn factorial(n: usize) -> Result<u32, Error> {
    let orders = Subsets::of(n).steps(CheckedSum, 1_u32, |_, _| |rest, ()| rest);
    orders.value()
}

/// The weight that the last step of a run is given.
fn total_weight(weights: [i8; 3]) -> Result<Option<i8>, Error> {
    let run = Subsets::weighted(weights).steps(Least, 0, |_, _| |_, weight| weight);
    run.value()
}

#[test]
fn overflow_can_be_an_error() {
    assert_eq!(factorial(12), Ok(479_001_600));
    assert_eq!(factorial(13), Err(Error::Overflow));

    assert_eq!(total_weight([100, 27, -100]), Ok(Some(27)));
    // The total would fit, but the weight of the first two would not.
    assert_eq!(total_weight([100, 28, -100]), Err(Error::Overflow));

    let greatest = Subsets::of(1).steps(Most, 0, |_, _| |_, ()| u8::MAX);
    assert_eq!(greatest.value(), Err(Error::Overflow));
}

#[test]
fn a_run_that_is_too_large_is_refused_at_once() {
    let orders = |n| Subsets::of(n).steps(Sum, 1_u8, |_, _| |rest, ()| rest);
    assert_eq!(orders(33).value(), Err(Error::TooLong { n: 33 }));
    assert_eq!(orders(33).memory(), Err(Error::TooLong { n: 33 }));

    // No address space holds C(32, 16) values of this size.
    let huge = || Subsets::of(32).general(|_, _| [0_u8; 1 << 18]);
    let bytes = huge().memory().unwrap();
    assert!(bytes >= 601_080_390 << 18);
    // A debug build keeps many copies of so large a value on the stack.
    let stack = std::thread::Builder::new().stack_size(64 << 20);
    let refusal = stack.spawn(move || huge().value().err()).unwrap().join().unwrap();
    assert_eq!(refusal, Some(Error::OutOfMemory { bytes }));
}

#[test]
fn a_watcher_hears_progress_rise_and_can_cancel() {
    let run = || Subsets::of(18).steps(Least, 0, |x, size| move |rest, ()| rest + x * size % 5);
    let mut heard = Vec::new();
    let listen = |done| {
        heard.push(done);
        Continue(())
    };
    run().watch(listen).best().unwrap();
    assert!(heard.is_sorted());
    assert!(heard[0] < 0.2);
    assert_eq!(heard.last(), Some(&1.0));

    assert_eq!(run().watch(|_| Break(())).best(), Err(Error::Cancelled));
}

#[test]
fn a_position_past_the_limit_is_no_sublist() {
    assert_eq!(Sublist::EMPTY.checked_with(31).map(Sublist::bits), Some(1 << 31));
    assert_eq!(Sublist::EMPTY.checked_with(32), None);
    assert!(std::panic::catch_unwind(|| Sublist::EMPTY.with(32)).is_err());
    assert!(std::panic::catch_unwind(|| [0, 32].into_iter().collect::<Sublist>()).is_err());
}
