use sublists_app::export::Export;
use sublists_app::{Action, State};
use sublists_scene::{Camera, Size};

use crate::common::{act, export, host, letters, open, settle, unsettled, with_list};

fn svg(state: &State, id: &str) -> String {
    export(state, &Export::Svg(id.into())).unwrap()
}

const AWKWARD: &str = "xs=<b>,a%26b,50%25,x_1,\\";

#[test]
fn text_stays_text_in_svg() {
    let source = svg(&open(AWKWARD), "lattice");
    for text in ["&lt;b&gt;", "a&amp;b", "50%", "x_1", "\\"] {
        assert!(source.contains(&format!(">{text}</")), "{text}");
    }
    assert!(!source.contains("<b>") && !source.contains("var(") && !source.contains("class="));
}

#[test]
fn text_stays_text_in_tikz() {
    let tikz = |link| export(&open(link), &Export::Tikz("lattice".into())).unwrap();
    for text in [r"\textless{}b\textgreater{}", r"a\&b", r"50\%", r"x\_1", r"\textbackslash{}"] {
        assert!(tikz(AWKWARD).contains(&format!("{{{text}}};")), "{text}");
    }
    assert!(tikz("xs=甲乙").contains("{甲乙};"));
}

#[test]
fn aliases_come_with_their_legend() {
    let source = svg(&open("xs=New York,Oslo"), "lattice");
    assert!(
        [">NO<", ">N = New York<", ">O = Oslo<"]
            .iter()
            .all(|text| source.contains(text)),
        "{source}"
    );
}

#[test]
fn a_figure_is_whole_up_to_the_largest_size_and_collapsed_beyond() {
    let lattice = svg(&open("xs=abcdefg"), "lattice");
    assert_eq!((lattice.matches("data-sublist").count(), lattice.contains(">defg<")), (127, true));
    assert!(svg(&open(&format!("xs={}", letters(20))), "lattice").contains(r#"width="4000""#));
}

#[test]
fn a_handout_is_of_the_input_however_the_view_was_reached() {
    let mut clicked = open("view=solve");
    act(&mut clicked, [Action::Load(open("problem=assignment").session.input().clone())]);
    let unread = unsettled("problem=assignment").state;
    for state in [
        open("problem=assignment&view=solve"),
        clicked,
        unread,
        open("problem=assignment&practice=1"),
    ] {
        let handout = export(&state, &Export::Handout).unwrap();
        assert_eq!(handout.matches("<figure>").count(), 7);
        // Ada: salad, Ben: pasta, Cleo: tart, Dev: curry, Eli: soup, in 2 + 3 + 4 + 4 + 3.
        for text in ["Sublists: Assignment", "C = Cleo", "the answer: 16."] {
            assert!(handout.contains(text), "{text}");
        }
        assert!(!handout.contains('…') && !handout.contains("Press"));
    }
}

#[test]
fn a_handout_of_a_refused_input_names_the_fault() {
    let mut edited = open("");
    act(&mut edited, [with_list(&open(""), "")]);
    for (state, cause) in [
        (edited, "The list is empty"),
        (open("problem=permanent&view=solve&text=1 2%0A3"), "Line 2"),
    ] {
        assert!(export(&state, &Export::Handout).unwrap_err().contains(cause));
    }
}

#[test]
fn an_export_has_every_value_however_many_panning_has_fetched() {
    let (mut state, mut host) =
        (open("problem=sumfree&xs=1,2,3,4,5,6,7,8,9,10,11,12,13,14&level=2"), host());
    let screen = state
        .draw("trees", |_| Size::new(900.0, 700.0), Camera::default())
        .unwrap()
        .missing;
    let elsewhere = (1..1 << 14)
        .map(sublists::Sublist::from_bits)
        .filter(|sublist| sublist.len() > 5);
    state.apply(Action::Want(elsewhere.chain(screen).collect()));
    settle(&mut state, &mut host);
    let source = svg(&state, "trees");
    assert!(source.contains(">13 14<") && !source.contains('…'));
}

#[test]
fn a_handout_has_the_story_the_data_and_the_program() {
    let handout = export(&open("problem=schedule"), &Export::Handout).unwrap();
    assert!(
        ["Five pieces of homework", "Chemistry, 4,  7, 3", "g ys = min over x", "bu n = unT"]
            .iter()
            .all(|part| handout.contains(part))
    );
    let handout =
        export(&open("problem=custom&script=fn f(x) { 1<2 } fn g(ys) { 0 }"), &Export::Handout)
            .unwrap();
    assert!(handout.contains("1&lt;2"));
}
