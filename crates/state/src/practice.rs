//! Predicting what comes next, before the picture shows it.

mod dice;
mod question;

use sublists::Sublist;
use sublists_figures::Target;

use crate::{Panel, Place, State, View};
pub use question::Question;
use question::Topic;

/// A shorter list leaves nothing to choose between.
pub const SHORTEST_LIST: usize = 3;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Practice {
    pub seed: u32,
    pub number: usize,
    pub guess: Option<usize>,
    /// How many were answered rightly, and how many at all.
    pub score: (usize, usize),
    topic: Option<Topic>,
    pub(crate) mistaken: Vec<Sublist>,
}

impl Practice {
    pub(crate) fn new(seed: u32, number: usize) -> Self {
        Self { seed, number, ..Self::default() }
    }

    pub(crate) fn hides_ingredients(&self) -> bool {
        self.guess.is_none() && matches!(self.topic, Some(Topic::Ingredients(_)))
    }
}

impl State {
    /// Whether a question is open, so that stepping and pointing would give it away.
    pub fn is_asking(&self) -> bool {
        self.practice
            .as_ref()
            .is_some_and(|practice| practice.topic.is_some() && practice.guess.is_none())
    }

    /// `None` until the values it needs have arrived.
    pub fn practice_question(&self) -> Option<Question> {
        let practice = self.practice.as_ref()?;
        practice.topic?.question(self.run()?, dice::Dice::new(!practice.seed, practice.number))
    }

    pub(crate) fn needed_for_practice(&self) -> Vec<Sublist> {
        let topic = self.practice.as_ref().and_then(|practice| practice.topic);
        topic.map_or(Vec::new(), |topic| topic.values_needed(self.n()))
    }

    pub(crate) fn practise(&mut self, seed: Option<u32>) {
        self.stop();
        (self.lesson, self.place.panels, self.place.tab) = (None, Vec::new(), None);
        self.practice = seed.map(|seed| Practice::new(seed, 0));
    }

    pub(crate) fn next_question(&mut self) {
        self.forget_question();
        if let Some(practice) = &mut self.practice {
            practice.number += 1;
        }
    }

    pub(crate) fn forget_question(&mut self) {
        if let Some(practice) = &mut self.practice {
            *practice =
                Practice { score: practice.score, ..Practice::new(practice.seed, practice.number) };
        }
    }

    /// Sets the picture to the moment before the answer, once the list is known.
    pub(crate) fn pose_question(&mut self) {
        let Some(run) = self
            .work
            .run
            .clone()
            .filter(|run| run.input == self.input && run.names.count() >= SHORTEST_LIST)
        else {
            return;
        };
        let Some(practice) = self.practice.as_mut().filter(|practice| practice.topic.is_none())
        else {
            return;
        };
        let topic = Topic::choose(practice.seed, practice.number, run.names.count());
        practice.topic = topic;
        let (level, pinned) = match topic {
            Some(Topic::Ingredients(sublist)) => {
                (sublist.len() - 1, Some(Target::Sublist(sublist)))
            }
            // A letter's value is its label, which selecting it would show.
            Some(Topic::Value(sublist)) => {
                (sublist.len() - 1, run.values.as_ref().map(|_| Target::Sublist(sublist)))
            }
            Some(Topic::Clause(level, subtree)) => (level, Some(Target::Subtree(subtree))),
            Some(Topic::Spine(shape)) => (shape.k(), None),
            None => return,
        };
        self.stop();
        self.place = Place { level, pinned, tab: self.place.tab, ..Place::default() };
    }

    /// Marks the guess, and moves the picture on to show the answer.
    pub(crate) fn guess(&mut self, option: usize) {
        let Some(mut question) = self
            .practice_question()
            .filter(|question| self.is_asking() && option < question.options.len())
        else {
            return;
        };
        let Some(Practice { guess, score, topic: Some(topic), mistaken, .. }) = &mut self.practice
        else {
            return;
        };
        (*guess, *score) =
            (Some(option), (score.0 + usize::from(option == question.right), score.1 + 1));
        *mistaken = question.options.swap_remove(option).mistaken;
        match *topic {
            Topic::Ingredients(sublist) | Topic::Value(sublist) => {
                (self.place.level, self.place.pinned) =
                    (sublist.len(), Some(Target::Sublist(sublist)));
            }
            Topic::Spine(shape) => {
                (self.place.level, self.place.pinned) =
                    (shape.k() + 1, shape.up().map(Target::Subtree));
            }
            Topic::Clause(_, subtree) => {
                self.place.view = View::Up;
                self.keep_trace();
                match self.traced().and_then(|trace| trace.first_match(subtree)) {
                    Some(step) => {
                        (self.place.step, self.place.panels) =
                            (step as u64, vec![Panel::Up, Panel::Clauses]);
                    }
                    None => self.place.view = View::Levels,
                }
            }
        }
    }
}
