//! An input is being read, refused or ready, and nothing of an earlier one shows unmarked.

use sublists::Sublist;
use sublists_app::PageAction;
use sublists_app::link::Keys;
use sublists_app::prose::Notation;
use sublists_app::session::{Computation, Solving};
use sublists_app::widgets::Body;
use sublists_app::{Action, input};
use sublists_problems::{Format, FullInput};

use crate::common::{
    act, act_on_page, answer, host, open, open_page, sentence, unsettled, with_list,
};
use crate::every_view::text;

#[test]
fn an_answer_about_an_earlier_list_is_dropped() {
    for answered in 0..3 {
        let mut state = unsettled("problem=sumfree&xs=1,3,5,7,9").state;
        for _ in 0..answered {
            state.apply(answer(&mut host(), state.pending_request().unwrap()));
        }
        let late = answer(&mut host(), state.pending_request().unwrap());
        state.apply(with_list(&state, "1,2"));
        act(&mut state, [late]);

        let whole = Sublist::whole(state.session.n());
        assert_eq!(state.session.run().unwrap().value(whole).unwrap(), "1");
    }
}

#[test]
fn a_solve_is_forgotten_when_its_list_changes_or_it_is_cancelled() {
    for (cancel, expected) in [(false, Solving::Idle), (true, Solving::Cancelled)] {
        let mut state = open("problem=sumfree&view=solve");
        state.apply(Action::Start(Computation::Solve));
        let request = state.session.solving.request().unwrap().clone();
        let reply = host().answer(&request, &mut |_| {});

        let interruption = if cancel {
            Action::Cancel
        } else {
            with_list(&state, "1,2")
        };
        state.apply(interruption);
        state.apply(Action::Answered(request, reply));
        assert_eq!(state.session.solving, expected);
    }
}

#[test]
fn a_race_does_not_count_levels() {
    let mut state = open("problem=assignment&view=solve");
    state.apply(Action::Start(Computation::Race));
    let request = state.session.solving.request().unwrap().clone();

    let mut told = String::new();
    let mut report = |progress| {
        state.apply(Action::Progressed(request.clone(), progress));
        if let Body::Text(make) = &state.shown_panels().unwrap()[1].body {
            told += &text(&make()[0], Notation::Paper);
        }
    };
    host().answer(&request, &mut report).unwrap();

    assert!(told.contains("50% done"));
    assert!(told.contains("100% done"));
    assert!(!told.contains("levels done"));
}

#[test]
fn a_refused_input_is_kept_over_the_last_good_picture() {
    for (xs, message) in [("", "The list is empty"), ("abcdefghijklmnopqrstu", "at most 20")] {
        let mut state = open("xs=wxyz&level=3");
        state.apply(with_list(&state, xs));
        assert!(state.refusal().unwrap().fault.message.contains(message));
        assert_eq!(state.session.input().xs, xs);
        assert_eq!(state.session.n(), 4);
        assert_eq!(state.session.level(), 3);
        assert!(state.stale_note().unwrap().contains("the last that worked"));
    }
}

#[test]
fn a_long_run_that_fails_late_gives_way_to_the_last_good_one() {
    let mut state =
        open("problem=custom&xs=1,2,3&script=fn f(x) { 9 / (x - 12) } fn g(ys) { ys[0] }");
    let longer = with_list(&state, "1,2,3,4,5,6,7,8,9,10,11,12");
    act(&mut state, [longer]);
    assert!(state.refusal().is_some());
    assert_eq!(state.session.n(), 3);
}

#[test]
fn with_no_good_picture_of_its_problem_the_example_is_shown() {
    let link = "problem=assignment&level=5&text=1 2%0A3";
    let mut after_letters = open_page("");
    act_on_page(&mut after_letters, [PageAction::Open(Keys::new(link))]);
    let after_letters = after_letters.state;
    for state in [open(link), after_letters] {
        assert_eq!(state.session.run().unwrap().names.full(), ["Ada", "Ben", "Cleo", "Dev", "Eli"]);
        assert!(sentence(&state).ends_with("the answer: 16."));
        assert!(state.stale_note().unwrap().contains("the example"));
    }
}

#[test]
fn an_input_too_long_to_draw_is_no_fault_where_it_is_solved() {
    let mut state = open("xs=abcdefghijklmnopqrstuv");
    assert!(state.refusal().is_some());
    act(&mut state, [Action::Show("solve")]);
    assert!(state.refusal().is_none());
    assert!(state.session.evaluation.reading().is_some());
}

#[test]
fn how_a_table_is_read_outlasts_a_correction_but_not_another_table() {
    let chosen = FullInput {
        problem: "tsp".into(),
        text: "0 3\n4 0\n".into(),
        format: Some(Format::Points),
        first: Some(2),
        ..FullInput::default()
    };
    for (typed, is_kept) in [
        ("0 3\n45 0\n", true),
        ("0 3\n", false),
        ("0 3\n4 0\n7 7", true),
        ("0 5\n6 0\n", false),
        ("", false),
    ] {
        let FullInput { format, first, text, .. } = input::with_typed(&chosen, typed.into());
        assert_eq!(text, typed);
        assert_eq!(format.is_some(), is_kept, "{typed:?}");
        assert_eq!(first.is_some(), is_kept, "{typed:?}");
    }
}

#[test]
fn a_file_goes_to_the_problem_that_claims_its_name() {
    let lcs = open("problem=lcs").session.input().clone();
    assert_eq!(input::with_file(&lcs, "a.TSP", "x".into()).problem, "tsp");
    assert_eq!(input::with_file(&lcs, "a.txt", "x".into()).problem, "lcs");
}

#[test]
fn a_users_text_is_never_read_as_notation() {
    let state = open("xs=*B%60,%7B1%7C&level=2&names=plain&select=0,1");
    assert!(sentence(&state).ends_with("the answer: *B` {1|."), "{}", sentence(&state));
    assert_eq!(state.spoken_selection().unwrap(), ["h [*B` {1|] = g [h *B`, h {1|]"]);
}
