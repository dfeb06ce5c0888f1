//! Makes the questions of practice, about the user's own input. The right answer always comes from
//! the core or from the run.
//!
//! A seed in a link stands for its questions, so the order in which the dice are thrown is fixed.

use itertools::{Itertools, chain};
use sublists::{Shape, Sublist};
use sublists_scene::text::elide;

use crate::course::quiz::clauses::matching_clause;
use crate::course::quiz::dice::Dice;
use crate::course::quiz::illustration::{Illustration, ViewNeeded};
use crate::course::quiz::question::{Choice, Key, Question};
use crate::course::quiz::subject::{Subject, Topic};
use crate::draw::Context;
use crate::input::g_of;
use crate::prose::{Code, Notation, Part, Prose, Verbatim, prose, spine};
use crate::session::Run;
use crate::views::inside_up::Trace;

/// The topics that practice takes in turn.
const TOPICS: [Topic; 4] = [Topic::Ingredients, Topic::Clause, Topic::Spine, Topic::Value];
const MOST_CHOICES: usize = 4;
/// A prime stride visits every tip of a level, and not one neighbour after another.
const STRIDE: usize = 23;

/// The subject of the question at `index`, for a list of `n` elements, which must be 3 or more.
/// Each topic goes round its own cases, from where the seed starts it.
pub fn subject(seed: u32, index: usize, n: usize) -> Option<Subject> {
    let mut dice = Dice::new(seed, index % TOPICS.len());
    let turn = dice.below(1 << 20) + index / TOPICS.len();
    let below_top = n - 1;
    let level = Shape::new(dice.between(below_top.min(3), below_top.min(4)), n).ok()?;
    let tip = level.sublist(turn % level.size() * STRIDE % level.size())?;
    match TOPICS[index % TOPICS.len()] {
        Topic::Ingredients => Some(Subject::Ingredients { level, tip }),
        Topic::Clause => {
            let len = dice.between(n.min(4), n.min(6));
            let (k, len) = [(1, len), (2, len), (1, 2), (len - 1, len)][turn % 4];
            // A subtree over fewer elements than the list has is on the next levels too.
            let levels_up = dice.below((n - len).min(2) + 1);
            let level = Shape::new(k + levels_up, n).ok()?;
            Some(Subject::Clause { level, subtree: Shape::new(k, len).ok()? })
        }
        Topic::Spine => Some(Subject::Spine(Shape::new(2 + turn % (n - 2), n).ok()?)),
        _ => Some(Subject::Value(tip)),
    }
}

/// The picture of the moment before the answer. It needs no values, so it can be shown at once.
pub fn picture_before(subject: Subject, run: &Run) -> Illustration {
    match subject {
        // Where a value is its label, selecting the sublist would show the answer.
        Subject::Value(tip) if run.values.is_none() => Illustration::of_level(tip.len() - 1),
        Subject::Ingredients { tip, .. } | Subject::Value(tip) => {
            Illustration::of_level(tip.len() - 1).selecting(tip)
        }
        Subject::Clause { level, subtree } => Illustration::of_level(level.k()).framing(subtree),
        Subject::Spine(level) => Illustration::of_level(level.k() - 1),
        _ => Illustration::of_level(1),
    }
}

/// The sublist that is asked about, some of its level to take wrong answers from, and its
/// ingredients.
pub fn values_needed(subject: Subject, n: usize) -> Vec<Sublist> {
    const RIVALS: usize = 12;
    let Subject::Value(tip) = subject else {
        return Vec::new();
    };
    let level = Shape::new(tip.len(), n).into_iter().flat_map(Shape::sublists);
    chain!([tip], level.take(RIVALS), tip.subs()).collect()
}

/// The question at `index`, or `None` until the values that it needs have arrived.
pub fn question(subject: Subject, run: &Run, seed: u32, index: usize) -> Option<Question> {
    // The seed is inverted so that the choices do not follow the numbers that chose the subject.
    let mut writer = QuestionWriter { subject, run, dice: Dice::new(!seed, index) };
    match subject {
        Subject::Ingredients { tip, .. } => writer.ingredients(tip),
        Subject::Clause { level, subtree } => writer.clause(level, subtree),
        Subject::Spine(level) => writer.next_spine(level),
        Subject::Value(tip) => writer.value(tip),
        _ => None,
    }
}

/// Writes the question on one subject.
struct QuestionWriter<'a> {
    subject: Subject,
    run: &'a Run,
    dice: Dice,
}

