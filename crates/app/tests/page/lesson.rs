use sublists::Shape;
use sublists_app::Change;

use sublists_app::course::deck::{Deck, LESSON_STEPS};
use sublists_app::draw::Target;

use sublists_app::views::levels::Levels;
use sublists_app::views::top_down::TopDown;
use sublists_app::{Action, State};
use sublists_problems::FullInput;

use crate::common::{NEXT, act, open};

/// What each step of the lesson asks for.
fn task(step: usize, state: &State) -> Vec<Action> {
    let select = |positions: &[usize]| {
        vec![Action::Pin(Some(Target::Sublist(positions.iter().copied().collect())))]
    };
    match step + 1 {
        1 => vec![NEXT; 4],
        2 => select(&[0, 1, 2]),
        3 => vec![NEXT; 6],
        4 => vec![Change::Switch(TopDown::MERGED, true).into()],
        5 => select(&[1, 3]),
        6 => vec![NEXT; 2],
        7 | 8 => vec![NEXT; 4],
        9 => vec![NEXT; 3],
        10 => vec![Action::Pin(Shape::new(2, 4).ok().map(Target::Subtree))],
        11 => vec![NEXT; 6],
        12 => vec![Change::Switch(Levels::ARRAY, true).into()],
        _ => vec![Action::Edit(FullInput {
            script: "fn f(x) { 1 } fn g(ys) { ys[0] }".into(),
            ..state.session.input().clone()
        })],
    }
}

#[test]
fn each_step_of_the_lesson_is_done_by_its_task_and_no_sooner() {
    let mut state = open("lesson=1");
    for step in 0..LESSON_STEPS {
        assert_eq!(state.notice, None);
        for action in task(step, &state) {
            assert!(!state.player().unwrap().is_done, "step {} is done too soon", step + 1);
            act(&mut state, [action]);
        }
        assert!(state.player().unwrap().is_done, "step {} is not done", step + 1);
        act(&mut state, [Action::Slide(Some((Deck::Lesson, step + 1)))]);
    }
    assert_eq!(state.lesson(), None);
}
