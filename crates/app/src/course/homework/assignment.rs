//! What a lecturer sets. The same assignment has the same questions in every release.

use itertools::Itertools;
use strum::{IntoStaticStr, VariantArray};

use super::question::Question;
use super::topics;
use crate::course::dice::Dice;
use crate::link::{self, Keys, Pair, pair};

pub const MAX_COUNT: usize = 50;
const USUAL_COUNT: usize = 10;
/// How often a topic is tried for a question that is new, before it counts as used up.
const ATTEMPTS: usize = 60;

#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase")]
pub enum Topic {
    Ingredients,
    Clause,
    Spine,
    Value,
    Place,
    Shape,
    Cost,
    Line,
    Problem,
    Exercise,
}

impl Topic {
    pub const ALL: &[Self] = Self::VARIANTS;

    pub fn title(self) -> &'static str {
        match self {
            Self::Ingredients => "The tips that make a sublist",
            Self::Clause => "The clause that matches",
            Self::Spine => "The next spine",
            Self::Value => "What g gives",
            Self::Place => "A tip’s place in its tree",
            Self::Shape => "Shapes",
            Self::Cost => "The cost of top-down",
            Self::Line => "The next line of a derivation",
            Self::Problem => "A real problem’s value",
            Self::Exercise => "Written exercises",
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Assignment {
    pub seed: u32,
    pub count: usize,
    /// In the order of [`Topic::ALL`].
    pub topics: Vec<Topic>,
}

impl Assignment {
    /// Written exercises take long, so they are set only by name.
    pub fn usual(seed: u32) -> Self {
        let topics = Topic::ALL.iter().copied().filter(|&topic| topic != Topic::Exercise);
        Self { seed, count: USUAL_COUNT, topics: topics.collect() }
    }

    /// Takes nothing from a link with neither `count` nor `topics`, which means endless practice.
    pub fn read(keys: &mut Keys) -> Option<Self> {
        (keys.has("practice") && (keys.has("count") || keys.has("topics"))).then_some(())?;
        let usual = Self::usual(keys.number("practice", 0..=u32::MAX)?);
        let count = keys
            .number("count", 1..=MAX_COUNT as u64)
            .map_or(usual.count, |count| count as usize);
        let expected = format!("some of {}", Topic::ALL.iter().map(<&str>::from).join(", "));
        let topics = keys.parsed("topics", &expected, topics_named).unwrap_or(usual.topics);
        Some(Self { seed: usual.seed, count, topics })
    }

    pub fn write(&self) -> [Pair; 3] {
        [
            pair("practice", self.seed),
            pair("count", self.count),
            pair("topics", self.topics.iter().map(<&str>::from).join(",")),
        ]
    }

    pub fn link(&self) -> String {
        link::write(self.write())
    }

    /// `7.10.clause,spine`
    pub fn id(&self) -> String {
        self.write().into_iter().filter_map(|(_, value)| value).join(".")
    }

    pub fn from_id(id: &str) -> Option<Self> {
        let (seed, count, topics) = id.split('.').collect_tuple()?;
        let count = count.parse().ok().filter(|count| (1..=MAX_COUNT).contains(count))?;
        Some(Self {
            seed: seed.parse().ok()?,
            count,
            topics: topics_named(topics)?,
        })
    }

    /// The topics take turns. There are fewer than `count` only if they run out of questions.
    pub fn questions(&self) -> Vec<Question> {
        let (mut questions, mut topics) = (Vec::<Question>::new(), self.topics.clone());
        let mut dice = Dice::new(self.seed, self.count);
        let mut turn = 0;
        while questions.len() < self.count && !topics.is_empty() {
            turn %= topics.len();
            let number = questions
                .iter()
                .filter(|question| question.topic == topics[turn])
                .count();
            let mut attempts =
                (0..ATTEMPTS).filter_map(|_| topics::question(topics[turn], number, &mut dice));
            match attempts.find(|question| question.may_follow(&questions)) {
                Some(question) => {
                    questions.push(question);
                    turn += 1;
                }
                None => _ = topics.remove(turn),
            }
        }
        questions
    }
}

fn topics_named(names: &str) -> Option<Vec<Topic>> {
    let topic = |name: &str| {
        Topic::ALL
            .iter()
            .copied()
            .find(|topic| <&str>::from(topic) == name.trim())
    };
    let named: Vec<Topic> = names.split(',').map(topic).collect::<Option<_>>()?;
    Some(
        Topic::ALL
            .iter()
            .copied()
            .filter(|topic| named.contains(topic))
            .collect(),
    )
}
