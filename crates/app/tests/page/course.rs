use std::collections::HashSet;

use itertools::Itertools;
use sublists::{Shape, Sublist};
use sublists_app::Change;
use sublists_app::course::Question;
use sublists_app::course::deck::{Deck, LESSON_STEPS};
use sublists_app::draw::Target;
use sublists_app::prose::{Notation, Part};
use sublists_app::views::levels::Levels;
use sublists_app::views::top_down::TopDown;
use sublists_app::{Action, State};
use sublists_problems::{FullInput, catalogue};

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

fn question(state: &State) -> Question {
    state.practice().unwrap().question(&state.session).unwrap()
}

/// Answers a question about letters as a student would, from its words alone.
fn worked_out(Question { prompt, .. }: &Question, n: usize) -> String {
    let text = prompt.text(Notation::Paper);
    let codes = prompt
        .0
        .iter()
        .filter_map(|part| {
            if let Part::Code(code) = part {
                Some(code.text(Notation::Paper))
            } else {
                None
            }
        })
        .collect_vec();
    let numbers = text
        .split(|c: char| !c.is_ascii_digit())
        .filter_map(|number| number.parse::<usize>().ok())
        .collect_vec();
    if text.starts_with("Which tips") {
        codes[1]
            .chars()
            .rev()
            .map(|dropped| codes[1].replace(dropped, ""))
            .join(", ")
    } else if text.starts_with("The spine") {
        let k = numbers[0] + 1;
        (k..=n).rev().map(|row| (0..row).combinations(k).count()).join(", ")
    } else if text.starts_with("up reaches") {
        let (left_is_tip, right_is_tip) = (numbers[0] == 1, numbers[0] + 1 == numbers[1]);
        ["Clause 4: N t u", "Clause 3: N (T p) u", "Clause 2: N t (T q)", "Clause 1: N (T p) (T q)"]
            [usize::from(left_is_tip) + 2 * usize::from(right_is_tip)]
        .into()
    } else {
        codes[1]
            .chars()
            .filter(char::is_ascii_lowercase)
            .sorted()
            .dedup()
            .collect()
    }
}

#[test]
fn the_key_is_what_a_student_would_work_out() {
    for (seed, xs) in (0..20).cartesian_product(["abcde", "abcdefg"]) {
        let mut state = open(&format!("xs={xs}&practice={seed}"));
        for number in 0..8 {
            let question = question(&state);
            let right = question.options.iter().position(|option| {
                option.text.text(Notation::Paper) == worked_out(&question, xs.len())
            });
            let guess = (right.unwrap() + number % 2) % question.options.len();
            act(&mut state, [Action::Guess(guess)]);
            assert_eq!(
                state.practice().unwrap().score,
                (number / 2 + 1, number + 1),
                "{question:?}"
            );
            act(&mut state, [Action::NextQuestion]);
        }
    }
}

#[test]
fn the_key_to_a_value_is_the_value() {
    for seed in 0..10 {
        let state = open(&format!(
            "problem=custom&xs=1,2,4,8,16&script=fn f(x) {{ x }} fn g(ys) {{ ys[0] | ys[1] }}&practice={seed}&question=4"
        ));
        let (asked, Question { options, right, .. }) =
            (state.session.pinned.unwrap().sublist().unwrap(), question(&state));
        assert_eq!(options[right].text.text(Notation::Paper), asked.bits().to_string());
    }
}

#[test]
fn every_problem_is_asked_about_from_any_view_and_a_link_repeats_the_question() {
    for about in catalogue() {
        let mut state = open(&format!("problem={}&view=solve", about.id));
        act(&mut state, [Action::Practice(Some(3))]);
        for _ in 0..8 {
            assert!(question(&state).options.len() >= 2);
            assert_eq!(question(&open(&state.link())), question(&state));
            act(&mut state, [Action::Guess(0), Action::NextQuestion]);
        }
    }
}

#[test]
fn a_dozen_questions_on_five_letters_all_differ() {
    for seed in 0..50 {
        let prompt = |number| {
            question(&open(&format!("practice={seed}&question={number}")))
                .prompt
                .text(Notation::Paper)
        };
        assert_eq!(HashSet::<String>::from_iter((1..=12).map(prompt)).len(), 12, "seed {seed}");
    }
}

#[test]
fn a_wrong_ingredient_is_crossed_out_and_the_right_ones_are_kept_back_until_then() {
    let mut state = open("xs=abcde&practice=5");
    let (question, asked) = (question(&state), state.session.pinned.unwrap().sublist().unwrap());
    assert_eq!(state.session.context().unwrap().ingredients(), []);

    act(&mut state, [Action::Guess((question.right + 1) % question.options.len())]);
    let context = state.session.context().unwrap();
    assert_eq!(context.ingredients(), Vec::<Sublist>::from_iter(asked.subs()));
    assert!(context.mistaken.len() == 1 && !context.ingredients().contains(&context.mistaken[0]));
}
