//! A panic would leave a blank page, so actions arrive here in any order, answers among them.

mod common;

use common::{answer, host};
use fastrand::Rng;
use sublists::{Shape, Sublist};
use sublists_figures::{Camera, Point, Size, Target};
use sublists_problems::{Input, catalogue};
use sublists_state::annex::{Job, carry_out};
use sublists_state::narration::{program, sentence};
use sublists_state::{Action, Direction, Move, Panel, Relative, State, View, example};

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
        0 => Action::Load(example(about, &about.examples[0])),
        1 | 2 => Action::Edit(Input { xs: any(rng, &LISTS).into(), ..Input::clone(&state.input) }),
        3 | 4 => Action::Show(any(rng, &View::ALL)),
        5 => Action::ShowRelative(any(rng, &Relative::ALL)),
        6 => Action::StepByHalf(rng.bool()),
        7 => Action::Pin(any(rng, &targets)),
        8 => Action::Hover(any(rng, &targets)),
        9 | 10 => Action::Walk(
            any(rng, &[Panel::Trees, Panel::Pascal, Panel::CallTree]),
            any(rng, &directions),
        ),
        11 => Action::Find(any(rng, &LISTS).into()),
        12 => Action::Lesson(Some(rng.usize(..30))),
        13 => Action::Practice(rng.bool().then(|| rng.u32(..))),
        14 => Action::Guess(rng.usize(..5)),
        15 => Action::NextQuestion,
        16 => Action::ToggleMerged,
        17 => Action::ToggleArray,
        18 => Action::Tick,
        19 | 20 => Action::Move(any(rng, &moves)),
        _ => Action::Move(Move::Next),
    }
}

#[test]
fn whatever_came_before() {
    let (mut rng, mut state, mut host) = (Rng::with_seed(11), State::open(""), host());
    for _ in 0..3000 {
        let reply =
            state.question().filter(|_| rng.bool()).map(|request| answer(&mut host, request));
        state.apply(reply.unwrap_or_else(|| any_action(&mut rng, &state)));
        assert!(
            !sentence(&state).is_empty() || state.place.view == View::Solve,
            "{}",
            state.link()
        );
        _ = (program::selection(&state), program::stack(&state), state.practice_question());

        let size = Size { w: rng.f64() * 900.0 + 1.0, h: rng.f64() * 700.0 + 1.0 };
        let camera =
            Camera::default().moved(any(&mut rng, &[1.0, 50.0]), [Point::default(); 2], size, size);
        for &panel in state.view_panels() {
            carry_out(state.clone(), Job::Draw(panel, size, camera));
        }
    }
}
