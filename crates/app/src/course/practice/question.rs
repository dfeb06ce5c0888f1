//! The four kinds of question. The right answer always comes from the core or from the run.

use itertools::{Itertools, chain};
use sublists::{Clause, Shape, Sublist, trace_up};
use sublists_scene::text::elide;

use crate::course::dice::Dice;
use crate::draw::Context;
use crate::input::g_of;
use crate::prose::{Code, Part, Prose, Verbatim, prose, spine};
use crate::session::Run;

const MOST_OPTIONS: usize = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Topic {
    Ingredients(Sublist),
    /// A level, and a subtree of it.
    Clause(usize, Shape),
    Spine(Shape),
    Value(Sublist),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Question {
    pub prompt: Prose,
    pub options: Vec<Choice>,
    pub right: usize,
    pub why: Prose,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Choice {
    pub text: Prose,
    /// What to cross out in the picture if it is chosen.
    pub mistaken: Vec<Sublist>,
}

fn choice(text: Prose) -> Choice {
    Choice { text, mistaken: Vec::new() }
}

impl Question {
    /// The first of `choices` is the right one. It is hidden among the first few that differ.
    fn mixed(prompt: Prose, why: Prose, choices: Vec<Choice>, mut dice: Dice) -> Self {
        let distinct = choices
            .into_iter()
            .unique_by(|choice| choice.text.text(Default::default()));
        let mut options = distinct.take(MOST_OPTIONS).collect_vec();
        let right = dice.below(options.len());
        options.swap(0, right);
        Self { prompt, options, right, why }
    }
}

impl Topic {
    /// The four kinds take turns. Each goes round its own cases, from where the seed starts it.
    pub fn choose(seed: u32, number: usize, n: usize) -> Option<Self> {
        let mut dice = Dice::new(seed, number % 4);
        let turn = dice.below(1 << 20) + number / 4;
        let level = Shape::new(dice.between(3.min(n - 1), 4.min(n - 1)), n).ok()?;
        // A prime stride visits every tip, and not as neighbours.
        let sublist = level.sublist(turn % level.size() * 23 % level.size())?;
        Some(match number % 4 {
            0 => Self::Ingredients(sublist),
            1 => {
                let len = dice.between(n.min(4), n.min(6));
                let (k, len) = [(1, len), (2, len), (1, 2), (len - 1, len)][turn % 4];
                Self::Clause(k + dice.below((n - len).min(2) + 1), Shape::new(k, len).ok()?)
            }
            2 => Self::Spine(Shape::new(1 + turn % (n - 2), n).ok()?),
            _ => Self::Value(sublist),
        })
    }

    /// The sublist asked about, its ingredients, and some neighbours to take wrong answers from.
    pub fn values_needed(self, n: usize) -> Vec<Sublist> {
        let Self::Value(sublist) = self else { return Vec::new() };
        let level = Shape::new(sublist.len(), n).into_iter().flat_map(Shape::sublists);
        chain!([sublist], level.take(12), sublist.subs()).collect()
    }

    pub fn question(self, run: &Run, dice: Dice) -> Option<Question> {
        let context = Context::new(&run.names, 1);
        match self {
            Self::Ingredients(sublist) => ingredients(&context, sublist, dice),
            Self::Clause(_, subtree) => clause(subtree),
            Self::Spine(shape) => next_spine(shape, dice),
            Self::Value(sublist) => value(&context, run, sublist, dice),
        }
    }
}

fn ingredients(context: &Context, sublist: Sublist, mut dice: Dice) -> Option<Question> {
    let (below, right) = (context.shape(sublist.len() - 1)?, Vec::from_iter(sublist.subs()));
    let listed = |chosen: Vec<Sublist>| {
        let mut tips = Vec::from_iter(below.sublists().filter(|tip| chosen.contains(tip)));
        let text = prose!([(Code::list(tips.iter().map(|&tip| context.name(tip))))]);
        tips.retain(|tip| !right.contains(tip));
        Choice { text, mistaken: tips }
    };
    let with_a_stranger = |_| {
        let (mut tips, stranger) = (right.clone(), below.sublist(dice.below(below.size()))?);
        tips[dice.below(right.len())] = stranger;
        (!right.contains(&stranger)).then(|| listed(tips))
    };
    let wrong = Vec::from_iter((0..40).filter_map(with_a_stranger).take(8));
    let k = below.k();
    let prompt =
        prose!("Which tips of level {k} will " ["up"] " gather for " (context.name(sublist)) "?");
    let why = prose!("Each is " (context.name(sublist)) " with one element dropped. They have thick borders in the picture, \
        and any that you wrongly chose is crossed out.");
    Some(Question::mixed(prompt, why, [vec![listed(right.clone())], wrong].concat(), dice))
}

pub fn clause_options() -> Vec<Prose> {
    let patterns = ["N (T p) (T q)", "N t (T q)", "N (T p) u", "N t u"];
    (1..)
        .zip(patterns)
        .map(|(number, pattern)| prose!("Clause {number}: "["{pattern}"]))
        .collect()
}

pub fn why_clause(clause: Clause) -> &'static str {
    match clause {
        Clause::TwoTips => "Both of its subtrees are tips.",
        Clause::RightTip => "The subtree to its right is a tip, and the one below is not.",
        Clause::LeftTip => "The subtree below it is a tip, and the one to its right is not.",
        Clause::NoTip => "Neither of its subtrees is a tip, so no earlier clause matches.",
    }
}

fn clause(subtree: Shape) -> Option<Question> {
    let clause = trace_up(&subtree.tree()).ok()?.clause;
    let prompt = prose!(["up"] " reaches a framed subtree, of shape " [(subtree)] ". Which is the first clause that matches it?");
    let options = clause_options().into_iter().map(choice).collect();
    Some(Question {
        prompt,
        options,
        right: clause as usize - 1,
        why: why_clause(clause).into(),
    })
}

fn next_spine(shape: Shape, dice: Dice) -> Option<Question> {
    let (k, n) = (shape.k(), shape.n());
    let near = [(k + 1, n), (k, n - 1), (k + 1, n + 1), (k + 1, n - 1), (k, n), (k + 2, n)];
    let shapes = near.into_iter().filter_map(|(k, n)| Shape::new(k, n).ok());
    let choices = shapes.map(|shape| choice(spine(shape).into()));
    let next = k + 1;
    let prompt = prose!("The spine of level {k} is " (Part::Tinted(k, spine(shape))) ". What will the spine of level {next} be?");
    let why = prose!(
        "It is the next diagonal of Pascal’s triangle, read upwards from row {n}. It starts with the size of the whole level."
    );
    Some(Question::mixed(prompt, why, choices.collect(), dice))
}

fn value(context: &Context, run: &Run, sublist: Sublist, dice: Dice) -> Option<Question> {
    let shown = |value: &str| Verbatim(elide(value, 24.0));
    let mut choices = Vec::new();
    for other in Topic::Value(sublist).values_needed(context.n()) {
        let is_rival = other != sublist && other.len() == sublist.len();
        let mistaken = Vec::from_iter(is_rival.then_some(other));
        choices.push(Choice { text: shown(&run.value(other)?).into(), mistaken });
    }
    let number = run.value(sublist)?.parse::<i32>().ok().map(i64::from);
    let near = number.into_iter().flat_map(|number| [number + 1, number - 1]);
    choices.extend(near.map(|near| choice(shown(&near.to_string()).into())));
    choices.push(choice("It has no value".into()));
    let given = Code::list(sublist.subs().filter_map(|sub| Some(shown(&run.value(sub)?))));
    let whose = run
        .values
        .as_ref()
        .map(|_| prose!("For " (context.name(sublist)) ", "));
    let g = match run.input.script.is_empty() {
        true => prose!(["g ys = "(Verbatim(g_of(&run.input).into()))]),
        false => prose!("is the one in your script"),
    };
    let prompt =
        prose!((whose) ["g"] " is given " ["[" (given) "]"] ", and " (g) ". What does it give?");
    let why = "The picture now shows that value, and the Program panel shows how it was made.";
    Some(Question::mixed(prompt, why.into(), choices, dice))
}
