mod common;

use std::collections::HashSet;

use common::{act, open};
use sublists::{Shape, Sublist};
use sublists_figures::Target;
use sublists_problems::{Input, catalogue};
use sublists_state::lesson::STEPS;
use sublists_state::{Action, Move, State, prose};

/// What each step of the lesson asks for.
fn task(step: usize, state: &State) -> Vec<Action> {
    let next = |times| vec![Action::Move(Move::Next); times];
    let select = |positions: &[usize]| {
        vec![Action::Pin(Some(Target::Sublist(positions.iter().copied().collect())))]
    };
    match step + 1 {
        1 => next(state.n() - 1),
        2 => select(&[0, 1, 2]),
        3 => next(6),
        4 => vec![Action::ToggleMerged],
        5 => select(&[1, 3]),
        6 => next(2),
        7 | 8 => next(state.last_step() as usize),
        9 => next(3),
        10 => vec![Action::Pin(Shape::new(2, 4).ok().map(Target::Subtree))],
        11 => next(1),
        12 => vec![Action::ToggleArray],
        _ => vec![Action::Edit(Input {
            script: "fn f(x) { 1 } fn g(ys) { ys[0] }".into(),
            ..Input::clone(&state.input)
        })],
    }
}

#[test]
fn each_step_of_the_lesson_is_done_by_its_task_and_no_sooner() {
    let mut state = open("lesson=1");
    for step in 0..STEPS.len() {
        assert_eq!(state.notice, None);
        for action in task(step, &state) {
            assert!(!state.lesson.unwrap().done, "step {} is done too soon", step + 1);
            act(&mut state, [action]);
        }
        assert!(state.lesson.unwrap().done, "step {} is not done", step + 1);
        act(&mut state, [Action::Lesson(Some(step + 1))]);
    }
    assert_eq!(state.lesson, None);
}

#[test]
fn every_problem_gives_questions_with_one_right_answer() {
    for (about, seed) in catalogue().iter().flat_map(|about| [1, 2, 3].map(|seed| (about, seed))) {
        let mut state = open(&format!("problem={}&practice={seed}", about.id));
        for number in 0..8 {
            let question = state.practice_question().unwrap();
            assert!(question.options.len() >= 2, "{question:?}");
            assert_eq!(open(&state.link()).practice_question().as_ref(), Some(&question));
            let guess = (question.right + number % 2) % question.options.len();
            act(&mut state, [Action::Guess(guess), Action::NextQuestion]);
        }
        assert_eq!(state.practice.unwrap().score, (4, 8));
    }
}

#[test]
fn a_dozen_questions_on_five_letters_all_differ() {
    for seed in 0..50 {
        let prompt = |number| {
            open(&format!("practice={seed}&question={number}")).practice_question().unwrap().prompt
        };
        assert_eq!(HashSet::<String>::from_iter((1..=12).map(prompt)).len(), 12, "seed {seed}");
    }
}

#[test]
fn a_wrong_ingredient_is_crossed_out_and_the_right_ones_are_kept_back_until_then() {
    let mut state = open("xs=abcde&practice=5");
    let (question, asked) =
        (state.practice_question().unwrap(), state.selection().unwrap().sublist().unwrap());
    let names = state.run().unwrap().names.clone();
    let right = Vec::from_iter(asked.subs().map(|sub| names.label(sub))).join(", ");
    assert_eq!(prose::plain(&question.options[question.right].text), right);
    assert_eq!(state.context().unwrap().ingredients(), []);

    act(&mut state, [Action::Guess((question.right + 1) % question.options.len())]);
    let context = state.context().unwrap();
    assert_eq!(context.ingredients(), Vec::<Sublist>::from_iter(asked.subs()));
    assert!(context.mistaken.len() == 1 && !context.ingredients().contains(&context.mistaken[0]));
}
