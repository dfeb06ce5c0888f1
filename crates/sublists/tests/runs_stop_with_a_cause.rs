use std::ops::ControlFlow::{Break, Continue};

use sublists::recurrence::{CheckedSum, Least, Most, Subsets, Sum};
use sublists::{Error, Sublist};

#[derive(Debug, PartialEq)]
enum Own {
    At(usize),
    Run(Error),
}

impl From<Error> for Own {
    fn from(error: Error) -> Self {
        Self::Run(error)
    }
}

#[test]
fn a_steps_own_error_is_returned() {
    for n in [3, 14] {
        let step = |x, size| {
            move |rest: i32, ()| {
                if (x, size) == (1, n - 1) {
                    Err(Own::At(x))
                } else {
                    Ok(rest)
                }
            }
        };
        assert_eq!(Subsets::of(n).steps(Least, 0, step).value(), Err(Own::At(1)));
        assert_eq!(
            Subsets::of(n)
                .paths(Least, |_| Ok(0), step, |rest, _| Ok(rest))
                .best(),
            Err(Own::At(1))
        );
        let g = |_: &[u8], xs: Sublist| if xs.len() == 2 { Err(Own::At(2)) } else { Ok(0) };
        assert_eq!(Subsets::of(n).try_general(g).value(), Err(Own::At(2)));
        #[cfg(feature = "rayon")]
        assert_eq!(Subsets::of(n).steps(Least, 0, step).parallel().value(), Err(Own::At(1)));
    }
}

#[test]
fn overflow_can_be_an_error() {
    let factorial = |n| {
        Subsets::of(n)
            .steps(CheckedSum, 1_u32, |_, _| |rest, ()| rest)
            .value()
    };
    assert_eq!((factorial(12), factorial(13)), (Ok(479_001_600), Err(Error::Overflow)));
    let last_weight = |weights: [i8; 3]| {
        Subsets::weighted(weights)
            .steps(Least, 0, |_, _| |_, weight| weight)
            .value()
    };
    assert_eq!(last_weight([100, 27, -100]), Ok(Some(27)));
    assert_eq!(last_weight([100, 28, -100]), Err(Error::Overflow));
    assert_eq!(Subsets::of(1).steps(Most, 0, |_, _| |_, ()| u8::MAX).value(), Err(Error::Overflow));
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
    assert!(heard.is_sorted() && heard[0] < 0.2 && heard.last() == Some(&1.0));
    assert_eq!(run().watch(|_| Break(())).best(), Err(Error::Cancelled));
}

#[test]
fn a_position_past_the_limit_is_no_sublist() {
    assert_eq!(Sublist::EMPTY.checked_with(31).map(Sublist::bits), Some(1 << 31));
    assert_eq!(Sublist::EMPTY.checked_with(32), None);
    assert!(std::panic::catch_unwind(|| Sublist::EMPTY.with(32)).is_err());
    assert!(std::panic::catch_unwind(|| Sublist::from_iter([0, 32])).is_err());
}
