//! The proofs of the Laws view, by running the text that it shows.

use sublists_app::prose::Notation;
use sublists_app::views::laws::derivation::proofs;
use sublists_app::views::laws::proof::as_source;
use sublists_app::{Action, Move};
use sublists_haskell::Program;
use sublists_worker::Request;
use sublists_worker::question::Evaluate;

use crate::common::{NEXT, act, letters, open, scene, sentence, unsettled, words};
use crate::every_view::screen;

const PANEL: (f64, f64) = (760.0, 420.0);

/// The bindings that the page has evaluated at this place.
fn bindings(place: &str) -> String {
    let request = unsettled(&format!("view=laws&{place}"))
        .state
        .pending_request()
        .unwrap();
    let Request::Evaluate(Evaluate { program, .. }) = request else {
        panic!("{request:?}")
    };
    program
}

#[test]
fn every_line_equals_its_neighbours_wherever_its_condition_holds() {
    for proof in proofs() {
        let places = (1..=7).flat_map(|n| (1..=n).map(move |k| (k, n)));
        let places = Vec::from_iter(places.filter(|&(k, n)| (proof.fits)(k, n)));
        assert!(!places.is_empty(), "{}", proof.id);
        for (k, n) in places {
            let place = format!("xs={}&level={k}&proof={}", letters(n), proof.id);
            let program = Program::new(&bindings(&place)).unwrap();
            let value = |source: &str| {
                program
                    .evaluate(source)
                    .unwrap_or_else(|error| panic!("{source} at {place}: {error}"))
            };
            for condition in proof.conditions {
                assert_eq!(value(condition).to_string(), "True", "{condition} at {place}");
            }
            let first = value(&proof.source(&proof.lines[0]));
            for line in proof.lines {
                let shown = line.code().text(Notation::Paper);
                let applied = proof.argument.map(|argument| format!("({shown}) {argument}"));
                assert_eq!(value(&applied.unwrap_or(shown.clone())), first, "{shown} at {place}");
                if !line.plain.is_empty() {
                    assert_eq!(
                        value(&as_source(line.plain)),
                        first,
                        "{shown}, plainly, at {place}"
                    );
                }
                line.below.expressions().iter().for_each(|source| _ = value(source));
            }
        }
    }
}

#[test]
fn the_values_are_the_papers() {
    let value = |place, source| {
        Program::new(&bindings(place))
            .unwrap()
            .evaluate(source)
            .unwrap()
            .to_string()
    };
    assert_eq!(value("xs=abcd&level=2&proof=case32", "t"), r#"N (T "ab") (N (T "ac") (T "ad"))"#);
    assert_eq!(value("xs=abcd&proof=lemma", "(vs, n)"), r#"(["a","b","c","d"],0)"#);
    let picture = scene(&open("xs=abc&level=2&view=laws"), "law", PANEL);
    assert!(words(&picture).join(" ").starts_with("ab ac bc"), "{:?}", words(&picture));
}

#[test]
fn every_line_is_drawn_equal_to_the_one_before_on_any_list() {
    for list in
        ["a", "abcde", "aab", "10,20,30", "'%22%5C%C3%A9", "north,east", "e%CC%81xy", letters(20)]
    {
        let mut state = open(&format!("xs={list}&level=2&view=laws&proof=subs"));
        let input = state.session.input().clone();
        for proof in proofs() {
            for line in 0..proof.lines.len() {
                let link = state.link();
                assert!(link.contains(&format!("proof={}&line={line}", proof.id)), "{link}");
                let picture = scene(&state, "law", (1400.0, 900.0));
                let signs = ["=", "≠"].map(|sign| words(&picture).contains(&sign));
                let is_compared = line > 0 || proof.opens_with_both_sides;
                assert_eq!(signs, [is_compared, proof.id == "zero" && line > 0], "{link}");
                act(&mut state, [NEXT]);
            }
        }
        assert_eq!((state.session.input(), state.session.asked_level), (&input, 2));
    }
}

#[test]
fn a_proof_that_does_not_fit_says_what_it_uses() {
    for (place, note) in [
        ("xs=abcde&level=1&proof=case2", Some("level 4, the nearest")),
        ("xs=abcde&level=5&proof=case32", Some("level 3, the nearest")),
        ("xs=abcde&level=1&proof=case1", Some("the first 2 elements")),
        ("xs=ab&level=2&proof=case32", Some("with 2 letters more")),
        ("xs=abcde&level=2&proof=case32", None),
    ] {
        let shown = screen(&open(&format!("view=laws&{place}")));
        assert!(note.map_or(!shown.contains("This uses"), |note| shown.contains(note)), "{shown}");
    }
}

#[test]
fn plain_names_have_no_composition_on_any_line() {
    let mut state = open("view=laws&names=plain");
    act(&mut state, [Action::Move(Move::Restart)]);
    while state.controls().unwrap().can_go_on {
        assert!(!screen(&state).contains('∘') && sentence(&state).len() > 30, "{}", state.link());
        act(&mut state, [NEXT]);
    }
}

#[test]
fn the_prompt_draws_any_value() {
    let at = |prompt: &str| {
        let mut state = open("xs=abcd&level=2&view=laws&proof=case32");
        act(&mut state, [sublists_app::Change::Type("prompt", prompt.into()).into()]);
        open(&state.link())
    };
    let drawn = |prompt| words(&scene(&at(prompt), "value", PANEL)).join(" ");
    assert_eq!(drawn("u"), "bc bd cd its value : B 2 3");
    assert_eq!(drawn("N (N (T 1) (T 2)) (N (T 3) (T 4))"), "1 2 3 4 its value : a tree");
    assert_eq!(drawn("[subs [x], subs []]"), "[[]] [] its value : a list");
    assert!(screen(&at("1 + 2 && 3")).contains("Bool"));
    assert!(screen(&at("length xs * 100 + 11")).contains("311"));
}
