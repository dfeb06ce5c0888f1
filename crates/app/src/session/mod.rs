//! What all views share: the input and its evaluation, the level, the selection and the settings.

mod drafts;
mod evaluation;
mod history;
mod panel_choice;
mod playback;
mod question;
mod results;
mod run;
mod settings;
mod solving;

use sublists::{Shape, Sublist};
use sublists_problems::{About, FullInput, list};

pub use self::drafts::Drafts;
pub use self::evaluation::{Evaluation, Refusal};
pub use self::history::History;
pub use self::panel_choice::PanelChoice;
pub use self::playback::Playback;
pub use self::question::QuestionState;
pub use self::results::Results;
pub use self::run::Run;
pub use self::settings::{Settings, Theme};
pub use self::solving::{Computation, Solving};
use crate::draw::{Context, Names, Target};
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
    /// What the user has chosen, by a click or by the keyboard.
    pub pinned: Option<Target>,
    /// What the pointer rests on.
    pub hovered: Option<Target>,
    pub question: QuestionState,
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

    /// The run that the pictures show, if it is of the input in the fields.
    pub fn own_run(&self) -> Option<&Run> {
        self.run().filter(|run| run.input == *self.evaluation.input())
    }

    /// The length of the list that is drawn.
    pub fn n(&self) -> usize {
        self.run().map_or(0, |run| run.names.count())
    }

    /// The level on show, which is the nearest to the one asked for that the list has.
    pub fn level(&self) -> usize {
        self.asked_level.min(self.n()).max(1)
    }

    pub fn shape(&self) -> Option<Shape> {
        Shape::new(self.level(), self.n()).ok()
    }

    /// Whether a question is open.
    pub fn is_asking(&self) -> bool {
        matches!(self.question, QuestionState::Open { .. })
    }

    /// What the pointer rests on, or else what was last chosen.
    pub fn selection(&self) -> Option<Target> {
        // While chips move, they pass under a pointer that was not aimed at them.
        let follows_pointer = self.playback.phase().is_none() && !self.is_asking();
        let target = if follows_pointer {
            self.hovered.or(self.pinned)
        } else {
            self.pinned
        };
        target.filter(|&target| self.has(target))
    }

    /// A link can select something that the list does not have.
    fn has(&self, target: Target) -> bool {
        match target {
            Target::Subtree(shape) => shape.n() <= self.n(),
            Target::Sublist(sublist) | Target::Call(_, sublist) => {
                !sublist.is_empty() && sublist.positions().all(|position| position < self.n())
            }
        }
    }

    pub fn selected(&self) -> Option<Sublist> {
        self.selection()?.sublist()
    }

    /// Selects a target, unless an open question holds the selection still.
    pub fn pin(&mut self, target: Option<Target>) {
        if !self.is_asking() {
            self.pinned = target;
            self.hovered = None;
            self.playback.skip_animation();
        }
    }

    /// The sublist that `query` spells, by full names or by aliases.
    pub fn find(&self, query: &str) -> Result<Sublist, String> {
        let names = &self.run().ok_or("Nothing is drawn.")?.names;
        // A name may have spaces or commas in it, so the query is first tried as a whole.
        sublist_named(names, &[query.trim()]).or_else(|_| sublist_named(names, &list::split(query)))
    }

    /// Leaves nothing moving or marked.
    pub fn stop(&mut self) {
        self.pinned = None;
        self.hovered = None;
        self.playback.is_playing = false;
        self.playback.skip_animation();
    }

    /// What figures need to know, for a picture of labels alone.
    pub fn context(&self) -> Option<Context<'_>> {
        let mut context = Context {
            notation: self.settings.notation,
            phase: self.playback.phase(),
            selection: self.selection(),
            ..Context::new(&self.run()?.names, self.level())
        };
        match &self.question {
            QuestionState::None => {}
            QuestionState::Open { hides_ingredients, chosen } => {
                context.asking = *hides_ingredients;
                context.chosen = chosen;
            }
            QuestionState::Answered { mistaken } => context.mistaken = mistaken,
        }
        Some(context)
    }
}

/// A name that is given twice stands for two different elements, as in `aab`.
fn sublist_named(names: &Names, wanted: &[&str]) -> Result<Sublist, String> {
    let mut found = Sublist::EMPTY;
    for &name in wanted {
        let position = (0..names.count())
            .filter(|&position| !found.contains(position))
            .find(|&position| names.full()[position] == name || names.short()[position] == name);
        let Some(position) = position else {
            let further = if found.is_empty() { "" } else { "further " };
            return Err(format!("The list has no {further}element “{name}”."));
        };
        found = found.with(position);
    }
    Ok(found)
}
