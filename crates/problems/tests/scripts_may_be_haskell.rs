mod common;

use common::{Page, assert_refused, example, script, value_or_fault};
use sublists_problems::{about, solve};

fn value(xs: &str, source: &str) -> String {
    value_or_fault(&script(xs, source))
}

#[test]
fn a_script_gives_the_golden_recurrence() {
    let source = "f x = ord x\ng ys = foldl (λa y → (a * 31 + y) `mod` 1000003) 7 ys";
    let g = |ys: &[i64]| ys.iter().fold(7, |a, y| (a * 31 + y) % 1_000_003);
    let expected = sublists::td(b"abcdef", |&x| x.into(), g).unwrap();
    assert_eq!(value("abcdef", source), expected.to_string());
}

#[test]
fn the_example_serves_the_shortest_first() {
    let custom = about("custom").unwrap();
    let in_haskell = custom.examples.iter().find(|it| it.name == "In Haskell").unwrap();
    let answer = solve(&example(custom, in_haskell)).unwrap();
    assert_eq!(answer.value, format!("({},[4,1,7,3,5])", 1 + 4 + 8 + 13 + 20));
}

#[test]
fn elements_are_integers_else_characters_else_strings() {
    let source = "f x = [x]\ng ys = head ys ++ [last (last ys)]";
    assert_eq!(value("+1, -02, 99999999999999999999", source), "[1,-2,99999999999999999999]");
    assert_eq!(value("1, é", source), r#""1\233""#);
    assert_eq!(value("1, 2.5, 1_0", source), r#"["1","2.5","1_0"]"#);
    let facts = Page::new(script("ab", source)).reading().remarks.facts;
    assert_eq!(facts, ["A list of 2 elements; each x is a character."]);
}

#[test]
fn values_of_any_type_pass_from_level_to_level() {
    assert_eq!(value("abc", "f = id\ng = maximum"), "'c'");
    assert_eq!(value("abc", "f _ = []\ng = concat"), "[]");
    assert_eq!(value("abc", "f _ = \"\"\ng ys = show (length ys) ++ concat ys"), "\"3222\"");
    assert_eq!(value("1, 2, 3", "f x = 10 ^ 20 * x\ng = sum"), "1200000000000000000000");
    assert_eq!(value("1, -2", "f = T\ng = foldr1 N"), "N (T 1) (T (-2))");
    let own = "newtype W a = W a\ndata T = T (W Bool) ()\nf x = T (W (even x)) ()\ng = last";
    assert_eq!(value("1, 2", own), "T (W True) ()");
}

#[test]
fn a_script_that_works_in_either_language_is_taken_in_it() {
    let rhai = "/*\nf x = 1\ng ys = 1\nf :: a\ng :: b\n*/ fn f(x) { 2 } fn g(ys) { 2 }";
    assert_eq!(value("ab", rhai), "2");
    assert_eq!(value("ab", "{\nf(x) = 1;\ng(ys) = fn ys;\nfn = sum;\n}"), "2");
}

#[test]
fn a_broken_script_gets_the_errors_of_its_language() {
    for (source, line, words) in [
        ("f x = x\ng ys = sum (ys", Some(2), "Line 2, column 13: Expected “)”"),
        ("-- as in fn f(x) { x }\nf x = x\ng ys = summ ys", Some(3), "Did you mean “sum”?"),
        ("f x = x", None, "must define “g”"),
        ("g = sum\nf x = ord x", Some(2), "here an integer"),
        ("f x = x\n\ng ys xs = sum ys", Some(3), "as the type of “g”"),
        ("fn f(x) { x }\nfn g(ys) {\n  n = 1\n  m = 2\n}", Some(4), "Line 4: Expecting ';'"),
        ("fn f(x) { x }", None, "fn g(ys)"),
        ("// nothing yet", None, "fn f(x)"),
    ] {
        assert_refused(&script("1, 2, 3", source), line, words);
    }
}

#[test]
fn a_failure_names_its_line_and_sublist() {
    for (g, words) in [
        ("g [a, b] = a", "Line 3, column 1: g failed on the sublist “abc”: no clause of “g”"),
        ("g ys = ys !! 2", "“ab”: it stopped with an error: “!!” was given an index past"),
        ("g ys = length [1..]", "past the limit of 2000000 steps"),
    ] {
        assert_refused(&script("abc", &format!("f _ = 1\n\n{g}")), Some(3), words);
    }
    let large = script("abc", "f _ = [1 .. 1000]\ng = concat");
    assert_refused(&large, Some(2), "a value is too large");
}
