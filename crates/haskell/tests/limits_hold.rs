//! Whatever the text, there is a value or an error, on half the stack that a worker has.

mod common;

use std::thread;

use common::{CASE_MARK, errors_text, paper_text, run, whole_corpus};
use fastrand::Rng;
use sublists_haskell::limits::{MAX_BRACKET_NESTING, MAX_NESTING, MAX_SOURCE_LENGTH};
use sublists_haskell::{Error, Program};

fn on_a_small_stack(test: fn()) {
    const HALF_A_MEGABYTE: usize = 512 << 10;
    let builder = thread::Builder::new().stack_size(HALF_A_MEGABYTE);
    let thread = builder.spawn(test).expect("a thread can be started");
    thread.join().expect("the test passes");
}

#[track_caller]
fn assert_stops(program: &str, expression: &str, words: &str) {
    let Err(Error { message, .. }) = run(program, expression) else {
        panic!("{expression} has a value");
    };
    assert!(message.contains("limit") && message.contains(words), "{expression}: {message}");
}

#[test]
fn endless_and_huge_computations_stop() {
    on_a_small_stack(|| {
        assert_stops("", "length [1..]", "steps");
        assert_stops("", "repeat 1 == repeat 1", "steps");
        assert_stops("", "length (concatMap show (repeat (3 ^ 200000)))", "steps");
        assert_stops("f n = 1 + f n", "f 1", "stack");
        assert_stops("", "foldl (+) 0 [1..]", "memory");
        assert_stops("", "let ns = [2 ^ 300000 ..] in sum ns + length ns", "memory");
        assert_stops("", "2 ^ 2 ^ 100", "bits");
        assert_stops("", "[1..]", "parts");
        assert_stops("", "show (cycle \"ab\")", "parts");
        assert_stops("", "iterate (λt → N t t) (T 1) !! 60", "parts");
        assert_stops("", "replicate 10000 (10 ^ 200)", "characters");
        assert_stops("", "iterate (N (T 1)) (T 1) !! 5000", "nested");
        assert_stops(&" ".repeat(MAX_SOURCE_LENGTH + 1), "1", "characters");
    });
}

/// The texts that `piece` gives for the numbers from 1 to `last`, one after another.
fn numbered(last: usize, piece: fn(usize) -> String) -> String {
    (1..=last).map(piece).collect()
}

/// A program of forty lines. After the `first`, each is what `line` gives for its number.
fn forty_lines(first: &str, line: fn(usize) -> String) -> String {
    format!("{first}{}", numbered(39, line))
}

#[test]
fn types_that_double_stop() {
    on_a_small_stack(|| {
        let wide = forty_lines("f0 x = (x, x)", |i| format!("\nf{i} x = f{0} (f{0} x)", i - 1));
        let deep = forty_lines("f0 x = [x]", |i| format!("\nf{i} x = f{0} (f{0} x)", i - 1));
        let open = forty_lines("x0 = []", |i| format!("\nx{i} = (x{0}, x{0})", i - 1));
        let written =
            forty_lines("type T0 = Int", |i| format!("\ntype T{i} = (T{0}, T{0})", i - 1));
        for program in [wide, deep, open, written] {
            assert_stops(&program, "1", "type");
        }
    });
}

/// Ways to nest: what comes first, what opens a level, the middle, what closes one, and the end.
const NESTINGS: [[&str; 5]; 21] = [
    ["", "(", "1", ")", ""],
    ["", "[", "1", "]", ""],
    ["", "(1, ", "1", ")", ""],
    ["", "Just (", "1", ")", ""],
    ["", "1 + ", "1", "", ""],
    ["", "1 : ", "[]", "", ""],
    ["", "- (", "1", ")", ""],
    ["", "(\\x -> ", "1", ") 1", ""],
    ["", "if True then 1 else ", "1", "", ""],
    ["", "let x = ", "1", " in x", ""],
    ["", "let f y | True = ", "1", " in f 1", ""],
    ["", "case 1 of x -> ", "1", "", ""],
    ["", "head [x | x <- [", "1", "]]", ""],
    ["[1 | ", "x <- [1], ", "True", "", "]"],
    ["[1 | ", "let {x = 1}, ", "True", "", "]"],
    ["x", " where x = x", "", "", " where x = 1"],
    ["", "(", "1", " :: Int)", ""],
    ["[] :: ", "[", "Int", "]", ""],
    ["length ([] :: [", "a -> ", "a", "", "])"],
    ["case [] of { ", "_ : ", "_", "", " -> 1; _ -> 2 }"],
    ["", "(", "succ", ")¹", " 1"],
];

