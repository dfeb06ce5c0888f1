//! Writing an answer in the Laws view.

use sublists_app::link::Keys;
use sublists_app::{Change, PageAction, State};

use crate::common::{NEXT, act, act_on_page, open, open_page, scene, sentence, words};
use crate::every_view::screen;

fn typed(exercise: &'static str, answer: &str) -> State {
    let mut state = open(&format!("view=laws&exercise={exercise}"));
    act(&mut state, [Change::Type("answer", answer.into()).into()]);
    state
}

#[test]
fn a_wrong_answer_is_drawn_beside_what_was_wanted() {
    let state = typed("clause2", "T (q : unT (up t))");
    assert!(sentence(&state).contains(r#"up (ch 2 "abc")"#), "{}", sentence(&state));
    let picture = scene(&state, "law", (800.0, 500.0));
    assert_eq!(
        words(&picture).join(" "),
        "ab ac bc given : B 2 3 ab ac bc wanted : a tip bc ab ac yours : a tip ≠"
    );
}

#[test]
fn hints_come_one_at_a_time() {
    let mut state = typed("hole", "up t");
    let hints = |state: &State| screen(state).matches("Hint ").count();
    assert_eq!(hints(&state), 0);
    act(&mut state, [Change::Choose("hints", 1).into()]);
    assert_eq!((hints(&state), hints(&open(&state.link()))), (1, 1));
    act(&mut state, [NEXT]);
    assert_eq!(hints(&state), 0);
}

#[test]
fn a_link_shows_its_own_answer_and_leaves_the_draft() {
    let mut page = open_page("view=laws&exercise=hole");
    act_on_page(&mut page, [Change::Type("answer", "zipBW snoc (up t) u".into())]);
    assert!(sentence(&open(&page.link())).starts_with("Right."));
    act_on_page(&mut page, [PageAction::Open(Keys::new("view=laws&exercise=hole&answer=u"))]);
    assert!(!sentence(&page.state).starts_with("Right."));
    act_on_page(&mut page, [PageAction::Open(Keys::new("view=laws&exercise=hole"))]);
    assert!(sentence(&page.state).starts_with("Right."));
}
