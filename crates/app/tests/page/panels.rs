//! Choosing and maximising panels.

use sublists_app::views::relatives::{Relative, Relatives};
use sublists_app::{Action, Change};

use crate::common::{act, open, shown_ids};

#[test]
fn a_maximised_panel_survives_a_reload_and_gives_the_others_back() {
    let mut state = open("panels=lattice,trees");
    act(&mut state, [Action::ToggleMaximised("trees")]);
    let mut reloaded = open(&state.link());
    assert_eq!(shown_ids(&reloaded), ["trees"]);
    act(&mut reloaded, [Action::ToggleMaximised("trees")]);
    assert_eq!(shown_ids(&reloaded), ["lattice", "trees"]);
}

#[test]
fn each_of_the_relatives_has_its_own_panels() {
    let mut state = open("view=relatives&panels=snoc,definitions");
    act(
        &mut state,
        [
            Action::ToggleMaximised("snoc"),
            Change::Choose(Relatives::PART, Relative::Segments as usize).into(),
        ],
    );
    assert_eq!(shown_ids(&state), ["binomial", "coins", "definitions"]);
    act(&mut state, [Action::ToggleMaximised("coins")]);
    assert_eq!(shown_ids(&state), ["coins"]);
}

#[test]
fn the_editor_opens_from_any_view_and_escape_closes_it() {
    for place in ["view=laws", "panels=trees", "max=lattice"] {
        let mut state = open(&format!("problem=tsp&{place}"));
        act(&mut state, [Action::ShowEditor]);
        assert_eq!(shown_ids(&state), ["trees", "program"]);
        assert!(state.shows_editor());
        act(&mut state, [Action::Escape]);
        assert_eq!(shown_ids(&state).len(), 4);
        assert!(!state.shows_editor());
    }
}
