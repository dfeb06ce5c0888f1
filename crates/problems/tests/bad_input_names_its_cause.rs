mod common;

use common::{Page, assert_refused, example, input, matrix_text, value};
use fastrand::Rng;
use sublists::Sublist;
use sublists_problems::{Format, Input, Source, catalogue, decode, solve};

#[test]
fn rules_votes_and_words() {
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
    assert_refused(
        &Input { problem: "chess".into(), ..Input::default() },
        None,
        "letters, assignment",
    );
}

#[test]
fn nothing_gets_a_hint_beside_its_field() {
    for about in catalogue() {
        assert!(solve(&input(about.id, " \n")).unwrap_err().field.is_some(), "{}", about.id);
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
fn the_unreachable_is_infeasible() {
    let text = "[[inf, inf], [1, 2]]";
    assert_eq!(value("assignment", text), "infeasible");
    assert_eq!(Page::new(input("assignment", text)).level(1), ["∞", "1"]);
}

#[test]
fn sublists_and_levels_that_do_not_exist() {
    let page = Page::new(input("letters", "abc"));
    let beyond = Sublist::from_iter([0, 3]);
    let table = page.values().unwrap();
    for reply in
        [table.level(0), table.level(4), table.explain(beyond), table.values(&[Sublist::EMPTY])]
    {
        assert!(reply.unwrap_err().message.contains(" no "));
    }
}

#[rustfmt::skip]
const PIECES: [&str; 52] = [
    ",", ";", "\t", " ", "\n", "\r", "\"", "[", "]", "|", "#", "-", ".", "/", "<", ":", "(", ")",
    "0", "1", "2", "3", "e9", "1e400", "99999999999999999999", "inf", "x", "y", "A", "B", "é", "😀",
    ",,", "\n,", "\n\n", "lat", "EOF", "\u{FEFF}", "\u{A0}", "\0",
    "{", "}", "=", "'", "°", "&", "\\", "->", "NA", " km", "%", ">",
];

const SEEDS: [&str; 6] = [
    "DIMENSION: 3\nEDGE_WEIGHT_TYPE: GEO\nNODE_COORD_SECTION\n1 1.5 2\n2 3 4\n3 5 6\nEOF",
    "DIMENSION:3\nEDGE_WEIGHT_TYPE:EXPLICIT\nEDGE_WEIGHT_FORMAT:UPPER_ROW\nEDGE_WEIGHT_SECTION\n1 2 3",
    "[[1,2],\n[3,4]]",
    ",A,B,C\nA,,1,2\nB,,,3\nC,,,",
    ",1,2\n1,0,3\n2,3,0",
    "A\nB 1\nC 2 3",
];

fn mutated(rng: &mut Rng, text: &str) -> String {
    let mut letters = Vec::from_iter(text.chars());
    for _ in 0..rng.usize(1..if text.is_empty() { 16 } else { 4 }) {
        let start = rng.usize(..=letters.len());
        let end = letters.len().min(start + [0, 0, 1, 1, 3, 12][rng.usize(..6)]);
        let piece = if rng.u8(..4) == 0 {
            ""
        } else {
            PIECES[rng.usize(..PIECES.len())]
        };
        letters.splice(start..end, piece.chars());
    }
    String::from_iter(letters)
}

#[test]
fn mutated_and_random_input_never_panics() {
    let mut rng = Rng::with_seed(8);
    for about in catalogue() {
        let first = example(about, &about.examples[0]);
        let (mut answered, mut refused) = (0, 0);
        for _ in 0..if about.id == "tsp" {
            8000
        } else if about.source == Source::Text {
            1500
        } else {
            200
        } {
            let text =
                [&first.text, &first.text, "", SEEDS[rng.usize(..SEEDS.len())]][rng.usize(..4)];
            let mut input = first.clone();
            match about.source {
                Source::Text => input.text = mutated(&mut rng, text),
                Source::Script if rng.bool() => input.script = mutated(&mut rng, &first.script),
                _ => input.xs = mutated(&mut rng, &first.xs),
            }
            input.format = [None, None, Some(Format::Points), Some(Format::Matrix)][rng.usize(..4)];
            let page = Page::new(input);
            match page.problem() {
                Ok(_) if page.reading().elements.len() > 8 => {}
                Ok(_) => {
                    assert_eq!(page.try_table().is_ok(), page.solve().is_ok());
                    answered += 1;
                }
                Err(fault) => refused += usize::from(fault.field.is_some()),
            }
        }
        assert!(answered > 0 && (refused > 0 || about.id == "letters"), "{}", about.id);
    }
}

#[test]
fn mutations_of_the_collected_cases_never_panic() {
    let (mut rng, mut answered) = (Rng::with_seed(10), 0);
    for (mut input, ..) in common::cases().into_iter().filter(|case| !case.0.text.is_empty()) {
        let text = input.text.clone();
        for _ in 0..400 {
            input.text = mutated(&mut rng, &text);
            input.format = Format::ALL.get(rng.usize(..30)).map(|known| known.0);
            let other = ["tsp", "assignment", "orders", "schedule"].get(rng.usize(..16));
            let problem = other.map_or(input.problem.clone(), |&other| other.into());
            let page = Page::new(Input { problem, ..input.clone() });
            if page.problem().is_ok() && page.reading().elements.len() < 8 {
                assert_eq!(page.try_table().is_ok(), page.solve().is_ok());
                answered += 1;
            }
        }
    }
    assert!(answered > 1000);
}

/// A reader that took quadratic time or a frame for each bracket would never get through this.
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
    let mut rng = Rng::with_seed(9);
    for _ in 0..2000 {
        let mark: &[u8] = [&b""[..], b"\xFF\xFE", b"\xFE\xFF", b"\xEF\xBB\xBF"][rng.usize(..4)];
        let bytes = [mark.to_vec(), (0..rng.usize(..9)).map(|_| rng.u8(..)).collect()].concat();
        assert!(decode(&bytes).ok().is_none_or(|text| !text.contains('\0')));
    }
}
