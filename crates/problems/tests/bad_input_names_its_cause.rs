//! Bad input is refused with its line and its cause, and no input causes a panic.

mod common;

use common::{Page, assert_refused, example, input, matrix_text, value};
use fastrand::Rng;
use sublists::Sublist;
use sublists_problems::{About, Format, Input, Source, catalogue, decode, solve};

#[test]
fn bad_rules_votes_and_words_are_refused() {
    for (problem, data, line, cause) in [
        ("orders", "a < b < c\nd\nc < a", Some(3), "a < b < c < a"),
        ("orders", "a < a", Some(1), "a < a"),
        ("orders", "a < b\nb <", Some(2), "missing"),
        ("orders", "a > b", Some(1), "sign"),
        ("orders", "a<b,c<d", Some(1), "several"),
        ("shapley", "4 4 2", Some(1), "semicolon"),
        ("shapley", "0; 1 2", Some(1), "above 0"),
        ("shapley", "3; 1\n-2", Some(2), "below 0"),
        ("shapley", "3; 1,5 2,5", Some(1), "comma"),
        ("shapley", "3; 1 2x", Some(1), "not a number"),
        ("shapley", "3; Ada 1 2", Some(1), "no name"),
        ("shapley", "3;", None, "no weights"),
        ("lcs", "one", None, "Two words"),
        ("lcs", "one\ntwo\nthree", Some(3), "two words"),
        ("sumfree", "1, 2.5", None, "“2.5”"),
        ("sumfree", "1,000 2,000", None, "thousands"),
    ] {
        assert_refused(&input(problem, data), line, cause);
    }
}

#[test]
fn an_unknown_problem_is_refused_with_the_known_ones() {
    let chess = Input { problem: "chess".into(), ..Input::default() };
    assert_refused(&chess, None, "letters, assignment");
}

#[test]
fn an_empty_input_gets_a_hint_beside_its_field() {
    for about in catalogue() {
        let fault = solve(&input(about.id, " \n")).unwrap_err();
        assert!(fault.field.is_some(), "{}", about.id);
    }
}

#[test]
fn awkward_but_valid_input_is_answered() {
    assert_eq!(value("letters", "甲乙★😀"), "甲乙★😀");
    assert_eq!(value("letters", "<b> a&b 50% x_1 \\"), "<b>, a&b, 50%, x_1, \\");
    assert_eq!(Page::new(input("letters", "aab")).level(2), ["aa", "ab", "ab"]);
    assert_eq!(value("sumfree", "12"), "1");
    assert_eq!(value("shapley", "[1.5: 1, 0.5,\n0.25]"), "1/2, 1/2, 0");
    assert_eq!(value("tsp", "0 .3 .5 .4\n.3 0 .4 .5\n.5 .4 0 .3\n.4 .5 .3 0"), "1.4");
    let diagonal = matrix_text(10, |i, j| if i == j { 101 } else { 0 });
    assert_eq!(value("permanent", &diagonal), "110462212541120451001");
}

#[test]
fn a_row_with_no_allowed_choice_is_infeasible() {
    let text = "[[inf, inf], [1, 2]]";
    assert_eq!(value("assignment", text), "infeasible");
    assert_eq!(Page::new(input("assignment", text)).level(1), ["∞", "1"]);
}

#[test]
fn sublists_and_levels_that_do_not_exist_are_refused() {
    let page = Page::new(input("letters", "abc"));
    let beyond = Sublist::EMPTY.with(0).with(3);
    let table = page.values().unwrap();
    for reply in
        [table.level(0), table.level(4), table.explain(beyond), table.values(&[Sublist::EMPTY])]
    {
        assert!(reply.unwrap_err().message.contains(" no "));
    }
}

/// What a mutation may insert.
#[rustfmt::skip]
const PIECES: [&str; 52] = [
    ",", ";", "\t", " ", "\n", "\r", "\"", "[", "]", "|", "#", "-", ".", "/", "<", ":", "(", ")",
    "0", "1", "2", "3", "e9", "1e400", "99999999999999999999", "inf", "x", "y", "A", "B", "é", "😀",
    ",,", "\n,", "\n\n", "lat", "EOF", "\u{FEFF}", "\u{A0}", "\0",
    "{", "}", "=", "'", "°", "&", "\\", "->", "NA", " km", "%", ">",
];

/// Inputs to mutate, in formats that the examples do not use.
const SEEDS: [&str; 6] = [
    "DIMENSION: 3\nEDGE_WEIGHT_TYPE: GEO\nNODE_COORD_SECTION\n1 1.5 2\n2 3 4\n3 5 6\nEOF",
    "DIMENSION:3\nEDGE_WEIGHT_TYPE:EXPLICIT\nEDGE_WEIGHT_FORMAT:UPPER_ROW\n\
    EDGE_WEIGHT_SECTION\n1 2 3",
    "[[1,2],\n[3,4]]",
    ",A,B,C\nA,,1,2\nB,,,3\nC,,,",
    ",1,2\n1,0,3\n2,3,0",
    "A\nB 1\nC 2 3",
];

