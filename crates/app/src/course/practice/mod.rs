//! Predicting what comes next, before the picture shows it.

mod question;

use sublists::{Shape, Sublist};

use self::question::Topic;
pub use self::question::{Question, clause_options, why_clause};
use crate::action::Action;
use crate::course::dice::Dice;
use crate::draw::Target;
use crate::link::{Keys, Pair, pair};
use crate::prose::prose;
use crate::session::{Quiz, Session};
use crate::views::inside_up::Trace;
use crate::widgets::{Block, Button, ButtonStyle, SidePanel};

/// A shorter list leaves nothing to choose between.
const SHORTEST_LIST: usize = 3;

#[derive(Clone, Debug)]
pub struct Practice {
    seed: u32,
    number: usize,
    /// How many were answered rightly, and how many at all.
    pub score: (usize, usize),
    /// `None` until there is a list to ask about.
    topic: Option<Topic>,
    /// The option that was chosen.
    guess: Option<usize>,
}

impl Practice {
    pub fn new(seed: u32) -> Self {
        Self {
            seed,
            number: 0,
            score: (0, 0),
            topic: None,
            guess: None,
        }
    }

    pub fn read(keys: &mut Keys) -> Option<Self> {
        let number = keys.number("question", 1..=1_000_000).unwrap_or(1) as usize - 1;
        Some(Self {
            number,
            ..Self::new(keys.number("practice", 0..=u32::MAX)?)
        })
    }

    pub fn write(&self) -> Vec<Pair> {
        vec![pair("practice", self.seed), pair("question", self.number + 1)]
    }

    /// `None` until the values it needs have arrived.
    pub fn question(&self, session: &Session) -> Option<Question> {
        self.topic?
            .question(session.own_run()?, Dice::new(!self.seed, self.number))
    }

    pub fn values_needed(&self, session: &Session) -> Vec<Sublist> {
        self.topic
            .map_or(Vec::new(), |topic| topic.values_needed(session.n()))
    }

    /// Asks the same question again, for another input.
    pub fn start_over(&mut self) {
        (self.topic, self.guess) = (None, None);
    }

    pub fn skip(&mut self) {
        self.number += 1;
        self.start_over();
    }

    /// Once the list is known, chooses the topic, and gives the link to the moment before its answer.
    pub fn pose(&mut self, session: &Session) -> Option<String> {
        let is_due = self.topic.is_none() && session.n() >= SHORTEST_LIST;
        let run = session.own_run().filter(|_| is_due)?;
        let topic = Topic::choose(self.seed, self.number, session.n())?;
        self.topic = Some(topic);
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
        let topic = self.topic.filter(|_| self.guess.is_none())?;
        let question = self
            .question(session)
            .filter(|question| guess < question.options.len())?;
        self.guess = Some(guess);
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
        let Some(topic) = self.topic else { return Quiz::None };
        let Some(guess) = self.guess else {
            return Quiz::Open {
                hides_ingredients: matches!(topic, Topic::Ingredients(_)),
                chosen: Vec::new(),
            };
        };
        let (Topic::Ingredients(asked) | Topic::Value(asked)) = topic else {
            return Quiz::None;
        };
        let is_shown = session.pinned.and_then(Target::sublist) == Some(asked);
        let Some(question) = self.question(session).filter(|_| is_shown) else {
            return Quiz::None;
        };
        Quiz::Answered(question.options[guess].mistaken.clone())
    }

    pub fn side_panel(&self, session: &Session) -> SidePanel {
        let obstacle = match (session.own_run(), session.evaluation.refusal()) {
            (Some(_), _) if session.n() < SHORTEST_LIST => {
                format!("Questions need a list of at least {SHORTEST_LIST} elements.")
            }
            (_, Some(_)) => "Questions need an input that can be drawn.".into(),
            _ => "Waiting for the values…".into(),
        };
        let question = self.question(session);
        let mut blocks = question.map_or(vec![Block::text(obstacle)], |asked| self.blocks(asked));
        let (seed, (right, asked)) = (self.seed, self.score);
        blocks.push(Block::aside(format!(
            "These questions have seed {seed}. Share the link, and everyone gets the same ones."
        )));
        let progress = match asked {
            0 => "Practice".into(),
            _ => format!("Practice: {right} of {asked} right"),
        };
        let heading = format!("Question {}", self.number + 1);
        SidePanel {
            name: "Practice",
            progress,
            heading,
            blocks,
            leave: Action::Practice(None),
        }
    }

    fn blocks(&self, Question { prompt, options, right, why }: Question) -> Vec<Block<'static>> {
        let choice = |index: usize| {
            let button = Button::new(options[index].text.clone(), Action::Guess(index));
            as_choice(button, self.guess.map(|guess| (index == right, index == guess)))
        };
        let answer = options[right].text.clone();
        let verdict = self.guess.map(|guess| match guess == right {
            true => prose!({"Right."} " " (why)),
            false => prose!({"Not quite."} " The answer is " (answer) ". " (why)),
        });
        let onward = match self.guess {
            Some(_) => {
                Button::new("Next question", Action::NextQuestion).styled(ButtonStyle::Primary)
            }
            None => Button::new("Skip", Action::NextQuestion),
        };
        vec![
            Block::text(prompt),
            Block::Choices((0..options.len()).map(choice).collect()),
            Block::Status(vec![Block::text(verdict)]),
            Block::group("buttons", [onward]),
        ]
    }
}

fn showing(level: usize, subtree: Shape) -> String {
    format!("level={level}&shape={},{}", subtree.k(), subtree.n())
}

fn as_choice(button: Button, marked: Option<(bool, bool)>) -> Button {
    let style = match marked {
        Some((true, _)) => ButtonStyle::Right,
        Some((false, true)) => ButtonStyle::Wrong,
        _ => ButtonStyle::Plain,
    };
    button.styled(style).enabled(marked.is_none())
}
