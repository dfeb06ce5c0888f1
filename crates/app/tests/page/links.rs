//! What a link holds, and what becomes of one that is broken.

use sublists::{Shape, Sublist};

use sublists_app::draw::Target;
use sublists_app::link::Keys;
use sublists_app::prose::Notation;
use sublists_app::session::{Drafts, Settings, Theme};
use sublists_app::views::levels::Levels;
use sublists_app::views::relatives::{Relative, Relatives};
use sublists_app::views::top_down::TopDown;
use sublists_app::widgets::LevelSteps;
use sublists_app::{Action, Change, Move, Page, PageAction, State, link, share};
use sublists_problems::{Format, FullInput};

use crate::common::{NEXT, act, act_on_page, host, open, open_page, settle_page, shown_ids};

/// The links are written out here, so that a key which was neither written nor read would show.
#[test]
fn each_action_has_its_keys() {
    let settings = Settings {
        notation: Notation::Plain,
        theme: Some(Theme::Dark),
        speed: 200,
        present: true,
        embed: true,
    };
    let subtree = Shape::new(2, 4).ok().map(Target::Subtree);
    let cases = [
        (vec![NEXT, NEXT], "level=3&view=levels"),
        (
            vec![Change::Switch(LevelSteps::BY_HALF, true).into(), NEXT],
            "level=2&view=levels&half=1&by=half",
        ),
        (
            vec![Change::Switch(Levels::ARRAY, true).into(), Action::ShowEditor],
            "level=1&view=levels&array=1&tab=input",
        ),
        (vec![Action::Find("ace".into())], "level=3&view=levels&select=0,2,4"),
        (vec![Action::Pin(subtree)], "level=1&view=levels&shape=2,4"),
        (
            vec![Action::TogglePanel("pascal"), Action::ToggleMaximised("trees")],
            "level=1&view=levels&panels=lattice,trees,program&max=trees",
        ),
        (vec![NEXT, Action::Show("up"), NEXT, NEXT], "level=2&view=up&step=2"),
        (
            vec![
                Action::Show("topdown"),
                Action::Move(Move::End),
                Change::Switch(TopDown::MERGED, true).into(),
            ],
            "level=1&view=topdown&step=205&merged=1",
        ),
        (vec![Action::Show("laws"), Action::Move(Move::End)], "level=1&view=laws&exercise=cons"),
        (
            vec![
                Action::Show("relatives"),
                Change::Choose(Relatives::PART, Relative::Nexus as usize).into(),
            ],
            "level=1&view=relatives&part=nexus",
        ),
        (vec![Action::Show("solve")], "level=1&view=solve"),
        (
            vec![Action::Configure(settings)],
            "level=1&view=levels&names=plain&theme=dark&speed=200&present=1&embed=1",
        ),
    ];
    for (actions, keys) in cases {
        let link = format!("problem=letters&xs=abcde&{keys}");
        let mut state = open("");
        act(&mut state, actions);
        assert_eq!(state.link(), link);
        assert_eq!(open(&link).link(), link);
    }
}

#[test]
fn a_course_adds_its_keys_to_those_of_the_picture() {
    let link = "problem=letters&xs=abcde&level=2&view=levels&panels=trees&lesson=5";
    let mut page = open_page("");
    act_on_page(&mut page, [PageAction::StartLesson(4)]);
    assert_eq!(page.link(), link);
    assert_eq!(open_page(link).link(), link);
}

#[test]
fn an_input_has_its_keys() {
    let input = FullInput {
        problem: "tsp".into(),
        text: "0 3\n4 0".into(),
        format: Some(Format::Points),
        first: Some(2),
        ..FullInput::default()
    };
    let keys = "problem=tsp&format=points&first=2&size=7&text=0%203%0A4%200";
    assert_eq!(link::write_input(&input), keys);
    assert_eq!(link::read_input(keys), input);
}

#[test]
fn a_link_may_set_up_a_view_that_it_does_not_open() {
    let mut state = open("view=up&array=1&by=half&part=nexus&merged=1&select=0,1");
    assert_eq!(state.notice, None);
    assert_eq!(state.session.pinned, Some(Target::Sublist(Sublist::whole(2))));
    act(&mut state, [Action::Show("levels")]);
    assert!(state.link().ends_with("view=levels&by=half&array=1"));
}

