//! Checks the pictures and the sentences against the paper's own examples.

use std::collections::HashSet;

use itertools::Itertools;
use sublists::{Call, Shape, Sublist, Tree, cost};
use sublists_app::views::inside_up::Trace;
use sublists_app::views::top_down::call::{HCall, calls};
use sublists_scene::Scene;

use crate::common::{labels, letters, open, scene, sentence, words};

const PANEL: (f64, f64) = (860.0, 690.0);

/// The sizes on the right spine of a level's tree, root first.
fn spine(trees: &Scene, level: usize) -> String {
    let tree = trees
        .layers
        .iter()
        .find(|layer| layer.data == [("level", level.to_string())])
        .unwrap();
    tree.items
        .iter()
        .flat_map(|item| &item.data)
        .filter(|(name, _)| *name == "spine")
        .map(|(_, size)| size)
        .join(" ")
}

#[test]
fn the_spines_are_diagonals_of_pascals_triangle() {
    let trees = scene(&open("level=3"), "trees", PANEL);
    assert_eq!(spine(&trees, 2), "10 6 3 1");
    assert_eq!(spine(&trees, 3), "10 4 1");
}

#[test]
fn half_a_step_shows_the_lists_that_up_gathers() {
    let trees = scene(&open("xs=abcd&level=3&half=1"), "trees", PANEL);
    assert_eq!(labels(&trees, 3).join(" "), "ab ac bc ab ad bd ac ad cd bc bd cd");
}

/// The list that a step of a zip makes, if the sentence is about such a step.
///
/// For "…: [ab, ac] from up t gets bc from u.", it is "ab, ac, bc".
fn zipped_list(sentence: &str) -> Option<String> {
    let (_, rest) = sentence.split_once(": [")?;
    let (entries, _) = rest.split_once(" from u.")?;
    Some(entries.replace("] from up t gets", ","))
}

#[test]
fn inside_up_from_level_two_of_abcde_is_the_papers_example() {
    let sentences = (0..40)
        .map(|step| sentence(&open(&format!("level=2&view=up&step={step}"))))
        .collect_vec();

    let zipped = sentences.iter().filter_map(|said| zipped_list(said)).collect_vec();
    assert_eq!(
        zipped,
        [
            "ab, ac, bc",
            "ab, ad, bd",
            "ab, ae, be",
            "ac, ad, cd",
            "ac, ae, ce",
            "ad, ae, de",
            "bc, bd, cd",
            "bc, be, ce",
            "bd, be, de",
        ]
    );

    // The tenth list comes from clause 2, which does not zip.
    let tenth_list = "completes it: [cd, ce, de].";
    assert!(sentences.iter().any(|said| said.ends_with(tenth_list)));
}

/// The text that follows `before`, up to the first of the characters in `ends`.
fn text_after<'a>(sentence: &'a str, before: &str, ends: &[char]) -> Option<&'a str> {
    let (_, rest) = sentence.split_once(before)?;
    rest.split(ends).next()
}

/// The name of the element at this position, in a list of letters.
fn letter(position: usize) -> &'static str {
    &letters(position + 1)[position..]
}

fn spelled(sublist: Sublist) -> String {
    sublist.positions().map(letter).collect()
}

fn spelled_list(list: &[Sublist]) -> String {
    list.iter().copied().map(spelled).join(", ")
}

/// A sentence of the view Inside up, with the call that it must be true of.
struct Narration<'a> {
    said: &'a str,
    /// The part of the sentence that is about the running call.
    about_this_call: &'a str,
    /// The rest of the sentence, which says what outer calls will add. It may be empty.
    about_outer_calls: &'a str,
    call: &'a Call<Sublist>,
    /// The tips of the argument's left subtree.
    t: Vec<Sublist>,
    /// The tips of the argument's right subtree.
    u: Vec<Sublist>,
}

impl<'a> Narration<'a> {
    fn new(said: &'a str, call: &'a Call<Sublist>) -> Self {
        let Tree::N(t, u) = &call.argument else {
            panic!("up takes a node")
        };
        // Without its first letter, this matches both "An outer call" and "Outer calls".
        let (about_this_call, about_outer_calls) =
            said.split_once("uter call").unwrap_or((said, ""));
        Self {
            said,
            about_this_call,
            about_outer_calls,
            call,
            t: t.tips().copied().collect(),
            u: u.tips().copied().collect(),
        }
    }

    /// The list at this tip of the call's result.
    fn result_list(&self, tip: usize) -> &[Sublist] {
        self.call.result.tips().nth(tip).unwrap()
    }

    fn assert_clause(&self) {
        let clause = format!("Clause {}.", self.call.clause as u8);
        assert!(self.said.starts_with(&clause), "{}", self.said);
    }

    /// Where the sentence names an element, it must be the one that `t` keeps and `u` drops.
    fn assert_element(&self) {
        let element = self.t[0]
            .positions()
            .find(|&x| self.t.iter().all(|tip| tip.contains(x)) && !self.u[0].contains(x))
            .map(letter);
        for before in ["that drops ", "that keeps ", "that keep "] {
            if let Some(named) = text_after(self.about_this_call, before, &[' ', ',', '.']) {
                assert_eq!(Some(named), element, "{}", self.said);
            }
        }
    }

