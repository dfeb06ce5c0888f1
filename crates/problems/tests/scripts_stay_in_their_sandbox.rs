mod common;

use common::{Page, assert_refused, script, value_or_fault};
use sublists_problems::{Input, solve};

/// A script on `1, 2, 3` whose `g` has this body, on line 3.
fn with_g(body: &str) -> Input {
    script("1, 2, 3", &format!("fn f(x) {{ x }}\nfn g(ys) {{\n{body}\n}}"))
}

#[test]
fn a_script_gives_the_golden_recurrence() {
    let source =
        "fn f(x) { x[0].to_int() } fn g(ys) { ys.reduce(|a, y| (a * 31 + y) % 1000003, 7) }";
    let g = |ys: &[i64]| ys.iter().fold(7, |a, y| (a * 31 + y) % 1_000_003);
    let expected = sublists::td(b"abcdef", |&x| x.into(), g).unwrap();
    assert_eq!(value_or_fault(&script("abcdef", source)), expected.to_string());
}

#[test]
fn elements_are_numbers_only_if_all_are() {
    let source = "fn f(x) { x } fn g(ys, xs) { xs }";
    assert_eq!(value_or_fault(&script("1, -2", source)), "[1, -2]");
    assert_eq!(value_or_fault(&script("1, 2.5", source)), "[1.0, 2.5]");
    assert_eq!(value_or_fault(&script("1, inf", source)), r#"["1", "inf"]"#);
    assert_refused(&script("1, 9223372036854775808", source), None, "64 bits");
}

#[test]
fn the_reference_holds() {
    assert_eq!(
        value_or_fault(&with_g("[7 / 2, 7.0 / 2, 7 % 2, 2 ** 8, 1 << 62 >> 61, abs(-1)]")),
        "[3, 3.5, 1, 256, 2, 1]"
    );
    assert_eq!(
        value_or_fault(&with_g("let n = 0.5; for (y, i) in ys { n += i; } `n is ${n}`")),
        "n is 3.5"
    );
}

#[test]
fn wrong_numbers_are_errors_with_their_line_and_sublist() {
    for (body, cause) in [
        ("ys[0] / 0", "division by zero"),
        ("9223372036854775807 + ys[0]", "overflow"),
        ("let n = 9223372036854775807; n *= 2; n", "overflow"),
        ("2 ** 64", "overflow"),
        ("1 << 64", "shift by 64"),
        ("1 >> -1", "shift by -1"),
        ("3 << 62", "overflow"),
        ("let n = 1; n <<= 63; n", "overflow"),
        ("1.0 / 0", "not a finite number"),
        ("let x = 1e308; x *= 10; 1", "not a finite number"),
        ("if sqrt(-1.0) > 0.0 { 1 } else { 2 }", "not a finite number"),
        ("to_int(1e19)", "does not fit"),
        ("if parse_float(\"NaN\") > 0.0 { 1 } else { 2 }", "not a finite number"),
        ("min(cosh(1000.0), 1.0)", "not a finite number"),
        ("min(log(8.0, 1.0), 1.0)", "not a finite number"),
        ("min(atanh(1.0), 1.0)", "not a finite number"),
        ("\"9\" > 5", "text with a number"),
        ("1 < 2 < 3", "true or false with a number"),
        ("[].pop() <= 1", "nothing, () with a number"),
        ("ys.sort(|a, b| a / 0); 1", "division by zero"),
        ("ys.order_by(|a, b| \"less\")", "comparer"),
        ("ys.dedup(|a, b| a / 0 == b); 1", "division by zero"),
        ("ys.filter(|y| y % 2)", "not true or false"),
        ("ys.all(|y| ())", "not true or false"),
        ("#{a: 1}.filter(|key, value| value)", "not true or false"),
        ("ys.set(2, 0); 1", "out of bounds"),
        ("ys[5]", "out of bounds"),
        ("throw \"no\"", "“no”"),
    ] {
        assert_refused(&with_g(body), Some(3), cause);
        assert_refused(&with_g(body), Some(3), "g failed on the sublist “1, 2”");
    }
    assert_refused(&with_g("[1e999]"), Some(2), "not a finite number");
    assert_refused(&with_g("let y = 1;"), Some(2), "no result");
    assert_refused(&with_g("|| 1"), Some(2), "a result must be");
}

#[test]
fn comparisons_and_collections_are_right() {
    for (body, expected) in [
        ("[1e-18 > 0.0, 0 < 1e-18, 1e-18 == 0, 1e-200 < 2e-200]", "[true, true, false, true]"),
        (
            "[0.1 + 0.2 <= 0.3, 0.1 + 0.2 == 0.3, 0.1 + 0.2 > 0.3, 0.0 == -0.0]",
            "[true, true, false, true]",
        ),
        (
            "[\"1\" == 1, \"1\" != 1, 'a' < \"b\", 0 in [1e-18], 2 in [2.0]]",
            "[false, true, true, false, true]",
        ),
        ("[0.9, 0.1, 0.5].order(|a, b| a - b)", "[0.1, 0.5, 0.9]"),
        ("let a = [1, 3, 2]; a.sort(|a, b| a > b); a", "[3, 2, 1]"),
        ("let a = [21, 12, 11, 22]; a.sort(|a, b| a % 10 - b % 10); a", "[21, 11, 12, 22]"),
        ("let a = [1, 3, 2, 4, 5]; a.dedup(|a, b| a % 2 == b % 2); a", "[1, 2, 5]"),
        ("let a = [5, 6, 7]; [a.retain(|x, i| i > 0), a.drain(|x| x == 7), a]", "[[5], [7], [6]]"),
        (
            "let a = [5, 6, 7]; [a.find(|x| x > 5), a.index_of(|x| x > 4, -1), a.index_of(6)]",
            "[6, 2, 1]",
        ),
        (
            "const A = [5, 6]; [A.some(|x| x > 5), A.all(|x| x > 5), A.filter(|x| x > 5)]",
            "[true, false, [6]]",
        ),
        ("let a = [5, 6]; a.set(-1, 0); [a, [\"a\", \"b\"].index_of(\"b\")]", "[[5, 0], 1]"),
        ("#{a: 1, b: 2}.filter(|key, value| value > 1).keys()", "[\"b\"]"),
        ("let a = []; for i in range(5, 0, -2) { a.push(i); } a", "[5, 3, 1]"),
        ("let n = 0; for i in range(1, 9223372036854775807, 1 << 62) { n += 1; } n", "2"),
    ] {
        assert_eq!(value_or_fault(&with_g(body)), expected, "{body}");
    }
}

#[test]
fn a_malformed_script_says_what_it_lacks() {
    assert_refused(&with_g("1 +* 2"), Some(3), "Line 3");
    assert_refused(&script("ab", "fn g(ys) { 1 }"), None, "fn f(x)");
    assert_refused(&script("ab", "fn f(x) { 1 }\nfn g() { 1 }"), Some(2), "fn g(ys)");
}

#[test]
fn nothing_outside_is_reached() {
    for (body, word) in [
        ("eval(\"1\")", "eval"),
        ("import \"x\" as x; 1", "import"),
        ("print(1); 1", "print"),
        ("sleep(1); 1", "sleep"),
        ("Fn(\"sleep\").call(0.5); 1", "sleep"),
        ("timestamp(); 1", "timestamp"),
    ] {
        assert_refused(&with_g(body), Some(3), word);
    }
}

#[test]
fn runaways_are_stopped() {
    for (body, cause) in [
        ("loop {}", "100000 operations"),
        ("loop { try { loop {} } catch {} }", "100000 operations"),
        ("g(ys)", "nested"),
        ("let s = \"x\"; loop { s += s; }", "too large"),
        ("let a = [1]; loop { a = [a, a]; }", "too large"),
        ("let a = [1, 1]; loop { a[0] = a; a[1] = a; }", "too large"),
        ("let m = #{a: 1, b: 1}; loop { m.a = m; m.b = m; }", "too large"),
        ("let a = []; a.pad(1 << 40, 0); a", "too large"),
        ("let s = \"\"; s.pad(1 << 40, 'x'); s", "too large"),
        ("blob(1 << 40)", "too large"),
        ("let p = Fn(\"f\"); loop { p = curry(p, p, p); }", "curry"),
    ] {
        let fault = solve(&with_g(body)).unwrap_err();
        assert!(fault.message.contains(cause) && fault.line.is_some(), "{body}: {fault}");
    }
    assert_refused(&script("ab", "loop {}\nfn f(x) { 1 } fn g(ys) { 1 }"), Some(1), "operations");
    let deeply_nested = format!("{}1{}", "(".repeat(5000), ")".repeat(5000));
    assert_refused(&with_g(&deeply_nested), Some(3), "complexity");
}

#[test]
fn values_that_are_kept_have_a_limit_in_all() {
    let source = "fn f(x) { let a = []; a.pad(12, #{}); a } fn g(ys) { ys[0] }";
    let fault = Page::new(script(&"a".repeat(16), source)).try_table().unwrap_err();
    assert!(fault.message.contains("limit of 256 MiB"), "{fault}");
}

#[test]
fn calls_cannot_affect_each_other() {
    let counting = "let calls = 0;\nfn f(x) { 1 }\nfn g(ys) { calls += 1; calls }";
    assert_refused(&script("abc", counting), Some(3), "“calls” is not defined");
    let pushing = "const SEEN = [];\nfn f(x) { 1 }\nfn g(ys) { SEEN.push(1); SEEN.len() }";
    assert_refused(&script("abc", pushing), Some(3), "constant");
}

#[test]
fn a_long_list_is_checked_on_its_first_elements() {
    let verdict = Page::new(script("abcdefghij", "fn f(x) { 1 } fn g(ys) { ys[0] + 1 }")).check();
    assert!(verdict.contains("td and bu both give"), "{verdict}");
    assert!(verdict.contains("first 8 of 10") && verdict.contains("28961 and 247"), "{verdict}");
}

/// The second of each pair of scripts has a float, and so runs with every guard on.
#[test]
fn operators_and_closures_mean_the_same_with_fewer_guards() {
    for (body, value) in [
        ("[1 < 2, 2 <= -1, 1 + 1 > 1 == true, 3 >= 3]", "[true, false, true, true]"),
        (
            r#"["ab" < "b", 'a' < "ab", "b" > 'a', 'a' >= 'b', false < true]"#,
            "[true, true, true, false, true]",
        ),
        ("ys.map(|y| ys_of(y).map(|z, i| z * i))", "[[0, 1], [0, 2]]"),
        (
            "[ys.reduce(|all, y| all * 10 + y, 7), ys.reduce(|all, y, i| i), ys.map(|| 5)[0]]",
            "[712, 1, 5]",
        ),
    ] {
        for float in ["", "const HALF = 0.5;"] {
            let source =
                format!("{float} fn ys_of(y) {{ [y, y] }} fn f(x) {{ x }} fn g(ys) {{ {body} }}");
            assert_eq!(solve(&script("1,2", &source)).unwrap().value, value, "{source}");
        }
    }
}

#[test]
fn a_float_is_checked_wherever_it_hides() {
    for body in [
        "ys.len().max(1e308 * 10)",
        "ys[min(0, 1e308 * 10)]",
        "ys.map(|y| 1e308 * 10).len()",
        "`${1e308 * 10}`",
        "switch 1 { 1 => 1e308 * 10 > 0 }",
    ] {
        let source = format!("fn f(x) {{ x }} fn g(ys) {{ {body} }}");
        assert_refused(&script("1,2", &source), Some(1), "1e308 * 10.0 is not a finite number");
    }
}
