//! Moving from one step to another, and what is animated on the way.

use itertools::Itertools;
use sublists_app::{Action, Move, State};
use sublists_scene::Effect;

use crate::common::{NEXT, act, answer, host, letters, open, scene, sentence, texts, with_list};
use crate::every_view::each_view;

#[test]
fn a_new_list_stops_play_and_starts_over() {
    let mut state = open("xs=abcde&level=3");
    state.apply(Action::TogglePlay);
    state.apply(with_list(&state, "ab"));
    assert_eq!(state.session.level(), 1);
    assert_eq!(state.next_tick(), None);
}

#[test]
fn going_back_equals_opening_that_step() {
    for (view, there) in
        [("levels", "level=3"), ("up&level=2", "step=2"), ("topdown", "step=2"), ("laws", "step=2")]
    {
        let mut state = open(&format!("view={view}&select=0,2,4"));
        act(
            &mut state,
            [Move::Next, Move::Next, Move::Next, Move::Next, Move::Back, Move::Back]
                .map(Action::Move),
        );
        let opened = open(&format!("view={view}&{there}"));
        assert_eq!(state.link(), opened.link());
        assert_eq!(sentence(&state), sentence(&opened));
    }
}

#[test]
fn play_reaches_the_answer_and_stops() {
    let mut state = open("xs=abcd&by=half");
    state.apply(Action::TogglePlay);
    while state.next_tick().is_some() {
        state.apply(Action::Tick);
    }
    assert!(!state.session.playback.is_playing);
    assert!(sentence(&state).ends_with("the answer: abcd."));
}

#[test]
fn only_one_tips_copies_travel() {
    let mut state = open("level=2");
    state.apply(NEXT);
    let trees = scene(&state, "trees", (700.0, 600.0));
    let flying = trees
        .layers
        .iter()
        .filter(|layer| layer.motion.is_some_and(|motion| motion.effect == Effect::Arrive));
    let copies = texts(flying.flat_map(|layer| &layer.items));
    assert_eq!(copies.iter().map(|text| &*text.content).collect_vec(), ["bd"; 3]);
}

fn assert_few_layers_move(state: &State) {
    let panels = state.shown_panels().unwrap_or_default();
    for panel in panels.iter().filter(|panel| panel.is_figure()) {
        let layers = scene(state, panel.id, (900.0, 700.0)).layers;
        let moving = layers.iter().filter(|layer| layer.motion.is_some()).count();
        assert!(moving <= 16, "{moving} in {} at {}", panel.id, state.link());
    }
}

#[test]
fn no_step_sets_many_layers_moving() {
    for n in [5, 8, 12] {
        for mut state in each_view(&format!("xs={}&level=2", letters(n))) {
            let mut host = host();
            for _ in 0..20 {
                // The clock is not played, so that the step stays in its first phase.
                state.apply(NEXT);
                while let Some(request) = state.view_request() {
                    state.apply(answer(&mut host, request));
                }
                assert_few_layers_move(&state);
            }
        }
    }
}