    /// The elements that no entry of the result's first list drops yet, with commas between them.
    fn elements_not_yet_dropped(&self) -> String {
        let list = self.result_list(0);
        let whole: Sublist = list.iter().flat_map(|entry| entry.positions()).collect();
        whole
            .positions()
            .filter(|&x| !list.contains(&whole.without(x)))
            .map(letter)
            .join(", ")
    }

    /// A sentence about what goes into a list must name all that is left for outer calls to add.
    fn assert_missing_entries(&self) {
        let missing = self.elements_not_yet_dropped();
        let is_about_entries = ["lacks", "needs", "one list,", "tip’s list"]
            .iter()
            .any(|phrase| self.about_this_call.contains(phrase));
        if is_about_entries {
            let named = text_after(self.about_outer_calls, "drops ", &['.'])
                .or_else(|| text_after(self.about_outer_calls, "drop ", &['.']));
            assert_eq!(named.unwrap_or_default(), missing, "{}", self.said);
        }
        if self.said.contains("completes") {
            assert_eq!(missing, "", "{}", self.said);
        }
    }

    /// Where the sentence spells out a list, it must be a list of the result.
    fn assert_list(&self) {
        if let Some(number) = text_after(self.about_this_call, "Zipping tip ", &[' ']) {
            let tip = number.parse::<usize>().unwrap() - 1;
            let (_, from_t) = self.result_list(tip).split_last().unwrap();
            let from_t = spelled_list(from_t);
            let from_u = spelled(self.u[tip]);
            let zip = format!("of {}: [{from_t}] from up t gets {from_u} ", self.u.len());
            assert!(self.about_this_call.contains(&zip), "{}", self.said);
        } else if let Some(named) = text_after(self.about_this_call, "[", &[']']) {
            assert_eq!(named, spelled_list(self.result_list(0)), "{}", self.said);
        }
    }

    /// Where the sentence counts the tips of `t` and `u`, both counts must be right.
    fn assert_counts(&self) {
        if let Some(count_of_t) = text_after(self.about_this_call, "holds the ", &[' ']) {
            assert_eq!(count_of_t, self.t.len().to_string(), "{}", self.said);
            let count_of_u = format!("the {} that", self.u.len());
            assert!(self.about_this_call.contains(&count_of_u), "{}", self.said);
        }
    }
}

#[test]
fn every_sentence_inside_up_is_true_of_the_running_call() {
    for n in 2..=6 {
        for k in 1..n {
            let trace = Trace::new(Shape::new(k, n).unwrap()).unwrap();
            // Step 0 is an introduction, and says nothing about a call.
            for step in 1..trace.moments.len() {
                let state = open(&format!("xs={}&level={k}&view=up&step={step}", letters(n)));
                let said = sentence(&state);
                let narration = Narration::new(&said, trace.running(step));
                narration.assert_clause();
                narration.assert_element();
                narration.assert_missing_entries();
                narration.assert_list();
                narration.assert_counts();
            }
        }
    }
}

#[test]
fn a_sentence_inside_up_says_what_an_outer_call_supplies() {
    let said = sentence(&open("xs=abcde&level=3&view=up&step=7"));
    let ending = "drops b, and u has that one in the same place. \
                  An outer call supplies the sublist that drops a.";
    assert!(said.ends_with(ending), "{said}");
}

#[test]
fn the_nexus_holds_the_empty_list() {
    let state = open("xs=abc&level=2&view=relatives&part=nexus");
    assert!(words(&scene(&state, "nexus", PANEL)).contains(&"[]"));
    assert!(sentence(&state).contains("all 8 nodes"));
}

/// The argument of each call that top-down makes for `sublist`, in order, found by recursion.
fn top_down_arguments(sublist: Sublist) -> Vec<Sublist> {
    let mut arguments = vec![sublist];
    if sublist.len() > 1 {
        arguments.extend(sublist.subs().flat_map(top_down_arguments));
    }
    arguments
}

#[test]
fn calls_made_on_demand_are_those_of_a_real_recursion() {
    for n in 1..=6 {
        let arguments = top_down_arguments(Sublist::whole(n));
        assert_eq!(arguments.len() as u64, calls(n));

        let calls_of_g = arguments.iter().filter(|sublist| sublist.len() > 1).count();
        assert_eq!(Some(calls_of_g as u128), cost::top_down_calls(n));

        let root = HCall::root(n);
        let mut seen = HashSet::new();
        for (index, sublist) in (0..).zip(arguments) {
            let is_new = seen.insert(sublist);
            let call = root.path_to(index).pop().unwrap();
            assert_eq!(call.sublist, sublist);
            assert_eq!(call.repeated, !is_new);
            assert_eq!(root.distinct_up_to(index), seen.len() as u64);
        }
    }
    assert_eq!(calls(8), 69_281);
}

#[test]
fn segments_give_a_binomial_coefficient_and_the_best_lead() {
    let on_letters = sentence(&open("xs=abcdefg&level=7&view=relatives&part=segments"));
    assert!(on_letters.contains("C(6, 3) = 20."), "{on_letters}");

    // Taking the larger end would lose this game, because taking the 3 uncovers the 9.
    let on_coins = sentence(&open("xs=3,9,1,2&level=4&view=relatives&part=segments"));
    assert!(on_coins.contains("lead is 7 "), "{on_coins}");
}
