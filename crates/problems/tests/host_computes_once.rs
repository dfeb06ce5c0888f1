mod common;

use common::{Page, input, script};
use sublists_problems::protocol::{Ask, Reply, Request};
use sublists_problems::{Fault, Host, Input};

/// The reply, and the levels that were reported on the way.
fn ask(host: &mut Host, input: &Input, ask: Ask) -> (Result<Reply, Fault>, Vec<usize>) {
    let mut levels = Vec::new();
    let request = Request { input: input.clone().into(), ask };
    (host.answer(&request, &mut |progress| levels.push(progress.done)), levels)
}

#[test]
fn a_table_is_kept_until_the_input_changes() {
    let (host, abc) = (&mut Host::new(|| 0.0), input("letters", "abc"));
    let values = |value: &str| Ok(Reply::Values(vec![value.into()]));
    assert_eq!(ask(host, &abc, Ask::Read).1, [0; 0]);
    assert_eq!(ask(host, &abc, Ask::Level(3)), (values("abc"), vec![1, 2, 3]));
    assert_eq!(ask(host, &abc, Ask::Level(3)), (values("abc"), vec![]));
    assert_eq!(ask(host, &input("letters", "xy"), Ask::Level(2)), (values("xy"), vec![1, 2]));
}

#[test]
fn a_failure_is_kept_too() {
    let (host, failing) =
        (&mut Host::with_everything(|| 0.0), script("12", "fn f(x){x} fn g(ys){1/0}"));
    let (fault, levels) = ask(host, &failing, Ask::Table);
    assert!(fault.is_err() && levels == [1]);
    assert_eq!(ask(host, &failing, Ask::Level(1)), (fault, vec![]));
}

#[test]
fn only_a_host_with_scripts_runs_them() {
    let one = script("a", "fn f(x){x} fn g(ys){0}");
    assert!(ask(&mut Host::new(|| 0.0), &one, Ask::Solve).0.is_err());
    assert!(ask(&mut Host::with_everything(|| 0.0), &one, Ask::Solve).0.is_ok());
}

#[test]
fn a_tour_of_one_city_has_no_elements_but_an_answer() {
    let mut page = Page::new(input("tsp", "Oslo, 1, 2"));
    assert!(page.reading().elements.is_empty());
    let solution = page.table().solution;
    assert_eq!((&*solution.value, solution.witness.as_deref()), ("0", Some(&[0][..])));
    assert!(matches!(page.ask(Ask::Solve), Ok(Reply::Solved(solved, _)) if solved == solution));
}