fn pick<T: Copy>(rng: &mut Rng, choices: &[T]) -> T {
    choices[rng.usize(..choices.len())]
}

/// The text with a few stretches removed or replaced. An empty text is built up from more pieces.
fn mutated(rng: &mut Rng, text: &str) -> String {
    let mut letters: Vec<char> = text.chars().collect();
    let edit_counts = if text.is_empty() { 1..16 } else { 1..4 };
    for _ in 0..rng.usize(edit_counts) {
        let start = rng.usize(..=letters.len());
        let removed = pick(rng, &[0, 0, 1, 1, 3, 12]);
        let end = letters.len().min(start + removed);
        let only_removes = rng.u8(..4) == 0;
        let piece = if only_removes { "" } else { pick(rng, &PIECES) };
        letters.splice(start..end, piece.chars());
    }
    letters.into_iter().collect()
}

/// The first example of a problem, with one of its fields mutated and perhaps with a format.
fn mutated_example(rng: &mut Rng, about: &About) -> Input {
    let first = example(about, &about.examples[0]);
    let seed = pick(rng, &SEEDS);
    let text = pick(rng, &[&first.text, &first.text, "", seed]);

    let mut input = first.clone();
    match about.source {
        Source::Text => input.text = mutated(rng, text),
        Source::Script if rng.bool() => input.script = mutated(rng, &first.script),
        _ => input.xs = mutated(rng, &first.xs),
    }
    input.format = pick(rng, &[None, None, Some(Format::Points), Some(Format::Matrix)]);
    input
}

/// The more formats a problem reads, the more mutations it gets.
fn mutation_count(about: &About) -> usize {
    if about.id == "tsp" {
        8000
    } else if about.source == Source::Text {
        1500
    } else {
        200
    }
}

#[track_caller]
fn assert_table_and_solver_agree_on_success(page: &Page) {
    assert_eq!(page.try_table().is_ok(), page.solve().is_ok());
}

#[test]
fn mutated_and_random_input_never_panics() {
    let mut rng = Rng::with_seed(8);
    for about in catalogue() {
        let mut answered = 0;
        let mut refused = 0;
        for _ in 0..mutation_count(about) {
            let page = Page::new(mutated_example(&mut rng, about));
            match page.problem() {
                // A larger input would take too long to solve.
                Ok(_) if page.reading().elements.len() <= 8 => {
                    assert_table_and_solver_agree_on_success(&page);
                    answered += 1;
                }
                Err(fault) if fault.field.is_some() => refused += 1,
                _ => {}
            }
        }
        assert!(answered > 0, "{}", about.id);
        // Almost any text is a list of letters.
        assert!(refused > 0 || about.id == "letters", "{}", about.id);
    }
}

/// A collected case with its text mutated. It may also get a format, or go to another problem.
fn mutated_case(rng: &mut Rng, case: &Input) -> Input {
    let mut input = Input { text: mutated(rng, &case.text), ..case.clone() };
    // Most of these indices are past the end, and then nothing is chosen.
    input.format = Format::ALL.get(rng.usize(..30)).map(|&(format, ..)| format);
    if let Some(&other) = ["tsp", "assignment", "orders", "schedule"].get(rng.usize(..16)) {
        input.problem = other.into();
    }
    input
}

#[test]
fn mutations_of_the_collected_cases_never_panic() {
    let mut rng = Rng::with_seed(10);
    let mut answered = 0;
    for (case, ..) in common::cases() {
        if case.text.is_empty() {
            continue;
        }
        for _ in 0..400 {
            let page = Page::new(mutated_case(&mut rng, &case));
            if page.problem().is_ok() && page.reading().elements.len() < 8 {
                assert_table_and_solver_agree_on_success(&page);
                answered += 1;
            }
        }
    }
    assert!(answered > 1000);
}

/// A reader would fail this if it took quadratic time, or recursed once for each bracket.
#[test]
fn a_file_of_brackets_or_quotes_is_refused() {
    for piece in ["[", "{\"a\":", "(", "\"", "\"\n", "'", "<a>", "[],"] {
        let text = piece.repeat((2 << 20) / piece.len());
        for problem in ["assignment", "tsp", "schedule"] {
            assert!(solve(&input(problem, &text)).is_err(), "{problem} {piece}");
        }
    }
    let nested = ["[".repeat(1 << 19), "]".repeat(1 << 19)].join("{}");
    assert_refused(&input("tsp", &nested), Some(1), "nested");
}

#[test]
fn random_bytes_are_text_or_an_error() {
    let byte_order_marks: [&[u8]; 4] = [b"", b"\xFF\xFE", b"\xFE\xFF", b"\xEF\xBB\xBF"];
    let mut rng = Rng::with_seed(9);
    for _ in 0..2000 {
        let mut bytes = pick(&mut rng, &byte_order_marks).to_vec();
        for _ in 0..rng.usize(..9) {
            bytes.push(rng.u8(..));
        }
        if let Ok(text) = decode(&bytes) {
            assert!(!text.contains('\0'), "{bytes:?}");
        }
    }
}
