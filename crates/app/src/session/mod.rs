//! What all views share: the input and its evaluation, the level, the selection and the settings.

mod drafts;
mod evaluation;
mod history;
mod playback;
mod results;
mod run;
mod settings;
mod solving;

use sublists::{Shape, Sublist};
use sublists_problems::{About, FullInput, list};

pub use self::drafts::Drafts;
pub use self::evaluation::{Evaluation, Refusal};
pub use self::history::History;
pub use self::playback::Playback;
pub use self::results::Results;
pub use self::run::Run;
pub use self::settings::{PanelChoice, Settings, Theme};
pub use self::solving::{Computation, Solving};
use crate::draw::{Context, Target};
use crate::input::problem_of;

#[derive(Clone, Debug)]
pub struct Session {
    pub evaluation: Evaluation,
    pub solving: Solving,
    pub results: Results,
    pub drafts: Drafts,
    pub history: History,
    pub settings: Settings,
    pub panels: PanelChoice,
    pub playback: Playback,
    /// A link can name a level before its list has been read; see [`Session::level`].
    pub asked_level: usize,
    pub pinned: Option<Target>,
    pub hovered: Option<Target>,
    pub question: QuestionState,
}

/// What an open question, or the answer to one, does to the pictures.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum QuestionState {
    #[default]
    None,
    /// Stepping and pointing are held still, because they would give the answer away.
    Open {
        /// Whether the answer is what the selection is made from.
        hides_ingredients: bool,
        /// The sublists that the student has picked so far.
        chosen: Vec<Sublist>,
    },
    Answered {
        /// The sublists that were wrongly chosen.
        mistaken: Vec<Sublist>,
    },
}

impl Session {
    /// A session that has shown no other input.
    pub fn new(input: FullInput) -> Self {
        Self {
            evaluation: Evaluation::new(input, None),
            solving: Solving::Idle,
            results: Results::default(),
            drafts: Drafts::default(),
            history: History::default(),
            settings: Settings::default(),
            panels: PanelChoice::default(),
            playback: Playback::default(),
            asked_level: 1,
            pinned: None,
            hovered: None,
            question: QuestionState::None,
        }
    }

    pub fn input(&self) -> &FullInput {
        self.evaluation.input()
    }

    pub fn about(&self) -> &'static About {
        problem_of(self.input())
    }

    pub fn set_input(&mut self, input: FullInput) {
        self.stop();
        self.retry();
        if *self.input() != input {
            self.evaluation = Evaluation::new(input, self.evaluation.last_good().cloned());
            self.solving = Solving::Idle;
        }
    }

    /// Evaluates the input afresh, if what stopped it was no fault of its own.
    pub fn retry(&mut self) {
        self.results.forget_faults();
        if self.evaluation.refusal().is_some_and(Refusal::may_pass) {
            self.evaluation =
                Evaluation::new(self.input().clone(), self.evaluation.last_good().cloned());
        }
    }

    /// The run that the pictures show.
    pub fn run(&self) -> Option<&Run> {
        self.evaluation.shown()
    }

    /// The same, if it is of the input in the fields.
    pub fn own_run(&self) -> Option<&Run> {
        self.run().filter(|run| run.input == *self.evaluation.input())
    }

    /// The length of the list that is drawn.
    pub fn n(&self) -> usize {
        self.run().map_or(0, |run| run.names.count())
    }

    pub fn level(&self) -> usize {
        self.asked_level.min(self.n()).max(1)
    }

    pub fn shape(&self) -> Option<Shape> {
        Shape::new(self.level(), self.n()).ok()
    }

    pub fn is_asking(&self) -> bool {
        matches!(self.question, QuestionState::Open { .. })
    }

    /// What is pointed at, else what was last chosen. A link can name things the list does not have.
    pub fn selection(&self) -> Option<Target> {
        let hovered = self
            .hovered
            .filter(|_| self.playback.phase().is_none() && !self.is_asking());
        hovered.or(self.pinned).filter(|target| match *target {
            Target::Subtree(shape) => shape.n() <= self.n(),
            Target::Sublist(sublist) | Target::Call(_, sublist) => {
                !sublist.is_empty() && sublist <= Sublist::whole(self.n())
            }
        })
    }

    pub fn selected(&self) -> Option<Sublist> {
        self.selection()?.sublist()
    }

    pub fn pin(&mut self, target: Option<Target>) {
        if !self.is_asking() {
            (self.pinned, self.hovered) = (target, None);
            self.playback.animate(&[]);
        }
    }

    /// The sublist that `query` spells, by full names or by aliases.
    pub fn find(&self, query: &str) -> Result<Sublist, String> {
        let names = &self.run().ok_or("Nothing is drawn.")?.names;
        let add = |found: Sublist, piece: &str| {
            let is_named = |x: usize| names.full()[x] == piece || names.short()[x] == piece;
            let further = if found.is_empty() { "" } else { "further " };
            let position = (0..names.count()).find(|&x| is_named(x) && !found.contains(x));
            Ok(found.with(position.ok_or(format!("The list has no {further}element “{piece}”."))?))
        };
        let in_pieces = |_: String| list::split(query).into_iter().try_fold(Sublist::EMPTY, add);
        add(Sublist::EMPTY, query.trim()).or_else(in_pieces)
    }

    /// Leaves nothing moving or marked.
    pub fn stop(&mut self) {
        (self.pinned, self.hovered, self.playback.is_playing) = (None, None, false);
        self.playback.animate(&[]);
    }

    /// What figures need to know, for a picture of labels alone.
    pub fn context(&self) -> Option<Context<'_>> {
        Some(Context {
            notation: self.settings.notation,
            phase: self.playback.phase(),
            selection: self.selection(),
            asking: matches!(self.question, QuestionState::Open { hides_ingredients: true, .. }),
            chosen: if let QuestionState::Open { chosen, .. } = &self.question {
                chosen
            } else {
                &[]
            },
            mistaken: if let QuestionState::Answered { mistaken } = &self.question {
                mistaken
            } else {
                &[]
            },
            ..Context::new(&self.run()?.names, self.level())
        })
    }
}
