//! A question on each topic. Its key comes from the core, and each has an example of its own.

use itertools::Itertools;
use sublists::{Shape, Sublist, cost, td, trace_up};
use sublists_haskell::Exercise;
use sublists_problems::output::Picture;

use super::assignment::Topic;
use super::question::{Key, Question, spelled};
use crate::course::dice::Dice;
use crate::course::practice::{clause_options, why_clause};
use crate::link::{self, pair};
use crate::prose::{Notation, Prose, Verbatim, prose, spine};
use crate::views::laws::derivation::proofs;
use crate::views::laws::proof::as_prose;
use crate::views::laws::statement;

/// With no `l` or `o`, which look like digits.
const ALPHABETS: [&str; 3] = ["abcdefgh", "pqrstuvw", "defghijk"];
/// None of these shows an answer to an exercise.
const PROOFS: [&str; 6] = ["case1", "case31", "td", "split", "lemma", "theorem"];
/// An exercise's statement may use what comes before it, and nothing after.
const EXERCISES: [Exercise; 6] =
    [Exercise::Subs, Exercise::Ch, Exercise::Clause2, Exercise::Hole, Exercise::Up, Exercise::Cons];

/// `number` counts the earlier questions on this topic.
pub fn question(topic: Topic, number: usize, dice: &mut Dice) -> Option<Question> {
    let n = dice.between(5, if topic == Topic::Spine { 8 } else { 6 });
    let level = Shape::new(dice.between(3, n - 1), n).ok()?;
    let (letters, tip) = (&dice.pick(&ALPHABETS)[..n], level.sublist(dice.below(level.size()))?);
    let blank = Question {
        topic,
        prompt: Prose::default(),
        table: None,
        key: Key::Sublists(vec![tip]),
        why: Prose::default(),
        letters,
        input: format!("xs={letters}"),
        places: Default::default(),
        level: Some(level),
        blank_tree: None,
    };
    match topic {
        Topic::Ingredients => Some(ingredients(blank, tip)),
        Topic::Clause => clause(blank, dice),
        Topic::Spine => Some(next_spine(blank, level)),
        Topic::Value => value(blank, dice),
        Topic::Place => Some(place(blank, level, tip)),
        Topic::Shape => shape(blank, level, dice),
        Topic::Cost => top_down_cost(blank, dice),
        Topic::Line => line(blank, dice),
        Topic::Problem => problem(blank, dice),
        Topic::Exercise => Some(exercise(blank, *EXERCISES.get(number)?)),
    }
}

fn name(question: &Question, sublist: Sublist) -> Verbatim {
    Verbatim(spelled(question.letters, sublist))
}

/// The level below a sublist, and then its own with the sublist selected.
fn below_then_at(sublist: Sublist, select: bool, panels: &str) -> [String; 2] {
    let (k, selection) = (sublist.len(), format!("&select={sublist}"));
    [
        format!("level={}&{panels}{}", k - 1, if select { &selection } else { "" }),
        format!("level={k}&{panels}{selection}"),
    ]
}

fn ingredients(blank: Question, tip: Sublist) -> Question {
    let below = tip.len() - 1;
    Question {
        prompt: prose!("The list is " (Verbatim(blank.letters.into())) ". Which sublists of level {below} does " ["up"] " gather for " (name(&blank, tip)) "?"),
        key: Key::Sublists(tip.subs().collect()),
        why: prose!("Each is " (name(&blank, tip)) " with one element dropped."),
        places: below_then_at(tip, true, "panels=lattice"),
        blank_tree: Shape::new(below, blank.letters.len()).ok(),
        ..blank
    }
}

fn place(blank: Question, level: Shape, tip: Sublist) -> Question {
    let (mut path, mut rest, k) = (Vec::new(), level, level.k());
    while let Some((t, u)) = rest.split() {
        let keeps = tip.contains(path.len());
        path.push(if keeps { "down" } else { "right" });
        rest = if keeps { t } else { u };
    }
    let path = path.join(", ");
    let [lattice, _] = below_then_at(tip, false, "panels=lattice");
    let [_, trees] = below_then_at(tip, false, "panels=trees");
    Question {
        prompt: prose!("Imagine the tree of level {k} of " (Verbatim(blank.letters.into())) ", and go {path} from its root. Which sublist is at that tip?"),
        why: "Down keeps the next element, and right drops it. A tip is reached once there is no choice left: enough are kept, or all the rest must be.".into(),
        places: [lattice, trees],
blank_tree: Some(level),
        ..blank
    }
}

