//! Checks the proofs of the Laws view by running the text that the view shows.

use sublists_app::prose::Notation;
use sublists_app::views::laws::derivation::proofs;
use sublists_app::views::laws::proof::{Line, Proof, as_source};
use sublists_app::{Action, Change, Move, State};
use sublists_haskell::{Program, Value};
use sublists_worker::Request;
use sublists_worker::question::Evaluate;

use crate::common::{NEXT, act, letters, open, scene, sentence, unsettled, words};
use crate::every_view::screen;

const PANEL: (f64, f64) = (760.0, 420.0);
/// Each proof is run on every list of up to this many letters that it fits.
const MAX_LEN: usize = 7;

/// The bindings that the page sends to the worker at some place in the Laws view.
struct Bindings {
    place: String,
    program: Program,
}

impl Bindings {
    fn at(place: &str) -> Self {
        let page = unsettled(&format!("view=laws&{place}"));
        let request = page.state.pending_request().unwrap();
        let Request::Evaluate(Evaluate { program, .. }) = request else {
            panic!("{request:?}")
        };
        Self {
            place: place.into(),
            program: Program::new(&program).unwrap(),
        }
    }

    fn value(&self, source: &str) -> Value {
        match self.program.evaluate(source) {
            Ok(value) => value,
            Err(error) => panic!("{source} at {}: {error}", self.place),
        }
    }
}

/// The link keys for each list and level that a proof fits.
fn places_that_fit(proof: &Proof) -> Vec<String> {
    let mut places = Vec::new();
    for len in 1..=MAX_LEN {
        for level in 1..=len {
            if (proof.fits)(level, len) {
                places.push(format!("xs={}&level={level}&proof={}", letters(len), proof.id));
            }
        }
    }
    places
}

/// The text that is shown for a line, applied to the proof's argument if there is one.
fn shown_expression(proof: &Proof, line: &Line) -> String {
    let shown = line.code().text(Notation::Paper);
    match proof.argument {
        Some(argument) => format!("({shown}) {argument}"),
        None => shown,
    }
}

fn assert_proof_holds_at(proof: &Proof, place: &str) {
    let bindings = Bindings::at(place);
    for condition in proof.conditions {
        assert_eq!(bindings.value(condition).to_string(), "True", "{condition} at {place}");
    }

    let first_value = bindings.value(&proof.source(&proof.lines[0]));
    for line in proof.lines {
        let shown = shown_expression(proof, line);
        assert_eq!(bindings.value(&shown), first_value, "{shown} at {place}");

        if let Some(plain) = line.plain {
            let plain = as_source(plain);
            assert_eq!(bindings.value(&plain), first_value, "{plain} at {place}");
        }

        // What is drawn under a line need not equal it, but it must have a value.
        for expression in line.below.expressions() {
            bindings.value(expression);
        }
    }
}

#[test]
fn every_line_equals_its_neighbours_wherever_its_condition_holds() {
    for proof in proofs() {
        let places = places_that_fit(proof);
        assert!(!places.is_empty(), "{}", proof.id);
        for place in places {
            assert_proof_holds_at(proof, &place);
        }
    }
}

#[test]
fn the_values_are_the_papers() {
    let t = Bindings::at("xs=abcd&level=2&proof=case32").value("t");
    assert_eq!(t.to_string(), r#"N (T "ab") (N (T "ac") (T "ad"))"#);

    let lemma_variables = Bindings::at("xs=abcd&proof=lemma").value("(vs, n)");
    assert_eq!(lemma_variables.to_string(), r#"(["a","b","c","d"],0)"#);

    let picture = scene(&open("xs=abc&level=2&view=laws"), "law", PANEL);
    let drawn = words(&picture).join(" ");
    assert!(drawn.starts_with("ab ac bc"), "{drawn}");
}

/// Asserts that the page is at this line, and that its picture has the signs that it should.
fn assert_signs_are_drawn(state: &State, proof: &Proof, line: usize) {
    let link = state.link();
    assert!(link.contains(&format!("proof={}&line={line}", proof.id)), "{link}");

    let picture = scene(state, "law", (1400.0, 900.0));
    let drawn = words(&picture);
    let is_compared = line > 0 || proof.opens_with_both_sides;
    assert_eq!(drawn.contains(&"="), is_compared, "{link}");

    // Only the proof that a run cannot start from level 0 shows two values that differ.
    let shows_a_difference = proof.id == "zero" && line > 0;
    assert_eq!(drawn.contains(&"≠"), shows_a_difference, "{link}");
}

#[test]
fn every_line_is_drawn_equal_to_the_one_before_on_any_list() {
    let lists = [
        "a",
        "abcde",
        "aab",
        "10,20,30",
        // Both quotation marks, a backslash and an accented letter.
        "'%22%5C%C3%A9",
        "north,east",
        // A combining accent, which makes one element of two characters.
        "e%CC%81xy",
        letters(20),
    ];
    for list in lists {
        let mut state = open(&format!("xs={list}&level=2&view=laws&proof=subs"));
        let input = state.session.input().clone();
        for proof in proofs() {
            for line in 0..proof.lines.len() {
                assert_signs_are_drawn(&state, proof, line);
                act(&mut state, [NEXT]);
            }
        }

        // Some proofs ran on another list or level, and that must leave the user's own unchanged.
        assert_eq!(state.session.input(), &input);
        assert_eq!(state.session.asked_level, 2);
    }
}

#[test]
fn a_proof_that_does_not_fit_says_what_it_uses() {
    for (place, note) in [
        ("xs=abcde&level=1&proof=case2", "level 4, the nearest"),
        ("xs=abcde&level=5&proof=case32", "level 3, the nearest"),
        ("xs=abcde&level=1&proof=case1", "the first 2 elements"),
        ("xs=ab&level=2&proof=case32", "with 2 letters more"),
    ] {
        let shown = screen(&open(&format!("view=laws&{place}")));
        assert!(shown.contains(note), "{shown}");
    }
}

#[test]
fn a_proof_that_fits_has_no_note() {
    let shown = screen(&open("view=laws&xs=abcde&level=2&proof=case32"));
    assert!(!shown.contains("This uses"), "{shown}");
}

#[test]
fn plain_names_have_no_composition_on_any_line() {
    let mut state = open("view=laws&names=plain");
    act(&mut state, [Action::Move(Move::Restart)]);
    while state.controls().unwrap().can_go_on {
        let link = state.link();
        assert!(!screen(&state).contains('∘'), "{link}");
        assert!(sentence(&state).len() > 30, "{link}");
        act(&mut state, [NEXT]);
    }
}

/// The page that a link opens, if the link was made after `prompt` was typed in case 3.2.
fn with_prompt(prompt: &str) -> State {
    let mut state = open("xs=abcd&level=2&view=laws&proof=case32");
    act(&mut state, [Change::Type("prompt", prompt.into()).into()]);
    open(&state.link())
}

/// The words in the picture of the prompt's value.
fn drawn_for(prompt: &str) -> String {
    let picture = scene(&with_prompt(prompt), "value", PANEL);
    words(&picture).join(" ")
}

#[test]
fn the_prompt_draws_any_value() {
    assert_eq!(drawn_for("u"), "bc bd cd its value : B 2 3");
    assert_eq!(drawn_for("N (N (T 1) (T 2)) (N (T 3) (T 4))"), "1 2 3 4 its value : a tree");
    assert_eq!(drawn_for("[subs [x], subs []]"), "[[]] [] its value : a list");
    assert!(screen(&with_prompt("1 + 2 && 3")).contains("Bool"));
    assert!(screen(&with_prompt("length xs * 100 + 11")).contains("311"));
}
