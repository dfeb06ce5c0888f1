//! The pictures against the paper's own examples.

use std::collections::HashSet;

use sublists::{Shape, Sublist, Tree, cost};
use sublists_app::views::inside_up::Trace;
use sublists_app::views::top_down::call::{HCall, calls};

use crate::common::{labels, letters, open, scene, sentence, words};

const PANEL: (f64, f64) = (860.0, 690.0);

#[test]
fn the_spines_are_diagonals_of_pascals_triangle() {
    let trees = scene(&open("level=3"), "trees", PANEL);
    let spine = |level: &str| {
        let tree = trees
            .layers
            .iter()
            .find(|layer| layer.data == [("level", level.into())])
            .unwrap();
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
    assert!(
        told.iter()
            .any(|sentence| sentence.ends_with("completes it: [cd, ce, de]."))
    );
}

/// The text after `before`, up to the first of `ends`.
fn after<'a>(sentence: &'a str, before: &str, ends: &[char]) -> Option<&'a str> {
    sentence.split_once(before)?.1.split(ends).next()
}

#[test]
fn every_sentence_inside_up_is_true_of_the_running_call() {
    for (n, k) in (2..=6).flat_map(|n| (1..n).map(move |k| (n, k))) {
        let spell =
            |sublist: &Sublist| String::from_iter(sublist.positions().map(|x| &letters(n)[x..=x]));
        let trace = Trace::new(Shape::new(k, n).unwrap()).unwrap();
        for step in 1..trace.moments.len() {
            let said = sentence(&open(&format!("xs={}&level={k}&view=up&step={step}", letters(n))));
            let call = trace.running(step);
            let Tree::N(t, u) = &call.argument else {
                panic!("up takes a node")
            };
            let [t, u] = [t, u].map(|tree| Vec::from_iter(tree.tips().map(spell)));
            assert!(said.starts_with(&format!("Clause {}.", call.clause as u8)), "{said}");

            // What `t` keeps and `u` drops, and what this call's lists will still lack.
            let x = t[0]
                .chars()
                .find(|&x| t.iter().all(|tip| tip.contains(x)) && !u[0].contains(x));
            let list = call.result.tips().next().unwrap();
            let whole = Sublist::from_iter(list.iter().flat_map(|entry| entry.positions()));
            let lacked = whole.positions().filter(|&x| !list.contains(&whole.without(x)));
            let lacked = Vec::from_iter(lacked.map(|x| &letters(n)[x..=x])).join(", ");

            let (own, outer) = said.split_once("uter call").unwrap_or((&said, ""));
            for before in ["that drops ", "that keeps ", "that keep "] {
                let named = after(own, before, &[' ', ',', '.']);
                assert!(named.is_none_or(|named| named.chars().eq(x)), "{said}");
            }
            if ["lacks", "needs", "one list,", "tip’s list"]
                .iter()
                .any(|it| own.contains(it))
            {
                let supplied = after(outer, "drops ", &['.']).or(after(outer, "drop ", &['.']));
                assert_eq!(supplied.unwrap_or_default(), lacked, "{said}");
            }
            assert!(lacked.is_empty() || !said.contains("completes"), "{said}");
            if let Some(tip) = after(own, "Zipping tip ", &[' ']) {
                let tip = tip.parse::<usize>().unwrap() - 1;
                let list = Vec::from_iter(call.result.tips().nth(tip).unwrap().iter().map(spell));
                let from_t = list[..list.len() - 1].join(", ");
                assert!(own.contains(&format!(
                    "of {}: [{from_t}] from up t gets {} ",
                    u.len(),
                    u[tip]
                )));
            } else if let Some(named) = after(own, "[", &[']']) {
                assert_eq!(named, Vec::from_iter(list.iter().map(spell)).join(", "));
            }
            if let Some(count) = after(own, "holds the ", &[' ']) {
                assert!(
                    count == t.len().to_string() && own.contains(&format!("the {} that", u.len()))
                );
            }
        }
    }
    assert!(
        sentence(&open("xs=abcde&level=3&view=up&step=7"))
            .ends_with("drops b, and u has that one in the same place. An outer call supplies the sublist that drops a.")
    );
}

#[test]
fn the_nexus_holds_the_empty_list() {
    let state = open("xs=abc&level=2&view=relatives&part=nexus");
    assert!(words(&scene(&state, "nexus", PANEL)).contains(&"[]"));
    assert!(sentence(&state).contains("all 8 nodes"));
}

#[test]
fn calls_made_on_demand_are_those_of_a_real_recursion() {
    fn recurse(sublist: Sublist, made: &mut Vec<Sublist>) {
        made.push(sublist);
        sublist
            .subs()
            .filter(|sub| !sub.is_empty())
            .for_each(|sub| recurse(sub, made));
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