/// The expression that nests `depth` times in one of the [`NESTINGS`].
fn nested([start, open, middle, close, end]: [&str; 5], depth: usize) -> String {
    [start, &open.repeat(depth), middle, &close.repeat(depth), end].concat()
}

#[test]
fn nesting_works_up_to_a_limit() {
    on_a_small_stack(|| {
        let program = Program::default();
        for nesting in NESTINGS {
            let first_refused = (1..=MAX_NESTING + 1)
                .find(|depth| program.evaluate(&nested(nesting, *depth)).is_err())
                .unwrap();
            for depth in [first_refused, 2000] {
                let error = program.evaluate(&nested(nesting, depth)).unwrap_err();
                assert!(error.message.contains("limit"), "{nesting:?}: {error}");
            }
            // One level of the text may count as several levels towards a limit.
            assert!(first_refused > MAX_BRACKET_NESTING / 4, "{nesting:?} at {first_refused}");
        }
    });
}

#[test]
fn what_is_long_but_flat_works() {
    on_a_small_stack(|| {
        let items = numbered(2000, |i| format!(",{i}"));
        let definitions = numbered(2000, |i| format!("\nx{i} = x{} + 1", i - 1));
        let clauses = numbered(2000, |i| format!("\nf {i} = {i}"));
        let guards = numbered(2000, |i| format!(" | n == {i} = n"));
        let constructors = numbered(2000, |i| format!(" | C{i}"));
        let programs = [
            format!("x0 = 0{definitions}\nx = x2000"),
            format!("x = f 2000{clauses}"),
            format!("x = f 2000\nf n{guards}"),
            format!("x = f [0{items}]\nf [0{items}] = 2000"),
            format!("x = fromEnum C2000\ndata C = C0{constructors}"),
        ];
        for program in programs {
            assert_eq!(run(&program, "x").unwrap().to_string(), "2000");
        }
    });
}

/// `text` with one or two changes. Each deletes, swaps or copies words, or inserts one of `pieces`.
fn mutated(rng: &mut Rng, text: &str, pieces: &[&str]) -> String {
    let mut words: Vec<_> = text
        .split_inclusive(|letter: char| !letter.is_alphanumeric())
        .collect();
    for _ in 0..rng.usize(1..3) {
        let here = rng.usize(..words.len());
        let there = rng.usize(..words.len());
        match rng.u8(..4) {
            0 => words[here] = "",
            1 => words.swap(here, there),
            2 => words[here] = words[there],
            _ => words.insert(here, pieces[rng.usize(..pieces.len())]),
        }
    }
    words.concat()
}

#[test]
fn mutated_programs_never_panic() {
    on_a_small_stack(|| {
        let rng = &mut Rng::with_seed(12);
        let texts = [paper_text(), errors_text()];
        let pieces: Vec<_> = texts
            .iter()
            .flat_map(|text| text.split_inclusive([' ', '\n']))
            .collect();

        let mut values = 0;
        let mut errors = 0;
        for file in whole_corpus() {
            if file.path.ends_with("first_course.hs") {
                continue;
            }
            let cases = file.cases();
            let original = Program::new(&file.source).unwrap();
            let code = file.source.split(CASE_MARK).next().unwrap();
            for _ in 0..1000 {
                let expression = cases[rng.usize(..cases.len())].expression;
                let result = if rng.bool() {
                    run(&mutated(rng, code, &pieces), expression)
                } else {
                    original.evaluate(&mutated(rng, expression, &pieces))
                };
                match result {
                    Ok(_) => values += 1,
                    Err(_) => errors += 1,
                }
            }
        }
        // Enough mutants must get as far as running, or only the parser would be tested.
        assert!(values > 500 && errors > 500, "{values} values and {errors} errors");
    });
}
