//! Predicting what comes next, before the picture shows it.

mod dice;
mod question;

use sublists::{Shape, Sublist};

use self::dice::Dice;
pub use self::question::Question;
use self::question::Topic;
use super::side_panel::SidePanel;
use crate::action::Action;
use crate::link::{Keys, Pair};
use crate::prose::prose;
use crate::session::{Quiz, Session};
use crate::view::{Block, Button, ButtonStyle};
use crate::views::inside_up::trace::Trace;

/// A shorter list leaves nothing to choose between.
const SHORTEST_LIST: usize = 3;

#[derive(Clone, Debug)]
pub struct Practice {
    seed: u32,
    number: usize,
    /// How many were answered rightly, and how many at all.
    pub score: (usize, usize),
    turn: Turn,
}

#[derive(Clone, Copy, Debug)]
enum Turn {
    /// For a list to ask about.
    Waiting,
    Asking(Topic),
    Answered {
        topic: Topic,
        guess: usize,
    },
}

impl Practice {
    pub fn new(seed: u32) -> Self {
        Self { seed, number: 0, score: (0, 0), turn: Turn::Waiting }
    }

    pub fn read(keys: &mut Keys) -> Option<Self> {
        let number = keys.number("question", 1..=1_000_000).unwrap_or(1) as usize - 1;
        Some(Self { number, ..Self::new(keys.number("practice", 0..=u32::MAX.into())? as u32) })
    }

    pub fn write(&self) -> Vec<Pair> {
        vec![
            ("practice", Some(self.seed.to_string())),
            ("question", Some((self.number + 1).to_string())),
        ]
    }

    fn topic(&self) -> Option<Topic> {
        match self.turn {
            Turn::Waiting => None,
            Turn::Asking(topic) | Turn::Answered { topic, .. } => Some(topic),
        }
    }

    /// `None` until the values it needs have arrived.
    pub fn question(&self, session: &Session) -> Option<Question> {
        self.topic()?.question(session.own_run()?, Dice::new(!self.seed, self.number))
    }

    pub fn values_needed(&self, session: &Session) -> Vec<Sublist> {
        self.topic().map_or(Vec::new(), |topic| topic.values_needed(session.n()))
    }

    /// Asks the same question again, for another input.
    pub fn start_over(&mut self) {
        self.turn = Turn::Waiting;
    }

    pub fn skip(&mut self) {
        (self.number, self.turn) = (self.number + 1, Turn::Waiting);
    }

    /// Once the list is known, chooses the topic, and gives the link to the moment before its answer.
    pub fn pose(&mut self, session: &Session) -> Option<String> {
        let run =
            session.own_run().filter(|_| self.topic().is_none() && session.n() >= SHORTEST_LIST)?;
        let topic = Topic::choose(self.seed, self.number, session.n())?;
        self.turn = Turn::Asking(topic);
        Some(match topic {
            // Where a value is its label, selecting the sublist would show it.
            Topic::Value(sublist) if run.values.is_none() => format!("level={}", sublist.len() - 1),
            Topic::Ingredients(sublist) | Topic::Value(sublist) => {
                format!("level={}&select={sublist}", sublist.len() - 1)
            }
            Topic::Clause(level, subtree) => showing(level, subtree),
            Topic::Spine(shape) => format!("level={}", shape.k()),
        })
    }

    /// Marks the guess, and gives the link to the picture that shows the answer.
    pub fn guess(&mut self, guess: usize, session: &Session) -> Option<String> {
        let Turn::Asking(topic) = self.turn else { return None };
        let question = self.question(session).filter(|question| guess < question.options.len())?;
        self.turn = Turn::Answered { topic, guess };
        self.score = (self.score.0 + usize::from(guess == question.right), self.score.1 + 1);
        match topic {
            Topic::Ingredients(sublist) | Topic::Value(sublist) => {
                Some(format!("level={}&select={sublist}", sublist.len()))
            }
            Topic::Spine(shape) => Some(showing(shape.k() + 1, shape.up()?)),
            Topic::Clause(level, subtree) => {
                let step = Trace::new(session.shape()?)?.first_match(subtree)?;
                Some(format!("{}&view=up&step={step}&panels=up,clauses", showing(level, subtree)))
            }
        }
    }

    pub fn quiz(&self, session: &Session) -> Quiz {
        match self.turn {
            Turn::Asking(topic) => {
                Quiz::Open { hides_ingredients: matches!(topic, Topic::Ingredients(_)) }
            }
            Turn::Answered { topic: Topic::Ingredients(asked) | Topic::Value(asked), guess }
                if session.pinned.and_then(|target| target.sublist()) == Some(asked) =>
            {
                self.question(session).map_or(Quiz::None, |mut question| {
                    Quiz::Answered(question.options.swap_remove(guess).mistaken)
                })
            }
            _ => Quiz::None,
        }
    }

    pub fn side_panel(&self, session: &Session) -> SidePanel {
        let mut blocks = match (self.question(session), session.own_run()) {
            (Some(question), _) => self.blocks(question),
            (None, Some(_)) if session.n() < SHORTEST_LIST => vec![Block::text(format!(
                "Questions need a list of at least {SHORTEST_LIST} elements."
            ))],
            _ if session.evaluation.refusal().is_some() => {
                vec![Block::text("Questions need an input that can be drawn.")]
            }
            _ => vec![Block::text("Waiting for the values…")],
        };
        let (seed, (right, asked)) = (self.seed, self.score);
        blocks.push(Block::aside(format!(
            "These questions have seed {seed}. Share the link, and everyone gets the same ones."
        )));
        let progress = if asked == 0 {
            "Practice".into()
        } else {
            format!("Practice: {right} of {asked} right")
        };
        let heading = format!("Question {}", self.number + 1);
        SidePanel { name: "Practice", progress, heading, blocks, leave: Action::Practice(None) }
    }

    fn blocks(&self, Question { prompt, options, right, why }: Question) -> Vec<Block<'static>> {
        let guess = if let Turn::Answered { guess, .. } = self.turn { Some(guess) } else { None };
        let choice = |index: usize| {
            let style = match guess {
                Some(_) if index == right => ButtonStyle::Right,
                Some(guess) if index == guess => ButtonStyle::Wrong,
                _ => ButtonStyle::Plain,
            };
            Button::new(options[index].text.clone(), Action::Guess(index))
                .styled(style)
                .enabled(guess.is_none())
        };
        let verdict = guess.map(|guess| match guess == right {
            true => prose!({"Right."} " " (why)),
            false => {
                prose!({"Not quite."} " The answer is " (options[right].text.clone()) ". " (why))
            }
        });
        let (label, style) = if guess.is_some() {
            ("Next question", ButtonStyle::Primary)
        } else {
            ("Skip", ButtonStyle::Plain)
        };
        vec![
            Block::text(prompt),
            Block::Choices((0..options.len()).map(choice).collect()),
            Block::Status(vec![Block::text(verdict)]),
            Block::Group(
                "buttons",
                vec![Block::Button(Button::new(label, Action::NextQuestion).styled(style))],
            ),
        ]
    }
}

fn showing(level: usize, subtree: Shape) -> String {
    format!("level={level}&shape={},{}", subtree.k(), subtree.n())
}
