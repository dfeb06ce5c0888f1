use sublists::recurrence::{Fold, Least, Subsets};

/// A value that has no `Debug`, as closures have none.
#[derive(Clone)]
struct Opaque;

#[test]
fn a_run_shows_its_form_and_its_number_of_elements() {
    let steps = Subsets::of(3).steps(Fold(|a, _| a), Opaque, |_, _| |rest: Opaque, ()| rest);
    assert_eq!(format!("{steps:?}"), r#"Run { form: "steps", elements: 3, .. }"#);

    let paths = Subsets::of(4).paths(Least, |_| 0, |_, _| |rest: u8, ()| rest, |rest, _| rest);
    assert_eq!(format!("{paths:?}"), r#"Run { form: "paths", elements: 4, .. }"#);
}

#[test]
fn a_run_that_would_be_refused_can_be_shown() {
    let general = Subsets::of(33).general(|_, _| Opaque);
    assert_eq!(format!("{general:?}"), r#"Run { form: "general", elements: 33, .. }"#);
}
