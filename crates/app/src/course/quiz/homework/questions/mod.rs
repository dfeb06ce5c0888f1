//! Makes the questions of homework. Each has an input of its own, and its key comes from the core.
//!
//! A result holds only answers, so a released quiz must keep its questions for ever. Their wording
//! may improve, but the data here and the order in which the dice are thrown may not change. The
//! test `released_quizzes` holds them to that.

mod example;
mod laws;
mod released_lines;
mod sequence;
mod trees;
mod values;

use self::example::TipExample;
use crate::course::quiz::dice::Dice;
use crate::course::quiz::question::Question;
use crate::course::quiz::subject::Topic;

/// How often a topic is tried for a question that is new, before it counts as used up.
const ATTEMPTS: usize = 60;

/// The topics take turns. There are fewer than `count` questions only if all the topics run out.
pub fn questions(seed: u32, count: usize, topics: &[Topic]) -> Vec<Question> {
    let mut dice = Dice::new(seed, count);
    let mut topics = topics.to_vec();
    let mut questions = Vec::new();
    let mut turn = 0;
    while questions.len() < count && !topics.is_empty() {
        turn %= topics.len();
        if let Some(question) = next_question(topics[turn], &questions, &mut dice) {
            questions.push(question);
            turn += 1;
        } else {
            topics.remove(turn);
        }
    }
    questions
}

fn next_question(topic: Topic, earlier: &[Question], dice: &mut Dice) -> Option<Question> {
    let on_this_topic = earlier.iter().filter(|question| question.topic() == topic).count();
    (0..ATTEMPTS)
        .filter_map(|_| attempt(topic, on_this_topic, dice))
        .find(|question| sequence::may_follow(question, earlier))
}

/// A question on `topic`, which has had `earlier` questions, unless the dice give an unfit one.
fn attempt(topic: Topic, earlier: usize, dice: &mut Dice) -> Option<Question> {
    // Even the topics that have no use for the example throw the dice for it, as they did when
    // they were released.
    let example = TipExample::new(topic, dice)?;
    match topic {
        Topic::Ingredients => Some(trees::ingredients(example)),
        Topic::Clause => trees::clause(example, dice),
        Topic::Spine => trees::next_spine(example),
        Topic::Value => values::value(dice),
        Topic::Place => Some(trees::place(example)),
        Topic::Shape => trees::shape(example, dice),
        Topic::Cost => values::top_down_cost(example, dice),
        Topic::Line => laws::next_line(example, dice),
        Topic::Problem => values::cooks(dice),
        Topic::Exercise => laws::exercise(earlier),
    }
}
