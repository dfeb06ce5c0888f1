//! Figures and handouts are whole, stand alone, and keep a user's text as text.

use sublists::Sublist;
use sublists_app::export::Export;
use sublists_app::{Action, State};
use sublists_scene::{Camera, Size};

use crate::common::{act, export, host, letters, open, settle, unsettled, with_list};

/// A list whose elements would be markup in SVG or in TikZ.
const AWKWARD: &str = "xs=<b>,a%26b,50%25,x_1,\\";

fn svg(state: &State, id: &str) -> String {
    export(state, &Export::Svg(id.into())).unwrap()
}

fn tikz(state: &State, id: &str) -> String {
    export(state, &Export::Tikz(id.into())).unwrap()
}

fn handout(state: &State) -> String {
    export(state, &Export::Handout).unwrap()
}

#[track_caller]
fn assert_has_all(source: &str, parts: &[&str]) {
    for part in parts {
        assert!(source.contains(part), "{part} is not in {source}");
    }
}

#[track_caller]
fn assert_has_none(source: &str, parts: &[&str]) {
    for part in parts {
        assert!(!source.contains(part), "{part} is in {source}");
    }
}

#[test]
fn text_stays_text_in_svg() {
    let source = svg(&open(AWKWARD), "lattice");
    assert_has_all(&source, &[">&lt;b&gt;</", ">a&amp;b</", ">50%</", ">x_1</", ">\\</"]);
    assert_has_none(&source, &["<b>", "var(", "class="]);
}

#[test]
fn text_stays_text_in_tikz() {
    let source = tikz(&open(AWKWARD), "lattice");
    for text in [r"\textless{}b\textgreater{}", r"a\&b", r"50\%", r"x\_1", r"\textbackslash{}"] {
        assert!(source.contains(&format!("{{{text}}};")), "{text}");
    }
    assert!(tikz(&open("xs=甲乙"), "lattice").contains("{甲乙};"));
}

#[test]
fn aliases_come_with_their_legend() {
    let source = svg(&open("xs=New York,Oslo"), "lattice");
    assert_has_all(&source, &[">NO<", ">N = New York<", ">O = Oslo<"]);
}

#[test]
fn a_figure_is_whole_up_to_the_largest_size_and_collapsed_beyond() {
    let whole = svg(&open("xs=abcdefg"), "lattice");
    assert_eq!(whole.matches("data-sublist").count(), 127);
    assert!(whole.contains(">defg<"));

    let collapsed = svg(&open(&format!("xs={}", letters(20))), "lattice");
    assert!(collapsed.contains(r#"width="4000""#));
}

#[test]
fn a_handout_is_of_the_input_however_the_view_was_reached() {
    let linked = open("problem=assignment&view=solve");
    let mut clicked = open("view=solve");
    act(&mut clicked, [Action::Load(open("problem=assignment").session.input().clone())]);
    let unread = unsettled("problem=assignment").state;
    let practising = open("problem=assignment&practice=1");

    for state in [linked, clicked, unread, practising] {
        let source = handout(&state);
        assert_eq!(source.matches("<figure>").count(), 7);
        // Ada: salad, Ben: pasta, Cleo: tart, Dev: curry, Eli: soup, in 2 + 3 + 4 + 4 + 3.
        assert_has_all(&source, &["Sublists: Assignment", "C = Cleo", "the answer: 16."]);
        assert_has_none(&source, &["…", "Press"]);
    }
}

#[test]
fn a_handout_of_a_refused_input_names_the_fault() {
    let mut emptied = open("");
    act(&mut emptied, [with_list(&open(""), "")]);
    let ragged = open("problem=permanent&view=solve&text=1 2%0A3");

    for (state, cause) in [(emptied, "The list is empty"), (ragged, "Line 2")] {
        assert!(export(&state, &Export::Handout).unwrap_err().contains(cause));
    }
}

#[test]
fn an_export_has_every_value_however_many_panning_has_fetched() {
    let mut state = open("problem=sumfree&xs=1,2,3,4,5,6,7,8,9,10,11,12,13,14&level=2");
    let on_screen = state
        .draw("trees", |_| Size::new(900.0, 700.0), Camera::default())
        .unwrap();
    // These are more values than the page keeps.
    let elsewhere = (1..1 << 14)
        .map(Sublist::from_bits)
        .filter(|sublist| sublist.len() > 5);
    state.apply(Action::Want(elsewhere.chain(on_screen.missing).collect()));
    settle(&mut state, &mut host());

    let source = svg(&state, "trees");
    assert!(source.contains(">13 14<"));
    assert!(!source.contains('…'));
}

#[test]
fn a_handout_has_the_story_the_data_and_the_program() {
    assert_has_all(
        &handout(&open("problem=schedule")),
        &["Five pieces of homework", "Chemistry, 4,  7, 3", "g ys = min over x", "bu n = unT"],
    );
    let scripted = open("problem=custom&script=fn f(x) { 1<2 } fn g(ys) { 0 }");
    assert!(handout(&scripted).contains("1&lt;2"));
}
