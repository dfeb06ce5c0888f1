//! Tests of writing an answer to an exercise in the Laws view.

use sublists_app::link::Keys;
use sublists_app::{Change, PageAction, State};

use crate::common::{NEXT, act, act_on_page, open, open_page, scene, sentence, words};
use crate::every_view::screen;

/// The page after `answer` has been typed for an exercise.
fn with_answer(exercise: &str, answer: &str) -> State {
    let mut state = open(&format!("view=laws&exercise={exercise}"));
    act(&mut state, [Change::Type("answer", answer.into()).into()]);
    state
}

fn hints_shown(state: &State) -> usize {
    screen(state).matches("Hint ").count()
}

fn is_marked_right(state: &State) -> bool {
    sentence(state).starts_with("Right.")
}

#[test]
fn a_wrong_answer_is_drawn_beside_what_was_wanted() {
    let state = with_answer("clause2", "T (q : unT (up t))");

    let verdict = sentence(&state);
    assert!(verdict.contains(r#"up (ch 2 "abc")"#), "{verdict}");

    let picture = scene(&state, "law", (800.0, 500.0));
    assert_eq!(
        words(&picture).join(" "),
        "ab ac bc given : B 2 3 ab ac bc wanted : a tip bc ab ac yours : a tip ≠"
    );
}

#[test]
fn hints_come_one_at_a_time() {
    let mut state = with_answer("hole", "up t");
    assert_eq!(hints_shown(&state), 0);

    act(&mut state, [Change::Choose("hints", 1).into()]);
    assert_eq!(hints_shown(&state), 1);
    assert_eq!(hints_shown(&open(&state.link())), 1);

    act(&mut state, [NEXT]);
    assert_eq!(hints_shown(&state), 0);
}

#[test]
fn a_link_shows_its_own_answer_and_leaves_the_draft() {
    let mut page = open_page("view=laws&exercise=hole");
    act_on_page(&mut page, [Change::Type("answer", "zipBW snoc (up t) u".into())]);
    assert!(is_marked_right(&open(&page.link())));

    let with_wrong_answer = Keys::new("view=laws&exercise=hole&answer=u");
    act_on_page(&mut page, [PageAction::Open(with_wrong_answer)]);
    assert!(!is_marked_right(&page.state));

    // A link that has no answer shows the draft, which is still the right answer.
    let without_answer = Keys::new("view=laws&exercise=hole");
    act_on_page(&mut page, [PageAction::Open(without_answer)]);
    assert!(is_marked_right(&page.state));
}