/// Opens a link in a browser that holds an input in its history entry, and has a draft.
fn open_with_stored(fragment: &str, held: Option<&str>, draft: &str) -> State {
    let mut keys = Keys::new(fragment);
    Page::complete_link(&mut keys, held.map(Keys::new), |_| Some(Keys::new(draft)));
    let mut page = Page::open(keys, Drafts::default());
    settle_page(&mut page, &mut host());
    page.state
}

#[test]
fn a_draft_opens_only_from_a_link_with_no_data_and_no_questions() {
    for (fragment, xs) in [
        ("problem=letters", "draft"),
        ("problem=letters&xs=own", "own"),
        ("problem=letters&practice=1", "abcde"),
        ("problem=letters&lesson=5", "abcde"),
    ] {
        let state = open_with_stored(fragment, None, "problem=letters&xs=draft");
        assert_eq!(state.session.input().xs, xs, "{fragment}");
    }
}

#[test]
fn an_input_too_long_for_the_address_is_found_by_its_size() {
    let [own, other] = ["1", "22"]
        .map(|entry| format!("problem=permanent&text={entry}%0A%23{}", "x".repeat(20_000)));
    let address = open_page(&own).address();
    assert_eq!(address.fragment, "problem=permanent&level=1&view=levels&size=20003");
    assert!(address.leaves_out_input);
    for (held, draft) in [(Some(&*own), &other), (None, &own), (Some(&*other), &own)] {
        let state = open_with_stored(&address.fragment, held, draft);
        assert_eq!(state.session.input().text.len(), 20_003);
        assert_eq!(state.notice, None);
    }
    let state = open_with_stored(&address.fragment, None, &other);
    assert!(state.notice.unwrap().contains("0 of the 20003 bytes"));
}

#[test]
fn with_any_text_and_nothing_that_markdown_would_take() {
    let script = "fn f(x) { `${x}` } // 50% [a](b) *_+&#=\nfn g(ys) { ys[0] }.";
    let xs = "甲,😀,<b>,a&b,50%,x_1,\\,";
    let input = FullInput {
        problem: "custom".into(),
        xs: xs.into(),
        script: script.into(),
        ..FullInput::default()
    };
    let fragment = link::write_input(&input);
    assert!(
        fragment
            .chars()
            .all(|c| c.is_ascii_alphanumeric() || "%&=,-".contains(c))
    );
    assert_eq!(link::read_input(&fragment), input);
}

#[test]
fn a_broken_link_names_its_cause_over_a_page_that_works() {
    for (fragment, cause) in [
        ("xs=ab%E7%9", "broken % escape"),
        ("xs=abc&lev", "“lev” has no value"),
        ("level=two", "“level” must be a whole number"),
        ("xs=abc&level=7", "level 7, but the list has only 3"),
        ("view=sideways", "“view” must be one of levels, up"),
        ("problem=chess", "no problem called “chess”"),
        ("colour=red", "“colour” is not a key"),
        ("problem=lcs&size=40&text=bread%0Abea", "holds 9 of the 40 bytes"),
    ] {
        let state = open(fragment);
        assert!(
            state.notice.as_ref().is_some_and(|notice| notice.contains(cause)),
            "{:?}",
            state.notice
        );
        assert!(shown_ids(&state).contains(&"lattice"), "{fragment}");
    }
}

#[test]
fn a_link_cut_anywhere_still_opens_and_never_hides_lost_data() {
    let whole = open("problem=assignment&level=3&select=0,2").link();
    let data = whole.find("&text=").unwrap();
    for end in 0..whole.len() {
        let state = open(&whole[..end]);
        assert!(shown_ids(&state).contains(&"trees"), "{}", &whole[..end]);
        assert!(end < data || state.notice.is_some(), "{}", &whole[..end]);
    }
}

#[test]
fn local_and_overlong_links_get_no_code() {
    for address in
        ["http://127.0.0.1:8080/", "http://localhost/", "file:///a/b.html", "http://[::1]:80/"]
    {
        assert!(
            share::qr_code(&share::link(address, "xs=ab"))
                .unwrap_err()
                .contains("this machine"),
            "{address}"
        );
    }
    let public = share::link(" example.org/week3/#old", "xs=ab");
    assert_eq!(public, "https://example.org/week3/#xs=ab");
    assert!(share::qr_code(&public).is_ok());
    assert!(
        share::qr_code(&"x".repeat(1201))
            .unwrap_err()
            .contains("1,201 characters")
    );
}