fn clause(blank: Question, dice: &mut Dice) -> Option<Question> {
    let len = dice.between(4, blank.letters.len());
    let (k, n) = [(1, len), (dice.between(2, len - 2), len), (1, 2), (len - 1, len)][dice.below(4)];
    let subtree = Shape::new(k, n).ok()?;
    let clause = trace_up(&subtree.tree()).ok()?.clause;
    let place = format!("level={k}&shape={k},{n}&panels=trees");
    Some(Question {
        prompt: prose!(["up"] " reaches a subtree of shape " [(subtree)] ". Which is the first clause that matches it?"),
        key: Key::Choice(clause_options(), clause as usize - 1),
        why: why_clause(clause).into(),
        blank_tree: Some(subtree),
        places: [place.clone(), place],
        level: Shape::new(k, blank.letters.len()).ok(),
        ..blank
    })
}

fn next_spine(blank: Question, level: Shape) -> Question {
    let (k, n, below) = (level.k(), level.n(), level.k() - 1);
    let old = Shape::new(below, n).map(spine).unwrap_or_default();
    Question {
        prompt: prose!(
            "For a list of {n}, the sizes on the spine of level {below} are {old}. What are they on level {k}?"
        ),
        blank_tree: Shape::new(below, n).ok(),
        key: Key::Numbers(level.spine().map(Shape::size).collect()),
        why: prose!("They are the next diagonal of Pascal’s triangle, read upwards from row {n}."),
        places: [
            format!("level={below}&panels=trees"),
            format!("level={k}&shape={k},{n}&panels=trees,pascal"),
        ],
        ..blank
    }
}

fn shape(blank: Question, level: Shape, dice: &mut Dice) -> Option<Question> {
    let tree = Shape::new(level.k() - 1, level.n()).ok()?;
    let (t, u) = tree.split()?;
    let (part, right, why) = [
        (
            "t",
            t,
            "The subtree below keeps the first element, so it chooses one fewer from the rest.",
        ),
        (
            "u",
            u,
            "The subtree to the right drops the first element, so it chooses as many from the rest.",
        ),
        (
            "up t",
            t.up()?,
            "The subtree below chooses one fewer from the rest, and up raises it by a level.",
        ),
        (
            "up u",
            u.up()?,
            "The subtree to the right chooses as many from the rest, and up raises it by a level.",
        ),
    ][dice.below(4)];
    let explained =
        format!("level={}&shape={},{}&panels=trees", right.k().max(tree.k()), right.k(), right.n());
    Some(Question {
        prompt: prose!("A tree " ["N t u"] " has the shape " [(tree)] ", with " ["t"] " below its root and " ["u"] " to the right. What is the shape of " ["{part}"] "?"),
        key: Key::Shape(right),
        blank_tree: Some(tree),
        why: prose!("{why} Subtrees of that shape are framed."),
        places: [format!("level={}&panels=trees", tree.k()), explained],
        level: Some(tree).filter(|_| right.k() <= tree.k()).or(blank.level),
        ..blank
    })
}

fn top_down_cost(blank: Question, dice: &mut Dice) -> Option<Question> {
    let n = dice.between(4, 5);
    let (letters, level) = (&blank.letters[..n], Shape::new(dice.between(1, n - 2), n).ok()?);
    let (tip, dropped) = (level.sublist(dice.below(level.size()))?, n - level.k());
    let run = prose!("Top-down computes " ["h " (Verbatim(letters.into()))] ".");
    let (asked, right, why, selection) = match dice.below(4) {
        0 => {
            let (shorter, each) = (n - 1, cost::top_down_calls(n - 1)?);
            let why = prose!(
                "It makes one call itself, and {each} for each of its {n} sublists of length {shorter}."
            );
            (prose!(["g"]), cost::top_down_calls(n)? as usize, why, String::new())
        }
        _ => {
            let why = prose!(
                "It does so once for each order in which the other {dropped} elements can be dropped."
            );
            (
                prose!(["h "(name(&blank, tip))]),
                (1..=dropped).product(),
                why,
                format!("&select={tip}"),
            )
        }
    };
    Some(Question {
        prompt: prose!((run) " How often does it call " (asked) "?"),
        key: Key::Numbers(vec![right]),
        why,
        input: format!("xs={letters}"),
        places: [
            "view=topdown&panels=calltree".into(),
            format!("view=topdown&panels=calltree{selection}"),
        ],
        level: None,
        ..blank
    })
}

