//! A panic would leave a blank page, so actions arrive here in any order, answers among them.

use fastrand::Rng;
use sublists::{Shape, Sublist};
use sublists_app::Change;
use sublists_app::course::deck::Deck;
use sublists_app::course::quiz::QuizAction;
use sublists_app::draw::{Direction, Target};
use sublists_app::views::levels::Levels;
use sublists_app::views::relatives::Relatives;
use sublists_app::views::top_down::TopDown;
use sublists_app::widgets::LevelSteps;
use sublists_app::{Action, Move, State, input};
use sublists_problems::catalogue;
use sublists_scene::{Camera, Point, Size};

use crate::common::{answer, host, open, sentence, settle, shown_ids, with_list};

const LISTS: [&str; 8] = [
    "",
    "a",
    "ab",
    "aab",
    "1 2 3 4",
    "甲乙★😀x",
    "one,two words,<b>",
    "1,2,3,4,5,6,7,8,9,10,11,12,13",
];

fn any<T: Copy>(rng: &mut Rng, choices: &[T]) -> T {
    choices[rng.usize(..choices.len())]
}

fn any_action(rng: &mut Rng, state: &State) -> Action {
    let (sublist, about) = (Sublist::from_bits(rng.u32(..128)), any(rng, catalogue()));
    let subtree = Shape::new(rng.usize(..4), rng.usize(..9)).ok().map(Target::Subtree);
    let targets = [
        None,
        subtree,
        Some(Target::Sublist(sublist)),
        Some(Target::Call(rng.u64(..999), sublist)),
    ];
    let moves = [
        Move::Back,
        Move::Over,
        Move::End,
        Move::ToLevel(rng.usize(..15)),
        Move::ToStep(rng.u64(..99)),
    ];
    let directions = [Direction::Left, Direction::Right, Direction::Up, Direction::Down];
    match rng.usize(..24) {
        0 => Action::Load(input::first_example(about)),
        1 | 2 => with_list(state, any(rng, &LISTS)),
        3 | 4 => Action::Show(any(
            rng,
            &state.views.all().map(|view| view.info().id).collect::<Vec<_>>(),
        )),
        5 => Change::Choose(Relatives::PART, rng.usize(..3)).into(),
        6 => Change::Switch(LevelSteps::BY_HALF, rng.bool()).into(),
        7 => Action::Pin(any(rng, &targets)),
        8 => Action::Hover(any(rng, &targets)),
        9 | 10 => Action::Walk(any(rng, state.view().info().panels), any(rng, &directions)),
        11 => Action::Find(any(rng, &LISTS).into()),
        12 => Action::Slide((Some(rng.usize(..30))).map(|step| (Deck::Lesson, step))),
        13 => Action::Practice(rng.bool().then(|| rng.u32(..))),
        14 => QuizAction::Choose(rng.usize(..5)).into(),
        15 => QuizAction::Next.into(),
        16 => Change::Switch(any(rng, &[TopDown::MERGED, Levels::ARRAY]), rng.bool()).into(),
        17 => Action::ToggleMaximised(any(rng, state.view().info().panels)),
        18 => Action::Tick,
        19 | 20 => Action::Move(any(rng, &moves)),
        _ => Action::Move(Move::Next),
    }
}

#[test]
fn whatever_came_before() {
    let (mut rng, mut state, mut host) = (Rng::with_seed(11), State::open(""), host());
    for _ in 0..3000 {
        let reply = state
            .pending_request()
            .filter(|_| rng.bool())
            .map(|request| answer(&mut host, request));
        state.apply(reply.unwrap_or_else(|| any_action(&mut rng, &state)));
        assert!(
            !sentence(&state).is_empty() || state.controls().is_none() || state.shows_editor(),
            "{}",
            state.link()
        );
        _ = (
            state.spoken_selection(),
            state.course.as_ref().map(|course| course.side_panel(&state.session)),
        );

        let size = Size::new(rng.f64() * 900.0 + 1.0, rng.f64() * 700.0 + 1.0);
        let camera =
            Camera::default().moved(any(&mut rng, &[1.0, 50.0]), [Point::ZERO; 2], size, size);
        for id in state.view().info().panels {
            _ = state.draw(id, |_| size, camera);
        }
    }
}

#[test]
fn the_link_restores_the_screen() {
    let (mut rng, mut state, mut host) = (Rng::with_seed(7), open(""), host());
    for _ in 0..800 {
        state.apply(any_action(&mut rng, &state));
        state.apply(Action::Hover(None));
        settle(&mut state, &mut host);
        // A link holds neither the last good picture nor an answer that was given.
        if state.session.own_run().is_some()
            && state.practice().is_none()
            && state.shown_panels().is_ok()
        {
            let reopened = open(&state.link());
            assert_eq!(
                (sentence(&reopened), shown_ids(&reopened)),
                (sentence(&state), shown_ids(&state)),
                "{}",
                state.link()
            );
        }
    }
}
