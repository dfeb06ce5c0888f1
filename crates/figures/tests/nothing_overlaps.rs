//! Whatever the list, the level and the panel, text is legible, apart and inside the panel.

mod common;

use common::{labels, letters, scene, texts};
use sublists::{Shape, Sublist};
use sublists_figures::views::call_tree::{CallTree, calls};
use sublists_figures::views::inside_up::{Trace, call_board, result_board};
use sublists_figures::views::laws::Law;
use sublists_figures::views::relatives::version_board;
use sublists_figures::views::{CostChart, Lattice, NexusFigure, Pascal, SegmentTriangle, Trees};
use sublists_figures::{Context, Figure, Names, Target, Values};

/// Panels on a small phone, a phone, a projector and a laptop, and a maximised one.
const WIDE: [(f64, f64); 5] =
    [(310.0, 265.0), (380.0, 265.0), (620.0, 245.0), (700.0, 370.0), (1250.0, 520.0)];
const TALL: [(f64, f64); 5] =
    [(310.0, 485.0), (380.0, 685.0), (620.0, 490.0), (860.0, 690.0), (1250.0, 520.0)];
const SMALL: [(f64, f64); 3] = [(240.0, 190.0), (310.0, 265.0), (1250.0, 520.0)];

fn check(figure: &dyn Figure, panels: &[(f64, f64)], case: &str) {
    for &panel in panels {
        let scene = scene(figure, panel);
        let texts = texts(&scene);
        assert!(!texts.is_empty(), "{case} in {panel:?} has no text");
        for (index, &(content, font, bounds)) in texts.iter().enumerate() {
            assert!(font >= 11.0, "{case} in {panel:?}: {content} is {font} px");
            assert!(scene.bounds().holds(bounds), "{case} in {panel:?}: {content} is cut off");
            let other = texts[..index].iter().find(|other| other.2.meets(bounds.grown(-0.1, -0.1)));
            assert_eq!(other, None, "{case} in {panel:?}: overlapped by {content}");
        }
    }
}

fn check_levels(names: &Names, values: Option<&Values>) {
    let n = names.count();
    for k in 1..=n {
        let shape = Shape::new(k, n).expect("a level");
        let middle = shape.sublist(shape.size() / 2).map(Target::Sublist);
        for (half, selection) in [(false, None), (k > 1, middle), (false, middle)] {
            let context = Context { values, half, selection, ..Context::new(names, k) };
            let case = format!("level {k} of {:?}, half: {half}, {selection:?}", names.short());
            check(&Lattice { context }, &WIDE, &format!("the lattice at {case}"));
            check(&Trees { context, array: half }, &TALL, &format!("the trees at {case}"));
            check(&Pascal { context, sum: None }, &SMALL, &format!("Pascal at {case}"));
        }
    }
}

#[test]
fn at_any_level_of_any_length() {
    for n in 1..=20 {
        check_levels(&letters(n), None);
    }
}

#[test]
fn with_long_wide_or_repeated_names() {
    let long = Vec::from_iter((0..6).map(|i| format!("an element number {i:02}")));
    check_levels(&Names::new(&long, false), None);
    check_levels(&Names::new(&["<b>", "a&b", "50%", "x_1", "\\"], false), None);
    check_levels(&Names::letters("甲乙★😀"), None);
    check_levels(&Names::letters("aab"), None);
}

#[test]
fn with_values_of_any_width() {
    for (n, width) in [(4, 30), (5, 2), (5, 7), (8, 4)] {
        let sublists = Vec::from_iter((1..1 << n).map(Sublist::from_bits));
        let mut values = Values::default();
        values.width = width;
        values.learn(&sublists, vec!["8".repeat(width); sublists.len()]);
        check_levels(&letters(n), Some(&values));
    }
}

#[test]
fn inside_up() {
    for (k, n) in [(1, 2), (1, 5), (2, 5), (3, 5), (4, 5), (4, 8), (7, 8)] {
        let (names, trace) = (letters(n), Trace::new(Shape::new(k, n).unwrap()).unwrap());
        let context = Context::new(&names, k);
        for step in 0..trace.moments.len() {
            let case = format!("step {step} of up on B {k} {n}");
            check(&call_board(&context, &trace, step).unwrap(), &TALL, &case);
            check(&result_board(&context, &trace, step).unwrap(), &WIDE, &case);
        }
    }
}

#[test]
fn in_the_other_views() {
    for n in [1, 2, 3, 5, 8, 12] {
        let names = letters(n);
        check(&CostChart { n }, &[(285.0, 480.0), (1250.0, 520.0)], "the chart");
        for step in [0, calls(n) / 3, calls(n) - 1] {
            let tree =
                CallTree { context: Context::new(&names, 1), step, opened: step, merged: false };
            check(&tree, &WIDE, &format!("call {step} on {n}"));
        }
        for k in 1..=n {
            let (context, case) = (Context::new(&names, k), format!("level {k} of {n}"));
            for (law, board) in Law::ALL.iter().filter_map(|law| Some((law, law.board(&context)?)))
            {
                check(&board, &TALL[1..], &format!("{law:?} at {case}"));
            }
            check(&version_board(&context, true).unwrap(), &TALL, &format!("cons at {case}"));
            check(&SegmentTriangle::coins(context), &TALL, &format!("coins at {case}"));
            if n <= 8 {
                check(&NexusFigure(Lattice { context }), &WIDE, &format!("the nexus at {case}"));
            }
        }
    }
}

#[test]
fn five_letters_keep_every_label_on_every_screen() {
    let names = letters(5);
    for k in 1..=5 {
        let context = Context::new(&names, k);
        let level =
            Vec::from_iter(Shape::new(k, 5).unwrap().sublists().map(|tip| names.label(tip)));
        for (wide, tall) in WIDE.into_iter().zip(TALL) {
            assert_eq!(labels(&scene(&Lattice { context }, wide), k), level, "in {wide:?}");
            assert_eq!(
                labels(&scene(&Trees { context, array: false }, tall), k),
                level,
                "in {tall:?}"
            );
        }
    }
}
