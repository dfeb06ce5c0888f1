//! Playing a deck, and building one.

use itertools::Itertools;
use sublists_app::course::deck::{DeckEdit, OwnSlide};
use sublists_app::widgets::Body;
use sublists_app::{Action, Page, PageAction};

use crate::common::{NEXT, act_on_page, open_page, reload, sentence, unsettled};

/// Which slide is on show, and all that its picture depends on.
#[derive(Debug, PartialEq)]
struct Frame {
    slide: usize,
    link: String,
}

fn frame(page: &Page) -> Frame {
    Frame {
        slide: page.slide_index().unwrap(),
        link: page.state.link(),
    }
}

/// Everything that Page Down shows, up to where it stays.
fn play(page: &mut Page) -> Vec<Frame> {
    let mut frames = Vec::new();
    while frames.last() != Some(&frame(page)) {
        frames.push(frame(page));
        assert_eq!(page.state.notice, None);
        for panel in page.state.shown_panels().unwrap() {
            assert!(!matches!(panel.body, Body::Obstacle(_)), "{}", page.link());
        }
        act_on_page(page, [PageAction::PageDown]);
    }
    frames
}

#[test]
fn page_down_plays_each_deck_to_its_end_and_page_up_retraces_it() {
    for (link, slides, most_frames) in
        [("deck=short", 9, 80), ("deck=paper", 22, 150), ("lesson=1", 13, 80)]
    {
        let mut page = open_page(link);
        let frames = play(&mut page);
        assert_eq!(page.slide_index(), Some(slides - 1), "{link}");
        assert!(frames.len() <= most_frames, "{link}: {}", frames.len());
        assert!(frames.iter().any(|frame| frame.link.contains("merged=1")));
        // One press too many stays at the first frame.
        for earlier in frames.iter().rev().skip(1).chain(frames.first()) {
            act_on_page(&mut page, [PageAction::PageUp]);
            assert_eq!(&frame(&page), earlier);
            assert_eq!(&frame(&open_page(&page.link())), earlier);
        }
    }
}

#[test]
fn presses_wait_for_the_input_of_their_slide() {
    let mut page = unsettled("deck=short&slide=9");
    for _ in 0..3 {
        page.apply(PageAction::PageDown);
    }
    act_on_page(&mut page, [Action::Tick]);
    assert!(sentence(&page.state).starts_with("Level 4 of 5"));
}

#[test]
fn the_address_follows_the_slide_and_spells_out_a_detour() {
    let mut page = open_page("deck=short&slide=4");
    act_on_page(&mut page, [NEXT]);
    assert_eq!(page.link(), "deck=short&slide=4&presses=1");
    act_on_page(&mut page, [Action::Find("abd".into())]);
    assert_eq!(frame(&open_page(&page.link())), frame(&page));
    assert!(
        open_page("deck=short&slide=99")
            .state
            .notice
            .unwrap()
            .contains("from 1 to 9")
    );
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

fn titles(page: &Page) -> String {
    page.own_deck.slides.iter().map(|slide| &slide.title).join("")
}

#[test]
fn a_deck_survives_its_file_its_link_and_a_reload() {
    let mut page = open_page("");
    let saved_on_windows = FILE.replace('\n', "\r\n").replace("#xs", "https://example.org/#xs");
    act_on_page(&mut page, [DeckEdit::Open(format!("\u{FEFF}{saved_on_windows}"))]);
    assert_eq!(page.own_deck.slides[0].text, "slide: not a new one\n\n& more");
    assert_eq!(page.own_deck.file(), FILE);

    let link = reload(&page, "deck=own").link();
    let slides = play(&mut open_page(&link))
        .iter()
        .map(|frame| frame.slide)
        .collect_vec();
    assert_eq!(slides, [0, 0, 0, 1]);
    assert!(
        open_page(&link[..link.len() - 4])
            .state
            .notice
            .unwrap()
            .contains("cut short")
    );
}

#[test]
fn deleting_and_opening_are_undone_without_losing_later_edits() {
    let mut page = open_page("xs=abc&level=2");
    let first = OwnSlide::of(&page.state);
    let titled = |title: &str| OwnSlide { title: title.into(), ..first.clone() };
    act_on_page(&mut page, ["a", "b", "c"].map(titled).map(DeckEdit::Add));
    act_on_page(&mut page, [DeckEdit::Swap(0), DeckEdit::Delete(1)]);
    act_on_page(&mut page, [DeckEdit::Change(1, titled("d")), DeckEdit::Open(FILE.into())]);
    assert_eq!(titles(&page), "<b>One</b>");

    act_on_page(&mut page, [DeckEdit::Undo, DeckEdit::Undo]);
    assert_eq!(titles(&page), "bad");

    act_on_page(&mut page, [DeckEdit::Open(FILE.into()), DeckEdit::Change(1, titled("e"))]);
    act_on_page(&mut page, [DeckEdit::Undo]);
    assert_eq!(titles(&page), "bade");
}

#[test]
fn a_bad_file_names_its_cause_and_changes_nothing() {
    let mut page = open_page("");
    act_on_page(&mut page, [DeckEdit::Open(FILE.into())]);
    for (text, cause) in [
        ("a,b\n1,2".into(), "first line"),
        (FILE.replace("version 1", "version 2"), "has version 2"),
        (FILE.replace("#xs=abc", "javascript:alert(1)"), "line 4 is not a link"),
        (FILE.replace("steps: 9", "steps: many"), "line 5"),
        (format!("{FILE}{}", "slide:\n".repeat(199)), "at most 200"),
    ] {
        act_on_page(&mut page, [DeckEdit::Open(text)]);
        let refusal = page.own_deck.refusal.as_ref().unwrap();
        assert!(refusal.contains(cause), "{refusal}");
        assert_eq!(page.own_deck.file(), FILE);
    }
}
