//! Whatever the list, the level and the panel, text is legible, apart and inside the panel.

use sublists::Shape;
use sublists_app::draw::Target;
use sublists_app::link::Keys;
use sublists_app::views::View;
use sublists_app::{Action, Move, State};
use sublists_scene::{Camera, Mark, Point, Scene, Size};

use crate::common::{act, labels, letters, open, scene, texts, words};
use crate::every_view::each_view;

/// Panels on a small phone, a phone, a projector and a laptop, and a maximised one.
const WIDE: [(f64, f64); 5] =
    [(310.0, 265.0), (380.0, 265.0), (620.0, 245.0), (700.0, 370.0), (1250.0, 520.0)];
const TALL: [(f64, f64); 5] =
    [(310.0, 485.0), (380.0, 685.0), (620.0, 490.0), (860.0, 690.0), (1250.0, 520.0)];

fn check(state: &State) {
    for panel in state
        .shown_panels()
        .unwrap_or_default()
        .iter()
        .filter(|panel| panel.is_figure())
    {
        let rooms: &[_] = match (panel.id, panel.place.unwrap().stacked_height) {
            ("pascal", _) => &[(240.0, 190.0), (310.0, 265.0), (1250.0, 520.0)],
            ("binomial" | "coins", _) | (_, 400..700) => &TALL,
            (_, 700..) => &TALL[1..],
            _ => &WIDE,
        };
        for &room in rooms {
            let scene = scene(state, panel.id, room);
            let (texts, case) =
                (texts(scene.items()), format!("{} in {room:?} at {}", panel.id, state.link()));
            assert!(!texts.is_empty(), "{case} has no text");
            for (index, text) in texts.iter().enumerate() {
                assert!(text.font >= 11.0, "{case}: {text:?} is too small");
                assert!(scene.bounds().contains_rect(text.bounds()), "{case}: {text:?} is cut off");
                let other = texts[..index]
                    .iter()
                    .find(|other| other.bounds().overlaps(text.bounds().inflate(-0.1, -0.1)));
                assert_eq!(other, None, "{case}: overlapped by {text:?}");
            }
        }
    }
}

fn check_levels(input: &str) {
    let mut state = open(input);
    for k in 1..=state.session.n() {
        let shape = Shape::new(k, state.session.n()).unwrap();
        let select = Action::Pin(shape.sublist(shape.size() / 2).map(Target::Sublist));
        act(&mut state, [Action::Move(Move::ToLevel(k))]);
        check(&state);
        state.views.levels.read(&mut Keys::new("half=1&array=1"));
        act(&mut state, [select]);
        check(&state);
        state.views.levels.read(&mut Keys::new("half=0&array=0"));
        check(&state);
    }
}

#[test]
fn at_any_level_of_any_length() {
    (1..=20).for_each(|n| check_levels(&format!("xs={}", letters(n))));
}

#[test]
fn with_long_wide_or_repeated_names() {
    let long = String::from_iter((0..6).map(|i| format!("an element number {i:02},")));
    for xs in [&long, "<b>,a%26b,50%25,x_1,\\", "甲乙★😀", "aab"] {
        check_levels(&format!("xs={xs}"));
    }
}

#[test]
fn with_values_of_any_width() {
    for (n, width) in [(4, 30), (5, 2), (5, 7), (8, 4)] {
        let script = format!("fn f(x) {{ `{}` }} fn g(ys) {{ ys[0] }}", "8".repeat(width));
        check_levels(&format!("problem=custom&xs={}&script={script}", letters(n)));
    }
}

#[test]
fn at_every_step_inside_up_and_of_the_laws() {
    for (k, n) in [(1, 2), (1, 5), (2, 5), (3, 5), (4, 5), (4, 8), (7, 8), (6, 12)] {
        for view in ["up", "laws"] {
            let mut state = open(&format!("xs={}&level={k}&view={view}", letters(n)));
            for _ in 0..if n > 8 { 12 } else { 400 } {
                if state.controls().unwrap().can_go_on {
                    act(&mut state, [Action::Move(Move::Next)]);
                    check(&state);
                }
            }
        }
    }
}

#[test]
fn in_every_view() {
    for n in [1, 2, 3, 5, 8, 12] {
        for (level, step) in (1..=n).zip([0, 4, 70, 900_000_000].into_iter().cycle()) {
            each_view(&format!("xs={}&level={level}&step={step}", letters(n)))
                .iter()
                .for_each(check);
        }
    }
}

#[test]
fn five_letters_keep_every_label_on_every_screen() {
    for k in 1..=5 {
        let state = open(&format!("level={k}"));
        let level = Vec::from_iter(
            sublists::choose(k, &['a', 'b', 'c', 'd', 'e'])
                .unwrap()
                .iter()
                .map(String::from_iter),
        );
        for (wide, tall) in WIDE.into_iter().zip(TALL) {
            assert_eq!(labels(&scene(&state, "lattice", wide), k), level, "in {wide:?}");
            assert_eq!(labels(&scene(&state, "trees", tall), k), level, "in {tall:?}");
        }
    }
}

const PANEL: Size = Size::new(620.0, 490.0);

#[test]
fn zooming_reaches_one_tip_of_184_756_and_never_draws_many() {
    let strokes = |scene: &Scene| -> usize {
        let marks = scene.items().flat_map(|item| &item.marks);
        marks
            .map(|mark| {
                if let Mark::Lines(lines, _) = mark {
                    lines.len()
                } else {
                    1
                }
            })
            .sum()
    };
    let state =
        open(&format!("xs={}&level=10&array=1&select=1,3,4,7,8,10,13,14,17,19", letters(20)));
    assert!(words(&scene(&state, "lattice", (700.0, 370.0))).contains(&"167,960 sublists"));
    for id in ["lattice", "trees"] {
        let mut camera = Camera::default();
        for _ in 0..20 {
            let drawing = state.draw(id, |_| PANEL, camera).unwrap();
            assert!(strokes(&drawing.scene) < 8000, "{} strokes", strokes(&drawing.scene));
            camera = camera.moved(
                2.0,
                [drawing.scene.anchor.unwrap(), PANEL.to_rect().center()],
                PANEL,
                drawing.natural_size,
            );
        }
        assert!(
            labels(&state.draw(id, |_| PANEL, camera).unwrap().scene, 10).contains(&"bdehiknort")
        );
    }
}

#[test]
fn zoom_is_bounded_both_ways() {
    let (natural, corner) = (Size::new(600.0, 400.0), Point::new(20.0, 400.0));
    let turn = |camera: Camera, factor| {
        (0..200).fold(camera, |camera, _| camera.moved(factor, [corner; 2], PANEL, natural))
    };
    let close = turn(Camera::default(), 1.5);
    assert!((close.area(PANEL, natural).width() - 3.0 * PANEL.width).abs() < 1e-6);
    assert_eq!(turn(close, 0.5), Camera::default());
}
