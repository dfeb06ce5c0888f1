mod common;

use common::{act, open, sentence};

use sublists_figures::notation::Notation;
use sublists_figures::{Camera, Size};
use sublists_state::annex::{Job, Product, carry_out};
use sublists_state::prose::{Style, spans};
use sublists_state::{Action, Move, Panel, State, narration};

const VIEWS: [&str; 7] = [
    "levels",
    "up",
    "topdown",
    "laws",
    "relatives",
    "relatives&part=segments",
    "relatives&part=nexus",
];

fn drawn(state: &State, panel: Panel) -> String {
    match carry_out(state.clone(), Job::Draw(panel, Size { w: 800.0, h: 600.0 }, Camera::default()))
    {
        Product::Drawing(drawing) => drawing.groups.concat(),
        other => panic!("{other:?}"),
    }
}

/// Calls `visit` at each of the first hundred steps.
fn walk(fragment: &str, visit: impl Fn(&State)) {
    let mut state = open(fragment);
    for _ in 0..100 {
        visit(&state);
        if !state.can_go_on() {
            break;
        }
        act(&mut state, [Action::Move(Move::Next)]);
    }
}

#[test]
fn or_says_why_not_and_offers_a_state_that_has() {
    for (view, n) in VIEWS.iter().flat_map(|view| [1, 2, 3, 5, 8, 13].map(|n| (view, n))) {
        for level in [1, n] {
            walk(&format!("xs={}&level={level}&view={view}", &"abcdefghijklm"[..n]), |state| {
                assert!(sentence(state).len() > 20, "{}", state.link());
                for &panel in state.view_panels().iter().filter(|panel| panel.is_figure()) {
                    let mut offered = state.clone();
                    // The view's limit comes first, and then the law's own.
                    for _ in 0..2 {
                        let offer = offered.obstacle(panel).map(|obstacle| obstacle.action);
                        act(&mut offered, offer);
                    }
                    assert!(
                        drawn(&offered, panel).contains("<text"),
                        "{panel:?} at {}",
                        state.link()
                    );
                }
            });
        }
    }
}

#[test]
fn plain_names_leave_no_composition() {
    for view in VIEWS {
        walk(&format!("xs=abcde&level=2&names=plain&view={view}"), |state| {
            let figures = state.view_panels().iter().map(|&panel| drawn(state, panel));
            let in_sentence = spans(&narration::sentence(state))
                .into_iter()
                .filter(|(style, _)| *style == Style::Code);
            let listed = narration::program::bottom_up(state).into_iter().map(|line| line.code);
            let code = in_sentence.map(|(_, code)| code).chain(listed).chain([state
                .law()
                .text()
                .1
                .into()]);
            for shown in figures.chain(code.map(|code| Notation::Plain.write(&code))) {
                assert!(!shown.contains('∘'), "{shown}");
            }
        });
    }
}

#[test]
fn a_users_text_is_never_read_as_markup_or_notation() {
    let state = open("xs=*B%60,%7B1%7C&level=2&names=plain&select=0,1");
    assert!(sentence(&state).ends_with("the answer: *B` {1|."), "{}", sentence(&state));
    let (line, _) = narration::program::selection(&state).unwrap();
    assert_eq!(Notation::Plain.write(&spans(&line)[0].1), "h [*B` {1|] = g [h *B`, h {1|]");
}
