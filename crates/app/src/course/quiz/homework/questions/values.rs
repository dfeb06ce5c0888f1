//! Questions about what a recurrence computes, and what that costs.

use itertools::Itertools;
use sublists::{Shape, Sublist, cost, td};
use sublists_problems::FullInput;
use sublists_problems::output::Picture;

use super::example::TipExample;
use crate::course::quiz::dice::Dice;
use crate::course::quiz::illustration::{Illustration, ViewNeeded};
use crate::course::quiz::question::{Key, Question, spell};
use crate::course::quiz::subject::Subject;
use crate::input::plain_list;
use crate::prose::{Verbatim, prose};

/// A small `g`, as the student reads it and as we run it.
#[derive(Clone, Copy)]
struct SmallG {
    haskell: &'static str,
    apply: fn(&[usize]) -> usize,
}

const SMALL_GS: [SmallG; 3] = [
    SmallG { haskell: "sum ys", apply: |ys| ys.iter().sum() },
    SmallG {
        haskell: "head ys + 2 * last ys",
        apply: |ys| ys[0] + 2 * ys[ys.len() - 1],
    },
    SmallG {
        haskell: "maximum ys + head ys",
        apply: |ys| ys.iter().max().unwrap_or(&0) + ys[0],
    },
];

const COOKS: [&str; 4] = ["Ada", "Ben", "Cleo", "Dev"];
const DISHES: [&str; 4] = ["soup", "salad", "pasta", "tart"];

fn three_of_four(dice: &mut Dice) -> Sublist {
    Sublist::whole(4).without(dice.below(4))
}

pub fn value(dice: &mut Dice) -> Option<Question> {
    let g = dice.pick(&SMALL_GS);
    let numbers = (0..4).map(|_| dice.between(1, 9)).collect_vec();
    let tip = three_of_four(dice);
    // Equal numbers would give chips that cannot be told apart.
    if !numbers.iter().all_unique() {
        return None;
    }

    let source = g.haskell;
    let asked = haskell_list(tip.pick(&numbers).copied());
    let ys = haskell_list(tip.subs().filter_map(|sub| h(g, &numbers, sub)));
    Some(Question {
        subject: Subject::Value(tip),
        input: FullInput {
            problem: "custom".into(),
            xs: numbers.iter().join(","),
            script: format!("f x = x\ng ys = {source}"),
            ..FullInput::default()
        },
        prompt: prose!(
            "Let " ["f x = x"] " and " ["g ys = {source}"] ". What is " ["h " (asked)] "?"
        ),
        table: None,
        key: Key::Numbers(vec![h(g, &numbers, tip)?]),
        why: prose!(
            ["g"] " is given " (ys)
            ": first the value without the last element, and last the value without the first."
        ),
        before: Illustration::of_level(2).selecting(tip).panels(&["lattice"]),
        after: Illustration::of_level(3).selecting(tip).panels(&["lattice"]),
    })
}

/// The value of a sublist of `numbers`, where `f x = x`.
fn h(g: SmallG, numbers: &[usize], sublist: Sublist) -> Option<usize> {
    let elements = sublist.pick(numbers).copied().collect_vec();
    td(&elements, |&x| x, g.apply).ok()
}

fn haskell_list(numbers: impl Iterator<Item = usize>) -> Verbatim {
    Verbatim(format!("[{}]", numbers.format(", ")))
}

pub fn top_down_cost(example: TipExample, dice: &mut Dice) -> Option<Question> {
    let n = dice.between(4, 5);
    let letters = &example.letters[..n];
    let level = Shape::new(dice.between(1, n - 2), n).ok()?;
    let tip = level.sublist(dice.below(level.size()))?;
    let is_about_g = dice.below(4) == 0;

    let computes = prose!("Top-down computes " ["h " (Verbatim(letters.into()))] ".");
    let calls = Illustration::of_level(1)
        .in_view(ViewNeeded::TopDown)
        .panels(&["calltree"]);
    if is_about_g {
        let shorter = n - 1;
        let each = cost::top_down_calls(shorter)?;
        return Some(Question {
            subject: Subject::Cost(None),
            input: plain_list(letters),
            prompt: prose!((computes) " How often does it call " ["g"] "?"),
            table: None,
            key: Key::Numbers(vec![cost::top_down_calls(n)? as usize]),
            why: prose!(
                "It makes one call itself, and {each} for each of its {n} sublists of length \
                {shorter}."
            ),
            before: calls,
            after: calls,
        });
    }

    let dropped = n - level.k();
    let name = Verbatim(spell(letters, tip));
    Some(Question {
        subject: Subject::Cost(Some(tip)),
        input: plain_list(letters),
        prompt: prose!((computes) " How often does it call " ["h " (name)] "?"),
        table: None,
        key: Key::Numbers(vec![(1..=dropped).product()]),
        why: prose!(
            "It does so once for each order in which the other {dropped} elements can be dropped."
        ),
        before: calls,
        after: calls.selecting(tip),
    })
}

/// The minutes that each cook needs for each dish.
type Minutes = [[usize; DISHES.len()]; COOKS.len()];

pub fn cooks(dice: &mut Dice) -> Option<Question> {
    let minutes: Minutes = COOKS.map(|_| DISHES.map(|_| dice.between(1, 9)));
    let group = three_of_four(dice);
    let who = group.pick(&COOKS).join(", ");
    Some(Question {
        subject: Subject::Problem(group),
        input: FullInput {
            problem: "assignment".into(),
            text: as_csv(&minutes),
            ..FullInput::default()
        },
        prompt: prose!(
            "The table has the minutes that each cook needs for each dish. {who} take one of the \
            first three dishes each. What is their least total time?"
        ),
        table: Some(as_grid(&minutes)),
        key: Key::Numbers(vec![least_total(&minutes, group)?]),
        why: prose!(
            "Try each of them on the pasta, and add the best time of the other two on the first \
            two dishes."
        ),
        before: Illustration::of_level(2).selecting(group).panels(&["lattice"]),
        after: Illustration::of_level(3)
            .selecting(group)
            .panels(&["lattice", "program"]),
    })
}

/// Tries every way to give the first dishes to a group of cooks.
fn least_total(minutes: &Minutes, group: Sublist) -> Option<usize> {
    (0..group.len())
        .permutations(group.len())
        .map(|dishes| group.pick(minutes).zip(dishes).map(|(row, dish)| row[dish]).sum())
        .min()
}

fn as_csv(minutes: &Minutes) -> String {
    let mut lines = vec![format!("cook,{}", DISHES.join(","))];
    for (cook, row) in COOKS.iter().zip(minutes) {
        lines.push(format!("{cook},{}", row.iter().join(",")));
    }
    lines.join("\n")
}

fn as_grid(minutes: &Minutes) -> Picture {
    Picture::Grid {
        rows: COOKS.map(String::from).into(),
        columns: DISHES.map(String::from).into(),
        cells: minutes
            .iter()
            .map(|row| row.iter().map(usize::to_string).collect())
            .collect(),
        chosen: Vec::new(),
    }
}
