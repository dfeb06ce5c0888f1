mod common;

use common::{act, answer, host, open, sentence};
use sublists::Sublist;
use sublists_problems::Input;
use sublists_problems::protocol::Ask;
use sublists_state::{Action, Move, State};

fn with_list(state: &State, xs: &str) -> Action {
    Action::Edit(Input { xs: xs.into(), ..Input::clone(&state.input) })
}

#[test]
fn an_answer_about_an_earlier_list_is_dropped() {
    for answered in 0..3 {
        let mut state = State::open("problem=sumfree&xs=1,3,5,7,9");
        for _ in 0..answered {
            state.apply(answer(&mut host(), state.question().unwrap()));
        }
        let late = answer(&mut host(), state.question().unwrap());
        state.apply(with_list(&state, "1,2"));
        act(&mut state, [late]);
        assert_eq!(state.run().unwrap().value(Sublist::whole(state.n())).unwrap(), "1");
    }
}

#[test]
fn a_solve_is_forgotten_when_its_list_changes_or_it_is_cancelled() {
    for cancel in [false, true] {
        let mut state = open("problem=sumfree&view=solve");
        state.apply(Action::Start(Ask::Solve));
        let request = state.solving.running.clone().unwrap();
        let reply = host().answer(&request, &mut |_| {});
        state.apply(if cancel { Action::Cancel } else { with_list(&state, "1,2") });
        state.apply(Action::Answered(request, Box::new(reply)));
        assert_eq!((state.solving.outcome, state.solving.running), (None, None));
    }
}

#[test]
fn a_new_list_stops_play_and_starts_over() {
    let mut state = open("xs=abcde&level=3");
    state.apply(Action::TogglePlay);
    state.apply(with_list(&state, "ab"));
    assert_eq!((state.level(), state.next_tick()), (1, None));
}

#[test]
fn bad_input_keeps_the_last_good_picture_and_what_was_typed() {
    for (xs, message) in [("", "The list is empty"), ("abcdefghijklmnopqrstu", "at most 20")] {
        let mut state = open("xs=abcde&level=3");
        state.apply(with_list(&state, xs));
        assert!(state.fault().unwrap().message.contains(message));
        assert_eq!((&*state.input.xs, state.n(), state.level()), (xs, 5, 3));
    }
}

#[test]
fn going_back_equals_opening_that_step() {
    for (view, there) in
        [("levels", "level=3"), ("up&level=2", "step=2"), ("topdown", "step=2"), ("laws", "step=2")]
    {
        let mut state = open(&format!("view={view}"));
        act(&mut state, [Action::Find("ace".into()), Action::Move(Move::Restart)]);
        act(
            &mut state,
            [Move::Next, Move::Next, Move::Next, Move::Next, Move::Back, Move::Back]
                .map(Action::Move),
        );
        let opened = open(&format!("view={view}&{there}"));
        assert_eq!((state.link(), sentence(&state)), (opened.link(), sentence(&opened)));
    }
}

#[test]
fn play_reaches_the_answer_and_stops() {
    let mut state = open("xs=abcd&by=half");
    state.apply(Action::TogglePlay);
    while state.next_tick().is_some() {
        state.apply(Action::Tick);
    }
    assert!(
        !state.playing && sentence(&state).ends_with("the answer: abcd."),
        "{}",
        sentence(&state)
    );
}
