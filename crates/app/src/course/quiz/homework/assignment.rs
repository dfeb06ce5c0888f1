//! What a lecturer sets. An assignment has the same questions in every release.

use itertools::Itertools;

use super::questions::questions;
use crate::course::quiz::question::Question;
use crate::course::quiz::subject::Topic;
use crate::link::{self, Keys, Pair, pair};

pub const MAX_COUNT: usize = 50;
const USUAL_COUNT: usize = 10;

/// The topics of a link that names none. Such links have been given out, so this list is fixed.
/// Written exercises take long, so they are set only by name.
const USUAL_TOPICS: [Topic; 9] = [
    Topic::Ingredients,
    Topic::Clause,
    Topic::Spine,
    Topic::Value,
    Topic::Place,
    Topic::Shape,
    Topic::Cost,
    Topic::Line,
    Topic::Problem,
];

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Assignment {
    pub seed: u32,
    pub count: usize,
    /// In the order of [`Topic::ALL`].
    pub topics: Vec<Topic>,
}

impl Assignment {
    pub fn usual(seed: u32) -> Self {
        Self {
            seed,
            count: USUAL_COUNT,
            topics: USUAL_TOPICS.into(),
        }
    }

    /// Takes nothing from a link with neither `count` nor `topics`, which means endless practice.
    pub(super) fn read(keys: &mut Keys) -> Option<Self> {
        if !keys.has("count") && !keys.has("topics") {
            return None;
        }
        let mut assignment = Self::usual(keys.number("practice", 0..=u32::MAX)?);
        if let Some(count) = keys.number("count", 1..=MAX_COUNT) {
            assignment.count = count;
        }
        let expected = format!("some of {}", Topic::ALL.iter().map(|topic| topic.id()).join(", "));
        if let Some(topics) = keys.parsed("topics", &expected, topics_named) {
            assignment.topics = topics;
        }
        Some(assignment)
    }

    pub(super) fn write(&self) -> [Pair; 3] {
        [pair("practice", self.seed), pair("count", self.count), pair("topics", self.topic_ids())]
    }

    /// The fragment of the link that students get.
    pub fn link(&self) -> String {
        link::write(self.write())
    }

    /// Its name in results and in storage, such as `7.10.clause,spine`.
    pub fn id(&self) -> String {
        format!("{}.{}.{}", self.seed, self.count, self.topic_ids())
    }

    pub(super) fn from_id(id: &str) -> Option<Self> {
        let (seed, count, topics) = id.split('.').collect_tuple()?;
        Some(Self {
            seed: seed.parse().ok()?,
            count: count.parse().ok().filter(|count| (1..=MAX_COUNT).contains(count))?,
            topics: topics_named(topics)?,
        })
    }

    /// There are fewer than `count` only if the topics run out of questions.
    pub fn questions(&self) -> Vec<Question> {
        questions(self.seed, self.count, &self.topics)
    }

    fn topic_ids(&self) -> String {
        self.topics.iter().map(|topic| topic.id()).join(",")
    }
}

/// The topics with these names. Neither their order nor a repeat makes another quiz.
fn topics_named(names: &str) -> Option<Vec<Topic>> {
    let named: Vec<Topic> = names.split(',').map(|name| name.trim().parse()).try_collect().ok()?;
    Some(
        Topic::ALL
            .iter()
            .copied()
            .filter(|topic| named.contains(topic))
            .collect(),
    )
}
