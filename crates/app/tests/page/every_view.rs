//! What holds of each view in the list. A new view is tested by being there.

use sublists_app::State;
use sublists_app::export::Export;
use sublists_app::link::Keys;
use sublists_app::prose::Notation;
use sublists_app::views::Views;
use sublists_app::widgets::{Block, Body, Obstacle};

use crate::common::{NEXT, act, export, letters, open, scene, sentence, words};

/// Each view at `place`, and each of its parts.
pub fn each_view(place: &str) -> Vec<State> {
    let mut states = Vec::new();
    for view in Views::default().all() {
        let mut state = open(&format!("{place}&view={}", view.info().id));
        let parts = state.controls().unwrap_or_default().parts;
        if parts.is_empty() {
            states.push(state.clone());
        }
        for part in parts {
            act(&mut state, [part.action]);
            states.push(state.clone());
        }
    }
    states
}

/// The first sixty steps.
fn steps(start: State) -> impl Iterator<Item = State> {
    std::iter::successors(Some(start), next_step).take(60)
}

fn next_step(state: &State) -> Option<State> {
    if !state.controls()?.can_go_on {
        return None;
    }
    let mut next = state.clone();
    act(&mut next, [NEXT]);
    Some(next)
}

/// What keeps the view, or else one of its panels, from being drawn.
fn obstacle(state: &State) -> Option<Obstacle> {
    match state.shown_panels() {
        Err(obstacle) => Some(obstacle),
        Ok(panels) => panels.into_iter().find_map(|panel| match panel.body {
            Body::Obstacle(obstacle) => Some(obstacle),
            _ => None,
        }),
    }
}

#[test]
fn has_something_to_show_or_offers_a_state_that_has() {
    let places = [1, 2, 3, 5, 8, 13]
        .into_iter()
        .flat_map(|n| [1, n].map(|level| format!("xs={}&level={level}", letters(n))));
    for mut state in places.flat_map(|place| each_view(&place)).flat_map(steps) {
        let link = state.link();
        assert!(state.controls().is_none() || sentence(&state).len() > 20, "{link}");
        // The view's limit comes first, and then a panel's own.
        for _ in 0..2 {
            let offer = obstacle(&state).map(|obstacle| obstacle.offer.unwrap().action);
            act(&mut state, offer);
        }
        assert_eq!(obstacle(&state), None, "{link}");
        for panel in state.shown_panels().unwrap() {
            assert!(state.view().info().panels.contains(&panel.id), "{} at {link}", panel.id);
            assert!(
                !panel.is_figure() || !words(&scene(&state, panel.id, (800.0, 600.0))).is_empty(),
                "{} at {link}",
                panel.id
            );
        }
    }
}

/// Everything that the panels and the sentence show.
pub fn screen(state: &State) -> String {
    let mut shown = state.sentence().text(state.session.settings.notation);
    for panel in state.shown_panels().unwrap() {
        match &panel.body {
            Body::Figure(_) => shown += &words(&scene(state, panel.id, (900.0, 700.0))).join(" "),
            Body::Text(make) => shown.extend(
                make()
                    .iter()
                    .map(|block| text(block, state.session.settings.notation)),
            ),
            Body::Obstacle(obstacle) => shown += &obstacle.reason.text(Notation::Paper),
        }
    }
    shown
}

pub fn text(block: &Block, notation: Notation) -> String {
    match block {
        Block::Text(_, prose) => prose.text(notation),
        Block::Listing(lines) => lines
            .iter()
            .map(|line| format!("{} {}", line.code.text(notation), line.is_running))
            .collect(),
        Block::Index(entries) => entries
            .iter()
            .map(|entry| format!("{} {}", entry.statement.text(notation), entry.is_shown))
            .collect(),
        Block::Status(inner) | Block::Selection(inner) | Block::Group(_, inner) => {
            inner.iter().map(|block| text(block, notation)).collect()
        }
        Block::Field(field) => field.text.clone(),
        Block::Progress { words, .. } | Block::Alert { message: words, .. } => words.clone(),
        _ => String::new(),
    }
}

#[test]
fn comes_back_from_its_link_at_every_step_and_no_two_steps_are_alike() {
    for start in each_view("xs=abcd&level=2") {
        let mut seen = Vec::new();
        for state in steps(start) {
            assert_eq!(screen(&open(&state.link())), screen(&state), "{}", state.link());
            assert!(!seen.contains(&screen(&state)), "{}", state.link());
            seen.push(screen(&state));
        }
    }
}

fn steps_with_composition(names: &str) -> usize {
    each_view(&format!("level=2&names={names}"))
        .into_iter()
        .flat_map(steps)
        .filter(|state| screen(state).contains('∘'))
        .count()
}

#[test]
fn has_no_composition_in_plain_names() {
    assert_eq!(steps_with_composition("plain"), 0);
    assert!(steps_with_composition("paper") > 10);
}

/// After a change that is meant, run this with `UPDATE_EXPECT=1` and look at the files.
#[test]
fn looks_as_it_did() {
    for state in each_view("xs=abcd&level=2&step=7") {
        for panel in state.shown_panels().unwrap().iter().filter(|panel| panel.is_figure()) {
            let svg = export(&state, &Export::Svg(panel.id.into()))
                .unwrap()
                .replace("><", ">\n<");
            // The chapters of Laws share a panel.
            let mut keys = Keys::new(&state.link());
            let place = keys
                .text("proof")
                .or(keys.text("exercise"))
                .unwrap_or(panel.id.into());
            let folder = env!("CARGO_MANIFEST_DIR");
            let view = state.view().info().id;
            let path = format!("{folder}/tests/snapshots/{view}-{place}.svg");
            expect_test::expect_file![path].assert_eq(&svg);
        }
    }
}
