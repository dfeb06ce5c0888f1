use sublists_problems::{Fault, FullInput};
use sublists_worker::question::{Evaluate, Level, Read, Solve, Tabulate};
use sublists_worker::{Host, WorkerQuestion, unexpected_reply};

fn small_host() -> Host {
    Host::new(|| 0.0)
}

fn full_host() -> Host {
    Host::with_everything(|| 0.0)
}

fn letters(xs: &str) -> FullInput {
    FullInput {
        problem: "letters".into(),
        xs: xs.into(),
        ..FullInput::default()
    }
}

fn script(xs: &str, script: &str) -> FullInput {
    FullInput {
        problem: "custom".into(),
        script: script.into(),
        ..letters(xs)
    }
}

/// The reply, and the levels that were reported on the way.
fn ask<Q: WorkerQuestion>(host: &mut Host, question: Q) -> (Result<Q::Reply, Fault>, Vec<usize>) {
    let mut levels = Vec::new();
    let reply = host.answer(&question.into(), &mut |progress| levels.push(progress.done));
    (reply.and_then(Q::unpack), levels)
}

#[test]
fn a_table_is_kept_until_the_input_changes() {
    let host = &mut small_host();
    let (_, levels) = ask(host, Read { input: letters("abc") });
    assert!(levels.is_empty());

    let top = Level { input: letters("abc"), k: 3 };
    assert_eq!(ask(host, top.clone()), (Ok(vec!["abc".into()]), vec![1, 2, 3]));
    assert_eq!(ask(host, top), (Ok(vec!["abc".into()]), vec![]));

    let other = Level { input: letters("xy"), k: 2 };
    assert_eq!(ask(host, other), (Ok(vec!["xy".into()]), vec![1, 2]));
}

#[test]
fn a_failure_is_kept_too() {
    let host = &mut full_host();
    let input = script("12", "fn f(x){x} fn g(ys){1/0}");
    let (table, levels) = ask(host, Tabulate { input: input.clone() });
    assert_eq!(levels, [1]);
    assert_eq!(ask(host, Level { input, k: 1 }), (Err(table.unwrap_err()), vec![]));
}

#[test]
fn only_a_host_with_everything_runs_scripts() {
    for source in ["fn f(x){x} fn g(ys){0}", "f _ = 1\ng = sum"] {
        let solve = Solve { input: script("ab", source) };
        assert!(ask(&mut small_host(), solve.clone()).0.is_err());
        assert!(ask(&mut full_host(), solve).0.is_ok());
    }
}

#[test]
fn only_a_host_with_everything_runs_haskell() {
    let sum = Evaluate {
        program: String::new(),
        expressions: vec!["1 + 1".into()],
    };
    assert!(ask(&mut small_host(), sum.clone()).0.is_err());
    assert!(ask(&mut full_host(), sum).0.is_ok());
}

#[test]
fn a_reply_is_unpacked_only_by_its_own_question() {
    let request = Read { input: letters("abc") }.into();
    let reply = small_host().answer(&request, &mut |_| {}).unwrap();
    assert!(Read::peek(&reply).is_some());
    assert_eq!(Level::peek(&reply), None);
    assert_eq!(Level::unpack(reply), Err(unexpected_reply()));
}