impl QuestionWriter<'_> {
    fn ingredients(&mut self, tip: Sublist) -> Option<Question> {
        const ATTEMPTS: usize = 40;
        const WRONG_LISTS: usize = 8;
        let k = tip.len() - 1;
        let below = Shape::new(k, self.run.names.count()).ok()?;
        let right = tip.subs().collect_vec();

        // A wrong list has one tip exchanged for another of the same level.
        let mut wrong = Vec::new();
        for _ in 0..ATTEMPTS {
            let stranger = below.sublist(self.dice.below(below.size()))?;
            let mut tips = right.clone();
            tips[self.dice.below(right.len())] = stranger;
            if !right.contains(&stranger) {
                wrong.push(Choice {
                    text: self.list(below, &tips),
                    mistaken: vec![stranger],
                });
            }
            if wrong.len() == WRONG_LISTS {
                break;
            }
        }

        let prompt = prose!(
            "Which tips of level {k} will " ["up"] " gather for " (self.name(tip)) "?"
        );
        let why = prose!(
            "Each is " (self.name(tip)) " with one element dropped. They have thick borders in \
            the picture, and any that you wrongly chose is crossed out."
        );
        let key = self.mix(chain!([Choice::new(self.list(below, &right))], wrong));
        Some(self.finish(prompt, key, why, Illustration::of_level(tip.len()).selecting(tip)))
    }

    fn clause(&self, level: Shape, subtree: Shape) -> Option<Question> {
        let (key, why) = matching_clause(subtree)?;
        let prompt = prose!(
            ["up"] " reaches a framed subtree, of shape " [(subtree)]
            ". Which is the first clause that matches it?"
        );
        let framed = picture_before(self.subject, self.run);
        // A long list has no trace, so its picture stays as it is.
        let after = match Trace::new(level).and_then(|trace| trace.first_match(subtree)) {
            Some(step) => framed
                .in_view(ViewNeeded::InsideUp { step: step as u64 })
                .panels(&["up", "clauses"]),
            None => framed,
        };
        Some(self.finish(prompt, key, why, after))
    }

    fn next_spine(&mut self, level: Shape) -> Option<Question> {
        let k = level.k();
        let n = level.n();
        let below = Shape::new(k - 1, n).ok()?;
        // After the right spine come its neighbours in Pascal's triangle.
        let choices = [(k, n), (k - 1, n - 1), (k, n + 1), (k, n - 1), (k - 1, n), (k + 1, n)]
            .into_iter()
            .filter_map(|(k, n)| Shape::new(k, n).ok())
            .map(|shape| Choice::new(spine(shape)));
        let key = self.mix(choices);

        let old = below.k();
        let prompt = prose!(
            "The spine of level {old} is " (Part::Tinted(old, spine(below)))
            ". What will the spine of level {k} be?"
        );
        let why = prose!(
            "It is the next diagonal of Pascal’s triangle, read upwards from row {n}. It starts \
            with the size of the whole level."
        );
        Some(self.finish(prompt, key, why, Illustration::of_level(k).framing(level)))
    }

    fn value(&mut self, tip: Sublist) -> Option<Question> {
        let run = self.run;
        let mut choices = Vec::new();
        for other in values_needed(self.subject, run.names.count()) {
            let mut choice = Choice::new(shortened(&run.value(other)?));
            if other != tip && other.len() == tip.len() {
                choice.mistaken.push(other);
            }
            choices.push(choice);
        }
        // Many sublists may share a value, so there are further wrong answers in reserve.
        if let Ok(number) = run.value(tip)?.parse::<i32>() {
            for near in [i64::from(number) + 1, i64::from(number) - 1] {
                choices.push(Choice::new(shortened(&near.to_string())));
            }
        }
        choices.push(Choice::new("It has no value"));
        let key = self.mix(choices);

        let ingredients = tip.subs().filter_map(|sub| run.value(sub));
        let given = Code::list(ingredients.map(|value| shortened(&value)));
        // Where a value is its label, naming the sublist would give the answer away.
        let whose = run.values.is_some().then(|| prose!("For " (self.name(tip)) ", "));
        let g = if run.input.script.is_empty() {
            prose!(["g ys = "(Verbatim(g_of(&run.input).into()))])
        } else {
            prose!("is the one in your script")
        };
        let prompt = prose!(
            (whose) ["g"] " is given " ["[" (given) "]"] ", and " (g) ". What does it give?"
        );
        let why = "The picture now shows that value, and the Program panel shows how it was made.";
        let after = Illustration::of_level(tip.len()).selecting(tip);
        Some(self.finish(prompt, key, why.into(), after))
    }

    /// Keeps the first few choices that differ. The first is the right one, so it is then moved.
    fn mix(&mut self, choices: impl IntoIterator<Item = Choice>) -> Key {
        let mut choices = choices
            .into_iter()
            .unique_by(|choice| choice.text.text(Notation::Paper))
            .take(MOST_CHOICES)
            .collect_vec();
        let right = self.dice.below(choices.len());
        choices.swap(0, right);
        Key::Choice { choices, right }
    }

    fn name(&self, sublist: Sublist) -> Verbatim {
        Context::new(&self.run.names, 1).name(sublist)
    }

    /// Names tips in the order of their level, so that the order does not tell which is wrong.
    fn list(&self, level: Shape, tips: &[Sublist]) -> Prose {
        let in_order = level.sublists().filter(|tip| tips.contains(tip));
        Part::Code(Code::list(in_order.map(|tip| self.name(tip)))).into()
    }

    fn finish(&self, prompt: Prose, key: Key, why: Prose, after: Illustration) -> Question {
        Question {
            subject: self.subject,
            input: self.run.input.as_ref().clone(),
            prompt,
            table: None,
            key,
            why,
            before: picture_before(self.subject, self.run),
            after,
        }
    }
}

/// A value, cut to what fits on a button.
fn shortened(value: &str) -> Verbatim {
    const EMS: f64 = 24.0;
    Verbatim(elide(value, EMS))
}
