mod common;

use std::collections::HashSet;

use common::{labels, letters, scene, words};
use sublists::{Clause, Shape, Sublist, cost};
use sublists_figures::views::call_tree::{Call, calls};
use sublists_figures::views::inside_up::{Stage, Trace};
use sublists_figures::views::laws::Law;
use sublists_figures::views::{SegmentTriangle, Trees};
use sublists_figures::{Context, Names};

const PANEL: (f64, f64) = (860.0, 690.0);

#[test]
fn the_spines_are_diagonals_of_pascals_triangle() {
    let names = letters(5);
    let trees = scene(&Trees { context: Context::new(&names, 3), array: false }, PANEL);
    let spine = |level| {
        let tree = trees.groups.iter().find(|group| group.level == Some(level)).unwrap();
        Vec::from_iter(tree.items.iter().filter_map(|item| item.spine))
    };
    assert_eq!((spine(2), spine(3)), (vec![10, 6, 3, 1], vec![10, 4, 1]));
}

#[test]
fn half_a_step_shows_the_lists_that_up_gathers() {
    let names = letters(4);
    let context = Context { half: true, ..Context::new(&names, 3) };
    let trees = scene(&Trees { context, array: false }, PANEL);
    assert_eq!(labels(&trees, 3).join(" "), "ab ac bc ab ad bd ac ad cd bc bd cd");
}

#[test]
fn the_trace_from_level_two_of_abcde_is_the_papers_example() {
    let (names, trace) = (letters(5), Trace::new(Shape::new(2, 5).unwrap()).unwrap());
    let spell =
        |list: &Vec<Sublist>| Vec::from_iter(list.iter().map(|&tip| names.label(tip))).join(" ");
    let made = |wanted: &dyn Fn(Clause, Stage) -> Option<usize>| {
        let lists = trace.moments.iter().enumerate().filter_map(|(step, moment)| {
            let call = trace.running(step);
            call.result.tips().nth(wanted(call.clause, moment.stage)?).map(spell)
        });
        Vec::from_iter(lists)
    };
    let appended =
        made(&|clause, stage| (clause == Clause::RightTip && stage == Stage::Return).then_some(0));
    assert_eq!(appended, ["cd ce de"]);
    let zipped = made(&|_, stage| if let Stage::Zip(tips) = stage { Some(tips - 1) } else { None });
    assert_eq!(
        zipped[..6],
        ["ab ac bc", "ab ad bd", "ab ae be", "ac ad cd", "ac ae ce", "ad ae de"]
    );
    assert_eq!(zipped[6..], ["bc bd cd", "bc be ce", "bd be de"]);
}

#[test]
fn both_sides_of_every_law_come_out_equal() {
    for (n, k) in (2..=7).flat_map(|n| (1..n).map(move |k| (n, k))) {
        let names = letters(n);
        for law in Law::ALL.into_iter().filter(|law| law.applies(k, n)) {
            let picture = scene(&law.board(&Context::new(&names, k)).unwrap(), PANEL);
            let (equal, unequal) = (words(&picture).contains(&"="), words(&picture).contains(&"≠"));
            let expected = (law != Law::Calculation(0), law == Law::LevelZero);
            assert_eq!((equal, unequal), expected, "{law:?} at level {k} of {n}");
        }
    }
}

#[test]
fn calls_made_on_demand_are_those_of_a_real_recursion() {
    fn recurse(sublist: Sublist, made: &mut Vec<Sublist>) {
        made.push(sublist);
        sublist.subs().filter(|sub| !sub.is_empty()).for_each(|sub| recurse(sub, made));
    }
    for n in 1..=6 {
        let (root, mut made, mut seen) = (Call::root(n), Vec::new(), HashSet::new());
        recurse(Sublist::whole(n), &mut made);
        assert_eq!(made.len() as u64, calls(n));
        let of_g = made.iter().filter(|sublist| sublist.len() > 1).count();
        assert_eq!(Some(of_g as u128), cost::top_down_calls(n));
        for (index, sublist) in (0..).zip(made) {
            let call = root.path_to(index).pop().unwrap();
            assert_eq!((call.sublist, call.repeated), (sublist, !seen.insert(sublist)));
            assert_eq!(root.distinct_up_to(index), seen.len() as u64);
        }
    }
    assert_eq!(calls(8), 69_281);
}

#[test]
fn segments_give_a_binomial_coefficient_and_the_best_lead() {
    assert_eq!(SegmentTriangle::binomial(Context::new(&letters(7), 1)).answer(), 20);
    // Taking the larger end loses here: 3 uncovers the 9.
    let coins = Names::new(&["3", "9", "1", "2"], false);
    assert_eq!(SegmentTriangle::coins(Context::new(&coins, 1)).answer(), 7);
}
