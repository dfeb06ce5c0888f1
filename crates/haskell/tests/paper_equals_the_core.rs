//! `paper.hs` against the `sublists` crate, on random lists that may repeat their elements.

use fastrand::Rng;
use sublists::{Shape, Tree, cons};
use sublists_haskell::{PAPER, Program, Value};

trait AsValue {
    fn as_value(&self) -> Value;
}

impl AsValue for i64 {
    fn as_value(&self) -> Value {
        Value::Integer(self.to_string())
    }
}

impl<A: AsValue> AsValue for Vec<A> {
    fn as_value(&self) -> Value {
        Value::List(self.iter().map(A::as_value).collect())
    }
}

impl<A: AsValue> AsValue for Tree<A> {
    fn as_value(&self) -> Value {
        match self {
            Tree::T(x) => Value::Constructor("T".into(), vec![x.as_value()]),
            Tree::N(t, u) => Value::Constructor("N".into(), vec![t.as_value(), u.as_value()]),
        }
    }
}

/// Checks that `expression` has the value that the core crate gives, or that both fail.
#[track_caller]
fn assert_gives(program: &Program, expression: &str, expected: sublists::Result<impl AsValue>) {
    let expected = expected.ok().map(|value| value.as_value());
    assert_eq!(program.evaluate(expression).ok(), expected, "{expression}");
}

/// Four random lists of each length from 0 to 7.
fn lists(seed: u64) -> impl Iterator<Item = Vec<i64>> {
    let mut rng = Rng::with_seed(seed);
    (0..32).map(move |round| (0..round % 8).map(|_| rng.i64(-9..10)).collect())
}

#[test]
fn levels_are_equal_and_fail_alike() -> sublists::Result<()> {
    let ours = &Program::default();
    for xs in lists(1) {
        let n = xs.len();
        assert_gives(ours, &format!("subs {xs:?}"), Ok(sublists::subs(&xs)));
        assert_gives(ours, &format!("ch {} {xs:?}", n + 1), sublists::ch(n + 1, &xs));
        for k in 0..=n {
            let at = format!("{k} {xs:?}");
            let list = sublists::choose(k, &xs)?;
            let tree = sublists::ch(k, &xs)?;
            let mirrored = cons::ch(k, &xs)?;

            assert_gives(ours, &format!("choose {at}"), Ok(list.clone()));
            assert_gives(ours, &format!("tips (ch {at})"), Ok(tree.flatten()));
            assert_gives(ours, &format!("up (ch {at})"), sublists::up(&tree));
            assert_gives(ours, &format!("upCons (chCons {at})"), cons::up(&mirrored));
            assert_gives(ours, &format!("ch {at}"), Ok(tree));
            assert_gives(ours, &format!("chCons {at}"), Ok(mirrored));
            if 0 < k && k < n {
                let upgraded = sublists::upgrade(Shape::new(k, n)?, &list);
                assert_gives(ours, &format!("upgradeAt {k} {n} (choose {at})"), upgraded);
            }
        }
    }
    Ok(())
}

#[test]
fn both_directions_are_equal_for_random_f_and_g() {
    let mut rng = Rng::with_seed(2);
    for xs in lists(3).filter(|xs| !xs.is_empty()) {
        let a = rng.i64(2..100);
        let b = rng.i64(2..100);
        let source = format!("f x = {a} * x\ng = foldl (λs y → (s * {b} + y) `mod` 10007) 1");
        let program = Program::new(&source).unwrap();
        let f = |x: &i64| a * x;
        let g = |ys: &[i64]| ys.iter().fold(1, |s, y| (s * b + y).rem_euclid(10007));
        let n = xs.len() - 1;
        assert_gives(&program, &format!("h {xs:?}"), sublists::td(&xs, f, g));
        assert_gives(&program, &format!("td {n} {xs:?}"), sublists::td(&xs, f, g));
        assert_gives(&program, &format!("td' {n} {xs:?}"), sublists::td(&xs, |x| *x, g));
        assert_gives(&program, &format!("bu {n} {xs:?}"), sublists::bu(&xs, f, g));
    }
}

#[test]
fn the_text_on_show_runs_as_a_program_of_its_own() {
    let pasted = Program::new(PAPER).unwrap();
    assert_eq!(pasted.evaluate("bu 3 \"abcd\""), Ok(Value::String("abcd".into())));
}
