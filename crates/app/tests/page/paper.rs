//! The pictures against the paper's own examples.

use std::collections::HashSet;

use sublists::{Sublist, cost};
use sublists_app::views::top_down::call::{HCall, calls};

use crate::common::{labels, letters, open, scene, sentence, words};

const PANEL: (f64, f64) = (860.0, 690.0);

#[test]
fn the_spines_are_diagonals_of_pascals_triangle() {
    let trees = scene(&open("level=3"), "trees", PANEL);
    let spine = |level: &str| {
        let tree =
            trees.layers.iter().find(|layer| layer.data == [("level", level.into())]).unwrap();
        let data = tree.items.iter().flat_map(|item| &item.data);
        Vec::from_iter(data.filter(|(name, _)| *name == "spine").map(|(_, size)| &**size)).join(" ")
    };
    assert_eq!([spine("2"), spine("3")], ["10 6 3 1", "10 4 1"]);
}

#[test]
fn half_a_step_shows_the_lists_that_up_gathers() {
    let trees = scene(&open("xs=abcd&level=3&half=1"), "trees", PANEL);
    assert_eq!(labels(&trees, 3).join(" "), "ab ac bc ab ad bd ac ad cd bc bd cd");
}

#[test]
fn inside_up_from_level_two_of_abcde_is_the_papers_example() {
    let told = Vec::from_iter(
        (0..40).map(|step| sentence(&open(&format!("level=2&view=up&step={step}")))),
    );
    let zipped = told.iter().filter_map(|sentence| {
        Some(
            sentence
                .split_once(": [")?
                .1
                .split_once(" from u.")?
                .0
                .replace("] from up t gets", ","),
        )
    });
    assert_eq!(
        Vec::from_iter(zipped).join("; "),
        "ab, ac, bc; ab, ad, bd; ab, ae, be; ac, ad, cd; ac, ae, ce; ad, ae, de; bc, bd, cd; bc, be, ce; bd, be, de"
    );
    assert!(told.iter().any(|sentence| sentence.ends_with("completes it: [cd, ce, de].")));
}

#[test]
fn both_sides_of_every_law_come_out_equal() {
    for (n, k) in (2..=7).flat_map(|n| (1..n).map(move |k| (n, k))) {
        let (goal, level_zero) = (6, 11);
        for step in
            (0..12).filter(|step| !(goal..level_zero).contains(step) || (2..n - 1).contains(&k))
        {
            let picture = scene(
                &open(&format!("xs={}&level={k}&view=laws&step={step}", letters(n))),
                "law",
                PANEL,
            );
            let signs = ["=", "≠"].map(|sign| words(&picture).contains(&sign));
            assert_eq!(signs, [step != goal, step == level_zero], "law {step} at level {k} of {n}");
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
        let (root, mut made, mut seen) = (HCall::root(n), Vec::new(), HashSet::new());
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
    assert!(
        sentence(&open("xs=abcdefg&level=7&view=relatives&part=segments"))
            .contains("C(6, 3) = 20.")
    );
    // Taking the larger end loses here: 3 uncovers the 9.
    assert!(
        sentence(&open("xs=3,9,1,2&level=4&view=relatives&part=segments")).contains("lead is 7 ")
    );
}
