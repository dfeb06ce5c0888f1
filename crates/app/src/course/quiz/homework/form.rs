//! An assignment while the lecturer is still typing it.

use super::assignment::{Assignment, MAX_COUNT};
use crate::course::quiz::subject::Topic;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct AssignmentForm {
    pub count: String,
    pub seed: String,
    /// In the order in which they were ticked.
    topics: Vec<Topic>,
}

impl AssignmentForm {
    pub fn usual(seed: u32) -> Self {
        let Assignment { seed, count, topics } = Assignment::usual(seed);
        Self {
            count: count.to_string(),
            seed: seed.to_string(),
            topics,
        }
    }

    pub fn has(&self, topic: Topic) -> bool {
        self.topics.contains(&topic)
    }

    pub fn toggle(&mut self, topic: Topic) {
        if self.has(topic) {
            self.topics.retain(|&other| other != topic);
        } else {
            self.topics.push(topic);
        }
    }

    /// The assignment, or a sentence that says what is wrong with the form.
    pub fn assignment(&self) -> Result<Assignment, String> {
        if self.topics.is_empty() {
            return Err("Choose at least one topic.".into());
        }
        let Ok(seed) = self.seed.trim().parse() else {
            return Err(format!("The seed must be a whole number from 0 to {}.", u32::MAX));
        };
        let Ok(count @ 1..=MAX_COUNT) = self.count.trim().parse() else {
            return Err(format!("A quiz has from 1 to {MAX_COUNT} questions."));
        };
        let topics = Topic::ALL.iter().copied().filter(|&topic| self.has(topic)).collect();
        Ok(Assignment { seed, count, topics })
    }
}
