mod common;

use common::{labels, letters, scene, words};
use sublists::Shape;
use sublists_figures::views::{Lattice, Trees};
use sublists_figures::{Camera, Context, Figure, Form, Point, Scene, Size, Target};

const PANEL: Size = Size { w: 620.0, h: 490.0 };
const MIDDLE: Point = Point { x: 310.0, y: 245.0 };

fn strokes(scene: &Scene) -> usize {
    let marks = scene.items().flat_map(|item| &item.marks);
    marks.map(|mark| if let Form::Lines(lines, _) = &mark.form { lines.len() } else { 1 }).sum()
}

#[test]
fn zooming_reaches_one_tip_of_184_756_and_never_draws_many() {
    let names = letters(20);
    let tip = Shape::new(10, 20).unwrap().sublist(123_456).unwrap();
    let context = Context { selection: Some(Target::Sublist(tip)), ..Context::new(&names, 10) };
    for figure in [&Lattice { context } as &dyn Figure, &Trees { context, array: true }] {
        let mut camera = Camera::default();
        for _ in 0..20 {
            let scene = Scene::of(figure, PANEL, camera);
            assert!(strokes(&scene) < 8000, "{} strokes", strokes(&scene));
            camera =
                camera.moved(2.0, [scene.anchor.unwrap(), MIDDLE], PANEL, figure.comfortable());
        }
        assert!(labels(&Scene::of(figure, PANEL, camera), 10).contains(&&*names.label(tip)));
    }
}

#[test]
fn a_crowded_level_is_a_band_with_its_size() {
    let names = letters(20);
    let lattice = scene(&Lattice { context: Context::new(&names, 10) }, (700.0, 370.0));
    assert!(words(&lattice).contains(&"184,756 sublists"));
}

#[test]
fn zoom_is_bounded_both_ways() {
    let comfortable = Size { w: 600.0, h: 400.0 };
    let turn = |camera: Camera, factor| {
        let corner = Point { x: 20.0, y: 400.0 };
        (0..200).fold(camera, |camera, _| camera.moved(factor, [corner; 2], PANEL, comfortable))
    };
    let close = turn(Camera::default(), 1.5);
    assert_eq!(close.area(PANEL, comfortable).w, 3.0 * PANEL.w);
    assert_eq!(turn(close, 0.5), Camera::default());
}
