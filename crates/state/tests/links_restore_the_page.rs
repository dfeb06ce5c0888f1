mod common;

use common::{act, open, sentence};
use sublists::Sublist;
use sublists_figures::Target;
use sublists_problems::{Input, catalogue};
use sublists_state::{Action, Direction, Move, Panel, Relative, State, View, example, link, share};

fn any_action(rng: &mut fastrand::Rng, state: &State) -> Action {
    let about = catalogue()[rng.usize(..catalogue().len())];
    match rng.usize(..16) {
        0 => Action::Load(example(about, &about.examples[0])),
        1 | 2 => Action::Show(View::ALL[rng.usize(..View::ALL.len())]),
        3 => Action::ShowRelative(Relative::ALL[rng.usize(..3)]),
        4 => Action::StepByHalf(rng.bool()),
        5 => Action::ToggleArray,
        6 => Action::Pin(Some(Target::Sublist(Sublist::from_bits(rng.u32(1..1 << state.n()))))),
        7 => Action::Walk(Panel::Pascal, Direction::Left),
        8 => Action::Move(Move::Back),
        9 => Action::Move(Move::End),
        10 => Action::Move(Move::Over),
        11 => Action::Move(Move::ToLevel(rng.usize(1..=state.n()))),
        _ => Action::Move(Move::Next),
    }
}

#[test]
fn after_any_actions() {
    let (mut rng, mut state) = (fastrand::Rng::with_seed(7), open(""));
    for _ in 0..500 {
        let action = any_action(&mut rng, &state);
        act(&mut state, [action]);
        let reopened = open(&state.link());
        assert_eq!((reopened.link(), &reopened.notice), (state.link(), &None));
        if state.place.view != View::Solve {
            assert_eq!(sentence(&reopened), sentence(&state), "{}", state.link());
        }
    }
}

#[test]
fn with_any_text_and_nothing_that_markdown_would_take() {
    let script = "fn f(x) { `${x}` } // 50% [a](b) *_+&#=\nfn g(ys) { ys[0] }.";
    let xs = "甲,😀,<b>,a&b,50%,x_1,\\,";
    let input = Input {
        problem: "custom".into(),
        xs: xs.into(),
        script: script.into(),
        ..Input::default()
    };
    let fragment = link::write_input(&input);
    assert!(fragment.chars().all(|c| c.is_ascii_alphanumeric() || "%&=,-".contains(c)));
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
        assert!(state.has_figure(Panel::Lattice), "{fragment}");
    }
}

#[test]
fn a_link_cut_anywhere_still_opens_and_never_hides_lost_data() {
    let whole = open("problem=assignment&level=3&select=0,2").link();
    let data = whole.find("&text=").unwrap();
    for end in 0..whole.len() {
        let state = open(&whole[..end]);
        assert!(state.has_figure(Panel::Trees), "{}", &whole[..end]);
        assert!(end < data || state.notice.is_some(), "{}", &whole[..end]);
    }
}

#[test]
fn local_and_overlong_links_get_no_code() {
    for address in
        ["http://127.0.0.1:8080/", "http://localhost/", "file:///a/b.html", "http://[::1]:80/"]
    {
        assert!(share::is_local(&share::link(address, "xs=ab")), "{address}");
    }
    let public = share::link(" example.org/week3/#old", "xs=ab");
    assert_eq!(public, "https://example.org/week3/#xs=ab");
    assert!(!share::is_local(&public) && share::qr_code(&public).is_some());
    assert_eq!(share::qr_code(&"x".repeat(share::LONGEST_CODED_LINK + 1)), None);
}
