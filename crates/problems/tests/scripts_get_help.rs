mod common;

use common::{assert_refused, script};
use sublists_problems::{Input, solve};

/// A script on `1, 2, 4` whose `g` has this body, on line 2.
fn with_g(body: &str) -> Input {
    script("1,2,4", &format!("fn f(x) {{ x }}\nfn g(ys) {{ {body} }}"))
}

#[test]
fn sum_min_and_max_work_unless_the_script_has_its_own() {
    for (body, value) in [
        ("sum(ys)", "14"),
        ("ys.sum()", "14"),
        ("min(ys)", "1"),
        ("ys.min()", "1"),
        ("max(ys)", "4"),
        ("max(ys[0], 0.5) + sum([])", "1.0"),
    ] {
        assert_eq!(solve(&with_g(body)).unwrap().value, value, "{body}");
    }
    assert_eq!(solve(&with_g("sum(ys) } fn sum(ys) { 99")).unwrap().value, "99");
    assert_refused(&with_g("sum([9223372036854775807, 1])"), Some(2), "overflow");
    assert_refused(&with_g("min([])"), Some(2), "empty array");
    assert_refused(&with_g("max([1, \"a\"])"), Some(2), "cannot compare");
}

#[test]
fn habits_from_other_languages_get_our_spelling() {
    assert_refused(&script("1,2", "def f(x):\n    return x"), Some(1), "fn f(x) { x }");
    assert_refused(&script("1,2", "function f(x) { return x; }"), Some(1), "write fn in place");
    for (body, hint) in [
        ("ys.map(lambda y: y + 1)", "|y| y + 1"),
        ("ys.map(y => y + 1)", "|y| y + 1"),
        ("True", "true and false"),
        ("ys.length", "ys.len()"),
        ("ys.length()", "ys.len()"),
        ("best = 0; best", "let best = 0"),
        ("Math.min(ys[0], ys[1])", "no Math"),
        ("ys[0] > 1 ? 1 : 0", "if a { b } else { c }"),
        ("if ys[0] > 1 and ys[1] > 1 { 1 } else { 0 }", "&&"),
        ("let total = 0; totl", "meant “total”"),
        ("summ(ys)", "meant “sum”"),
    ] {
        assert_refused(&with_g(body), Some(2), hint);
    }
}

#[test]
fn an_unknown_column_suggests_the_nearest() {
    for (value, hint) in [
        ("x.tiem", "meant “time”"),
        ("x.due_date", "x[\"Due date\"]"),
        ("time", "x.time"),
        ("x.colour", "the columns are “job”, “time”"),
    ] {
        let source = format!("fn start() {{ 0 }}\nfn least(rest, x, xs) {{ {value} }}");
        let input = Input {
            text: "job,time,Due date\na,1,2\nb,3,4".into(),
            ..script("", &source)
        };
        assert_refused(&input, Some(2), hint);
    }
}

#[test]
fn an_incomplete_script_is_told_what_it_lacks() {
    assert_refused(&script("1,2", ""), None, "or else fn start()");
    assert_refused(&script("1,2", "fn least(rest, x, xs) { 1 }"), None, "fn start()");
    assert_refused(
        &script("1,2", "fn start() { 0 }\nfn least(rest, x) { 1 }"),
        Some(2),
        "all three",
    );
    assert_refused(&script("1,2", "start = 0\nleast rest x xs = xs"), Some(2), "least rest x xs");
}

/// A script whose `g` makes calls that are nested `depth` deep.
fn nested(depth: usize) -> Input {
    with_g(&format!("down({depth}) }} fn down(n) {{ if n > 1 {{ down(n - 1) }} else {{ 0 }}"))
}

#[test]
fn calls_nest_as_deep_as_is_stated() {
    assert_eq!(solve(&nested(23)).unwrap().value, "0");
    assert_refused(&nested(26), Some(2), "limit of 24");
}