fn value(blank: Question, dice: &mut Dice) -> Option<Question> {
    type G = fn(&[usize]) -> usize;
    let recurrences: [(&str, G); 3] = [
        ("sum ys", |ys| ys.iter().sum()),
        ("head ys + 2 * last ys", |ys| ys[0] + 2 * ys[ys.len() - 1]),
        ("maximum ys + head ys", |ys| ys.iter().max().unwrap_or(&0) + ys[0]),
    ];
    let (source, g) = dice.pick(&recurrences);
    let numbers = (0..4).map(|_| dice.between(1, 9)).collect_vec();
    let tip = Sublist::whole(4).without(dice.below(4));
    let elements = tip.pick(&numbers).copied().collect_vec();
    let h = |xs: Sublist| td(&xs.pick(&numbers).copied().collect_vec(), |&x| x, g).ok();
    let ys = tip.subs().filter_map(h).join(", ");
    let input = [
        pair("problem", "custom"),
        pair("xs", numbers.iter().join(",")),
        pair("script", format!("f x = x\ng ys = {source}")),
    ];
    numbers.iter().all_unique().then_some(Question {
        prompt: prose!("Let " ["f x = x"] " and " ["g ys = {source}"] ". What is " ["h " (Verbatim(format!("[{}]", elements.iter().join(", "))))] "?"),
        key: Key::Numbers(vec![h(tip)?]),
        why: prose!(["g"] " is given " (Verbatim(format!("[{ys}]"))) ": first the value without the last element, and last the value without the first."),
        input: link::write(input),
        places: below_then_at(tip, true, "panels=lattice"),
        level: Shape::new(3, 4).ok(),
        ..blank
    })
}

fn problem(blank: Question, dice: &mut Dice) -> Option<Question> {
    let (cooks, dishes) = (["Ada", "Ben", "Cleo", "Dev"], ["soup", "salad", "pasta", "tart"]);
    let minutes = cooks.map(|_| dishes.map(|_| dice.between(1, 9)));
    let tip = Sublist::whole(4).without(dice.below(4));
    let orders = [[0, 1, 2], [0, 2, 1], [1, 0, 2], [1, 2, 0], [2, 0, 1], [2, 1, 0]];
    let total = |order: [usize; 3]| {
        tip.pick(&minutes)
            .zip(order)
            .map(|(row, dish)| row[dish])
            .sum::<usize>()
    };
    let cells = Vec::from_iter(
        minutes
            .iter()
            .map(|row| row.iter().map(usize::to_string).collect_vec()),
    );
    let rows = cooks
        .iter()
        .zip(&cells)
        .map(|(cook, row)| format!("{cook},{}", row.join(",")))
        .join("\n");
    let text = format!("cook,{}\n{rows}", dishes.join(","));
    let who = tip.pick(&cooks).join(", ");
    let [asking, _] = below_then_at(tip, true, "panels=lattice");
    let [_, explaining] = below_then_at(tip, true, "panels=lattice,program");
    Some(Question {
        prompt: prose!("The table has the minutes that each cook needs for each dish. {who} take one of the first three dishes each. What is their least total time?"),
        table: Some(Picture::Grid { rows: cooks.map(String::from).into(), columns: dishes.map(String::from).into(), cells, chosen: Vec::new() }),
        key: Key::Numbers(vec![orders.into_iter().map(total).min()?]),
        why: "Try each of them on the pasta, and add the best time of the other two on the first two dishes.".into(),
        input: link::write([pair("problem", "assignment"), pair("text", text)]),
        places: [asking, explaining],
        level: None,
        ..blank
    })
}

/// All the lines of a proof are equal, so a typed one could not be marked. The reason decides.
fn line(blank: Question, dice: &mut Dice) -> Option<Question> {
    let id = dice.pick(&PROOFS);
    let proof = proofs().find(|proof| proof.id == id)?;
    let (lines, at) = (proof.lines, dice.below(proof.lines.len() - 1));
    // A line that only names a clause cannot be foreseen.
    let reason = Some(as_prose(lines[at + 1].reason))
        .filter(|reason| !reason.text(Notation::Paper).starts_with("let "))?;
    // The marks on a line would tell what has changed in it.
    let plain = |line: usize| prose!([(lines[line].code().marked_if(false))]);
    let mut offered = (0..lines.len())
        .filter(|&other| other != at && other != at + 1)
        .collect_vec();
    while offered.len() > 3 {
        offered.remove(dice.below(offered.len()));
    }
    let right = dice.below(offered.len() + 1);
    offered.insert(right, at + 1);
    let place =
        |line: usize, panels| format!("level=3&view=laws&proof={id}&line={line}&panels={panels}");
    let title = proof.title;
    Some(Question {
        prompt: prose!("Rewrite " (plain(at)) " in one step, for this reason: " (reason) ". Which line does that give?"),
        key: Key::Choice(offered.iter().map(|&other| plain(other)).collect(), right),
        why: prose!("It is a step of “{title}”. "(as_prose(lines[at + 1].sentence))),
        places: [place(at, "law"), place(at + 1, "law,laws")],
        level: None,
        ..blank
    })
}

fn exercise(blank: Question, exercise: Exercise) -> Question {
    let place = format!("level=2&view=laws&exercise={}", exercise.id());
    Question {
        prompt: statement(exercise),
        key: Key::Program(exercise),
        why: "Any answer that meets the specification is right.".into(),
        input: "xs=abcde".into(),
        places: [place.clone(), place],
        level: None,
        ..blank
    }
}
