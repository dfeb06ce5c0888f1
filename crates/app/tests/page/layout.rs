//! Whatever the list, the level and the panel, text is legible, apart and inside the panel.

use sublists::{Shape, choose};
use sublists_app::draw::Target;
use sublists_app::link::Keys;
use sublists_app::views::View;
use sublists_app::{Action, Move, State};
use sublists_scene::{Camera, Mark, Point, Scene, Size};

use crate::common::{act, labels, letters, open, scene, texts, words};
use crate::every_view::each_view;

/// The width and the height of a panel.
type Room = (f64, f64);

/// Wide panels on a small phone, a phone, a projector and a laptop, and a maximised one.
const WIDE: [Room; 5] =
    [(310.0, 265.0), (380.0, 265.0), (620.0, 245.0), (700.0, 370.0), (1250.0, 520.0)];
/// Tall panels on the same screens.
const TALL: [Room; 5] =
    [(310.0, 485.0), (380.0, 685.0), (620.0, 490.0), (860.0, 690.0), (1250.0, 520.0)];
/// Pascal's triangle shares its row, and so can get less room than any other figure.
const SMALL: [Room; 3] = [(240.0, 190.0), (310.0, 265.0), (1250.0, 520.0)];

/// Checks the text of every figure that is shown, in every room that its panel may get.
fn check(state: &State) {
    let panels = state.shown_panels().unwrap_or_default();
    for panel in panels.iter().filter(|panel| panel.is_figure()) {
        let rooms: &[Room] = match (panel.id, panel.place.unwrap().stacked_height) {
            ("pascal", _) => &SMALL,
            ("binomial" | "coins", _) | (_, 400..700) => &TALL,
            // Such a panel is taller than the first room even on a small phone.
            (_, 700..) => &TALL[1..],
            _ => &WIDE,
        };
        for &room in rooms {
            let case = format!("{} in {room:?} at {}", panel.id, state.link());
            check_texts(&scene(state, panel.id, room), &case);
        }
    }
}

fn check_texts(scene: &Scene, case: &str) {
    let texts = texts(scene.items());
    assert!(!texts.is_empty(), "{case} has no text");
    for (index, text) in texts.iter().enumerate() {
        assert!(text.font >= 11.0, "{case}: {text:?} is too small");
        assert!(scene.bounds().contains_rect(text.bounds()), "{case}: {text:?} is cut off");

        // Texts may touch.
        let inside = text.bounds().inflate(-0.1, -0.1);
        let overlapped = texts[..index].iter().find(|other| other.bounds().overlaps(inside));
        assert_eq!(overlapped, None, "{case}: overlapped by {text:?}");
    }
}

/// Checks each level as it opens, then half done with arrays and a selection, and then done.
fn check_levels(input: &str) {
    let mut state = open(input);
    let n = state.session.n();
    for k in 1..=n {
        act(&mut state, [Action::Move(Move::ToLevel(k))]);
        check(&state);

        let shape = Shape::new(k, n).unwrap();
        let select = Action::Pin(shape.sublist(shape.size() / 2).map(Target::Sublist));
        state.views.levels.read(&mut Keys::new("half=1&array=1"));
        act(&mut state, [select]);
        check(&state);

        state.views.levels.read(&mut Keys::new("half=0&array=0"));
        check(&state);
    }
}

#[test]
fn at_any_level_of_any_length() {
    for n in 1..=20 {
        check_levels(&format!("xs={}", letters(n)));
    }
}

#[test]
fn with_long_wide_or_repeated_names() {
    let long: String = (0..6).map(|i| format!("an element number {i:02},")).collect();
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
        let most_steps = if n > 8 { 12 } else { 400 };
        for view in ["up", "laws"] {
            let mut state = open(&format!("xs={}&level={k}&view={view}", letters(n)));
            for _ in 0..most_steps {
                if !state.controls().unwrap().can_go_on {
                    break;
                }
                act(&mut state, [Action::Move(Move::Next)]);
                check(&state);
            }
        }
    }
}

#[test]
fn in_every_view() {
    for n in [1, 2, 3, 5, 8, 12] {
        let steps = [0, 4, 70, 900_000_000].into_iter().cycle();
        for (level, step) in (1..=n).zip(steps) {
            for state in each_view(&format!("xs={}&level={level}&step={step}", letters(n))) {
                check(&state);
            }
        }
    }
}

#[test]
fn five_letters_keep_every_label_on_every_screen() {
    for k in 1..=5 {
        let state = open(&format!("level={k}"));
        let sublists = choose(k, &["a", "b", "c", "d", "e"]).unwrap();
        let level: Vec<String> = sublists.iter().map(|sublist| sublist.concat()).collect();
        for (wide, tall) in WIDE.into_iter().zip(TALL) {
            assert_eq!(labels(&scene(&state, "lattice", wide), k), level, "in {wide:?}");
            assert_eq!(labels(&scene(&state, "trees", tall), k), level, "in {tall:?}");
        }
    }
}

const PANEL: Size = Size::new(620.0, 490.0);

/// How many marks a scene has, with each straight line counted on its own.
fn strokes(scene: &Scene) -> usize {
    let marks = scene.items().flat_map(|item| &item.marks);
    marks
        .map(|mark| match mark {
            Mark::Lines(lines, _) => lines.len(),
            _ => 1,
        })
        .sum()
}

#[test]
fn zooming_reaches_one_tip_of_184_756_and_never_draws_many() {
    let selection = "1,3,4,7,8,10,13,14,17,19";
    let state = open(&format!("xs={}&level=10&array=1&select={selection}", letters(20)));
    assert!(words(&scene(&state, "lattice", (700.0, 370.0))).contains(&"167,960 sublists"));

    for id in ["lattice", "trees"] {
        let mut camera = Camera::default();
        for _ in 0..20 {
            let drawing = state.draw(id, |_| PANEL, camera).unwrap();
            let strokes = strokes(&drawing.scene);
            assert!(strokes < 8000, "{strokes} strokes");

            let selection_to_centre = [drawing.scene.anchor.unwrap(), PANEL.to_rect().center()];
            camera = camera.moved(2.0, selection_to_centre, PANEL, drawing.natural_size);
        }
        let closest = state.draw(id, |_| PANEL, camera).unwrap();
        assert!(labels(&closest.scene, 10).contains(&"bdehiknort"));
    }
}

const NATURAL: Size = Size::new(600.0, 400.0);

/// Zooms by `factor` about one point, far more often than it takes to reach the limit.
fn zoomed_to_the_limit(mut camera: Camera, factor: f64) -> Camera {
    let corner = Point::new(20.0, 400.0);
    for _ in 0..200 {
        camera = camera.moved(factor, [corner; 2], PANEL, NATURAL);
    }
    camera
}

#[test]
fn zoom_is_bounded_both_ways() {
    let close = zoomed_to_the_limit(Camera::default(), 1.5);
    assert!((close.area(PANEL, NATURAL).width() - 3.0 * PANEL.width).abs() < 1e-6);
    assert_eq!(zoomed_to_the_limit(close, 0.5), Camera::default());
}
