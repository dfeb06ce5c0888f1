use sublists_app::course::deck::{DeckEdit, OwnDeck, OwnSlide};
use sublists_app::widgets::Body;
use sublists_app::{Action, State};

use crate::common::{NEXT, act, open, sentence};

/// Which slide is on show, and all that the picture depends on.
fn seen(state: &State) -> (usize, String) {
    (state.player().unwrap().index, state.as_slide().link)
}

/// Everything that Page Down shows, up to where it stays.
fn played(state: &mut State) -> Vec<(usize, String)> {
    let mut all = vec![seen(state)];
    loop {
        assert_eq!(state.notice, None);
        assert!(
            state
                .shown_panels()
                .unwrap()
                .iter()
                .all(|panel| !matches!(panel.body, Body::Obstacle(_)))
        );
        act(state, [Action::PageDown]);
        if all.last() == Some(&seen(state)) {
            return all;
        }
        all.push(seen(state));
    }
}

#[test]
fn page_down_plays_each_deck_to_its_end_and_page_up_retraces_it() {
    for (link, most) in [("deck=short", 80), ("deck=paper", 150), ("lesson=1", 80)] {
        let mut state = open(link);
        let all = played(&mut state);
        assert!(state.player().unwrap().is_last() && all.len() <= most, "{link}: {}", all.len());
        assert!(all.iter().any(|(_, link)| link.contains("merged=1")));
        for earlier in all.iter().rev().skip(1).chain(all.first()) {
            act(&mut state, [Action::PageUp]);
            assert_eq!(&seen(&state), earlier);
            assert_eq!(&seen(&open(&state.link())), earlier);
        }
    }
}

#[test]
fn page_down_does_the_tasks_of_the_lesson() {
    let mut state = open("lesson=1");
    for step in 0..12 {
        while !state.player().unwrap().is_done {
            act(&mut state, [Action::PageDown]);
            assert_eq!(state.lesson(), Some(step));
        }
        act(&mut state, [Action::PageDown]);
    }
}

#[test]
fn presses_wait_for_the_input_of_their_slide() {
    let mut state = State::open("deck=short&slide=9");
    (0..3).for_each(|_| state.apply(Action::PageDown));
    act(&mut state, [Action::Tick]);
    assert!(sentence(&state).starts_with("Level 4 of 5"));
}

#[test]
fn the_address_follows_the_slide_and_spells_out_a_detour() {
    let mut state = open("deck=short&slide=4");
    act(&mut state, [NEXT]);
    assert_eq!(state.link(), "deck=short&slide=4&presses=1");
    act(&mut state, [Action::Find("abd".into())]);
    assert_eq!(seen(&open(&state.link())), seen(&state));
    assert!(open("deck=short&slide=99").notice.unwrap().contains("from 1 to 9"));
}

/// Version 1 of the format.
const FILE: &str = "Sublists deck, version 1

slide: <b>One</b>
link: #xs=abc
steps: 9
text: slide: not a new one
text: 
text: & more

slide: 
link: #problem=tsp&level=2
steps: 0
";

fn edit(state: &mut State, edits: impl IntoIterator<Item = DeckEdit>) {
    act(state, edits.into_iter().map(Action::EditDeck));
}

#[test]
fn a_deck_survives_its_file_its_link_and_a_reload() {
    let mut state = open("");
    let saved =
        format!("\u{FEFF}{}", FILE.replace('\n', "\r\n").replace("#xs", "https://example.org/#xs"));
    edit(&mut state, [DeckEdit::Open(saved)]);
    assert_eq!(state.own_deck.slides[0].text, "slide: not a new one\n\n& more");
    assert_eq!(OwnDeck::as_file(&state.own_deck.slides), FILE);

    let link = State::open_with("deck=own", state.session.drafts.clone()).link();
    let slides = played(&mut open(&link)).into_iter().map(|(slide, _)| slide);
    assert_eq!(Vec::from_iter(slides), [0, 0, 0, 1]);
    assert!(open(&link[..link.len() - 4]).notice.unwrap().contains("cut short"));
}

#[test]
fn deleting_and_opening_are_undone_without_losing_later_edits() {
    let mut state = open("xs=abc&level=2");
    let first = state.as_slide();
    let titled = |title: &str| OwnSlide { title: title.into(), ..first.clone() };
    let titles =
        |state: &State| String::from_iter(state.own_deck.slides.iter().map(|slide| &*slide.title));
    edit(&mut state, ["a", "b", "c"].map(titled).map(DeckEdit::Add));
    edit(
        &mut state,
        [
            DeckEdit::Swap(0),
            DeckEdit::Delete(1),
            DeckEdit::Change(1, titled("d")),
            DeckEdit::Open(FILE.into()),
        ],
    );
    assert_eq!(titles(&state), "<b>One</b>");
    edit(&mut state, [DeckEdit::Undo, DeckEdit::Undo]);
    assert_eq!(titles(&state), "bad");
    edit(
        &mut state,
        [DeckEdit::Open(FILE.into()), DeckEdit::Change(1, titled("e")), DeckEdit::Undo],
    );
    assert_eq!(titles(&state), "bade");
}

#[test]
fn a_bad_file_names_its_cause_and_changes_nothing() {
    let mut state = open("");
    edit(&mut state, [DeckEdit::Open(FILE.into())]);
    for (text, cause) in [
        ("a,b\n1,2".into(), "first line"),
        (FILE.replace("version 1", "version 2"), "has version 2"),
        (FILE.replace("#xs=abc", "javascript:alert(1)"), "line 4 is not a link"),
        (FILE.replace("steps: 9", "steps: many"), "line 5"),
        (format!("{FILE}{}", "slide:\n".repeat(199)), "at most 200"),
    ] {
        edit(&mut state, [DeckEdit::Open(text)]);
        assert!(
            state.own_deck.refusal.as_ref().unwrap().contains(cause),
            "{:?}",
            state.own_deck.refusal
        );
        assert_eq!(OwnDeck::as_file(&state.own_deck.slides), FILE);
    }
}

#[test]
fn only_a_visit_with_no_link_is_introduced() {
    let [_, why] = open("").welcome().unwrap();
    assert!(
        why.text(Default::default())
            .contains("206 recursive calls for the 31 sublists")
    );
    assert!(open("xs=abcde").welcome().is_none());
}
