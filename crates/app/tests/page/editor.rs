use sublists_app::input::{from_example, is_example};
use sublists_app::script::{TokenKind, lines, new_line};
use sublists_app::widgets::reference;
use sublists_app::{Action, State};
use sublists_problems::FullInput;

use crate::common::{act, open};

const STEPS: &str = "fn start() { 0 } fn least(rest, x, xs) { rest + x.n * xs.len() }";

fn typed(state: &State, script: &str) -> Action {
    Action::Edit(FullInput {
        script: script.into(),
        ..state.session.input().clone()
    })
}

#[test]
fn only_a_step_script_with_a_table_goes_without_the_example_list() {
    let list = |script: &str| {
        open(&format!("problem=custom&text=who,n%0Aa,1%0Ab,2&script={script}"))
            .session
            .input()
            .xs
            .clone()
    };
    assert_eq!(list(STEPS), "");
    assert_eq!(list(&format!("// fn f(x) fn g(ys)%0A{STEPS}")), "");
    assert_eq!(list(&format!("{STEPS} fn f(x) {{ x }} fn g(ys) {{ 1 }}")), "4, 1, 7, 3, 5");
    let state = open(&format!("problem=custom&text=who,n%0Aa,1%0Ab,2&script={STEPS}"));
    assert_eq!(
        open(&state.link())
            .session
            .run()
            .unwrap()
            .table
            .as_ref()
            .unwrap()
            .solution
            .value,
        "4"
    );
}

#[test]
fn typed_text_comes_back_after_any_number_of_examples_and_undoing_loses_nothing() {
    let mut state = open("problem=custom");
    let about = state.session.about();
    let edit = typed(&state, "mine");
    act(&mut state, [edit]);
    act(
        &mut state,
        about
            .examples
            .iter()
            .map(|example| Action::Replace(from_example(about, example))),
    );
    assert!(is_example(state.session.input()));
    let edit = typed(&state, "later");
    act(&mut state, [edit, Action::Undo]);
    assert_eq!(state.session.input().script, "mine");
    act(&mut state, [Action::Undo]);
    assert_eq!(state.session.input().script, "later");
}

#[test]
fn the_worked_call_says_whose_each_value_is() {
    let state = open("problem=custom&xs=1,2,4&script=fn f(x) { x } fn g(ys, xs) { sum(xs) }");
    let (_, rows) = reference::worked_call(&state.session).unwrap();
    assert_eq!(rows[0], ("ys[0] = 3".into(), "The value of [1, 2], which lacks 4.".into()));
    assert_eq!(rows[2], ("ys[2] = 6".into(), "The value of [2, 4], which lacks 1.".into()));
}

#[test]
fn colouring_keeps_every_character_in_its_line() {
    for source in ["", "\n", "fn é() { \"a\\\"\n// b\" } /* c\n", "f x' = 'a' -- λ\r\n{- open"] {
        let rejoined = Vec::from_iter(
            lines(source)
                .iter()
                .map(|line| String::from_iter(line.iter().map(|token| token.1))),
        );
        assert_eq!(rejoined.join("\n"), source);
    }
    let kinds = Vec::from_iter(lines("let a=1// fn")[0].iter().map(|token| token.0));
    use TokenKind::{Comment, Keyword, Literal, Other};
    assert_eq!(kinds, [Keyword, Other, Other, Other, Literal, Comment]);
    assert_eq!([new_line("a\n  b;"), new_line("  if a {")], ["\n  ", "\n      "]);
}
