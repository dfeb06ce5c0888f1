//! The editor of scripts: their tables, undoing, the worked call and colouring.

use sublists_app::input::{from_example, is_example};
use sublists_app::script::{TokenKind, lines, new_line};
use sublists_app::widgets::reference;
use sublists_app::{Action, State};
use sublists_problems::FullInput;

use crate::common::{act, open};

/// A script in the step form, which reads the column `n` of a table.
const STEPS: &str = "fn start() { 0 } fn least(rest, x, xs) { rest + x.n * xs.len() }";

fn type_script(state: &mut State, script: &str) {
    let input = FullInput {
        script: script.into(),
        ..state.session.input().clone()
    };
    act(state, [Action::Edit(input)]);
}

fn open_with_table(script: &str) -> State {
    open(&format!("problem=custom&text=who,n%0Aa,1%0Ab,2&script={script}"))
}

#[test]
fn only_a_step_script_with_a_table_goes_without_the_example_list() {
    let steps = open_with_table(STEPS);
    assert_eq!(steps.session.input().xs, "");

    let f_and_g_in_a_comment = open_with_table(&format!("// fn f(x) fn g(ys)%0A{STEPS}"));
    assert_eq!(f_and_g_in_a_comment.session.input().xs, "");

    let both_forms = open_with_table(&format!("{STEPS} fn f(x) {{ x }} fn g(ys) {{ 1 }}"));
    assert_eq!(both_forms.session.input().xs, "4, 1, 7, 3, 5");

    let reopened = open(&steps.link());
    let table = reopened.session.run().unwrap().table.as_ref().unwrap();
    assert_eq!(table.solution.value, "4");
}

#[test]
fn typed_text_comes_back_after_any_number_of_examples_and_undoing_loses_nothing() {
    let mut state = open("problem=custom");
    type_script(&mut state, "mine");
    let about = state.session.about();
    for example in about.examples {
        act(&mut state, [Action::Replace(from_example(about, example))]);
    }
    assert!(is_example(state.session.input()));

    type_script(&mut state, "later");
    act(&mut state, [Action::Undo]);
    assert_eq!(state.session.input().script, "mine");
    act(&mut state, [Action::Undo]);
    assert_eq!(state.session.input().script, "later");
}

#[test]
fn the_worked_call_says_whose_each_value_is() {
    let state = open("problem=custom&xs=1,2,4&script=fn f(x) { x } fn g(ys, xs) { sum(xs) }");
    let entries = reference::worked_call(&state.session).unwrap().entries;
    assert_eq!(entries[0].code, "ys[0] = 3");
    assert_eq!(entries[0].meaning, "The value of [1, 2], which lacks 4.");
    assert_eq!(entries[2].code, "ys[2] = 6");
    assert_eq!(entries[2].meaning, "The value of [2, 4], which lacks 1.");
}

#[test]
fn colouring_keeps_every_character_in_its_line() {
    for source in ["", "\n", "fn é() { \"a\\\"\n// b\" } /* c\n", "f x' = 'a' -- λ\r\n{- open"] {
        let rejoined: Vec<String> = lines(source)
            .iter()
            .map(|line| line.iter().map(|&(_, text)| text).collect())
            .collect();
        assert_eq!(rejoined.join("\n"), source);
    }
}

#[test]
fn colouring_tells_keywords_literals_and_comments_apart() {
    use TokenKind::{Comment, Keyword, Literal, Other};
    let kinds: Vec<_> = lines("let a=1// fn")[0].iter().map(|&(kind, _)| kind).collect();
    assert_eq!(kinds, [Keyword, Other, Other, Other, Literal, Comment]);
}

#[test]
fn a_new_line_keeps_the_indentation_and_goes_deeper_after_a_brace() {
    assert_eq!(new_line("a\n  b;"), "\n  ");
    assert_eq!(new_line("  if a {"), "\n      ");
}
